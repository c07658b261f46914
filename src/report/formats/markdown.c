/* The markdown format: tables in GitHub's dialect. */
#include "report/provenance.h"
#include "report/tables/aligned.h"

enum {
    LONGEST_FRACTION = 80
};

static void write_table(FILE *stream, const cell_table *table, const condition_list *conditions,
                        context *ctx)
{
    aligned_write_markdown(stream, table);
    write_conditions(stream, "\n", escape_markdown, conditions, "\n");
    if (note_too_long(table->printer, ctx)) {
        fputs("\n" TOO_LONG_REMARK "\n", stream);
    }
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    value_printer printer = {.digits = answers->digits, .longest = LONGEST_FRACTION};
    cell_table table = results_as_list(out, answers, &printer);
    fputs(out->sets_written > 0 ? "\n" : "", out->stream);
    if (answers->graph != NULL) {
        write_escaped(out->stream, "Graph ", escape_markdown, answers->graph, "\n\n");
    }
    provenance_write(out, answers, "<!-- ", " -->\n");
    sweep_grid grid = {0};
    if (answers->swept.count > 0) {
        sweep_grid_init(&grid, answers);
        table = list_as_grid(table, &grid, GRID_SHORT_HEADING);
    }
    write_table(out->stream, &table, &answers->conditions, ctx);
    write_partial_sum(out->stream, "\n", out->asked->terms, NOTATION_PLAIN, "\n");
    sweep_grid_clear(&grid);
    return TIPSY_OK;
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    value_printer printer = {.digits = out->asked->digits, .longest = LONGEST_FRACTION};
    const cell_table table =
        matrix_as_table(out, matrix, &printer, matrix->states.count <= MOST_STATES_ALIGNED);
    write_table(out->stream, &table, &matrix->conditions, ctx);
    return TIPSY_OK;
}

const format format_markdown = {.name = "markdown",
                                .write_results = write_results,
                                .write_matrix = write_matrix,
                                .for_reading = true};
