/* Bounds that need only a floor under each chance: for spinners with no closed form, and for games
 * too large to expand. Nothing is proved infinite here. */
#include "engines/rounds/range.h"
#include "engines/rounds/tail_bounds.h"

#define LIMIT_FLOOR_WORK WORD(400000000) /* transitions followed in search of a ceiling */

enum {
    LATE_BITS = 24 /* the floors are taken this many doublings after the last known change */
};

/* For each phase and entry, a lower bound over the rounds m >= from, which it sets. */
static mag_ptr entry_floors(fmpz_t from, const schedule *s)
{
    fmpz_mul_2exp(from, s->settled, LATE_BITS);
    mag_ptr floors = _mag_vec_init(s->period * s->entries.count);
    for (slong phase = 0; phase < s->period; phase++) {
        interval *ranges = ranges_new(s, phase, from);
        for (slong e = 0; e < s->entries.count; e++) {
            const interval *range = ranges + s->entries.items[e];
            if (arf_sgn(range->low) > 0) {
                arf_get_mag_lower(floors + phase * s->entries.count + e, range->low);
            }
        }
        ranges_free(ranges, s);
    }
    return floors;
}

/* Sets ending[s] to a lower bound on the chance of a stop within the returned number of rounds,
 * from any round m >= from, which it sets. It is positive wherever any number of rounds would make
 * it so. */
static slong bound_ending(mag_ptr ending, fmpz_t from, const recurrence *r)
{
    const schedule *s = r->rounds;
    mag_ptr floors = entry_floors(from, s);
    for (slong e = 0; s->period == 2 && e < s->entries.count; e++) {
        mag_min(floors + e, floors + e, floors + s->entries.count + e);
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
    _mag_vec_clear(floors, s->period * s->entries.count);
    return most;
}

/* The ceiling is from + rounds / (the least positive chance of ending within them). */
static void set_ceiling(mag_t ceiling, mag_srcptr ending, slong count, slong rounds,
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
    mag_set_ui(ceiling, (ulong)rounds);
    mag_div(ceiling, ceiling, term);
    mag_set_fmpz(term, from);
    mag_add(ceiling, ceiling, term);
    mag_clear(term);
}

/* One round more to leave the open nodes in. Returns whether each then has a chance of 1/4. */
static bool raise_ending(mag_ptr out, mag_srcptr ending, const outlook *o, mag_srcptr floors)
{
    const late_chain *late = &o->late;
    mag_t term;
    mag_init(term);
    bool likely = true;
    for (slong x = 0; x < late->nodes; x++) {
        mag_set_ui(out + x, !o->open[x]);
        for (slong k = late->first[x]; o->open[x] && k < late->first[x + 1]; k++) {
            mag_mul_lower(term, floors + late->form[k], ending + late->target[k]);
            mag_add_lower(out + x, out + x, term);
        }
        likely = likely && mag_cmp_2exp_si(out + x, -2) >= 0;
    }
    mag_clear(term);
    return likely;
}

void outlook_ceiling_from_floors(outlook *o)
{
    const slong nodes = o->late.nodes, most = LIMIT_FLOOR_WORK / (nodes + o->late.first[nodes]);
    fmpz_t from;
    fmpz_init(from);
    mag_ptr floors = entry_floors(from, o->r->rounds), ending = _mag_vec_init(2 * nodes);
    mag_inf(o->ceiling);
    for (slong rounds = 0; rounds <= most && mag_is_inf(o->ceiling); rounds++) {
        mag_ptr next = ending + rounds % 2 * nodes;
        if (raise_ending(next, ending + (rounds + 1) % 2 * nodes, o, floors)) {
            set_ceiling(o->ceiling, next, nodes, rounds, from);
        }
    }
    _mag_vec_clear(floors, o->late.form_count);
    _mag_vec_clear(ending, 2 * nodes);
    fmpz_clear(from);
}

void outlook_from_ranges(outlook *o)
{
    const recurrence *r = o->r;
    const schedule *s = r->rounds;
    const pattern moves = {s->states, s->first, s->target.items};
    fmpz_t from;
    fmpz_init(from);
    mag_ptr ending = _mag_vec_init(s->states);
    const slong rounds = bound_ending(ending, from, r);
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
        set_ceiling(o->ceiling, ending, s->states, rounds, from);
    }
    flint_free(may_hit);
    flint_free(may_fail);
    _mag_vec_clear(ending, s->states);
    fmpz_clear(from);
}
