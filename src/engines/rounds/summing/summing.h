/* The ways to run a recurrence backwards, from some round to the first. */
#ifndef ENGINES_ROUNDS_SUMMING_SUMMING_H
#define ENGINES_ROUNDS_SUMMING_SUMMING_H

#include "engines/rounds/tail/analysis.h"
#include "measures/engine.h"

/* Sets out[i] to v_1 at asked->starts[i], where v_(count+1) is `last`. What would take too long
 * is refused at once. */
tipsy_status recurrence_run_exactly(value *out, const recurrence *r, const fmpq *last, slong count,
                                    const task *asked, context *ctx);
/* Whether that is quick, and gives fractions fit to print. */
bool recurrence_is_cheap(const recurrence *r, slong count);

/* Replaces v_(count+1) by v_1 in ball arithmetic. */
void recurrence_run_balls(arb_ptr v, const recurrence *r, slong count, slong precision,
                          context *ctx);
/* The cost of one product, and of one such round, in products of short balls. */
slong ball_product_cost(slong precision);
slong recurrence_round_cost(const recurrence *r, slong precision);

typedef struct {
    const eventual_chain *eventual;
    slong live; /* the states that are no stops */
    slong precision, terms;
    slong spacing_bits; /* 2^spacing_bits blocks lead from a round to its double */
    slong near_bits;    /* the rounds before 2^near_bits are taken one by one */
    slong far_bits;
    slong cost; /* in the unit of recurrence_round_cost */
} doubling_plan;

/* Returns false if it would cost more than `budget`, or be of no use. */
bool doubling_plan_find(doubling_plan *plan, const eventual_chain *eventual, slong far_bits,
                        slong precision, slong budget);
/* Replaces v in round 2^far_bits by v_1. */
void doubling_run(arb_ptr v, const doubling_plan *plan, context *ctx);

/* Sets out[i] in those two ways, for each start that is PROVED_FINITE or PROVED_NOTHING. */
tipsy_status recurrence_enclose(value *out, tail_analysis *tail, const task *asked, context *ctx);

#endif
