/* The recurrence over 2^k rounds at a cost that grows with k alone: for small games that last very
 * long. The strides double in length as the rounds do. */
#ifndef ENGINES_ROUNDS_DOUBLING_H
#define ENGINES_ROUNDS_DOUBLING_H

#include "engines/rounds/stride.h"

typedef struct {
    const late_chain *late;
    slong precision, terms;
    slong spacing_bits; /* 2^spacing_bits strides lead from a round to its double */
    slong near_bits;    /* the rounds before 2^near_bits are taken one by one */
    slong far_bits;
    slong cost; /* in the unit of recurrence_round_cost */
} leap_plan;

/* Returns false if it would cost more than `budget`, or be of no use. */
bool leap_plan_find(leap_plan *plan, const late_chain *late, slong far_bits, slong precision,
                    slong budget);

/* Replaces v in round 2^far_bits by v_1. */
void leap_run(arb_ptr v, const leap_plan *plan, context *ctx);

#endif
