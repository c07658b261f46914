/* Starts from the paper's rule and improves on it in floating point: by strategy iteration where
 * the game is as narrow as a lattice, else by value iteration. */
#include "engines/play/guess.h"

#include "engines/play/estimate.h"

enum {
    MOST_STATES = 50000, /* a larger game is not kept from the exact solver, which may refuse it */
    NARROW = 8,          /* bandwidth^2 / states, which is near 2 on a lattice */
    MOST_ROUNDS = 200,   /* both players switch at once, which need not end */
    FIRST_SWEEPS = 32
};

/* Estimates this close may differ by rounding alone. */
#define RELATIVE_NOISE 1e-13
#define ABSOLUTE_NOISE 1e-290

static slong rule_target(const model *m, slong s, player who)
{
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        if (m->moves[i].chance == player_sober_chance(who)) {
            return m->moves[i].target;
        }
    }
    return s;
}

static bool clearly_below(double a, double b)
{
    return a * (1 + RELATIVE_NOISE) + ABSOLUTE_NOISE < b;
}

static bool cop_prefers(estimate a, estimate b, stake at_stake)
{
    if (at_stake == STAKE_CAPTURE && a.favour + b.favour < a.against + b.against) {
        return clearly_below(b.favour, a.favour);
    }
    return clearly_below(a.against, b.against);
}

/* Takes the options at a state that look best, and returns whether any is new. */
static bool choose(slong *choice, const estimator *e, slong s)
{
    const arena *a = e->arena;
    bool switched = false;
    for (slong turn = turn_at(s, PLAYER_COP); turn < turn_at(s, PLAYERS); turn++) {
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            const estimate offered = e->values[a->option[i]], held = e->values[choice[turn]];
            if (turn % PLAYERS == PLAYER_COP ? cop_prefers(offered, held, a->stake)
                                             : cop_prefers(held, offered, a->stake)) {
                choice[turn] = a->option[i];
                switched = true;
            }
        }
    }
    return switched;
}

static void iterate_strategies(slong *choice, estimator *e, slong bandwidth)
{
    bool switched = true;
    for (slong i = 0; switched && i < MOST_ROUNDS && estimator_solve(e, bandwidth); i++) {
        switched = false;
        for (slong s = 0; s < e->arena->states; s++) {
            switched |= e->unknown[s] && choose(choice, e, s);
        }
    }
}

/* Sweeps back and forth until the choices have held for as long as it took to find them. Exact
 * values have digits in proportion to the states, so one sweep for each state costs less than an
 * exact solution. */
static void iterate_values(slong *choice, estimator *e)
{
    const slong states = e->arena->states;
    slong last_switch = 0;
    for (slong pass = 0; pass < FIRST_SWEEPS + FLINT_MIN(2 * last_switch, states); pass++) {
        for (slong i = 0; i < states; i++) {
            const slong s = pass % 2 == 0 ? i : states - 1 - i;
            if (e->unknown[s]) {
                last_switch = choose(choice, e, s) ? pass : last_switch;
                estimator_update(e, s);
            }
        }
    }
}

slong *guess_choices(const arena *a, const bool *unknown)
{
    slong *choice = NEW_ARRAY(slong, a->states * PLAYERS);
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        choice[turn] = rule_target(a->model, turn / PLAYERS, (player)(turn % PLAYERS));
    }
    if (a->states <= MOST_STATES) {
        estimator e;
        estimator_init(&e, a, unknown, choice);
        const slong bandwidth = estimator_bandwidth(&e);
        if (bandwidth * bandwidth <= NARROW * a->states) {
            iterate_strategies(choice, &e, bandwidth);
        } else {
            iterate_values(choice, &e);
        }
        estimator_clear(&e);
    }
    return choice;
}
