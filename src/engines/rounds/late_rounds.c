#include "engines/rounds/late_rounds.h"

/* A pattern that owns its arrays. */
typedef struct {
    slong states;
    slong *first, *target;
} subgraph;

static void subgraph_clear(subgraph *g)
{
    flint_free(g->first);
    flint_free(g->target);
}

/* The moves of the limit chain, and those of order 1/m out of the nodes in `slow` (may be NULL). */
static subgraph leading_moves(const late_chain *late, const bool *slow)
{
    subgraph g = {late->nodes, NEW_ARRAY(slong, late->nodes + 1),
                  NEW_ARRAY(slong, late->first[late->nodes])};
    for (slong x = 0, count = 0; x < late->nodes; x++) {
        for (slong k = late->first[x]; k < late->first[x + 1]; k++) {
            if (late->decay[late->form[k]] <= (slow != NULL && slow[x])) {
                g.target[count++] = late->target[k];
            }
        }
        g.first[x + 1] = count;
    }
    return g;
}

static subgraph reversed(const subgraph *g)
{
    const slong moves = g->first[g->states];
    subgraph back = {g->states, NEW_ARRAY(slong, g->states + 1), NEW_ARRAY(slong, moves)};
    for (slong k = 0; k < moves; k++) {
        back.first[g->target[k]]++;
    }
    for (slong x = 0; x < g->states; x++) {
        back.first[x + 1] += back.first[x];
    }
    for (slong x = 0; x < g->states; x++) {
        for (slong k = g->first[x]; k < g->first[x + 1]; k++) {
            back.target[--back.first[g->target[k]]] = x;
        }
    }
    return back;
}

/* Searches `back` from each of `starts` in turn that is still unseen, and lists those. */
static void search_from_each(index_list *used, const subgraph *back, const index_list *starts)
{
    bool *seen = NEW_ARRAY(bool, back->states);
    index_list stack = {0};
    for (slong i = starts->count - 1; i >= 0; i--) {
        if (!seen[starts->items[i]]) {
            seen[starts->items[i]] = true;
            index_list_push(used, starts->items[i]);
            index_list_push(&stack, starts->items[i]);
        }
        while (stack.count > 0) {
            const slong x = stack.items[--stack.count];
            for (slong k = back->first[x]; k < back->first[x + 1]; k++) {
                if (!seen[back->target[k]]) {
                    seen[back->target[k]] = true;
                    index_list_push(&stack, back->target[k]);
                }
            }
        }
    }
    index_list_clear(&stack);
    flint_free(seen);
}

/* A start of the first pass leads to no earlier one, and lies in a closed class just if it leads to
 * no later one either: the second pass, in the opposite order, keeps those. */
static void find_roots(late_chain *late, const subgraph *limit)
{
    subgraph back = reversed(limit);
    index_list all = {0}, candidates = {0}, closed = {0};
    for (slong x = 0; x < late->nodes; x++) {
        index_list_push(&all, x);
    }
    search_from_each(&candidates, &back, &all);
    search_from_each(&closed, &back, &candidates);
    for (slong i = 0; i < closed.count; i++) {
        if (!late->r->stop[closed.items[i] % late->r->rounds->states]) {
            index_list_push(&late->roots, closed.items[i]);
        }
    }
    index_list_clear(&all);
    index_list_clear(&candidates);
    index_list_clear(&closed);
    subgraph_clear(&back);
}

static void find_traps(late_chain *late)
{
    subgraph limit = leading_moves(late, NULL);
    find_roots(late, &limit);
    bool *recurrent = NEW_ARRAY(bool, late->nodes);
    for (slong i = 0; i < late->roots.count; i++) {
        recurrent[late->roots.items[i]] = true;
    }
    reach_forward(recurrent, PATTERN_OF(&limit), NULL);
    subgraph lasting = leading_moves(late, recurrent);
    late->trapped = NEW_ARRAY(bool, late->nodes);
    for (slong x = 0; x < late->nodes; x++) {
        late->trapped[x] = late->r->stop[x % late->r->rounds->states];
    }
    reach_backward(late->trapped, PATTERN_OF(&lasting), NULL);
    for (slong x = 0; x < late->nodes; x++) {
        late->trapped[x] = !late->trapped[x];
    }
    flint_free(recurrent);
    subgraph_clear(&limit);
    subgraph_clear(&lasting);
}

slong late_offset(const schedule *s, slong round)
{
    return round % s->period * s->states;
}

void late_chain_init(late_chain *late, const recurrence *r)
{
    const schedule *s = r->rounds;
    *late = (late_chain){
        .r = r, .nodes = s->period * s->states, .form_count = s->period * s->entries.count};
    late->forms = NEW_ARRAY(const ratio *, late->form_count);
    late->decay = NEW_ARRAY(slong, late->form_count);
    for (slong i = 0; i < late->form_count; i++) {
        const sequence *entry = schedule_entry(s, i / s->entries.count, i % s->entries.count);
        late->forms[i] = &sequence_last(entry)->form;
        late->decay[i] = ratio_decay(late->forms[i]);
    }
    late->first = NEW_ARRAY(slong, late->nodes + 1);
    late->target = NEW_ARRAY(slong, s->period * s->entry.count);
    late->form = NEW_ARRAY(slong, s->period * s->entry.count);
    for (slong x = 0, count = 0; x < late->nodes; x++) {
        const slong phase = x / s->states, state = x % s->states;
        for (slong k = s->first[state]; k < s->first[state + 1] && !r->stop[state]; k++) {
            const slong form = phase * s->entries.count + s->entry.items[k];
            if (!ratio_is_zero(late->forms[form])) {
                late->form[count] = form;
                late->target[count++] = late_offset(s, phase + 1) + s->target.items[k];
            }
        }
        late->first[x + 1] = count;
    }
    find_traps(late);
}

void late_chain_clear(late_chain *late)
{
    flint_free(late->first);
    flint_free(late->target);
    flint_free(late->form);
    flint_free(late->forms);
    flint_free(late->decay);
    flint_free(late->trapped);
    index_list_clear(&late->roots);
}
