/* What is proved of E, or of the chance of a goal, before any round is summed: which values are 0,
 * 1 or infinite, and how the rest are bounded in late rounds. */
#ifndef ENGINES_ROUNDS_TAIL_BOUNDS_H
#define ENGINES_ROUNDS_TAIL_BOUNDS_H

#include "engines/rounds/expansion.h"

typedef enum {
    FATE_BOUNDED, /* finite, and to be enclosed */
    FATE_ZERO,
    FATE_ONE,
    FATE_INFINITE,
    FATE_UNKNOWN /* E may be finite or not */
} fate;

/* It points into itself, so it must not move. */
typedef struct {
    const recurrence *r;
    fate *fates;   /* size states: in round 1 */
    mag_t ceiling; /* of v_1 and of v in early rounds, where a bounded state can come */

    /* With closed forms, and few enough nodes and classes: */
    bool has_late, has_limit, has_expansion;
    late_chain late;
    bool *open, *won; /* size nodes */
    limit_chain limit;
    expansion w;
    residual rho;
} outlook;

/* Clear it even on failure. */
tipsy_status outlook_init(outlook *o, const recurrence *r, context *ctx);
void outlook_clear(outlook *o);

/* The part of outlook_init for a schedule with opaque entries: sets the fates and the ceiling. */
void outlook_from_ranges(outlook *o);

/* Sets the ceiling of E from how soon the open nodes are left; to infinity if that is not soon. */
void outlook_ceiling_from_floors(outlook *o);

/* Sets the ceiling of E from the expansion; to infinity if it gives none. */
void outlook_find_ceiling(outlook *o);

/* If v is known exactly in a round near enough, sets it and returns that round; else 0. */
slong outlook_exact_tail(fmpq *v, const outlook *o);

/* Encloses v_round, for a round >= 2, at each state that a bounded one can come to. The other
 * places get finite balls of no meaning. `effort` limits the terms of the expansion. */
tipsy_status outlook_enclose_tail(arb_ptr v, outlook *o, const fmpz_t round, slong precision,
                                  slong effort, context *ctx);

/* About log2 of the rounds that the limit chain takes to forget its start. */
slong outlook_time_scale(const outlook *o);

/* Sets out[i] for each start that is bounded or unknown. */
tipsy_status outlook_enclose(value *out, outlook *o, const task *asked, context *ctx);

#endif
