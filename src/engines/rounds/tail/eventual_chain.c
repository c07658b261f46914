#include "engines/rounds/tail/eventual_chain.h"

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
static subgraph leading_moves(const eventual_chain *eventual, const bool *slow)
{
    subgraph g = {eventual->nodes, NEW_ARRAY(slong, eventual->nodes + 1),
                  NEW_ARRAY(slong, eventual->first[eventual->nodes])};
    for (slong x = 0, count = 0; x < eventual->nodes; x++) {
        for (slong k = eventual->first[x]; k < eventual->first[x + 1]; k++) {
            if (eventual->decay[eventual->form[k]] <= (slow != NULL && slow[x])) {
                g.target[count++] = eventual->target[k];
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
static void find_roots(eventual_chain *eventual, const subgraph *limit)
{
    subgraph back = reversed(limit);
    index_list all = {0}, candidates = {0}, closed = {0};
    for (slong x = 0; x < eventual->nodes; x++) {
        index_list_push(&all, x);
    }
    search_from_each(&candidates, &back, &all);
    search_from_each(&closed, &back, &candidates);
    for (slong i = 0; i < closed.count; i++) {
        if (!eventual->r->stop[closed.items[i] % eventual->r->schedule->states]) {
            index_list_push(&eventual->roots, closed.items[i]);
        }
    }
    index_list_clear(&all);
    index_list_clear(&candidates);
    index_list_clear(&closed);
    subgraph_clear(&back);
}

static void find_traps(eventual_chain *eventual)
{
    subgraph limit = leading_moves(eventual, NULL);
    find_roots(eventual, &limit);
    bool *recurrent = NEW_ARRAY(bool, eventual->nodes);
    for (slong i = 0; i < eventual->roots.count; i++) {
        recurrent[eventual->roots.items[i]] = true;
    }
    reach_forward(recurrent, PATTERN_OF(&limit), NULL);
    subgraph lasting = leading_moves(eventual, recurrent);
    eventual->trapped = NEW_ARRAY(bool, eventual->nodes);
    for (slong x = 0; x < eventual->nodes; x++) {
        eventual->trapped[x] = eventual->r->stop[x % eventual->r->schedule->states];
    }
    reach_backward(eventual->trapped, PATTERN_OF(&lasting), NULL);
    for (slong x = 0; x < eventual->nodes; x++) {
        eventual->trapped[x] = !eventual->trapped[x];
    }
    flint_free(recurrent);
    subgraph_clear(&limit);
    subgraph_clear(&lasting);
}

slong eventual_offset(const schedule *s, slong round)
{
    return round % s->period * s->states;
}

void eventual_chain_init(eventual_chain *eventual, const recurrence *r)
{
    const schedule *s = r->schedule;
    *eventual = (eventual_chain){
        .r = r, .nodes = s->period * s->states, .form_count = s->period * s->entries.count};
    eventual->forms = NEW_ARRAY(const exp_ratio *, eventual->form_count);
    eventual->decay = NEW_ARRAY(slong, eventual->form_count);
    for (slong i = 0; i < eventual->form_count; i++) {
        const piecewise *entry = schedule_entry(s, i / s->entries.count, i % s->entries.count);
        eventual->forms[i] = &piecewise_last(entry)->form;
        eventual->decay[i] = exp_ratio_decay(eventual->forms[i]);
    }
    eventual->first = NEW_ARRAY(slong, eventual->nodes + 1);
    eventual->target = NEW_ARRAY(slong, s->period * s->entry.count);
    eventual->form = NEW_ARRAY(slong, s->period * s->entry.count);
    for (slong x = 0, count = 0; x < eventual->nodes; x++) {
        const slong phase = x / s->states, state = x % s->states;
        for (slong k = s->first[state]; k < s->first[state + 1] && !r->stop[state]; k++) {
            const slong form = phase * s->entries.count + s->entry.items[k];
            if (!exp_ratio_is_zero(eventual->forms[form])) {
                eventual->form[count] = form;
                eventual->target[count++] = eventual_offset(s, phase + 1) + s->target.items[k];
            }
        }
        eventual->first[x + 1] = count;
    }
    find_traps(eventual);
}

void eventual_chain_clear(eventual_chain *eventual)
{
    flint_free(eventual->first);
    flint_free(eventual->target);
    flint_free(eventual->form);
    flint_free(eventual->forms);
    flint_free(eventual->decay);
    flint_free(eventual->trapped);
    index_list_clear(&eventual->roots);
}
