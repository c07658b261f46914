/* Bounds on v in a late round, from the residual of the expansion. docs/series.md proves them. */
#include "base/limits.h"
#include "engines/rounds/tail_bounds.h"

#define LIMIT_CEILING_BITS WORD(20000) /* of the round from which E is first bounded */

/* Whether w_m >= 0 for all large m, as the upper bound on E needs. */
static bool ends_nonnegative(const expansion *w)
{
    for (slong x = 0; x < w->limit->late->nodes; x++) {
        const int slope = fmpq_sgn(w->u[0] + x);
        if (w->limit->open[x] && (slope != 0 ? slope : fmpq_sgn(w->u[1] + x)) <= 0) {
            return false;
        }
    }
    return true;
}

/* Whether the residual is at most 1/2 from this round on; `error` gets its bound. */
static bool residual_is_small(mag_t error, const outlook *o, const fmpz_t round)
{
    residual_bound(error, &o->rho, 0, round);
    return mag_cmp_2exp_si(error, -1) <= 0;
}

/* If the residual of order 0 is small from round N on, v_m <= N + 2 w_N for all m <= N. */
static void ceiling_at(mag_t ceiling, const outlook *o, const fmpz_t round)
{
    fmpq_t w, most;
    arb_t ball;
    fmpq_init(w);
    fmpq_init(most);
    arb_init(ball);
    for (slong x = 0; x < o->late.nodes; x++) {
        expansion_evaluate(w, &o->w, 0, x, round);
        if (fmpq_cmp(w, most) > 0) {
            fmpq_swap(w, most);
        }
    }
    fmpq_mul_2exp(most, most, 1);
    fmpq_add_fmpz(most, most, round);
    arb_set_fmpq(ball, most, MAG_BITS);
    arb_get_mag(ceiling, ball);
    fmpq_clear(w);
    fmpq_clear(most);
    arb_clear(ball);
}

void outlook_find_ceiling(outlook *o)
{
    mag_inf(o->ceiling);
    if (!ends_nonnegative(&o->w)) {
        return;
    }
    fmpz_t round;
    mag_t error;
    fmpz_init(round);
    mag_init(error);
    fmpz_add_ui(round, o->r->rounds->settled, 1);
    while (mag_is_inf(o->ceiling) && (slong)fmpz_bits(round) <= LIMIT_CEILING_BITS) {
        if (residual_is_small(error, o, round)) {
            ceiling_at(o->ceiling, o, round);
        }
        fmpz_mul_2exp(round, round, 1 + fmpz_bits(round) / 4);
    }
    fmpz_clear(round);
    mag_clear(error);
}

slong outlook_exact_tail(fmpq *v, const outlook *o)
{
    const schedule *s = o->r->rounds;
    if (!o->has_expansion || mag_is_inf(o->ceiling) || !residual_is_zero(&o->rho) ||
        fmpz_cmp_si(s->settled, LIMIT_ROUNDS) > 0) {
        return 0;
    }
    const slong round = fmpz_get_si(s->settled);
    for (slong state = 0; state < s->states; state++) {
        expansion_evaluate(v + state, &o->w, o->rho.order, late_offset(s, round) + state,
                           s->settled);
    }
    return round;
}

/* Bounds |v - w| at this round: relative to w for E, else absolutely. False if it is of no use. */
static bool bound_error(mag_t error, const outlook *o, const fmpz_t round)
{
    if (o->r->reward) {
        const bool small = residual_is_small(error, o, round);
        mag_mul_2exp_si(error, error, 1); /* x/(1-x) <= 2x */
        return small;
    }
    residual_bound(error, &o->rho, 2, round);
    mag_div_fmpz(error, error, round);
    mag_mul_2exp_si(error, error, 1); /* the sum of 1/m^2 is below 2/round */
    return mag_cmp_2exp_si(error, -1) <= 0;
}

static void enclose_by_expansion(arb_ptr v, const outlook *o, const fmpz_t round, const mag_t error,
                                 slong precision)
{
    const schedule *s = o->r->rounds;
    const slong offset = late_offset(s, fmpz_is_odd(round));
    fmpq_t w;
    mag_t radius;
    fmpq_init(w);
    mag_init(radius);
    for (slong state = 0; state < s->states; state++) {
        const slong node = offset + state;
        expansion_evaluate(w, &o->w, o->rho.order, node, round);
        arb_set_fmpq(v + state, w, precision);
        mag_set_ui(radius, o->open[node]);
        if (o->r->reward) {
            arb_get_mag(radius, v + state);
        }
        mag_mul(radius, radius, error);
        arb_add_error_mag(v + state, radius);
    }
    fmpq_clear(w);
    mag_clear(radius);
}

static void enclose_by_ceiling(arb_ptr v, const outlook *o, const fmpz_t round)
{
    mag_t ceiling;
    mag_init(ceiling);
    if (o->r->reward && o->has_expansion) { /* for a round past that of o->ceiling */
        ceiling_at(ceiling, o, round);
    }
    mag_max(ceiling, ceiling, o->ceiling);
    for (slong state = 0; state < o->r->rounds->states; state++) {
        if (o->r->stop[state]) {
            arb_set_ui(v + state, o->fates[state] == FATE_ONE);
        } else {
            mag_mul_2exp_si(arb_radref(v + state), ceiling, -1);
            arf_set_mag(arb_midref(v + state), arb_radref(v + state));
        }
    }
    mag_clear(ceiling);
}

tipsy_status outlook_enclose_tail(arb_ptr v, outlook *o, const fmpz_t round, slong precision,
                                  slong effort, context *ctx)
{
    enclose_by_ceiling(v, o, round);
    if (!o->has_expansion || fmpz_cmp(o->r->rounds->settled, round) > 0) {
        return TIPSY_OK;
    }
    slong order = 0;
    TRY(expansion_choose(&order, &o->w, round, precision, effort, ctx));
    if (order != o->rho.order) {
        residual_clear(&o->rho);
        residual_init(&o->rho, &o->w, order);
    }
    mag_t error;
    mag_init(error);
    if (bound_error(error, o, round)) {
        enclose_by_expansion(v, o, round, error, precision);
    }
    mag_clear(error);
    return TIPSY_OK;
}
