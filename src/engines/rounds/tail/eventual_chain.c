/* Lays out the chain of late rounds, and finds its classes and its trap. */
#include "engines/rounds/tail/eventual_chain.h"

#include <string.h>

/* The moves of the limit chain, and those of order 1/m out of the nodes in `slow`. They are written
 * to `first` and `target`. */
static pattern leading_moves(slong *first, slong *target, const eventual_chain *eventual,
                             const bool *slow)
{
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

/* Also marks the nodes that lie in a class. */
static void find_roots(eventual_chain *eventual, bool *recurrent, pattern limit)
{
    slong *class_of = NEW_ARRAY(slong, eventual->nodes);
    bool *has_root = NEW_ARRAY(bool, reach_closed_classes(class_of, limit));
    for (slong x = eventual->nodes - 1; x >= 0; x--) {
        recurrent[x] = class_of[x] >= 0 && !eventual->stop[x];
        if (recurrent[x] && !has_root[class_of[x]]) {
            has_root[class_of[x]] = true;
            index_list_push(&eventual->roots, x);
        }
    }
    flint_free(class_of);
    flint_free(has_root);
}

static void find_trap(eventual_chain *eventual)
{
    const slong nodes = eventual->nodes;
    slong *first = NEW_ARRAY(slong, nodes + 1), *target = NEW_ARRAY(slong, eventual->first[nodes]);
    bool *recurrent = NEW_ARRAY(bool, nodes);
    find_roots(eventual, recurrent, leading_moves(first, target, eventual, recurrent));
    memcpy(eventual->trapped, eventual->stop, (size_t)nodes);
    reach_backward(eventual->trapped, leading_moves(first, target, eventual, recurrent), NULL);
    for (slong x = 0; x < nodes; x++) {
        eventual->trapped[x] = !eventual->trapped[x];
    }
    flint_free(recurrent);
    flint_free(first);
    flint_free(target);
}

void eventual_chain_init(eventual_chain *eventual, const recurrence *r)
{
    const schedule *s = r->schedule;
    *eventual = (eventual_chain){.r = r, .nodes = s->period * s->states};
    eventual->forms = NEW_ARRAY(const exp_ratio *, s->form_count);
    for (slong i = 0; s->has_closed_forms && i < s->form_count; i++) {
        eventual->forms[i] = &piecewise_last(schedule_form(s, i))->form;
    }
    eventual->stop = NEW_ARRAY(bool, eventual->nodes);
    eventual->trapped = NEW_ARRAY(bool, eventual->nodes);
    eventual->first = NEW_ARRAY(slong, eventual->nodes + 1);
    eventual->target = NEW_ARRAY(slong, s->period * s->entry.count);
    eventual->form = NEW_ARRAY(slong, s->period * s->entry.count);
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
        find_trap(eventual);
    }
}

void eventual_chain_clear(eventual_chain *eventual)
{
    flint_free(eventual->first);
    flint_free(eventual->target);
    flint_free(eventual->form);
    flint_free(eventual->forms);
    flint_free(eventual->stop);
    flint_free(eventual->trapped);
    index_list_clear(&eventual->roots);
}
