/* The text format: results and matrices in aligned columns, for people. */
#include "report/formats/text/text.h"

#include "report/tables/aligned.h"

enum {
    LONGEST_IN_GRID = 70,     /* characters of a fraction; with longer ones a list reads better */
    LONGEST_ON_TERMINAL = 160 /* characters of a fraction */
};

static value_printer printer_for(const writer *out, slong digits)
{
    return (value_printer){.digits = digits,
                           .longest = out->terminal_width > 0 ? LONGEST_ON_TERMINAL : 0,
                           .shorten = true};
}

static bool fits_grid(const value_printer *printer, const value *v)
{
    return exact_length(v) <= LONGEST_IN_GRID || is_too_long(printer, v);
}

static void write_remarks(const writer *out, const value_printer *printer,
                          const condition_list *conditions, context *ctx)
{
    write_conditions(out->stream, "", escape_terminal, conditions, "\n");
    if (printer->met_too_long) {
        fflush(out->stream);
        context_note(ctx, "long fractions are shortened (...) on a terminal; for every digit, "
                          "write to a file with -o FILE or to a pipe");
    }
}

/* The decimals as one grid, then the fractions as another. */
static void write_sweep(const writer *out, cell_table list, context *ctx)
{
    const results *answers = list.answers;
    sweep_grid grid;
    sweep_grid_init(&grid, answers);
    if (list.decimals) {
        cell_table decimals = list_as_grid(list, &grid, GRID_MAY_TURN);
        decimals.fractions = false;
        aligned_write(out->stream, &decimals, out->terminal_width);
        fputs(list.fractions ? "\n" : "", out->stream);
    }
    bool fits = list.fractions;
    for (slong i = 0; fits && i < answers->count; i++) {
        fits = fits_grid(list.printer, &answers->values[answers->rows[i].value]);
    }
    list = list_of_fractions(list);
    if (fits) {
        const cell_table fractions = list_as_grid(list, &grid, GRID_MAY_TURN);
        aligned_write(out->stream, &fractions, out->terminal_width);
    } else if (list.fractions) {
        aligned_write_list(out, &list, ctx);
    }
    sweep_grid_clear(&grid);
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    value_printer printer = printer_for(out, answers->digits);
    const cell_table list = results_as_list(out, answers, &printer);
    fputs(out->sets_written > 0 ? "\n" : "", out->stream);
    if (answers->graph != NULL) {
        write_escaped(out->stream, "graph ", escape_terminal, answers->graph, "\n");
    }
    if (answers->swept.count > 0) {
        write_sweep(out, list, ctx);
    } else {
        aligned_write_list(out, &list, ctx);
    }
    write_remarks(out, &printer, &answers->conditions, ctx);
    return TIPSY_OK;
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    value_printer printer = printer_for(out, out->asked->digits);
    bool fits = matrix->states.count <= MOST_STATES_ALIGNED;
    for (slong i = 0; fits && i < matrix->count; i++) {
        const value *entry = &matrix->entries[i].entry;
        fits = fits_grid(&printer, entry) || (out->decimal && entry->kind != VALUE_FORMULA);
    }
    const cell_table table = matrix_as_table(out, matrix, &printer, fits);
    aligned_write(out->stream, &table, fits ? out->terminal_width : 0);
    write_remarks(out, &printer, &matrix->conditions, ctx);
    return TIPSY_OK;
}

const format format_text = {.name = "text",
                            .write_results = write_results,
                            .write_matrix = write_matrix,
                            .write_strategy = text_write_strategy,
                            .write_proofs = text_write_proofs,
                            .write_audit = text_write_audit,
                            .for_reading = true};
