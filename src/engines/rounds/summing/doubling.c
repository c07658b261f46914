/* Runs the recurrence over 2^k rounds at a cost that grows with k alone: for small games that last
 * very long. Rounds are taken in blocks, which double in length as the rounds do. */
#include "engines/rounds/summing/round_block.h"
#include "engines/rounds/summing/summing.h"

enum {
    LEAST_SPACING_BITS = 6,
    MOST_SPACING_BITS = 12,
    MOST_NEAR_BITS = 23,
    MOST_LIVE_STATES = 200,
    MOST_TERMS = 1000
};

/* Raises near_bits until the series of every form is good to the precision, or past the most. */
static void find_near(doubling_plan *plan)
{
    fmpq *coefficients = _fmpq_vec_init(plan->terms);
    exp_ratio rest = {0};
    mag_t error;
    mag_init(error);
    for (slong i = 0;
         i < plan->eventual->r->schedule->form_count && plan->near_bits <= MOST_NEAR_BITS; i++) {
        exp_ratio_expand(coefficients, &rest, plan->eventual->forms[i], plan->terms);
        for (; plan->near_bits <= MOST_NEAR_BITS; plan->near_bits++) {
            exp_ratio_bound(error, &rest, 0, &(fmpz){WORD(1) << plan->near_bits});
            if (mag_cmp_2exp_si(error, -plan->precision) <= 0) {
                break;
            }
        }
    }
    mag_clear(error);
    exp_ratio_clear(&rest);
    _fmpq_vec_clear(coefficients, plan->terms);
}

bool doubling_plan_find(doubling_plan *plan, const eventual_chain *eventual, slong far_bits,
                        slong precision, slong budget)
{
    *plan = (doubling_plan){.eventual = eventual, .precision = precision, .far_bits = far_bits};
    for (slong state = 0; state < eventual->r->schedule->states; state++) {
        plan->live += !eventual->r->stop[state];
    }
    const slong width = plan->live + 1;
    const slong balanced = (slong)FLINT_BIT_COUNT((ulong)(width * precision / 24));
    plan->spacing_bits = FLINT_MIN(MOST_SPACING_BITS, FLINT_MAX(LEAST_SPACING_BITS, balanced));
    plan->terms = 2 * precision / (2 * plan->spacing_bits - 1) + 2;
    if (width > MOST_LIVE_STATES || plan->terms > MOST_TERMS) {
        return false;
    }
    const slong level =
        width * plan->terms *
        (width * (width + 1) * plan->terms / 2 + (width + 4) * (WORD(1) << plan->spacing_bits)) /
        2 * ball_product_cost(precision);
    const slong settled_bits = (slong)fmpz_bits(eventual->r->schedule->settled);
    plan->near_bits = FLINT_MAX(plan->spacing_bits + 1, settled_bits);
    if (far_bits <= plan->near_bits || level > budget / (far_bits - plan->spacing_bits)) {
        return false;
    }
    find_near(plan);
    if (plan->near_bits > MOST_NEAR_BITS || plan->near_bits >= far_bits) {
        return false;
    }
    plan->cost = level * (far_bits - plan->spacing_bits) +
                 (recurrence_round_cost(eventual->r, precision) << plan->near_bits);
    return plan->cost <= budget;
}

/* For each form, its `terms` coefficients in y. */
static void model_forms(arb_ptr models, const doubling_plan *plan)
{
    fmpq *coefficients = _fmpq_vec_init(plan->terms);
    exp_ratio rest = {0};
    for (slong i = 0; i < plan->eventual->r->schedule->form_count; i++) {
        arb_ptr series = models + i * plan->terms;
        exp_ratio_expand(coefficients, &rest, plan->eventual->forms[i], plan->terms);
        for (slong k = 0; k < plan->terms; k++) {
            arb_set_fmpq(series + k, coefficients + k, plan->precision);
            arb_mul_2exp_si(series + k, series + k, -k * plan->near_bits);
        }
        mag_t error;
        mag_init(error);
        exp_ratio_bound(error, &rest, 0, &(fmpz){WORD(1) << plan->near_bits});
        arb_add_error_mag(series, error);
        mag_clear(error);
    }
    exp_ratio_clear(&rest);
    _fmpq_vec_clear(coefficients, plan->terms);
}

/* `place` is the row and column of each live state, and the constant's column at a stop. */
static void init_single_round(round_block *out, const doubling_plan *plan, slong phase,
                              const slong *place, arb_srcptr models)
{
    const eventual_chain *eventual = plan->eventual;
    const recurrence *r = eventual->r;
    const slong states = r->schedule->states;
    round_block_init(
        out,
        &(round_block){.size = plan->live, .terms = plan->terms, .from_bits = plan->near_bits});
    for (slong state = 0; state < states; state++) {
        const slong node = phase * states + state;
        if (!r->stop[state]) {
            arb_set_ui(round_block_cell(out, place[state], 0, out->size), r->reward);
        }
        for (slong k = eventual->first[node]; k < eventual->first[node + 1]; k++) {
            const slong target = eventual->target[k] % states;
            const bool counts = !r->stop[target] || (r->goal != NULL && r->goal[target]);
            for (slong l = 0; counts && l < plan->terms; l++) {
                arb_ptr cell = round_block_cell(out, place[state], l, place[target]);
                arb_add(cell, cell, models + eventual->form[k] * plan->terms + l, plan->precision);
            }
        }
    }
}

static void init_first_block(round_block *s, const doubling_plan *plan, const slong *place)
{
    const schedule *rounds = plan->eventual->r->schedule;
    arb_ptr models = _arb_vec_init(rounds->form_count * plan->terms);
    model_forms(models, plan);
    init_single_round(s, plan, 0, place, models);
    if (rounds->period == 2) {
        round_block odd;
        init_single_round(&odd, plan, 1, place, models);
        round_block_extend(s, &odd, plan->precision);
        round_block_clear(&odd);
    }
    _arb_vec_clear(models, rounds->form_count * plan->terms);
    while (s->from_bits - s->length_bits > plan->spacing_bits) {
        round_block_extend(s, s, plan->precision);
    }
}

void doubling_run(arb_ptr v, const doubling_plan *plan, context *ctx)
{
    const recurrence *r = plan->eventual->r;
    slong *place = NEW_ARRAY(slong, r->schedule->states);
    index_list live = {0};
    for (slong state = 0; state < r->schedule->states; state++) {
        place[state] = r->stop[state] ? plan->live : live.count;
        if (!r->stop[state]) {
            index_list_push(&live, state);
        }
    }
    const slong count = plan->far_bits - plan->near_bits, spacing = WORD(1) << plan->spacing_bits;
    round_block *levels = NEW_ARRAY(round_block, count);
    init_first_block(levels, plan, place);
    for (slong i = 1; i < count; i++) {
        context_progress(ctx, "doublings", i, count);
        round_block_init_later(levels + i, levels + i - 1);
        round_block_extend(levels + i, levels + i, plan->precision);
    }
    for (slong i = count - 1; i >= 0; i--) { /* each level halves the round */
        for (slong k = 2 * spacing - 1; k >= spacing; k--) {
            round_block_apply(v, live.items, levels + i, k, plan->precision);
        }
        round_block_clear(levels + i);
    }
    recurrence_run_balls(v, r, (WORD(1) << plan->near_bits) - 1, plan->precision, ctx);
    index_list_clear(&live);
    flint_free(levels);
    flint_free(place);
}
