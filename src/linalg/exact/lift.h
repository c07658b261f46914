/* Dixon's p-adic lifting for one prime. After k steps,
 *     b = A (x_0 + x_1 p + ... + x_(k-1) p^(k-1)) + p^k residual.
 * Only the digits of the seeds are kept, and one combination of all the unknowns, the probe. */
#ifndef LINALG_EXACT_LIFT_H
#define LINALG_EXACT_LIFT_H

#include "linalg/exact/factor.h"

/* The probe weighs each unknown by 1 to 2^PROBE_WEIGHT_BITS. */
enum {
    PROBE_WEIGHT_BITS = 16
};

/* What the lifters of one system share. */
typedef struct {
    const factor_plan *plan;
    const index_list *seeds;
    ulong *weights; /* by place */
    /* A by place, with its entries as words modulo 2^64; `words` is NULL if they are too large. */
    triangle rows;
    ulong *words;
} lift_problem;

void lift_problem_init(lift_problem *problem, const factor_plan *plan, const index_list *seeds);
void lift_problem_clear(lift_problem *problem);

typedef struct {
    const lift_problem *problem;
    factors lu;
    slong steps;
    fmpz_t modulus; /* prime^steps */
    fmpz_t probe;   /* right modulo `modulus` */
    ulong *digits;  /* steps runs, one digit of each seed a run */
    slong capacity;
    ulong *x; /* by place: the digits under way */
    /* The residual by place is wide[i] + narrow[i]. With small entries `wide` is just what is
     * left of b, fed in digit by digit; with large ones `narrow` is unused. */
    fmpz *wide;
    slong *narrow;
    bool wide_is_zero;
} lifter;

/* Returns false if the prime is unlucky. */
bool lifter_init(lifter *l, const lift_problem *problem, ulong prime);
void lifter_clear(lifter *l);
/* Finds one more digit. */
void lifter_step(lifter *l);
/* The digits that `count` lifters have together. */
slong lifters_digits(const lifter *lifters, slong count);

/* From digits back to fractions. Both steps only propose; the exact check decides. */

/* Finds the probe as a fraction, if one fits its residues with 2 * spare_bits to spare. */
bool rebuild_probe(fmpq_t probe, const fmpz *residues, const fmpz *moduli, slong count,
                   slong spare_bits);
/* Sets the seeds of x, which comes in zero. Their denominator is the probe's, times a factor of up
 * to `spare_bits` that cancelled in the probe. Returns false if there is no such factor. */
bool rebuild_seeds(scaled_vector *x, const fmpq_t probe, const lifter *lifters, slong count,
                   slong spare_bits, slong threads);

#endif
