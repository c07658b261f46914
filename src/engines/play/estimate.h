/* The values of a pair of strategies in floating point, for guess.c alone. */
#ifndef ENGINES_PLAY_ESTIMATE_H
#define ENGINES_PLAY_ESTIMATE_H

#include "engines/play/arena.h"

/* C is kept beside 1 - C, since either may be too close to 1 for its differences to show. E is
 * kept as `against`, with nothing in favour. */
typedef struct {
    double favour, against; /* as the cop sees them */
} estimate;

typedef struct {
    const arena *arena;
    const bool *unknown;
    const slong *choice;   /* for each turn */
    double *fixed, *sober; /* the arena's chances */
    estimate *values;      /* for each state; an unknown E or C starts at 0 */
} estimator;

/* The arguments must outlive it. */
void estimator_init(estimator *e, const arena *a, const bool *unknown, const slong *choice);
void estimator_clear(estimator *e);

/* Sets the value at an unknown from those that one round leads to. */
void estimator_update(estimator *e, slong state);

/* The greatest difference between the numbers of two unknowns that a move joins. */
slong estimator_bandwidth(const estimator *e);
/* Sets all values by elimination, in O(states * bandwidth^2). Returns false, leaving them
 * useless, if play may never end or a value is out of range. */
bool estimator_solve(estimator *e, slong bandwidth);

#endif
