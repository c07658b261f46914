/* Markdown tables, in GitHub's dialect. */
#include "report/columns.h"
#include "report/escape.h"
#include "report/format.h"
#include "report/provenance.h"

enum {
    LONGEST_FRACTION = 80,
    MOST_STATES_IN_GRID = 100
};

static void write_paragraph(FILE *stream, const char *before, const char *text, const char *after)
{
    strbuf escaped = {0};
    escape_markdown(&escaped, text);
    fprintf(stream, "%s%s%s", before, strbuf_text(&escaped), after);
    strbuf_clear(&escaped);
}

static void write_table(FILE *stream, const view *table, const condition_list *conditions,
                        context *ctx)
{
    columns_write(stream, table, &(column_style){.escape = escape_markdown, .ruled = true});
    strbuf text = {0};
    plain_append_conditions(&text, conditions);
    if (text.length > 0) {
        write_paragraph(stream, "\n", strbuf_text(&text), "\n");
    }
    strbuf_clear(&text);
    if (table->printer->met_too_long) {
        fputs("\n" TOO_LONG_REMARK "\n", stream);
        note_too_long(ctx);
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    value_printer printer = {.digits = answers->digits, .longest = LONGEST_FRACTION};
    view table = {.printer = &printer, .summary = out->asked->summary, .one_heading = true};
    view_choose_values(&table, answers, out->decimal);
    fputs(out->sets_written > 0 ? "\n" : "", out->stream);
    if (answers->graph != NULL) {
        write_paragraph(out->stream, "Graph ", answers->graph, "\n\n");
    }
    provenance_write(out, answers, "<!-- ", " -->\n");
    layout grid;
    layout_init(&grid, answers);
    if (answers->swept.count > 0) {
        table.beside_decimals = false;
        view_grid(&table, &grid);
    } else {
        view_list(&table, answers);
    }
    write_table(out->stream, &table, &answers->conditions, ctx);
    if (out->asked->terms > 0) {
        fprintf(out->stream, "\nE " PARTIAL_SUM_REMARK "\n", out->asked->terms);
    }
    layout_clear(&grid);
    return TIPSY_OK;
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    value_printer printer = {.digits = out->asked->digits, .longest = LONGEST_FRACTION};
    view table = {.printer = &printer, .fractions = !out->decimal};
    (matrix->states.count <= MOST_STATES_IN_GRID ? view_matrix : view_entries)(&table, matrix);
    write_table(out->stream, &table, &matrix->conditions, ctx);
    return TIPSY_OK;
}

const format format_markdown = {.name = "markdown",
                                .write_results = write_results,
                                .write_matrix = write_matrix,
                                .for_reading = true};
