/* Hands results and strategies to the writer's format, and counts what has been written. */
#include "report/format.h"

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
