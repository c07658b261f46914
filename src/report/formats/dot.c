/* The dot format: the chain's diagram for Graphviz. */
#include "report/pictures/diagram.h"

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    TRY(diagram_check(matrix, ctx));
    FILE *stream = out->stream;
    value_printer printer = {.digits = out->asked->digits, .longest = LONGEST_ON_ARROW};
    const char letter[] = {(char)matrix->kind, '\0'};
    fprintf(stream, "digraph %s {\n  rankdir=LR;\n",
            matrix->kind == MATRIX_Q ? GENERATOR_MARK : letter);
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
        write_escaped(stream, " [label=\"", escape_dot, strbuf_text(&label), "\"");
        if (!out->decimal && is_too_long(&printer, &entry->entry)) {
            /* Graphviz passes over it, and our reader takes it for the label. */
            strbuf_truncate(&label, 0);
            value_append_exact(&label, &entry->entry);
            fprintf(stream, ", exact=\"%s\"", strbuf_text(&label));
        }
        fputs("];\n", stream);
    }
    fputs("}\n", stream);
    note_too_long(&printer, ctx);
    strbuf_clear(&label);
    return TIPSY_OK;
}

const format format_dot = {
    .name = "dot", .write_matrix = write_matrix, .for_reading = true, .shows_jumps = true};
