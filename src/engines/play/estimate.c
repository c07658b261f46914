/* Solves for a pair of strategies in doubles, by sweeps or by banded elimination. */
#include "engines/play/estimate.h"

#include <math.h>

static double *doubles_of(const fmpq *exact, slong count)
{
    double *rounded = NEW_ARRAY(double, count);
    for (slong i = 0; i < count; i++) {
        rounded[i] = fmpq_get_d(exact + i);
    }
    return rounded;
}

static estimate first_value(const arena *a, slong s, bool unknown)
{
    if (a->stake == STAKE_DURATION) {
        return (estimate){0, unknown || arena_is_end(a, s) ? 0 : HUGE_VAL};
    }
    return a->model->role[s] == STATE_CAPTURE ? (estimate){1, 0} : (estimate){0, 1};
}

void estimator_init(estimator *e, const arena *a, const bool *unknown, const slong *choice)
{
    *e = (estimator){a,
                     unknown,
                     choice,
                     doubles_of(a->fixed.chance, a->fixed.first[a->states]),
                     doubles_of(a->sober, a->states * PLAYERS),
                     NEW_ARRAY(estimate, a->states)};
    for (slong s = 0; s < a->states; s++) {
        e->values[s] = first_value(a, s, unknown[s]);
    }
}

void estimator_clear(estimator *e)
{
    flint_free(e->fixed);
    flint_free(e->sober);
    flint_free(e->values);
}

static estimate cost_of_round(const estimator *e)
{
    return (estimate){0, e->arena->stake == STAKE_DURATION};
}

static void add_share(estimate *sum, double chance, estimate outcome)
{
    sum->favour += chance * outcome.favour;
    sum->against += chance * outcome.against;
}

void estimator_update(estimator *e, slong state)
{
    const arena *a = e->arena;
    estimate sum = cost_of_round(e);
    for (slong i = a->fixed.first[state]; i < a->fixed.first[state + 1]; i++) {
        add_share(&sum, e->fixed[i], e->values[a->fixed.target[i]]);
    }
    for (slong turn = turn_at(state, PLAYER_COP); turn < turn_at(state, PLAYERS); turn++) {
        if (arena_has_choice(a, turn)) {
            add_share(&sum, e->sober[turn], e->values[e->choice[turn]]);
        }
    }
    e->values[state] = sum;
}

slong estimator_bandwidth(const estimator *e)
{
    const model *m = e->arena->model;
    slong width = 0;
    for (slong s = 0; s < m->states; s++) {
        for (slong i = m->first_move[s]; e->unknown[s] && i < m->first_move[s + 1]; i++) {
            const slong t = m->moves[i].target;
            width = e->unknown[t] ? FLINT_MAX(width, FLINT_ABS(t - s)) : width;
        }
    }
    return width;
}

/* The chances between unknowns. A pivot is found as the chance of leaving its state, so nothing
 * is subtracted and tiny values keep their digits. */
typedef struct {
    slong states, width;
    double *entries;
    double *exits; /* the chance of leaving the unknowns */
} band;

/* Row s, indexed by state. */
static double *row_of(const band *b, slong s)
{
    return b->entries + (2 * s + 1) * b->width;
}

static void add_move(band *b, estimator *e, slong s, slong t, double chance)
{
    if (e->unknown[t]) {
        row_of(b, s)[t] += chance;
    } else {
        b->exits[s] += chance;
        add_share(&e->values[s], chance, e->values[t]);
    }
}

static void fill_row(band *b, estimator *e, slong s)
{
    const arena *a = e->arena;
    e->values[s] = cost_of_round(e);
    for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
        add_move(b, e, s, a->fixed.target[i], e->fixed[i]);
    }
    for (slong turn = turn_at(s, PLAYER_COP); turn < turn_at(s, PLAYERS); turn++) {
        if (arena_has_choice(a, turn)) {
            add_move(b, e, s, e->choice[turn], e->sober[turn]);
        }
    }
}

/* Makes row s say where play goes on leaving s, and puts that in the later rows. */
static void eliminate(band *b, estimate *values, slong s)
{
    const slong end = FLINT_MIN(b->states, s + b->width + 1);
    double *row = row_of(b, s), leaving = b->exits[s];
    for (slong t = s + 1; t < end; t++) {
        leaving += row[t];
    }
    for (slong t = s + 1; t < end; t++) {
        row[t] /= leaving;
    }
    b->exits[s] /= leaving;
    values[s] = (estimate){values[s].favour / leaving, values[s].against / leaving};
    for (slong u = s + 1; u < end; u++) {
        double *later = row_of(b, u);
        const double chance = later[s];
        if (chance > 0) {
            for (slong t = s + 1; t < end; t++) {
                later[t] += chance * row[t];
            }
            b->exits[u] += chance * b->exits[s];
            add_share(&values[u], chance, values[s]);
        }
    }
}

static bool substitute(const band *b, estimate *values, slong s)
{
    const double *row = row_of(b, s);
    for (slong t = s + 1; t < FLINT_MIN(b->states, s + b->width + 1); t++) {
        if (row[t] > 0) {
            add_share(&values[s], row[t], values[t]);
        }
    }
    return isfinite(values[s].favour + values[s].against);
}

bool estimator_solve(estimator *e, slong bandwidth)
{
    const slong states = e->arena->states;
    band b = {states, bandwidth, NEW_ARRAY(double, states *(2 * bandwidth + 1)),
              NEW_ARRAY(double, states)};
    for (slong s = 0; s < states; s++) {
        if (e->unknown[s]) {
            fill_row(&b, e, s);
        }
    }
    for (slong s = 0; s < states; s++) {
        if (e->unknown[s]) {
            eliminate(&b, e->values, s);
        }
    }
    bool finite = true;
    for (slong s = states - 1; s >= 0 && finite; s--) {
        finite = !e->unknown[s] || substitute(&b, e->values, s);
    }
    flint_free(b.entries);
    flint_free(b.exits);
    return finite;
}
