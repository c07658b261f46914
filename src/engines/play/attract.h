/* Graph search in an arena: from where can play be drawn into a set with a positive chance? */
#ifndef ENGINES_PLAY_ATTRACT_H
#define ENGINES_PLAY_ATTRACT_H

#include "engines/play/arena.h"

#define UNRANKED WORD_MAX     /* outside the set */
#define BARRED (WORD_MAX - 1) /* outside the set, and may not join it */

typedef struct {
    bool helps[PLAYERS]; /* one option into the set will do; otherwise it takes all of them */
    const bool *allowed; /* for each option whether it counts; NULL for all */
} pull;

/* Ranks with 0 at the ends and UNRANKED elsewhere. The caller frees them. */
slong *ranks_from_ends(const arena *a);

/* Grows the set of ranked states, layer by layer: a state joins when a fixed move, or a turn,
 * leads into the set. Returns the greatest rank there was before; all new ranks are above it. */
slong attract(slong *rank, const arena *a, pull by);

#endif
