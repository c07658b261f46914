/* Marks the states that lead to, or follow from, a set. */
#include "base/reach.h"

#include <string.h>

#include "base/memory.h"

/* Marks along `moves`. A state in `no_exit` is not left; one in `no_entry` is not entered. */
static void spread(bool *marked, pattern moves, const bool *no_exit, const bool *no_entry)
{
    index_list pending = {0};
    for (slong s = 0; s < moves.states; s++) {
        if (marked[s]) {
            index_list_push(&pending, s);
        }
    }
    while (pending.count > 0) {
        const slong s = pending.items[--pending.count];
        for (slong i = moves.first[s]; i < moves.first[s + 1] && !(no_exit && no_exit[s]); i++) {
            const slong next = moves.target[i];
            if (!marked[next] && !(no_entry && no_entry[next])) {
                marked[next] = true;
                index_list_push(&pending, next);
            }
        }
    }
    index_list_clear(&pending);
}

void reach_forward(bool *marked, pattern moves, const bool *stop)
{
    spread(marked, moves, stop, NULL);
}

void reach_backward(bool *marked, pattern moves, const bool *stop)
{
    const slong entries = moves.first[moves.states];
    slong *first = NEW_ARRAY(slong, moves.states + 2);
    slong *source = NEW_ARRAY(slong, entries);
    for (slong i = 0; i < entries; i++) {
        first[moves.target[i] + 2]++;
    }
    for (slong s = 0; s < moves.states; s++) {
        first[s + 2] += first[s + 1];
    }
    for (slong s = 0; s < moves.states; s++) {
        for (slong i = moves.first[s]; i < moves.first[s + 1]; i++) {
            source[first[moves.target[i] + 1]++] = s;
        }
    }
    spread(marked, (pattern){moves.states, first, source}, NULL, stop);
    flint_free(first);
    flint_free(source);
}

hitting *reach_classify(pattern moves, const bool *goal)
{
    bool *may_hit = NEW_ARRAY(bool, moves.states);
    bool *may_miss = NEW_ARRAY(bool, moves.states);
    hitting *classes = NEW_ARRAY(hitting, moves.states);
    memcpy(may_hit, goal, (size_t)moves.states * sizeof(bool));
    reach_backward(may_hit, moves, NULL);
    for (slong s = 0; s < moves.states; s++) {
        may_miss[s] = !may_hit[s];
    }
    reach_backward(may_miss, moves, goal);
    for (slong s = 0; s < moves.states; s++) {
        classes[s] = (hitting)(may_hit[s] + !may_miss[s]);
    }
    flint_free(may_hit);
    flint_free(may_miss);
    return classes;
}
