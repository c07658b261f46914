/* Whether a file's rows are chances, and if not, why. */
#include "base/decimal.h"
#include "algebra/expr.h"
#include "sources/chainfile/build.h"

enum {
    MOST_BITS_SHOWN = 400
};

/* A long number is shown by its distance from 1 when rounding would hide that. */
static void append_number(strbuf *out, const fmpq_t x)
{
    if (fmpq_height_bits(x) <= MOST_BITS_SHOWN) {
        decimal_append_plain(out, x);
        return;
    }
    fmpq_t excess;
    fmpq_init(excess);
    fmpq_sub_si(excess, x, 1);
    strbuf_add(out, "about ");
    if (fmpz_bits(fmpq_numref(excess)) + 10 < fmpz_bits(fmpq_denref(excess))) {
        strbuf_add(out, fmpq_sgn(excess) < 0 ? "1 - " : "1 + ");
        fmpq_abs(excess, excess);
        x = excess;
    }
    decimal_append(out, x, 10, ROUND_NEAREST);
    fmpq_clear(excess);
}

void chain_file_locate_row(const game *g, slong state, context *ctx)
{
    context_locate_error(ctx, "row %s", g->state_names.items[state]);
    text_locate_error(ctx, g->file, g->line != NULL ? g->line[state] : 0);
}

tipsy_status chain_file_fail_negative(const game *g, slong from, slong to, const fmpq_t chance,
                                      slong line, context *ctx)
{
    context_set_error(ctx, "in row %s, the chance of going to %s is ", g->state_names.items[from],
                      g->state_names.items[to]);
    append_number(&ctx->error, chance);
    strbuf_add(&ctx->error, "; a chance must lie in [0,1]");
    text_locate_error(ctx, g->file, line);
    return TIPSY_ERROR_VALUE;
}

static bool all_zero_or_one(const fmpq *sums, slong count)
{
    slong s = 0;
    while (s < count && (fmpq_is_zero(sums + s) || fmpq_is_one(sums + s))) {
        s++;
    }
    return s == count;
}

/* An end that has a line stays where it is; a column of zeros is an empty row, transposed. */
static bool columns_sum_to_one(const game *g, numeric_rows rows)
{
    context quiet = {0};
    fmpq *sums = _fmpq_vec_init(g->states);
    bool holds = true;
    for (slong s = 0; s < g->states; s++) {
        fmpq_set_si(sums + s, g->role[s] != STATE_LIVE && g->line[s] > 0, 1);
    }
    for (slong i = 0; holds && i < rows.first[g->states]; i++) {
        fmpq *sum = sums + rows.target[i];
        holds = expr_apply(sum, EXPR_ADD, sum, rows.chance + i, &quiet) == TIPSY_OK &&
                fmpq_sgn(rows.chance + i) >= 0 && fmpq_cmp_ui(sum, 1) <= 0;
    }
    holds = holds && all_zero_or_one(sums, g->states);
    _fmpq_vec_clear(sums, g->states);
    context_clear(&quiet);
    return holds;
}

static tipsy_status fail_sum(const game *g, numeric_rows rows, slong state, const fmpq_t sum,
                             context *ctx)
{
    context_set_error(ctx, "row %s sums to ", g->state_names.items[state]);
    append_number(&ctx->error, sum);
    strbuf_add(&ctx->error,
               columns_sum_to_one(g, rows)
                   ? ", not 1, but the columns do: the matrix looks transposed; give each state's "
                     "chances of moving on as its row"
                   : ", not 1; correct it, or give --normalize to divide each row by its sum");
    text_locate_error(ctx, g->file, g->line[state]);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status check_row(fmpq_t sum, const game *g, numeric_rows rows, slong state,
                              context *ctx)
{
    fmpq_zero(sum);
    for (slong i = rows.first[state]; i < rows.first[state + 1]; i++) {
        if (fmpq_sgn(rows.chance + i) < 0) {
            return chain_file_fail_negative(g, state, rows.target[i], rows.chance + i,
                                            g->line[state], ctx);
        }
        const tipsy_status status = expr_apply(sum, EXPR_ADD, sum, rows.chance + i, ctx);
        if (status != TIPSY_OK) {
            text_locate_error(ctx, g->file, g->line[state]);
            return status;
        }
    }
    return fmpq_is_one(sum) || fmpq_is_zero(sum) ? TIPSY_OK : fail_sum(g, rows, state, sum, ctx);
}

tipsy_status chain_file_check_rows(const game *g, numeric_rows rows, context *ctx)
{
    fmpq_t sum;
    fmpq_init(sum);
    tipsy_status status = TIPSY_OK;
    for (slong state = 0; status == TIPSY_OK && state < g->states; state++) {
        status = check_row(sum, g, rows, state, ctx);
    }
    fmpq_clear(sum);
    return status;
}

void chain_file_note_transposed(const chain_listing *listing, context *ctx)
{
    context quiet = {0};
    const slong states = listing->states;
    fmpq *rows = _fmpq_vec_init(2 * states), *columns = rows + states;
    bool possible = true;
    for (slong i = 0; possible && i < listing->count; i++) {
        const listed_entry *entry = &listing->entries[i];
        const listed_value *value = &listing->values[entry->value];
        fmpq *row = rows + entry->from, *column = columns + entry->to;
        possible = value->formula == NULL &&
                   expr_apply(row, EXPR_ADD, row, value->number, &quiet) == TIPSY_OK &&
                   expr_apply(column, EXPR_ADD, column, value->number, &quiet) == TIPSY_OK &&
                   fmpq_cmp_ui(column, 1) <= 0;
    }
    if (possible && all_zero_or_one(columns, states) && !all_zero_or_one(rows, states)) {
        context_note(ctx,
                     "%s: the columns sum to 1 and the rows do not, so the matrix looks "
                     "transposed; --normalize divided the rows as they stand",
                     listing->source);
    }
    _fmpq_vec_clear(rows, 2 * states);
    context_clear(&quiet);
}
