/* Bounds from how soon play ends, which need only the least value of each chance: for spinners with
 * no closed form, and for games too large to expand. Nothing is proved infinite here. */
#include "engines/rounds/tail/analysis.h"

#define LIMIT_ENDING_WORK WORD(400000000) /* transitions followed in search of a bound */

enum {
    DELAY_BITS = 24 /* chances are bounded from this many doublings after the last known change */
};

typedef struct {
    tail_analysis *tail;
    fmpz_t from;    /* all bounds hold from this round on */
    mag_ptr least;  /* for each form, a lower bound */
    mag_ptr ending; /* twice size nodes: lower bounds on the chance of ending soon */
    mag_t term;
} ending_search;

static void find_least_chances(ending_search *w, const schedule *s)
{
    for (slong phase = 0; phase < s->period; phase++) {
        interval *ranges = schedule_ranges_new(s, phase, w->from);
        for (slong e = 0; e < s->entries.count; e++) {
            const interval *range = ranges + s->entries.items[e];
            if (arf_sgn(range->low) > 0) {
                arf_get_mag_lower(w->least + phase * s->entries.count + e, range->low);
            }
        }
        schedule_ranges_free(ranges, s);
    }
}

/* The bound on E is from + rounds / (the least positive chance of ending within them). */
static void set_upper_bound(ending_search *w, mag_srcptr ending, slong rounds)
{
    mag_ptr bound = w->tail->upper_bound;
    mag_one(w->term);
    for (slong x = 0; x < w->tail->eventual->nodes; x++) {
        if (!mag_is_zero(ending + x)) {
            mag_min(w->term, w->term, ending + x);
        }
    }
    mag_set_ui(bound, (ulong)rounds);
    mag_div(bound, bound, w->term);
    mag_set_fmpz(w->term, w->from);
    mag_add(bound, bound, w->term);
}

/* Follows one path from each state to a stop, in whichever phase; a state with none is trapped. */
static void follow_paths(ending_search *w, const recurrence *r)
{
    const schedule *s = r->schedule;
    mag_ptr least = w->least, ending = w->ending;
    for (slong e = 0; s->period == 2 && e < s->entries.count; e++) {
        mag_min(least + e, least + e, least + s->entries.count + e);
    }
    slong *needs = POOL_ARRAY(r->memory, slong, s->states), most = 1;
    for (slong state = 0; state < s->states; state++) {
        mag_set_ui(ending + state, r->stop[state]);
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (slong i = 0; i < 2 * s->states; i++) { /* up, then down */
            const slong x = i < s->states ? i : 2 * s->states - 1 - i;
            for (slong k = s->first[x]; k < s->first[x + 1] && mag_is_zero(ending + x); k++) {
                mag_mul_lower(ending + x, least + s->entry.items[k], ending + s->target.items[k]);
                if (!mag_is_zero(ending + x)) {
                    needs[x] = needs[s->target.items[k]] + 1;
                    most = FLINT_MAX(most, needs[x]);
                    grew = true;
                }
            }
        }
    }
    for (slong x = 0; x < w->tail->eventual->nodes; x++) {
        w->tail->eventual->trapped[x] = mag_is_zero(ending + x % s->states);
    }
    if (r->reward) {
        set_upper_bound(w, ending, most);
    }
}

/* Allows one round more at a time, until each open node has a chance of 1/4 to leave them. */
static void follow_rounds(ending_search *w, const eventual_chain *eventual, const bool *open)
{
    const slong nodes = eventual->nodes;
    const slong most = LIMIT_ENDING_WORK / (nodes + eventual->first[nodes]);
    for (slong rounds = 0; rounds <= most; rounds++) {
        mag_ptr next = w->ending + rounds % 2 * nodes, last = w->ending + (rounds + 1) % 2 * nodes;
        bool likely = true;
        for (slong x = 0; x < nodes; x++) {
            mag_set_ui(next + x, !open[x]);
            for (slong k = eventual->first[x]; open[x] && k < eventual->first[x + 1]; k++) {
                mag_mul_lower(w->term, w->least + eventual->form[k], last + eventual->target[k]);
                mag_add_lower(next + x, next + x, w->term);
            }
            likely = likely && mag_cmp_2exp_si(next + x, -2) >= 0;
        }
        if (likely) {
            set_upper_bound(w, next, rounds);
            return;
        }
    }
    mag_inf(w->tail->upper_bound);
}

void tail_bound_by_ending(tail_analysis *tail)
{
    const schedule *s = tail->r->schedule;
    ending_search w = {.tail = tail, .least = _mag_vec_init(s->form_count)};
    w.ending = _mag_vec_init(2 * tail->eventual->nodes);
    mag_init(w.term);
    fmpz_mul_2exp(w.from, s->settled, DELAY_BITS);
    find_least_chances(&w, s);
    if (s->has_closed_forms) {
        follow_rounds(&w, tail->eventual, tail->open);
    } else {
        follow_paths(&w, tail->r);
    }
    _mag_vec_clear(w.least, s->form_count);
    _mag_vec_clear(w.ending, 2 * tail->eventual->nodes);
    mag_clear(w.term);
    fmpz_clear(w.from);
}
