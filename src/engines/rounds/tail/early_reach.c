/* Finds what can be reached through the early rounds, in which transitions come and go. */
#include <string.h>

#include "engines/rounds/tail/eventual_chain.h"

#define LIMIT_EARLY_WORK WORD(4000000000) /* transitions looked at */

typedef struct {
    const recurrence *r;
    slong nodes, work;
    bool *possible;       /* for each form, in the rounds at hand */
    bool *scratch, *kept; /* size nodes */
} backward_search;

/* Sets `from` to the start of the stretch that ends before `to`, in which no entry changes sign. */
static void load_stretch(backward_search *w, fmpz_t from, const fmpz_t to)
{
    fmpz_one(from);
    for (slong i = 0; i < w->r->schedule->form_count; i++) {
        const piecewise *entry = schedule_form(w->r->schedule, i);
        int sign = entry->pieces[0].sign;
        for (slong k = 1; k < entry->count && fmpz_cmp(entry->pieces[k].start, to) < 0; k++) {
            if (entry->pieces[k].sign != sign && fmpz_cmp(entry->pieces[k].start, from) > 0) {
                fmpz_set(from, entry->pieces[k].start);
            }
            sign = entry->pieces[k].sign;
        }
        w->possible[i] = sign != 0;
        w->work += entry->count;
    }
}

static void step_back(backward_search *w, bool *marked)
{
    const schedule *s = w->r->schedule;
    for (slong phase = 0; phase < s->period; phase++) {
        const bool *possible = w->possible + phase * s->entries.count;
        const bool *later = marked + eventual_offset(s, phase + 1);
        for (slong state = 0; state < s->states; state++) {
            const bool stop = w->r->stop[state];
            bool leads = stop && later[state];
            for (slong k = s->first[state]; k < s->first[state + 1] && !stop && !leads; k++) {
                leads = possible[s->entry.items[k]] && later[s->target.items[k]];
            }
            w->scratch[phase * s->states + state] = leads;
        }
    }
    memcpy(marked, w->scratch, (size_t)w->nodes);
    w->work += s->period * (s->states + s->entry.count);
}

/* Steps back `left` times. The sets soon repeat, which Brent's method sees. */
static void cross_stretch(backward_search *w, bool *marked, fmpz_t left)
{
    memcpy(w->kept, marked, (size_t)w->nodes);
    for (ulong since = 1, reach = 1; !fmpz_is_zero(left) && w->work <= LIMIT_EARLY_WORK; since++) {
        step_back(w, marked);
        fmpz_sub_ui(left, left, 1);
        if (memcmp(w->kept, marked, (size_t)w->nodes) == 0) {
            fmpz_mod_ui(left, left, since);
        } else if (since == reach) {
            memcpy(w->kept, marked, (size_t)w->nodes);
            reach *= 2;
            since = 0;
        }
    }
}

tipsy_status reach_from_first_round(bool *marked, const recurrence *r, context *ctx)
{
    const schedule *s = r->schedule;
    backward_search w = {.r = r, .nodes = s->period * s->states};
    w.possible = POOL_ARRAY(r->memory, bool, s->form_count);
    w.scratch = POOL_ARRAY(r->memory, bool, w.nodes);
    w.kept = POOL_ARRAY(r->memory, bool, w.nodes);
    fmpz *from = pool_fmpz(r->memory, 1), *to = pool_fmpz(r->memory, 1);
    fmpz_set(to, s->settled);
    while (!fmpz_is_one(to) && w.work <= LIMIT_EARLY_WORK) {
        load_stretch(&w, from, to);
        fmpz_sub(to, to, from);
        cross_stretch(&w, marked, to);
        fmpz_set(to, from);
    }
    if (w.work > LIMIT_EARLY_WORK) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "following which states can be reached, until the spinner takes its last form, "
                    "is past the limit of %ld steps; use a smaller game",
                    LIMIT_EARLY_WORK);
    }
    return TIPSY_OK;
}
