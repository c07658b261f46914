/* Bounds on v in a late round, from the residual of the expansion. docs/series.md proves them. */
#include "engines/rounds/tail/analysis.h"

#define LIMIT_BOUND_BITS WORD(20000) /* of the round from which E is first bounded */

/* Whether w_m >= 0 for all large m, as the upper bound on E needs. */
static bool ends_nonnegative(const expansion *w)
{
    for (slong x = 0; x < w->limit->eventual->nodes; x++) {
        const int slope = fmpq_sgn(w->u[0] + x);
        if (w->limit->open[x] && (slope != 0 ? slope : fmpq_sgn(w->u[1] + x)) <= 0) {
            return false;
        }
    }
    return true;
}

/* Bounds |v - w| at this round: relative to w for E, else absolutely. False if it is of no use, as
 * for E it is unless the residual is at most 1/2 from this round on. */
static bool bound_error(mag_t error, const tail_analysis *tail, const fmpz_t round)
{
    const bool relative = tail->r->reward;
    residual_bound(error, &tail->rho, relative ? 0 : 2, round);
    if (!relative) {
        mag_div_fmpz(error, error, round);
    }
    mag_mul_2exp_si(error, error, 1); /* x/(1-x) <= 2x; the sum of 1/m^2 is below 2/round */
    return mag_cmp_2exp_si(error, relative ? 0 : -1) <= 0;
}

/* If the residual of order 0 is small from round N on, v_m <= N + 2 w_N for all m <= N. */
static void upper_bound_at(mag_t upper_bound, const tail_analysis *tail, const fmpz_t round)
{
    fmpq_t w, most;
    arb_t ball;
    fmpq_init(w);
    fmpq_init(most);
    arb_init(ball);
    for (slong x = 0; x < tail->eventual->nodes; x++) {
        expansion_evaluate(w, tail->w, 0, x, round);
        if (fmpq_cmp(w, most) > 0) {
            fmpq_swap(w, most);
        }
    }
    fmpq_mul_2exp(most, most, 1);
    fmpq_add_fmpz(most, most, round);
    arb_set_fmpq(ball, most, MAG_BITS);
    arb_get_mag(upper_bound, ball);
    fmpq_clear(w);
    fmpq_clear(most);
    arb_clear(ball);
}

void tail_bound_by_residual(tail_analysis *tail)
{
    mag_inf(tail->upper_bound);
    if (!ends_nonnegative(tail->w)) {
        return;
    }
    fmpz_t round;
    mag_t error;
    fmpz_init(round);
    mag_init(error);
    fmpz_add_ui(round, tail->r->schedule->settled, 1);
    while (mag_is_inf(tail->upper_bound) && (slong)fmpz_bits(round) <= LIMIT_BOUND_BITS) {
        if (bound_error(error, tail, round)) {
            upper_bound_at(tail->upper_bound, tail, round);
        }
        fmpz_mul_2exp(round, round, 1 + fmpz_bits(round) / 4);
    }
    fmpz_clear(round);
    mag_clear(error);
}

slong tail_exact_values(fmpq *v, const tail_analysis *tail)
{
    const schedule *s = tail->r->schedule;
    if (tail->w == NULL || mag_is_inf(tail->upper_bound) || !tail->rho.is_zero ||
        fmpz_cmp_si(s->settled, LIMIT_ROUNDS) > 0) {
        return 0;
    }
    const slong round = fmpz_get_si(s->settled);
    for (slong state = 0; state < s->states; state++) {
        expansion_evaluate(v + state, tail->w, tail->rho.order, eventual_offset(s, round) + state,
                           s->settled);
    }
    return round;
}

static void enclose_by_expansion(arb_ptr v, const tail_analysis *tail, const fmpz_t round,
                                 const mag_t error, slong precision)
{
    const schedule *s = tail->r->schedule;
    const slong offset = eventual_offset(s, fmpz_is_odd(round));
    fmpq_t w;
    mag_t radius;
    fmpq_init(w);
    mag_init(radius);
    for (slong state = 0; state < s->states; state++) {
        const slong node = offset + state;
        expansion_evaluate(w, tail->w, tail->rho.order, node, round);
        arb_set_fmpq(v + state, w, precision);
        mag_set_ui(radius, tail->open[node]);
        if (tail->r->reward) {
            arb_get_mag(radius, v + state);
        }
        mag_mul(radius, radius, error);
        arb_add_error_mag(v + state, radius);
    }
    fmpq_clear(w);
    mag_clear(radius);
}

static void enclose_by_upper_bound(arb_ptr v, const tail_analysis *tail, const fmpz_t round)
{
    mag_t upper_bound;
    mag_init(upper_bound);
    if (tail->r->reward && tail->w != NULL) { /* for a round past that of tail->upper_bound */
        upper_bound_at(upper_bound, tail, round);
    }
    mag_max(upper_bound, upper_bound, tail->upper_bound);
    for (slong state = 0; state < tail->r->schedule->states; state++) {
        if (tail->r->stop[state]) {
            arb_set_ui(v + state, tail->proved[state] == PROVED_ONE);
        } else {
            mag_mul_2exp_si(arb_radref(v + state), upper_bound, -1);
            arf_set_mag(arb_midref(v + state), arb_radref(v + state));
        }
    }
    mag_clear(upper_bound);
}

tipsy_status tail_enclose(arb_ptr v, tail_analysis *tail, const fmpz_t round, slong precision,
                          slong effort, context *ctx)
{
    enclose_by_upper_bound(v, tail, round);
    if (tail->w == NULL || fmpz_cmp(tail->r->schedule->settled, round) > 0) {
        return TIPSY_OK;
    }
    slong order = 0;
    TRY(expansion_choose(&order, tail->w, round, precision, effort, ctx));
    if (order != tail->rho.order) {
        residual_set(&tail->rho, tail->w, order);
    }
    mag_t error;
    mag_init(error);
    if (bound_error(error, tail, round)) {
        enclose_by_expansion(v, tail, round, error, precision);
    }
    mag_clear(error);
    return TIPSY_OK;
}
