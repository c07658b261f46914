/* Tarjan's algorithm, with a stack of its own because chains can be millions of states deep. */
#include "base/memory.h"
#include "base/reach.h"

typedef struct {
    pattern moves;
    slong *component; /* -1 while open */
    slong *low;       /* 1 + the lowest place in `open` that a state reaches; 0 if unvisited */
    slong *next_move;
    index_list path, open;
    slong count;
} search;

static void enter(search *t, slong s)
{
    index_list_push(&t->path, s);
    index_list_push(&t->open, s);
    t->low[s] = t->open.count;
    t->next_move[s] = t->moves.first[s];
    t->component[s] = -1;
}

static void leave(search *t, slong s)
{
    t->path.count--;
    if (t->open.items[t->low[s] - 1] == s) {
        while (t->open.count >= t->low[s]) {
            t->component[t->open.items[--t->open.count]] = t->count;
        }
        t->count++;
    }
}

static void advance(search *t)
{
    const slong s = t->path.items[t->path.count - 1];
    if (t->next_move[s] == t->moves.first[s + 1]) {
        leave(t, s);
        return;
    }
    const slong next = t->moves.target[t->next_move[s]];
    if (t->low[next] == 0) {
        enter(t, next); /* this move is looked at again once `next` is left */
        return;
    }
    if (t->component[next] < 0) {
        t->low[s] = FLINT_MIN(t->low[s], t->low[next]);
    }
    t->next_move[s]++;
}

slong reach_components(slong *component, pattern moves)
{
    search t = {.moves = moves};
    t.component = component;
    t.low = NEW_ARRAY(slong, moves.states);
    t.next_move = NEW_ARRAY(slong, moves.states);
    for (slong s = 0; s < moves.states; s++) {
        if (t.low[s] == 0) {
            enter(&t, s);
        }
        while (t.path.count > 0) {
            advance(&t);
        }
    }
    flint_free(t.low);
    flint_free(t.next_move);
    index_list_clear(&t.path);
    index_list_clear(&t.open);
    return t.count;
}

slong reach_closed_classes(slong *class_of, pattern moves)
{
    const slong components = reach_components(class_of, moves);
    slong *number = NEW_ARRAY(slong, components); /* 1 + that of its class; -1 if it is left */
    for (slong s = 0; s < moves.states; s++) {
        for (slong i = moves.first[s]; i < moves.first[s + 1]; i++) {
            if (class_of[moves.target[i]] != class_of[s]) {
                number[class_of[s]] = -1;
            }
        }
    }
    slong count = 0;
    for (slong s = 0; s < moves.states; s++) {
        slong *own = &number[class_of[s]];
        *own = *own == 0 ? ++count : *own;
        class_of[s] = *own < 0 ? -1 : *own - 1;
    }
    flint_free(number);
    return count;
}
