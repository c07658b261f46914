/* The two ways in which together_fill finds a family's rows. Each adds the moves of one live
 * state and leaves its row open. */
#ifndef SOURCES_PURSUIT_TOGETHER_PARTS_H
#define SOURCES_PURSUIT_TOGETHER_PARTS_H

#include "model/model.h"

/* By trying every pair of steps: the cycle, the Petersen graph, the torus and the grid. */
void together_add_by_steps(model *m, slong state);
/* By kinds of step, since a vertex of the friendship graph may have any number of neighbours. */
void together_add_on_friendship(model *m, slong state);

static inline slong together_chance(bool cop_tipsy, bool robber_tipsy)
{
    if (cop_tipsy) {
        return robber_tipsy ? CHANCE_TIPSY_TIPSY : CHANCE_TIPSY_SOBER;
    }
    return robber_tipsy ? CHANCE_SOBER_TIPSY : CHANCE_SOBER_SOBER;
}

/* The state of a distance in a game whose states are distances: a round may overshoot either
 * end. */
static inline slong together_distance_state(const model *m, slong distance)
{
    return FLINT_MAX(0, FLINT_MIN(distance, m->states - 1));
}

#endif
