/* The text format: aligned columns for people. */
#include "report/columns.h"
#include "report/escape.h"
#include "report/format.h"
#include "report/proof/proof.h"
#include "report/strategy/strategy.h"
#include "report/verify/verify.h"

enum {
    LONGEST_IN_GRID = 70,      /* characters of a fraction; with longer ones a list reads better */
    LONGEST_ON_TERMINAL = 160, /* characters of a fraction */
    MOST_STATES_IN_GRID = 100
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

static void write_list(const writer *out, view table, const results *answers, context *ctx)
{
    view_list(&table, answers);
    columns_write_list(out, &table, ctx);
}

static void write_grid(const writer *out, const view *table)
{
    const column_style style = {.escape = escape_terminal, .line_width = out->terminal_width};
    columns_write(out->stream, table, &style);
}

static void write_line(const writer *out, const char *before, const char *text)
{
    strbuf line = {0};
    escape_terminal(&line, text);
    fprintf(out->stream, "%s%s\n", before, strbuf_text(&line));
    strbuf_clear(&line);
}

static void finish(const writer *out, const value_printer *printer,
                   const condition_list *conditions, context *ctx)
{
    strbuf text = {0};
    plain_append_conditions(&text, conditions);
    if (text.length > 0) {
        write_line(out, "", strbuf_text(&text));
    }
    strbuf_clear(&text);
    if (printer->met_too_long) {
        fflush(out->stream);
        context_note(ctx, "long fractions are shortened (...) on a terminal; for every digit, "
                          "write to a file with -o FILE or to a pipe");
    }
}

/* The decimals as one grid, then the fractions as another. */
static void write_sweep(const writer *out, view table, const results *answers, context *ctx)
{
    layout grid;
    layout_init(&grid, answers);
    if (table.decimals) {
        view decimals = table;
        decimals.fractions = false;
        view_grid(&decimals, &grid);
        write_grid(out, &decimals);
    }
    bool fits = true;
    for (slong i = 0; fits && table.fractions && i < answers->count; i++) {
        fits = fits_grid(table.printer, &answers->values[answers->rows[i].value]);
    }
    fputs(table.decimals && table.fractions ? "\n" : "", out->stream);
    table.decimals = false;
    if (table.fractions && fits) {
        view_grid(&table, &grid);
        write_grid(out, &table);
    } else if (table.fractions) {
        write_list(out, table, answers, ctx);
    }
    layout_clear(&grid);
}

static tipsy_status write_results(const writer *out, const results *answers, context *ctx)
{
    value_printer printer = printer_for(out, answers->digits);
    view table = {.printer = &printer, .summary = out->asked->summary};
    view_choose_values(&table, answers, out->decimal);
    fputs(out->sets_written > 0 ? "\n" : "", out->stream);
    if (answers->graph != NULL) {
        write_line(out, "graph ", answers->graph);
    }
    if (answers->swept.count > 0) {
        write_sweep(out, table, answers, ctx);
    } else {
        write_list(out, table, answers, ctx);
    }
    finish(out, &printer, &answers->conditions, ctx);
    return TIPSY_OK;
}

static tipsy_status write_matrix(const writer *out, const named_matrix *matrix, context *ctx)
{
    value_printer printer = printer_for(out, out->asked->digits);
    view table = {.printer = &printer, .fractions = !out->decimal};
    bool fits = matrix->states.count <= MOST_STATES_IN_GRID;
    for (slong i = 0; fits && i < matrix->count; i++) {
        const value *entry = &matrix->entries[i].entry;
        fits = fits_grid(&printer, entry) || (out->decimal && entry->kind != VALUE_FORMULA);
    }
    if (fits) {
        view_matrix(&table, matrix);
        write_grid(out, &table);
    } else {
        view_entries(&table, matrix);
        columns_write(out->stream, &table, &(column_style){.escape = escape_terminal});
    }
    finish(out, &printer, &matrix->conditions, ctx);
    return TIPSY_OK;
}

const format format_text = {.name = "text",
                            .write_results = write_results,
                            .write_matrix = write_matrix,
                            .for_reading = true,
                            .write_strategy = strategy_write_text,
                            .write_proofs = proof_write_text,
                            .write_audit = audit_write_text};
