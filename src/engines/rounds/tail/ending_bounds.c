/* Bounds from how soon play ends, which need only the least value of each chance: for spinners with
 * no closed form, and for games too large to expand. Nothing is proved infinite here. */
#include "engines/rounds/tail/analysis.h"

#define LIMIT_ENDING_WORK WORD(400000000) /* transitions followed in search of a bound */

enum {
    DELAY_BITS = 24 /* chances are bounded from this many doublings after the last known change */
};

/* For each form, a lower bound over the rounds m >= from, which it sets. */
static mag_ptr least_chances(fmpz_t from, const schedule *s)
{
    fmpz_mul_2exp(from, s->settled, DELAY_BITS);
    mag_ptr least = _mag_vec_init(s->form_count);
    for (slong phase = 0; phase < s->period; phase++) {
        interval *ranges = schedule_ranges_new(s, phase, from);
        for (slong e = 0; e < s->entries.count; e++) {
            const interval *range = ranges + s->entries.items[e];
            if (arf_sgn(range->low) > 0) {
                arf_get_mag_lower(least + phase * s->entries.count + e, range->low);
            }
        }
        schedule_ranges_free(ranges, s);
    }
    return least;
}

/* Sets ending[s] to a lower bound on the chance of a stop within the returned number of rounds,
 * from any round m >= from, which it sets. It is positive wherever any number of rounds would make
 * it so. */
static slong bound_ending(mag_ptr ending, fmpz_t from, const recurrence *r)
{
    const schedule *s = r->schedule;
    mag_ptr least = least_chances(from, s);
    for (slong e = 0; s->period == 2 && e < s->entries.count; e++) {
        mag_min(least + e, least + e, least + s->entries.count + e);
    }
    slong *needs = NEW_ARRAY(slong, s->states), most = 1;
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
    flint_free(needs);
    _mag_vec_clear(least, s->form_count);
    return most;
}

/* The bound is from + rounds / (the least positive chance of ending within them). */
static void set_upper_bound(mag_t upper_bound, mag_srcptr ending, slong count, slong rounds,
                            const fmpz_t from)
{
    mag_t term;
    mag_init(term);
    mag_one(term);
    for (slong i = 0; i < count; i++) {
        if (!mag_is_zero(ending + i)) {
            mag_min(term, term, ending + i);
        }
    }
    mag_set_ui(upper_bound, (ulong)rounds);
    mag_div(upper_bound, upper_bound, term);
    mag_set_fmpz(term, from);
    mag_add(upper_bound, upper_bound, term);
    mag_clear(term);
}

/* One round more to leave the open nodes in. Returns whether each then has a chance of 1/4. */
static bool raise_ending(mag_ptr out, mag_srcptr ending, const tail_analysis *tail,
                         mag_srcptr least)
{
    const eventual_chain *eventual = &tail->eventual;
    mag_t term;
    mag_init(term);
    bool likely = true;
    for (slong x = 0; x < eventual->nodes; x++) {
        mag_set_ui(out + x, !tail->open[x]);
        for (slong k = eventual->first[x]; tail->open[x] && k < eventual->first[x + 1]; k++) {
            mag_mul_lower(term, least + eventual->form[k], ending + eventual->target[k]);
            mag_add_lower(out + x, out + x, term);
        }
        likely = likely && mag_cmp_2exp_si(out + x, -2) >= 0;
    }
    mag_clear(term);
    return likely;
}

void tail_bound_by_ending(tail_analysis *tail)
{
    const slong nodes = tail->eventual.nodes,
                most = LIMIT_ENDING_WORK / (nodes + tail->eventual.first[nodes]);
    fmpz_t from;
    fmpz_init(from);
    mag_ptr least = least_chances(from, tail->r->schedule), ending = _mag_vec_init(2 * nodes);
    mag_inf(tail->upper_bound);
    for (slong rounds = 0; rounds <= most && mag_is_inf(tail->upper_bound); rounds++) {
        mag_ptr next = ending + rounds % 2 * nodes;
        if (raise_ending(next, ending + (rounds + 1) % 2 * nodes, tail, least)) {
            set_upper_bound(tail->upper_bound, next, nodes, rounds, from);
        }
    }
    _mag_vec_clear(least, tail->r->schedule->form_count);
    _mag_vec_clear(ending, 2 * nodes);
    fmpz_clear(from);
}

void tail_bound_by_paths(tail_analysis *tail)
{
    const slong states = tail->r->schedule->states;
    fmpz_t from;
    fmpz_init(from);
    mag_ptr ending = _mag_vec_init(states);
    const slong rounds = bound_ending(ending, from, tail->r);
    for (slong x = 0; x < tail->eventual.nodes; x++) {
        tail->eventual.trapped[x] = mag_is_zero(ending + x % states);
    }
    if (tail->r->reward) {
        set_upper_bound(tail->upper_bound, ending, states, rounds, from);
    }
    _mag_vec_clear(ending, states);
    fmpz_clear(from);
}
