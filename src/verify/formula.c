/* Cells that hold formulas, under --symbolic. */
#include <string.h>

#include "algebra/ratfun.h"
#include "text/tex/formula.h"
#include "text/tex/typeset.h"
#include "verify/verdict.h"

/* From the first dollar sign to the last; empty unless there are two. */
static text_span between_dollars(const char *data, text_span span)
{
    while (span.start < span.end && data[span.start] != '$') {
        span.start++;
    }
    while (span.start < span.end && data[span.end - 1] != '$') {
        span.end--;
    }
    return span_length(span) > 1 ? span : (text_span){0};
}

/* Whether the cell prints no more than this part of it does, but for footnote marks. */
static bool prints_all(const table_cell *printed, const table_file *file, text_span part)
{
    traced_text plain = {0};
    tex_typeset(&plain, file->text->data, part, &file->macros, false);
    const char *text = strbuf_text(&plain.text);
    const bool all = printed_unmarked_length(printed->text) == printed_unmarked_length(text);
    traced_text_clear(&plain);
    return all;
}

/* The cell's LaTeX, or an empty span if its plain text serves. What stands around the dollars is
 * taken for markup, unless macros are at work. */
static text_span latex_of(const table_cell *printed, const table_file *file)
{
    const char *data = file->text->data;
    const text_span dollars = between_dollars(data, printed->source);
    number_parts number;
    if (printed_scan(&number, printed->text, '.')) {
        return (text_span){0};
    }
    const bool whole =
        file->markup == &table_markup_latex &&
        (span_length(dollars) == 0 || (tex_macros_occur(&file->macros, data, printed->source) &&
                                       !prints_all(printed, file, dollars)));
    return whole ? span_trimmed(data, printed->source) : dollars;
}

void formula_read(report_cell *cell, const table_cell *printed, const table_file *file,
                  const name_table *symbols)
{
    const char *data = file->text->data;
    const text_span latex = latex_of(printed, file);
    cell->text = span_length(latex) > 0 ? span_copy(data, latex) : string_copy(printed->text);
    strbuf plain = {0};
    context ctx = {0};
    tipsy_status status = TIPSY_OK;
    if (!latex_is_formula(cell->text)) {
        strbuf_add(&plain, cell->text);
    } else if (span_length(latex) > 0) {
        status = latex_span_to_plain(&plain, data, latex, &file->macros, symbols, &ctx);
    } else {
        status = latex_to_plain(&plain, cell->text, symbols, &ctx);
    }
    cell->formula = status == TIPSY_OK ? strbuf_release(&plain) : NULL;
    cell->hint = status == TIPSY_OK ? NULL : strbuf_release(&ctx.error);
    strbuf_clear(&plain);
    context_clear(&ctx);
}

typedef struct {
    params *names;
    const binding *point;
    ratfun_ring ring;
    expr_pool pool;
    context ctx;
} comparison;

static tipsy_status read_function(ratfun *out, comparison *c, const char *text)
{
    const expr *e = NULL;
    TRY(expr_parse(&e, &c->pool, text, &c->ctx));
    TRY(params_resolve(&e, c->names, &c->pool, e, &c->ctx));
    return ratfun_from_expr(out, e, c->point, &c->ring, &c->ctx);
}

static cell_verdict compare(comparison *c, const report_cell *cell, const value *actual)
{
    ratfun *both = ratfuns_new(2, &c->ring);
    cell_verdict verdict = VERDICT_UNDECIDED;
    number_parts number;
    if (printed_scan(&number, cell->text, '.') && number.kind == WRITTEN_INFINITY) {
        verdict = actual->kind == VALUE_INFINITE ? VERDICT_EXACT : VERDICT_WRONG;
    } else if (cell->formula == NULL || read_function(&both[0], c, cell->formula) != TIPSY_OK) {
        verdict = VERDICT_UNDECIDED;
    } else if (actual->kind == VALUE_INFINITE) {
        verdict = VERDICT_WRONG;
    } else if (read_function(&both[1], c, cell->true_text) == TIPSY_OK) {
        verdict = ratfun_equal(&both[0], &both[1], &c->ring) ? VERDICT_EXACT : VERDICT_WRONG;
    }
    ratfuns_free(both, 2, &c->ring);
    return verdict;
}

void formula_judge(report_cell *cell, const value *actual, params *names)
{
    strbuf text = {0};
    if (actual->kind == VALUE_EXACT) {
        strbuf_add_fmpq(&text, actual->number);
    } else {
        strbuf_add(&text, actual->kind == VALUE_FORMULA    ? actual->text
                          : actual->kind == VALUE_INFINITE ? "inf"
                                                           : "unknown");
    }
    cell->true_text = strbuf_release(&text);
    binding *storage = NEW_ARRAY(binding, names->swept_count);
    comparison c = {.names = names, .point = params_point(storage, names, cell->point)};
    ratfun_ring_init(&c.ring, &names->symbols);
    cell->verdict = compare(&c, cell, actual);
    if (cell->verdict == VERDICT_UNDECIDED && cell->formula != NULL) {
        cell->hint = strbuf_release(&c.ctx.error);
    }
    context_clear(&c.ctx);
    expr_pool_clear(&c.pool);
    ratfun_ring_clear(&c.ring);
    flint_free(storage);
}
