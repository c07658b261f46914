/* Intervals whose ends may be infinite, which balls cannot stand for. */
#ifndef ENGINES_ROUNDS_SCHEDULE_INTERVAL_H
#define ENGINES_ROUNDS_SCHEDULE_INTERVAL_H

#include "algebra/expr.h"

#include ARB_HEADER

enum {
    INTERVAL_BITS = 128
};

typedef struct {
    arf_t low, high;
    bool whole;   /* every value is an integer */
    bool defined; /* the last operation has a value wherever its operands have */
} interval;

/* The whole line. */
void interval_init(interval *x);
void interval_clear(interval *x);

/* Intersects x with a ball. */
void interval_narrow(interval *x, const arb_t ball);
/* Narrows x to the side of `bound` that the sign gives; to the bound itself for 0. */
void interval_clip_fmpq(interval *x, const fmpq_t bound, int sign);
void interval_clip(interval *x, int bound, int sign);
/* Sets `out`, which is the whole line, to hold the results of a binary operation. For a sum, `out`
 * may be x instead. */
void interval_apply(interval *out, expr_kind kind, const interval *x, const interval *y);

#endif
