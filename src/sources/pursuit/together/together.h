/* The rows of the built-in families when both players move in every round, each judging by where
 * the other stood. They meet on one vertex, or by swapping along an edge. */
#ifndef SOURCES_PURSUIT_TOGETHER_TOGETHER_H
#define SOURCES_PURSUIT_TOGETHER_TOGETHER_H

#include "model/model.h"

/* Fills and closes every row. */
void together_fill_tree(model *m);

/* Each of these adds the moves of one live state. */
void together_add_on_complete(model *m, slong state);
void together_add_on_hypercube(model *m, slong d);
/* By trying every pair of steps: on a lattice, a cycle or the Petersen graph. */
void together_add_by_steps(model *m, slong state);
/* By kinds of step, since a vertex of the friendship graph may have any number of neighbours. */
void together_add_on_friendship(model *m, slong state);

static inline slong together_chance(bool cop_tipsy, bool robber_tipsy)
{
    return CHANCE_SOBER_SOBER + 2 * cop_tipsy + robber_tipsy;
}

/* The state of a distance in a game whose states are distances: a round may overshoot either
 * end. */
static inline slong together_distance_state(const model *m, slong distance)
{
    return FLINT_MAX(0, FLINT_MIN(distance, m->states - 1));
}

#endif
