/* The primitives on the half line, one start at a time. The numbers are polynomials in the start d:
 * a total with a polynomial reward is one, and any other result is kept as a constant. */
#include "engines/unbounded.h"

#include <flint/fmpq_poly.h>

#include "engines/rational/rational.h"
#include "measures/definition.h"

typedef struct {
    const fmpq *up;
    slong from, to;
} half_line;

tipsy_status unbounded_step_up(fmpq_t up, const model *m, const binding *point, context *ctx)
{
    chain c;
    TRY(chain_init_model(&c, m, point, ctx));
    fmpq_zero(up);
    for (slong k = c.first[1]; k < c.first[2]; k++) {
        if (c.target[k] == 2) {
            fmpq_set(up, &c.chance[k]);
        }
    }
    chain_clear(&c);
    return TIPSY_OK;
}

static void *create(void *state, slong states, slong constant)
{
    (void)state;
    (void)states;
    fmpq_poly_struct *x = NEW_ARRAY(fmpq_poly_struct, 1);
    fmpq_poly_init(x);
    fmpq_poly_set_si(x, constant);
    return x;
}

static void destroy(void *numbers, void *state, slong states)
{
    (void)state;
    (void)states;
    fmpq_poly_clear(numbers);
    flint_free(numbers);
}

static tipsy_status combine(void *x, void *state, expr_kind op, const void *a, const void *b,
                            const bool *marked, context *ctx)
{
    (void)state;
    (void)marked;
    (void)ctx;
    (op == EXPR_MUL ? fmpq_poly_mul : op == EXPR_SUB ? fmpq_poly_sub : fmpq_poly_add)(x, a, b);
    return TIPSY_OK;
}

static tipsy_status to_values(value *out, void *state, state_vector *x, const task *asked,
                              context *ctx)
{
    (void)asked;
    (void)ctx;
    const fmpz from = ((const half_line *)state)->from; /* small enough to be its own fmpz */
    fmpq_poly_evaluate_fmpz(out->number, x->numbers, &from);
    return TIPSY_OK;
}

/* The sign of up - 1/2. */
static int drift_of(const half_line *line)
{
    return -fmpz_cmp2abs(fmpq_denref(line->up), fmpq_numref(line->up));
}

/* The polynomial with x(0) = 0 and x = reward + P x, under a drift downwards. With a step of S,
 * the coefficient of d^k there is 0 = reward_k + the sum over j > k of x_j C(j,k) E[S^(j-k)], and
 * E[S^i] is 2 up - 1 for odd i, else 1. */
static void solve_total(fmpq_poly_t x, const fmpq_poly_t reward, const fmpq_t up)
{
    fmpq_t mean, sum, term;
    fmpz_t ways;
    fmpq_init(mean);
    fmpq_init(sum);
    fmpq_init(term);
    fmpz_init(ways);
    fmpq_mul_2exp(mean, up, 1);
    fmpq_sub_si(mean, mean, 1);
    for (slong k = fmpq_poly_degree(reward); k >= 0; k--) {
        fmpq_poly_get_coeff_fmpq(sum, reward, k);
        for (slong j = k + 2; j <= fmpq_poly_degree(x); j++) {
            fmpq_poly_get_coeff_fmpq(term, x, j);
            fmpz_bin_uiui(ways, (ulong)j, (ulong)k);
            fmpq_mul_fmpz(term, term, ways);
            fmpq_addmul(sum, term, (j - k) % 2 == 1 ? mean : &(const fmpq){1, 1});
        }
        fmpq_mul_si(term, mean, -(k + 1));
        fmpq_div(sum, sum, term);
        fmpq_poly_set_coeff_fmpq(x, k + 1, sum);
    }
    fmpq_clear(mean);
    fmpq_clear(sum);
    fmpq_clear(term);
    fmpz_clear(ways);
}

/* The classical chances, in p, of ever going from d to k. */
static const char *hitting_formula(const half_line *line)
{
    if (line->to <= line->from) {
        return drift_of(line) <= 0 ? "1" : "((1-p)/p)^(d-k)";
    }
    if (fmpq_is_zero(line->up)) {
        return "0";
    }
    return drift_of(line) == 0 ? "d/k" : "(1-((1-p)/p)^d)/(1-((1-p)/p)^k)";
}

static tipsy_status solve_hitting(fmpq_poly_t x, const half_line *line, context *ctx)
{
    expr_pool pool = {0};
    const binding k = {"k", expr_fraction(&pool, line->to, 1)->number, NULL};
    const binding d = {"d", expr_fraction(&pool, line->from, 1)->number, &k};
    const binding p = {"p", line->up, &d};
    const expr *chance = NULL;
    fmpq_t found;
    fmpq_init(found);
    tipsy_status status = expr_parse(&chance, &pool, hitting_formula(line), ctx);
    if (status == TIPSY_OK) {
        status = expr_evaluate(found, chance, &p, ctx);
    }
    fmpq_poly_set_fmpq(x, found);
    fmpq_clear(found);
    expr_pool_clear(&pool);
    return status;
}

static tipsy_status solve(state_vector *x, void *state, const equation *problem, const task *asked,
                          context *ctx)
{
    const half_line *line = state;
    if (problem->goal != NULL) {
        return asked->outcome == STATE_ESCAPE ? TIPSY_OK : solve_hitting(x->numbers, line, ctx);
    }
    if (drift_of(line) >= 0) {
        x->infinite[0] = line->from > 0;
        return TIPSY_OK;
    }
    fmpq_poly_struct *one = create(NULL, 1, 1);
    solve_total(x->numbers, problem->reward ? problem->reward->numbers : one, line->up);
    destroy(one, NULL, 1);
    return TIPSY_OK;
}

static void window_init(chain *window, slong states, const fmpq_t up)
{
    fmpq_t down;
    fmpq_init(down);
    fmpq_sub_si(down, up, 1);
    fmpq_neg(down, down);
    chain_init(window, states);
    for (slong s = 0; s < states; s++) {
        if (s > 0 && s < states - 1) {
            chain_add(window, s - 1, down);
            chain_add(window, s + 1, up);
        }
        chain_close_row(window);
    }
    fmpq_clear(down);
}

/* M rounds stay within M of the start, so a finite window gives the same. */
static tipsy_status step(state_vector *x, void *state, const horizon *ahead, const task *asked,
                         context *ctx)
{
    (void)asked;
    const half_line *line = state;
    const slong lowest = FLINT_MAX(0, line->from - ahead->rounds - 1), start = line->from - lowest;
    const slong states = start + ahead->rounds + 2;
    if (model_check_states(states, ctx) != TIPSY_OK) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld rounds reach more distances than the limit on states; ask for fewer",
                    ahead->rounds);
    }
    chain window;
    window_init(&window, states, line->up);
    bool *goal = NEW_ARRAY(bool, states);
    for (slong s = 0; s < states; s++) {
        goal[s] = lowest + s == line->to;
    }
    scaled_vector found;
    scaled_vector_init(&found, states);
    const horizon within = {ahead->goal != NULL ? goal : NULL, ahead->rounds, ahead->summed};
    const tipsy_status status =
        rational_engine.step(&(state_vector){.numbers = &found}, &window, &within,
                             &(task){.starts = &start, .start_count = 1}, ctx);
    fmpq_poly_set_fmpz(x->numbers, found.numerators + start);
    fmpq_poly_scalar_div_fmpz(x->numbers, x->numbers, found.denominator);
    scaled_vector_clear(&found);
    flint_free(goal);
    chain_clear(&window);
    return status;
}

tipsy_status unbounded_compute(value *out, const fmpq_t up, measure what, slong from, slong to,
                               context *ctx)
{
    static const arithmetic polynomials = {create, destroy, combine, to_values};
    static const engine on_half_line = {.solve = solve, .step = step, .numbers = &polynomials};
    half_line line = {up, from, to};
    const slong start = 0;
    const bool goal = true; /* it stands for `to` */
    return measure_compute(out, what, &(open_engine){&on_half_line, &line, .states = 1},
                           (task){.starts = &start, .start_count = 1, .goal = &goal}, ctx);
}
