/* Hands a chain of rationals to the exact linear algebra. */
#include "engines/rational/rational.h"

#include "linalg/power.h"
#include "measures/classes.h"

#define LIMIT_FUNDAMENTAL_STATES WORD(1000)

static tipsy_status open_chain(void **state, const setting *where, context *ctx)
{
    chain c;
    TRY(chain_init_model(&c, where->model, where->point, ctx));
    chain *kept = *state = NEW_ARRAY(chain, 1);
    *kept = c;
    return TIPSY_OK;
}

static void close_chain(void *state)
{
    chain_clear(state);
    flint_free(state);
}

void rational_chance_into(scaled_vector *out, const chain *c, const bool *unknown, const bool *goal)
{
    fmpq *sums = _fmpq_vec_init(c->states);
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1] && unknown[s]; k++) {
            if (goal[c->target[k]]) {
                fmpq_add(sums + s, sums + s, c->chance + k);
            }
        }
    }
    _fmpq_vec_get_fmpz_vec_fmpz(out->numerators, out->denominator, sums, c->states);
    _fmpq_vec_clear(sums, c->states);
}

/* A stay lasts 1 / exit_rate on average. `out` may be `reward`. */
static void earn_by_stay(scaled_vector *out, const scaled_vector *reward, const chain *c,
                         const bool *unknown)
{
    fmpq *earned = _fmpq_vec_init(c->states);
    for (slong s = 0; s < c->states; s++) {
        if (unknown[s]) {
            fmpq_inv(earned + s, c->exit_rate + s);
            fmpq_mul_fmpz(earned + s, earned + s, reward->numerators + s);
        }
    }
    fmpz_t common;
    fmpz_init(common);
    _fmpq_vec_get_fmpz_vec_fmpz(out->numerators, common, earned, c->states);
    fmpz_mul(out->denominator, reward->denominator, common);
    fmpz_clear(common);
    _fmpq_vec_clear(earned, c->states);
}

static tipsy_status solve(state_vector *x, void *state, const equation *problem, const task *asked,
                          context *ctx)
{
    const chain *c = state;
    state_classes classes;
    state_classes_init(&classes, x, PATTERN_OF(c), c->is_end, problem, asked);
    scaled_vector *found = x->numbers, *b = rational_arithmetic.create(NULL, c->states, 1);
    const scaled_vector *right = problem->reward ? problem->reward->numbers : b;
    if (problem->goal != NULL) {
        rational_chance_into(b, c, classes.unknown, classes.is_one);
    } else if (c->exit_rate != NULL) {
        earn_by_stay(b, right, c, classes.unknown);
        right = b;
    }
    const tipsy_status status = linear_solve(found, CHAIN_ROWS(c), classes.unknown, right, ctx);
    for (slong s = 0; s < c->states; s++) {
        if (classes.is_one[s] && (classes.is_start[s] || problem->wanted == ON_THE_WAY)) {
            fmpz_set(found->numerators + s, found->denominator);
        }
    }
    rational_arithmetic.destroy(b, NULL, c->states);
    state_classes_clear(&classes);
    return status;
}

static tipsy_status step(state_vector *x, void *state, const horizon *ahead, const task *asked,
                         context *ctx)
{
    const chain *c = state;
    bool *reached = states_reached(PATTERN_OF(c), asked, NULL);
    bool *ones = NEW_ARRAY(bool, c->states);
    for (slong s = 0; s < c->states; s++) {
        ones[s] = ahead->goal != NULL ? ahead->goal[s] : !c->is_end[s];
    }
    const tipsy_status status =
        power_apply(x->numbers, CHAIN_ROWS(c), reached, ones, ahead->rounds, ahead->summed, ctx);
    flint_free(ones);
    flint_free(reached);
    return status;
}

/* Only transient states lead to a transient one. */
static tipsy_status solve_visits(visit_table *visits, const chain *c, slong column, context *ctx)
{
    const index_list *live = &visits->live;
    bool *leads_here = NEW_ARRAY(bool, c->states);
    leads_here[live->items[column]] = true;
    reach_backward(leads_here, PATTERN_OF(c), NULL);
    scaled_vector x, unit;
    scaled_vector_init(&x, c->states);
    scaled_vector_init(&unit, c->states);
    fmpz_one(unit.numerators + live->items[column]);
    const tipsy_status status = linear_solve(&x, CHAIN_ROWS(c), leads_here, &unit, ctx);
    value *found = values_new(live->count);
    if (status == TIPSY_OK) {
        scaled_vector_export(found, &x, live->items, live->count, false, ctx);
    }
    for (slong i = 0; i < live->count; i++) {
        fmpq_swap(visits->entries[i * live->count + column].number, found[i].number);
    }
    values_free(found, live->count);
    scaled_vector_clear(&x);
    scaled_vector_clear(&unit);
    flint_free(leads_here);
    return status;
}

static tipsy_status fill_visits(named_matrix *out, const chain *c, context *ctx)
{
    const slong size = out->states.count;
    if (size > LIMIT_FUNDAMENTAL_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "N on %ld states is past the limit of %ld; ask for E, its row sums, instead",
                    size, LIMIT_FUNDAMENTAL_STATES);
    }
    visit_table visits;
    visit_table_init(&visits, PATTERN_OF(c), c->is_end);
    tipsy_status status = TIPSY_OK;
    for (slong j = 0; j < size && status == TIPSY_OK; j++) {
        context_progress(ctx, "columns of N", j, size);
        if (visits.transient[visits.live.items[j]]) {
            status = solve_visits(&visits, c, j, ctx);
        }
    }
    named_matrix_set_visits(out, &visits, PATTERN_OF(c));
    visit_table_clear(&visits);
    return status;
}

static void fill_rates(named_matrix *out, const chain *c)
{
    value *rates = values_new(c->entries + c->states);
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1]; k++) {
            fmpq_mul(rates[k].number, c->chance + k, c->exit_rate + s);
        }
        fmpq_neg(rates[c->entries + s].number, c->exit_rate + s);
    }
    named_matrix_set_rates(out, PATTERN_OF(c), rates);
}

static tipsy_status matrix(named_matrix *out, void *state, const model *m, matrix_kind kind,
                           context *ctx)
{
    const chain *c = state;
    named_matrix_init(out, kind, m, c->is_end);
    if (kind == MATRIX_N) {
        const tipsy_status status = fill_visits(out, c, ctx);
        if (status != TIPSY_OK) {
            named_matrix_clear(out);
        }
        return status;
    }
    if (kind == MATRIX_Q) {
        fill_rates(out, c);
        return TIPSY_OK;
    }
    value *chances = values_new(c->entries);
    for (slong k = 0; k < c->entries; k++) {
        fmpq_set(chances[k].number, c->chance + k);
    }
    named_matrix_set_transitions(out, PATTERN_OF(c), chances);
    return TIPSY_OK;
}

const engine rational_engine = {open_chain, close_chain, solve, step, matrix, &rational_arithmetic};
