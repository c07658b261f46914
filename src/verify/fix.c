/* Collects the edits of the failing cells, checks each by reading it back, and applies them. */
#include "verify/fix.h"

#include <string.h>

#include "verify/steps.h"
#include "verify/verdict.h"

/* Appends the span of the file's data with the edits from `first` on, which all lie in it. */
static void append_edited(strbuf *out, const char *data, text_span span, const edit_list *edits,
                          slong first)
{
    for (slong i = first; i < edits->count; i++) {
        strbuf_add_span(out, data + span.start, edits->items[i].span.start - span.start);
        strbuf_add(out, edits->items[i].text);
        span.start = edits->items[i].span.end;
    }
    strbuf_add_span(out, data + span.start, span_length(span));
}

static bool same_number(const char *a, char mark, const char *b)
{
    number_parts x, y;
    if (!printed_scan(&x, a, mark) || !printed_scan(&y, b, '.')) {
        return false;
    }
    if (x.kind == WRITTEN_INFINITY || y.kind == WRITTEN_INFINITY) {
        return x.kind == y.kind;
    }
    fmpq_t right;
    fmpq_init(right);
    y.percent = x.percent;
    number_value(right, &y, b);
    const bool same = verdict_at(&x, a, right) == VERDICT_EXACT;
    fmpq_clear(right);
    return same;
}

/* Reads the edited cell again, after the text before it so that the same macros hold. */
static bool reads_as_corrected(const table_file *file, const report_table *table,
                               const report_cell *cell, const edit_list *edits, slong first,
                               strbuf *scratch)
{
    const char *data = file->text->data;
    strbuf_add_span(scratch, data + scratch->length, cell->source.start - scratch->length);
    append_edited(scratch, data, cell->source, edits, first);
    const text_file text = {.data = strbuf_text(scratch), .length = scratch->length};
    table_file edited = *file;
    edited.text = &text;
    traced_text plain = {0};
    file->markup->to_plain(&plain, &edited, &file->tables[table->index],
                           (text_span){cell->source.start, text.length});
    const bool same = same_number(strbuf_text(&plain.text), table->mark, cell->corrected);
    traced_text_clear(&plain);
    strbuf_truncate(scratch, cell->source.start);
    return same;
}

static slong collect_edits(edit_list *edits, const table_file *file, const table_report *report,
                           context *ctx)
{
    strbuf scratch = {0};
    slong fixed = 0;
    for (slong i = 0; i < report->count; i++) {
        const report_cell *cell = &report->cells[i];
        if (!report_fails(report, cell->verdict) || cell->misnamed) {
            continue;
        }
        const report_table *table = &report->tables[cell->table];
        const slong first = edits->count;
        const slong reached = first > 0 ? edits->items[first - 1].span.end : 0;
        if (cell->corrected != NULL && !cell->shared &&
            cell->source.start >= FLINT_MAX(reached, scratch.length)) {
            respell_cell(edits, file, table, cell);
        }
        if (edits->count > first && reads_as_corrected(file, table, cell, edits, first, &scratch)) {
            fixed++;
        } else {
            edit_list_truncate(edits, first);
            context_note(ctx, "%s, line %ld: '%.60s' is left as it is; correct it by hand",
                         file->text->name, cell->line, cell->text);
        }
    }
    strbuf_clear(&scratch);
    return fixed;
}

static tipsy_status apply_edits(strbuf *out, const text_file *text, const edit_list *edits,
                                context *ctx)
{
    const char *saved = strbuf_text(&text->saved);
    slong kept = 0;
    for (slong i = 0; i < edits->count; i++) {
        const text_edit *edit = &edits->items[i];
        strbuf_add_span(out, saved + kept, text_saved_offset(text, edit->span.start) - kept);
        TRY(text_encode(out, text, edit->text, ctx));
        kept = text_saved_offset(text, edit->span.end);
    }
    strbuf_add_span(out, saved + kept, text->saved.length - kept);
    return TIPSY_OK;
}

tipsy_status fix_file(strbuf *out, slong *fixed, const table_file *file, const table_report *report,
                      context *ctx)
{
    edit_list edits = {0};
    *fixed = collect_edits(&edits, file, report, ctx);
    const tipsy_status status = apply_edits(out, file->text, &edits, ctx);
    edit_list_truncate(&edits, 0);
    flint_free(edits.items);
    return status;
}
