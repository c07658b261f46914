/* Hands results and strategies to the writer's format, and counts what has been written. */
#include "report/format.h"
#include "text/quoted.h"

tipsy_status writer_add_results(writer *out, const results *answers, context *ctx)
{
    TRY(out->format->write_results(out, answers, ctx));
    out->sets_written++;
    out->rows_written += answers->count;
    return TIPSY_OK;
}

void writer_add_strategy(writer *out, const strategy *best)
{
    out->format->write_strategy(out, best);
    out->sets_written++;
    out->rows_written += best->starts->positions.count;
}

static void spell_names(name_table *states)
{
    name_table spelled = {0};
    strbuf name = {0};
    for (slong i = 0; i < states->count; i++) {
        strbuf_truncate(&name, 0);
        quoted_spell_name(&name, states->items[i]);
        names_add(&spelled, strbuf_text(&name));
    }
    strbuf_clear(&name);
    names_clear(states);
    *states = spelled;
}

tipsy_status writer_add_matrix(const writer *out, named_matrix *matrix, context *ctx)
{
    const format *chosen = out->format;
    if (!chosen->keeps_any_name) {
        spell_names(&matrix->states);
    }
    if (chosen->shows_jumps && matrix->kind == MATRIX_Q) {
        named_matrix_drop_diagonal(matrix);
    }
    if (!chosen->keeps_ends && named_matrix_has_false_end(matrix, false)) {
        context_note(ctx, "a state that cannot be left is no end here, but would read back as one; "
                          "--format prism keeps the difference");
    }
    return chosen->write_matrix(out, matrix, ctx);
}

void writer_finish(writer *out)
{
    if (out->sets_written > 0 && out->format->finish != NULL) {
        out->format->finish(out);
    }
}

void write_pending(FILE *stream, strbuf *text)
{
    fwrite(strbuf_text(text), 1, (size_t)text->length, stream);
    strbuf_truncate(text, 0);
}

void write_last(FILE *stream, strbuf *text)
{
    write_pending(stream, text);
    strbuf_clear(text);
}
