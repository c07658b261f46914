/* The recurrence behind every measure: v_m = reward + P_m v_(m+1) on the live states, with v_m
 * fixed on the stops. It is run backwards, from some round to the first. */
#ifndef ENGINES_ROUNDS_SUMMING_SUMMING_H
#define ENGINES_ROUNDS_SUMMING_SUMMING_H

#include "engines/rounds/schedule/schedule.h"
#include "measures/engine.h"

typedef struct {
    const schedule *rounds;
    const bool *stop; /* size states: the ends, and perhaps more */
    const bool *goal; /* size states, where v is 1 if it is a stop; NULL if there is none */
    bool reward;      /* 1 a round, or 0 */
} recurrence;

/* Whether going back over `count` rounds exactly is quick, and gives fractions fit to print. */
bool recurrence_is_cheap(const recurrence *r, slong count);

/* Sets out[i] to v_1 at asked->starts[i], where v_(count+1) is `last`. What would take too long
 * is refused at once. */
tipsy_status recurrence_run_exactly(value *out, const recurrence *r, const fmpq *last, slong count,
                                    const task *asked, context *ctx);

/* Replaces v_(count+1) by v_1 in ball arithmetic. */
void recurrence_run_balls(arb_ptr v, const recurrence *r, slong count, slong precision,
                          context *ctx);
/* The cost of one product, and of one such round, in products of short balls. */
slong ball_product_cost(slong precision);
slong recurrence_round_cost(const recurrence *r, slong precision);

#endif
