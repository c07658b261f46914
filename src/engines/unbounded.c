#include "engines/unbounded.h"

#include "engines/rational/rational.h"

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

/* M rounds stay within M of the start, so a finite window has the same G_M and P_M. */
static tipsy_status compute_in_window(value *out, const fmpq_t up, measure what, slong from,
                                      slong to, context *ctx)
{
    const slong lowest = FLINT_MAX(0, from - what.rounds - 1);
    const slong states = from + what.rounds + 2 - lowest;
    if (model_check_states(states, ctx) != TIPSY_OK) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld rounds reach more distances than the limit on states; ask for fewer",
                    what.rounds);
    }
    fmpq_t down;
    fmpq_init(down);
    fmpq_sub_si(down, up, 1);
    fmpq_neg(down, down);
    chain window;
    chain_init(&window, states);
    bool *goal = NEW_ARRAY(bool, states);
    for (slong s = 0; s < states; s++) {
        if (s > 0 && s < states - 1) {
            chain_add(&window, s - 1, down);
            chain_add(&window, s + 1, up);
        }
        chain_close_row(&window);
        goal[s] = lowest + s == to;
    }
    const slong start = from - lowest;
    const task asked = {.what = what, .goal = goal, .starts = &start, .start_count = 1};
    const tipsy_status status = rational_compute(out, &window, &asked, ctx);
    flint_free(goal);
    chain_clear(&window);
    fmpq_clear(down);
    return status;
}

/* The classical formulas in p, the start d and the target k; NULL for infinity. `drift` has the
 * sign of p - 1/2. */
static const char *formula_for(measure_kind kind, int drift, bool never_up, slong from, slong to)
{
    if (kind == MEASURE_R) {
        return "0";
    }
    if (kind == MEASURE_E || kind == MEASURE_VAR) {
        if (from == 0) {
            return "0";
        }
        if (drift >= 0) {
            return NULL;
        }
        return kind == MEASURE_E ? "d/(1-2p)" : "4d p(1-p)/(1-2p)^3";
    }
    if (to <= from) {
        return drift <= 0 ? "1" : "((1-p)/p)^(d-k)";
    }
    if (never_up) {
        return "0";
    }
    return drift == 0 ? "d/k" : "(1-((1-p)/p)^d)/(1-((1-p)/p)^k)";
}

tipsy_status unbounded_compute(value *out, const fmpq_t up, measure what, slong from, slong to,
                               context *ctx)
{
    if (what.rounds > 0 || what.kind == MEASURE_G || what.kind == MEASURE_P) {
        return compute_in_window(out, up, what, from, to, ctx);
    }
    to = what.kind == MEASURE_C ? 0 : to;
    const int drift = -fmpz_cmp2abs(fmpq_denref(up), fmpq_numref(up));
    const char *text = formula_for(what.kind, drift, fmpq_is_zero(up), from, to);
    if (text == NULL) {
        out->kind = VALUE_INFINITE;
        return TIPSY_OK;
    }
    expr_pool pool = {0};
    const binding k = {"k", expr_fraction(&pool, to, 1)->number, NULL};
    const binding d = {"d", expr_fraction(&pool, from, 1)->number, &k};
    const binding p = {"p", up, &d};
    const expr *formula = NULL;
    tipsy_status status = expr_parse(&formula, &pool, text, ctx);
    if (status == TIPSY_OK) {
        status = expr_evaluate(out->number, formula, &p, ctx);
    }
    expr_pool_clear(&pool);
    return status;
}
