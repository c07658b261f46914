/* Answering the requests of a query at one sweep point. */
#ifndef QUERY_ANSWER_H
#define QUERY_ANSWER_H

#include "measures/definition.h"
#include "query/query.h"

/* The engine for a game, or the reason why none will do. */
tipsy_status choose_engine(const engine **out, const model *m, const params *names, context *ctx);

/* Appends the rows of sweep point `index`. */
tipsy_status answer_point(results *answers, const query *q, const setting *where, slong index,
                          context *ctx);

/* Appends the rows of one request about an unbounded game, whose chance of a step up is `up`. */
tipsy_status answer_unbounded(results *answers, const query *q, const request *asked,
                              const fmpq_t up, slong index, context *ctx);

enum {
    SUMMARY_LEAST,
    SUMMARY_MEAN,
    SUMMARY_GREATEST,
    SUMMARY_ROWS
};

/* Sets the SUMMARY_ROWS new values at `out` from `count` >= 1 values that stand for weights[i]
 * starts each, and at[SUMMARY_LEAST] and at[SUMMARY_GREATEST] to which has each, or -1. */
void summarise(value *out, slong *at, const value *values, const slong *weights, slong count);

#endif
