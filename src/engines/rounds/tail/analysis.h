/* What is proved of E, or of the chance of a goal, before any round is summed: which values are 0,
 * 1 or infinite, and how the rest are bounded in late rounds. */
#ifndef ENGINES_ROUNDS_TAIL_ANALYSIS_H
#define ENGINES_ROUNDS_TAIL_ANALYSIS_H

#include "engines/rounds/tail/expansion.h"

typedef enum {
    PROVED_FINITE, /* finite, and to be enclosed */
    PROVED_ZERO,
    PROVED_ONE,
    PROVED_INFINITE,
    PROVED_NOTHING /* E may be finite or not */
} proved_value;

/* It points into itself, so it must not move. */
typedef struct {
    const recurrence *r;
    proved_value *proved; /* size states: in round 1 */
    mag_t upper_bound;    /* of v_1 and of v in early rounds, where a bounded state can come */

    /* With closed forms, and few enough nodes and classes: */
    bool has_late, has_limit, has_expansion;
    eventual_chain eventual;
    bool *open, *won; /* size nodes */
    limit_chain limit;
    expansion w;
    residual rho;
} tail_analysis;

/* Clear it even on failure. */
tipsy_status tail_analysis_init(tail_analysis *tail, const recurrence *r, context *ctx);
void tail_analysis_clear(tail_analysis *tail);

/* The part of tail_analysis_init for a schedule with opaque entries: sets the proved and the
 * ceiling. */
void tail_analyse_by_ranges(tail_analysis *tail);

/* Sets the ceiling of E from how soon the open nodes are left; to infinity if that is not soon. */
void tail_bound_by_ending(tail_analysis *tail);

/* Sets the ceiling of E from the expansion; to infinity if it gives none. */
void tail_bound_by_residual(tail_analysis *tail);

/* If v is known exactly in a round near enough, sets it and returns that round; else 0. */
slong tail_exact_values(fmpq *v, const tail_analysis *tail);

/* Encloses v_round, for a round >= 2, at each state that a bounded one can come to. The other
 * places get finite balls of no meaning. `effort` limits the terms of the expansion. */
tipsy_status tail_enclose(arb_ptr v, tail_analysis *tail, const fmpz_t round, slong precision,
                          slong effort, context *ctx);

/* About log2 of the rounds that the limit chain takes to forget its start. */
slong tail_time_scale(const tail_analysis *tail);

/* Sets out[i] for each start that is bounded or unknown. */
tipsy_status recurrence_enclose(value *out, tail_analysis *tail, const task *asked, context *ctx);

#endif
