/* P, T and N over the rationals. N(i, j) is the expected number of visits to j from i: it is
 * (I - T)^-1 where that exists, and infinite where j is reached and lies in a closed class. */
#include "base/reach.h"
#include "engines/rational/rational.h"
#include "linalg/linear.h"

#define LIMIT_FUNDAMENTAL_STATES WORD(1000)

static void fill_transitions(named_matrix *out, const chain *c)
{
    for (slong s = 0; s < c->states; s++) {
        if (c->is_end[s] && out->kind == MATRIX_P) {
            fmpq_one(named_matrix_add(out, s, s)->number);
        }
        for (slong k = c->first[s]; k < c->first[s + 1]; k++) {
            if (out->index_of[c->target[k]] >= 0) {
                fmpq_set(named_matrix_add(out, s, c->target[k])->number, &c->chance[k]);
            }
        }
    }
}

static bool is_recurrent(const chain *c, slong state, const bool *leads_here)
{
    bool *reached = NEW_ARRAY(bool, c->states);
    reached[state] = true;
    reach_forward(reached, PATTERN_OF(c), NULL);
    slong s = 0;
    while (s < c->states && (!reached[s] || leads_here[s])) {
        s++;
    }
    flint_free(reached);
    return s == c->states;
}

static tipsy_status solve_column(value *column, const chain *c, slong state, const index_list *live,
                                 context *ctx)
{
    bool *leads_here = NEW_ARRAY(bool, c->states);
    leads_here[state] = true;
    reach_backward(leads_here, PATTERN_OF(c), NULL);
    tipsy_status status = TIPSY_OK;
    if (is_recurrent(c, state, leads_here)) {
        for (slong i = 0; i < live->count; i++) {
            column[i].kind = leads_here[live->items[i]] ? VALUE_INFINITE : VALUE_EXACT;
        }
    } else {
        scaled_vector visits, unit;
        scaled_vector_init(&visits, c->states);
        scaled_vector_init(&unit, c->states);
        fmpz_one(&unit.numerators[state]);
        status = linear_solve(&visits, CHAIN_ROWS(c), leads_here, &unit, ctx);
        if (status == TIPSY_OK) {
            scaled_vector_export(column, &visits, live->items, live->count, false, ctx);
        }
        scaled_vector_clear(&visits);
        scaled_vector_clear(&unit);
    }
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
    index_list live = {0};
    for (slong s = 0; s < c->states; s++) {
        if (!c->is_end[s]) {
            index_list_push(&live, s);
        }
    }
    value *columns = values_new(size * size);
    tipsy_status status = TIPSY_OK;
    for (slong j = 0; j < live.count && status == TIPSY_OK; j++) {
        context_progress(ctx, "columns of N", j, size);
        status = solve_column(columns + j * size, c, live.items[j], &live, ctx);
    }
    for (slong i = 0; i < live.count; i++) {
        for (slong j = 0; j < live.count; j++) {
            value *visits = &columns[j * size + i];
            if (visits->kind == VALUE_INFINITE || !fmpq_is_zero(visits->number)) {
                value *entry = named_matrix_add(out, live.items[i], live.items[j]);
                entry->kind = visits->kind;
                fmpq_swap(entry->number, visits->number);
            }
        }
    }
    values_free(columns, size * size);
    index_list_clear(&live);
    return status;
}

tipsy_status rational_matrix(named_matrix *out, const chain *c, const model *m, matrix_kind kind,
                             context *ctx)
{
    named_matrix_init(out, kind, m, c->is_end);
    if (kind != MATRIX_N) {
        fill_transitions(out, c);
        return TIPSY_OK;
    }
    const tipsy_status status = fill_visits(out, c, ctx);
    if (status != TIPSY_OK) {
        named_matrix_clear(out);
    }
    return status;
}
