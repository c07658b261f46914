/* Best play at each point of a query's sweep. */
#ifndef QUERY_STRATEGY_H
#define QUERY_STRATEGY_H

#include "engines/play/moves.h"
#include "query/starts.h"

/* Best play at one sweep point. */
typedef struct strategy {
    const optimum *optimum;
    const start_set *starts; /* the positions to list */
    const value *values;     /* E or C, for each of starts->states */
    const name_table *swept;
    const fmpq *point; /* a value for each swept name */
} strategy;

typedef struct {
    tipsy_status (*receive)(void *receiver, const strategy *best, context *ctx);
    void *receiver;
    /* Set for a picture, which shows every state at one point: fails if it cannot show a game. */
    tipsy_status (*check_board)(const model *m, context *ctx);
} strategy_sink;

/* Hands `sink` the strategy of each sweep point, once all the points have been checked. If nobody
 * was told to play best, it first makes each do so who was not told to keep the rule. */
tipsy_status query_strategy(query *q, const strategy_sink *sink, context *ctx);

static inline const model *strategy_model(const strategy *best)
{
    return best->optimum->arena.model;
}

static inline const char *strategy_measure(const strategy *best)
{
    return best->optimum->arena.stake == STAKE_CAPTURE ? "C" : "E";
}

static inline const value *strategy_value(const strategy *best, slong position)
{
    const model *m = strategy_model(best);
    return &best->values[best->starts->slot[m->naming->state(m, position)] - 1];
}

#endif
