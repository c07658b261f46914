/* Lays out the chain of late rounds, and finds its classes and its trap. */
#include "engines/rounds/tail/eventual_chain.h"

#include <string.h>

/* The moves of the limit chain, and those of order 1/m out of the nodes in `slow`. */
static pattern leading_moves(memory_pool *pool, const eventual_chain *eventual, const bool *slow)
{
    slong *first = POOL_ARRAY(pool, slong, eventual->nodes + 1);
    slong *target = POOL_ARRAY(pool, slong, eventual->first[eventual->nodes]);
    for (slong x = 0, count = 0; x < eventual->nodes; x++) {
        for (slong k = eventual->first[x]; k < eventual->first[x + 1]; k++) {
            if (exp_ratio_decay(eventual->forms[eventual->form[k]]) <= slow[x]) {
                target[count++] = eventual->target[k];
            }
        }
        first[x + 1] = count;
    }
    return (pattern){eventual->nodes, first, target};
}

static void find_roots_and_trap(eventual_chain *eventual)
{
    const slong nodes = eventual->nodes;
    memory_pool pool = {0};
    bool *in_class = POOL_ARRAY(&pool, bool, nodes), *has_root = POOL_ARRAY(&pool, bool, nodes);
    slong *class_of = POOL_ARRAY(&pool, slong, nodes);
    reach_closed_classes(class_of, leading_moves(&pool, eventual, in_class));
    for (slong x = nodes - 1; x >= 0; x--) {
        in_class[x] = class_of[x] >= 0 && !eventual->stop[x];
        if (in_class[x] && !has_root[class_of[x]]) {
            eventual->root[x] = has_root[class_of[x]] = true;
        }
    }
    memcpy(eventual->trapped, eventual->stop, (size_t)nodes);
    reach_backward(eventual->trapped, leading_moves(&pool, eventual, in_class), NULL);
    for (slong x = 0; x < nodes; x++) {
        eventual->trapped[x] = !eventual->trapped[x];
    }
    pool_clear(&pool);
}

eventual_chain *eventual_chain_of(const recurrence *r)
{
    const schedule *s = r->schedule;
    eventual_chain *eventual = POOL_ARRAY(r->memory, eventual_chain, 1);
    *eventual = (eventual_chain){.r = r, .nodes = s->period * s->states};
    eventual->forms = POOL_ARRAY(r->memory, const exp_ratio *, s->form_count);
    for (slong i = 0; s->has_closed_forms && i < s->form_count; i++) {
        eventual->forms[i] = &piecewise_last(schedule_form(s, i))->form;
    }
    eventual->stop = POOL_ARRAY(r->memory, bool, eventual->nodes);
    eventual->root = POOL_ARRAY(r->memory, bool, eventual->nodes);
    eventual->trapped = POOL_ARRAY(r->memory, bool, eventual->nodes);
    eventual->first = POOL_ARRAY(r->memory, slong, eventual->nodes + 1);
    eventual->target = POOL_ARRAY(r->memory, slong, s->period * s->entry.count);
    eventual->form = POOL_ARRAY(r->memory, slong, s->period * s->entry.count);
    for (slong x = 0, count = 0; x < eventual->nodes; x++) {
        const slong phase = x / s->states, state = x % s->states;
        eventual->stop[x] = r->stop[state];
        for (slong k = s->first[state]; k < s->first[state + 1] && !r->stop[state]; k++) {
            const slong form = phase * s->entries.count + s->entry.items[k];
            if (!s->has_closed_forms || !exp_ratio_is_zero(eventual->forms[form])) {
                eventual->form[count] = form;
                eventual->target[count++] = eventual_offset(s, phase + 1) + s->target.items[k];
            }
        }
        eventual->first[x + 1] = count;
    }
    if (s->has_closed_forms) {
        find_roots_and_trap(eventual);
    }
    return eventual;
}
