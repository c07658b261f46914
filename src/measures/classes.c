/* Sorts the states by whether they surely, maybe or never come to a target. */
#include "measures/classes.h"

static bool *mark_starts(slong states, const task *asked)
{
    bool *marked = NEW_ARRAY(bool, states);
    for (slong i = 0; i < asked->start_count; i++) {
        marked[asked->starts[i]] = true;
    }
    return marked;
}

bool *states_reached(pattern moves, const task *asked, const bool *stop)
{
    bool *reached = mark_starts(moves.states, asked);
    reach_forward(reached, moves, stop);
    return reached;
}

void state_classes_init(state_classes *classes, state_vector *x, pattern moves, const bool *is_end,
                        const equation *problem, const task *asked)
{
    const bool total = problem->goal == NULL;
    classes->target = total ? is_end : problem->goal;
    classes->hits = reach_classify(moves, classes->target);
    classes->is_start = mark_starts(moves.states, asked);
    classes->is_one = NEW_ARRAY(bool, moves.states);
    bool *settled = NEW_ARRAY(bool, moves.states);
    for (slong s = 0; s < moves.states; s++) {
        settled[s] = classes->target[s] || classes->hits[s] != (total ? HITS_SURELY : HITS_MAYBE);
        classes->is_one[s] = !total && classes->hits[s] == HITS_SURELY;
        x->infinite[s] = total && classes->hits[s] != HITS_SURELY;
    }
    classes->unknown = states_reached(moves, asked, settled);
    for (slong s = 0; s < moves.states; s++) {
        classes->unknown[s] &= !settled[s];
    }
    flint_free(settled);
}

void state_classes_clear(state_classes *classes)
{
    flint_free(classes->hits);
    flint_free(classes->is_start);
    flint_free(classes->is_one);
    flint_free(classes->unknown);
}
