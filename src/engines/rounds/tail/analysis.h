/* What is proved of E, or of the chance of a goal, before any round is summed: which values are 0,
 * 1 or infinite, and how the rest are bounded in late rounds. */
#ifndef ENGINES_ROUNDS_TAIL_ANALYSIS_H
#define ENGINES_ROUNDS_TAIL_ANALYSIS_H

#include "engines/rounds/tail/expansion.h"

typedef enum {
    PROVED_FINITE, /* and to be enclosed */
    PROVED_ZERO,
    PROVED_ONE,
    PROVED_INFINITE,
    PROVED_NOTHING /* E may be finite or not */
} proved_value;

typedef struct {
    const recurrence *r;
    proved_value *proved; /* size states: in round 1 */
    mag_t upper_bound;    /* on v in early rounds, wherever a PROVED_FINITE state can come */
    eventual_chain *eventual;
    bool *open; /* size nodes */

    /* With closed forms and few enough nodes and classes, and else NULL: */
    limit_chain *limit;
    expansion *w;
    residual rho;
} tail_analysis;

/* The result lasts as long as r->memory. */
tipsy_status tail_analyse(tail_analysis **out, const recurrence *r, context *ctx);

/* Each sets the upper bound on E, to infinity if it finds none: from how soon the open nodes are
 * left, or from the expansion. With no closed forms the first needs no open nodes, and finds the
 * trap: the nodes with no path to a stop whose chances stay away from 0. */
void tail_bound_by_ending(tail_analysis *tail);
void tail_bound_by_residual(tail_analysis *tail);

/* If v is known exactly in a round near enough, sets it and returns that round; else 0. */
slong tail_exact_values(fmpq *v, const tail_analysis *tail);

/* Encloses v_round, for a round >= 2, at each state that a PROVED_FINITE one can come to. The other
 * places get finite balls of no meaning. `effort` limits the terms of the expansion. */
tipsy_status tail_enclose(arb_ptr v, tail_analysis *tail, const fmpz_t round, slong precision,
                          slong effort, context *ctx);

#endif
