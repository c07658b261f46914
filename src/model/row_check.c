/* Checks rows that were written down one by one. */
#include "model/row_check.h"

#include "base/decimal.h"
#include "text/file.h"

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

void model_locate_row(const model *m, slong state, context *ctx)
{
    context_locate_error(ctx, "row %s", m->state_names.items[state]);
    text_locate_error(ctx, m->file, m->line != NULL ? m->line[state] : 0);
}

void model_locate_chance(const model *m, slong chance, context *ctx)
{
    for (slong s = 0; s < m->states && m->checks_rows; s++) {
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            if (m->moves[i].chance == chance) {
                model_locate_row(m, s, ctx);
                return;
            }
        }
    }
}

tipsy_status model_fail_negative(const model *m, slong from, slong to, const fmpq_t chance,
                                 slong line, context *ctx)
{
    context_set_error(ctx, "in row %s, the %s of going to %s is ", m->state_names.items[from],
                      m->continuous ? "rate" : "chance", m->state_names.items[to]);
    append_number(&ctx->error, chance);
    strbuf_add(&ctx->error,
               m->continuous ? "; a rate must not be negative" : "; a chance must lie in [0,1]");
    if (m->mend != NULL) {
        strbuf_printf(&ctx->error, "; %s", m->mend);
    }
    text_locate_error(ctx, m->file, line);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status fail_sum(const model *m, slong state, const fmpq_t sum, context *ctx)
{
    context_set_error(ctx, "row %s sums to ", m->state_names.items[state]);
    append_number(&ctx->error, sum);
    strbuf_printf(&ctx->error, ", not 1; %s",
                  m->mend != NULL
                      ? m->mend
                      : "correct it, or give --normalize to divide each row by its sum");
    text_locate_error(ctx, m->file, m->line[state]);
    return TIPSY_ERROR_VALUE;
}

static tipsy_status check_row(fmpq_t sum, const model *m, numeric_rows rows, slong state,
                              context *ctx)
{
    fmpq_zero(sum);
    for (slong i = rows.first[state]; i < rows.first[state + 1]; i++) {
        if (fmpq_sgn(rows.chance + i) < 0) {
            return model_fail_negative(m, state, rows.target[i], rows.chance + i, m->line[state],
                                       ctx);
        }
        const tipsy_status status = expr_apply(sum, EXPR_ADD, sum, rows.chance + i, ctx);
        if (status != TIPSY_OK) {
            text_locate_error(ctx, m->file, m->line[state]);
            return status;
        }
    }
    const bool holds = m->continuous || fmpq_is_one(sum) || fmpq_is_zero(sum);
    return holds ? TIPSY_OK : fail_sum(m, state, sum, ctx);
}

tipsy_status model_check_rows(const model *m, numeric_rows rows, context *ctx)
{
    fmpq_t sum;
    fmpq_init(sum);
    tipsy_status status = TIPSY_OK;
    for (slong state = 0; status == TIPSY_OK && state < m->states; state++) {
        status = check_row(sum, m, rows, state, ctx);
    }
    fmpq_clear(sum);
    return status;
}
