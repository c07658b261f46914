/* The chain's diagram for Graphviz. */
#include "report/diagrams/diagram.h"
#include "report/escape.h"
#include "report/format.h"

/* Ends the statement that the caller began. */
static void write_label(FILE *stream, const char *label, const char *end)
{
    strbuf escaped = {0};
    escape_dot(&escaped, label);
    fprintf(stream, "label=\"%s\"%s;\n", strbuf_text(&escaped), end);
    strbuf_clear(&escaped);
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    TRY(diagram_check(matrix, ctx));
    value_printer printer = diagram_printer(out);
    strbuf text = {0};
    fprintf(out->stream, "digraph %c {\n  rankdir=LR;\n", matrix->kind);
    plain_append_conditions(&text, &matrix->conditions);
    if (text.length > 0) {
        fputs("  ", out->stream);
        write_label(out->stream, strbuf_text(&text), "");
    }
    for (slong state = 0; state < matrix->states.count; state++) {
        fprintf(out->stream, "  s%ld [", state);
        write_label(out->stream, matrix->states.items[state],
                    matrix->role[state] == STATE_LIVE ? "]" : ", peripheries=2]");
    }
    for (slong i = 0; i < matrix->count; i++) {
        const matrix_entry *entry = &matrix->entries[i];
        strbuf_truncate(&text, 0);
        if (out->decimal) {
            plain_append_decimal(&text, &entry->entry, printer.digits);
        } else {
            plain_append_exact(&text, &printer, &entry->entry);
        }
        fprintf(out->stream, "  s%ld -> s%ld [", entry->row, entry->column);
        write_label(out->stream, strbuf_text(&text), "]");
    }
    fputs("}\n", out->stream);
    if (printer.met_too_long) {
        note_too_long(ctx);
    }
    strbuf_clear(&text);
    return TIPSY_OK;
}

const format format_dot = {.name = "dot", .write_matrix = write_matrix, .for_reading = true};
