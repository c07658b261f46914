/* The class search that comes before a solve: what the pattern of a chain settles of an equation,
 * whatever its numbers are. */
#ifndef MEASURES_CLASSES_H
#define MEASURES_CLASSES_H

#include "base/reach.h"
#include "measures/engine.h"

/* Each of size states. What is left is x = b + P x on the unknowns, with x = 0 elsewhere, where b
 * is the reward, or for a goal the chance of a move to where x is 1. That has one solution. */
typedef struct {
    const bool *target; /* the goal, or else the ends */
    hitting *hits;      /* the target */
    bool *is_start;
    bool *is_one; /* the goal is sure */
    bool *unknown;
} state_classes;

/* Also marks where `x` is infinite. */
void state_classes_init(state_classes *classes, state_vector *x, pattern moves, const bool *is_end,
                        const equation *problem, const task *asked);
void state_classes_clear(state_classes *classes);

/* Marks the starts and all that they lead to, never leaving `stop` (may be NULL). The caller frees
 * the array. */
bool *states_reached(pattern moves, const task *asked, const bool *stop);

#endif
