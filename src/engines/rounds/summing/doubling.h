/* The recurrence over 2^k rounds at a cost that grows with k alone: for small games that last very
 * long. The strides double in length as the rounds do. */
#ifndef ENGINES_ROUNDS_SUMMING_DOUBLING_H
#define ENGINES_ROUNDS_SUMMING_DOUBLING_H

#include "engines/rounds/summing/round_block.h"

typedef struct {
    const eventual_chain *eventual;
    slong precision, terms;
    slong spacing_bits; /* 2^spacing_bits strides lead from a round to its double */
    slong near_bits;    /* the rounds before 2^near_bits are taken one by one */
    slong far_bits;
    slong cost; /* in the unit of recurrence_round_cost */
} doubling_plan;

/* Returns false if it would cost more than `budget`, or be of no use. */
bool doubling_plan_find(doubling_plan *plan, const eventual_chain *eventual, slong far_bits,
                        slong precision, slong budget);

/* Replaces v in round 2^far_bits by v_1. */
void doubling_run(arb_ptr v, const doubling_plan *plan, context *ctx);

#endif
