/* The outlook without closed forms: a state is safe if a way to a stop has chances that stay above
 * positive bounds. Nothing is proved infinite here. */
#include "series/outlook.h"
#include "series/range.h"

enum {
    LATE_BITS = 12 /* the bounds are taken this many doublings after the last known change */
};

/* For each entry, a lower bound over the rounds m >= from. */
static mag_ptr entry_floors(const schedule *s, const fmpz_t from)
{
    mag_ptr floors = _mag_vec_init(s->entries.count);
    mag_t low;
    mag_init(low);
    for (slong phase = 0; phase < s->period; phase++) {
        interval *ranges = ranges_new(s, phase, from);
        for (slong e = 0; e < s->entries.count; e++) {
            const interval *range = ranges + s->entries.items[e];
            mag_zero(low);
            if (arf_sgn(range->low) > 0) {
                arf_get_mag_lower(low, range->low);
            }
            if (phase == 0 || mag_cmp(low, floors + e) < 0) {
                mag_set(floors + e, low);
            }
        }
        ranges_free(ranges, s);
    }
    mag_clear(low);
    return floors;
}

/* Sets ending[s] to a lower bound on the chance of a stop within the returned number of rounds,
 * from any round m >= from. It is positive wherever any number of rounds would make it so. */
static slong bound_ending(mag_ptr ending, const recurrence *r, const fmpz_t from)
{
    const schedule *s = r->rounds;
    mag_ptr floors = entry_floors(s, from);
    slong *needs = NEW_ARRAY(slong, s->states), most = 1;
    for (slong state = 0; state < s->states; state++) {
        mag_set_ui(ending + state, r->stop[state]);
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (slong i = 0; i < 2 * s->states; i++) { /* up, then down */
            const slong x = i < s->states ? i : 2 * s->states - 1 - i;
            for (slong k = s->first[x]; k < s->first[x + 1] && mag_is_zero(ending + x); k++) {
                mag_mul_lower(ending + x, floors + s->entry.items[k], ending + s->target.items[k]);
                if (!mag_is_zero(ending + x)) {
                    needs[x] = needs[s->target.items[k]] + 1;
                    most = FLINT_MAX(most, needs[x]);
                    grew = true;
                }
            }
        }
    }
    flint_free(needs);
    _mag_vec_clear(floors, s->entries.count);
    return most;
}

/* The ceiling is from + rounds / (the least chance of ending within them). */
static void set_ceiling(outlook *o, mag_srcptr ending, slong rounds, const fmpz_t from)
{
    mag_t term;
    mag_init(term);
    mag_one(term);
    for (slong state = 0; state < o->r->rounds->states; state++) {
        if (o->fates[state] == FATE_BOUNDED) {
            mag_min(term, term, ending + state);
        }
    }
    mag_set_ui(o->ceiling, (ulong)rounds);
    mag_div(o->ceiling, o->ceiling, term);
    mag_set_fmpz(term, from);
    mag_add(o->ceiling, o->ceiling, term);
    mag_clear(term);
}

void outlook_from_ranges(outlook *o)
{
    const recurrence *r = o->r;
    const schedule *s = r->rounds;
    const pattern moves = {s->states, s->first, s->target.items};
    fmpz_t from;
    fmpz_init(from);
    fmpz_mul_2exp(from, s->settled, LATE_BITS);
    mag_ptr ending = _mag_vec_init(s->states);
    const slong rounds = bound_ending(ending, r, from);
    bool *may_hit = NEW_ARRAY(bool, s->states), *may_fail = NEW_ARRAY(bool, s->states);
    for (slong x = 0; x < s->states; x++) {
        may_hit[x] = !r->reward && r->goal[x];
        may_fail[x] = mag_is_zero(ending + x) || (!r->reward && r->stop[x] && !r->goal[x]);
    }
    reach_backward(may_hit, moves, r->stop);
    reach_backward(may_fail, moves, r->stop);
    for (slong x = 0; x < s->states; x++) {
        if (!r->reward) {
            o->fates[x] = !may_hit[x] ? FATE_ZERO : may_fail[x] ? FATE_BOUNDED : FATE_ONE;
        } else if (may_fail[x]) {
            o->fates[x] = FATE_UNKNOWN;
        }
    }
    if (r->reward) {
        set_ceiling(o, ending, rounds, from);
    }
    flint_free(may_hit);
    flint_free(may_fail);
    _mag_vec_clear(ending, s->states);
    fmpz_clear(from);
}
