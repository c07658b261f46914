/* Exponential polynomials: sums of p(m) b^m, with rational polynomials p and rational b > 0. */
#ifndef ENGINES_ROUNDS_EXPPOLY_H
#define ENGINES_ROUNDS_EXPPOLY_H

#include "base/numbers.h"

#include <flint/fmpq_poly.h>

typedef struct {
    fmpq_t base;
    fmpq_poly_t poly;
} exp_term;

/* The bases fall and no polynomial is 0, so the form is unique and the first term dominates.
 * {0} is zero. An output may be an operand. */
typedef struct {
    exp_term *terms;
    slong count, capacity;
} exppoly;

void exppoly_clear(exppoly *f);
/* Replaces `f` by `from`, which is left zero. */
void exppoly_take(exppoly *f, exppoly *from);
/* f += poly(m) base^m; a NULL base is 1. */
void exppoly_add_term(exppoly *f, const fmpq_poly_t poly, const fmpq *base);
/* f += sign * g, for another g. */
void exppoly_accumulate(exppoly *f, const exppoly *g, slong sign);
void exppoly_mul(exppoly *out, const exppoly *f, const exppoly *g);
/* f *= factor * base^m, for a factor that is not 0; a NULL base is 1. */
void exppoly_scale(exppoly *f, const fmpq_t factor, const fmpq *base);

bool exppoly_equal(const exppoly *f, const exppoly *g);
/* The coefficients it has, zeros among them: the order of its linear recurrence. */
slong exppoly_order(const exppoly *f);
/* The bits of its longest number. */
slong exppoly_bits(const exppoly *f);
/* Its sign for all large m. */
int exppoly_final_sign(const exppoly *f);

#endif
