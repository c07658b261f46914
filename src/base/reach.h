/* Graph search on a chain's transitions: it settles what is 0, 1 or infinite before any algebra.
 * Only the pattern is read, so it serves chains over any kind of number. Each call is linear. */
#ifndef BASE_REACH_H
#define BASE_REACH_H

#include "base/numbers.h"

/* State s leads to target[first[s]], ..., target[first[s+1] - 1]. */
typedef struct {
    slong states;
    const slong *first, *target;
} pattern;

#define PATTERN_OF(c) ((pattern){(c)->states, (c)->first, (c)->target})

/* Also marks all that a marked state leads to, never leaving a state in `stop` (may be NULL). */
void reach_forward(bool *marked, pattern moves, const bool *stop);
/* Also marks all that lead to a marked state, never leaving a state in `stop` (may be NULL). */
void reach_backward(bool *marked, pattern moves, const bool *stop);

/* Numbers the strongly connected components so that no move leads to a higher number. Sets
 * component[s] for each state and returns how many there are. */
slong reach_components(slong *component, pattern moves);

/* Numbers the closed classes, which are the components that no move leaves, in the order of their
 * first states. Sets class_of[s], to -1 outside them, and returns how many there are. A state with
 * no moves is a class of its own. */
slong reach_closed_classes(slong *class_of, pattern moves);

typedef enum {
    HITS_NEVER,
    HITS_MAYBE,
    HITS_SURELY
} hitting;

/* Whether each state reaches `goal` with chance 0, with chance 1, or in between. With the ends as
 * the goal, E is finite just where this is HITS_SURELY. The caller frees the array. */
hitting *reach_classify(pattern moves, const bool *goal);

#endif
