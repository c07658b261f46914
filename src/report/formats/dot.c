/* The dot format: the chain's diagram for Graphviz. */
#include "report/pictures/diagram.h"

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    TRY(diagram_check(matrix, ctx));
    FILE *stream = out->stream;
    value_printer printer = {.digits = out->asked->digits, .longest = LONGEST_ON_ARROW};
    fprintf(stream, "digraph %c {\n  rankdir=LR;\n", matrix->kind);
    write_conditions(stream, "  label=\"", escape_dot, &matrix->conditions, "\";\n");
    for (slong state = 0; state < matrix->states.count; state++) {
        fprintf(stream, "  s%ld", state);
        write_escaped(stream, " [label=\"", escape_dot, matrix->states.items[state],
                      matrix->role[state] == STATE_LIVE ? "\"];\n" : "\", peripheries=2];\n");
    }
    strbuf label = {0};
    for (slong i = 0; i < matrix->count; i++) {
        const matrix_entry *entry = &matrix->entries[i];
        strbuf_truncate(&label, 0);
        print_value(&label, &printer, &entry->entry, out->decimal);
        fprintf(stream, "  s%ld -> s%ld", entry->row, entry->column);
        write_escaped(stream, " [label=\"", escape_dot, strbuf_text(&label), "\"];\n");
    }
    fputs("}\n", stream);
    note_too_long(&printer, ctx);
    strbuf_clear(&label);
    return TIPSY_OK;
}

const format format_dot = {.name = "dot", .write_matrix = write_matrix, .for_reading = true};
