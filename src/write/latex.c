/* Results as booktabs tables that fit the page: wide ones in parts, long ones as longtable, and
 * what no column can hold as paragraphs. */
#include "write/latex.h"

#include "write/formats.h"
#include "write/layout.h"
#include "write/provenance.h"
#include "write/view.h"

#define PACKAGES "amsmath,booktabs,longtable"

enum {
    COLUMN_GAP = 120,
    FRACTION_DIGIT = 41, /* its width */
    FEWEST_FRACTION_DIGITS = 20,
    MOST_ROWS = 24, /* of a tabular, which cannot run over a page */
    MOST_FORMULA_ROWS = 12
};

/* With no sweep the columns are the decimal and the fraction of the only point. */
typedef struct {
    const writer *out;
    const results *answers;
    layout grid;
    value_printer printer;
    bool swept, decimals, fractions, has_formulas;
    slong columns;
    slong *widths; /* size columns, gaps included */
    slong label_width;
    strbuf text;
} latex_table;

static bool is_decimal_column(const latex_table *t, slong column)
{
    return !t->fractions || (!t->swept && t->decimals && column == 0);
}

static void append_place(latex_table *t, const result_row *row, latex_place where)
{
    if (row->at >= 0) {
        strbuf_add(&t->text, "\\text{ at }");
        latex_append_state(&t->text, t->answers->states.items[row->at], where);
    }
}

static void append_cell(latex_table *t, slong line, slong column)
{
    const result_row *row = layout_cell(&t->grid, line, t->swept ? column : 0);
    const value *v = row != NULL ? &t->answers->values[row->value] : NULL;
    const bool beside_decimal = !t->swept && column > 0;
    if (v == NULL || (beside_decimal && !has_exact_form(&t->printer, v))) {
        strbuf_add(&t->text, NO_VALUE);
        return;
    }
    strbuf_add_char(&t->text, '$');
    if (is_decimal_column(t, column)) {
        latex_append_decimal(&t->text, v, t->printer.digits, LATEX_IN_BOX);
    } else {
        latex_append_exact(&t->text, &t->printer, v, LATEX_IN_BOX);
    }
    if (t->swept) {
        append_place(t, row, LATEX_IN_BOX);
    }
    strbuf_add_char(&t->text, '$');
}

static void append_label(latex_table *t, slong line)
{
    const result_row *row = layout_line(&t->grid, line);
    strbuf_add_char(&t->text, '$');
    latex_append_label(&t->text, t->answers, row, t->out->asked->summary, LATEX_IN_BOX);
    if (!t->swept) {
        append_place(t, row, LATEX_IN_BOX);
    }
    strbuf_add_char(&t->text, '$');
}

static void append_heading(latex_table *t, slong name, slong column)
{
    if (!t->swept) {
        strbuf_add(&t->text, is_decimal_column(t, column) ? "decimal" : "exact");
        return;
    }
    strbuf_add_char(&t->text, '$');
    latex_append_point(&t->text, t->answers, column, name, name + 1, LATEX_IN_BOX);
    strbuf_add_char(&t->text, '$');
}

/* Makes `width` hold the pending text, and drops that. */
static void widen(slong *width, latex_table *t)
{
    const slong needed = latex_width(strbuf_text(&t->text)) + COLUMN_GAP;
    *width = FLINT_MAX(*width, needed);
    strbuf_truncate(&t->text, 0);
}

/* Fractions get what the labels leave of the page. */
static void measure_labels(latex_table *t)
{
    strbuf_add(&t->text, t->swept ? "" : "measure");
    widen(&t->label_width, t);
    for (slong line = 0; line < t->grid.lines; line++) {
        append_label(t, line);
        widen(&t->label_width, t);
    }
    const slong room = LATEX_PAGE_WIDTH - t->label_width - WORD(2) * COLUMN_GAP;
    t->printer.longest = FLINT_MAX(room / FRACTION_DIGIT, FEWEST_FRACTION_DIGITS);
}

/* Returns whether each column fits the page beside the labels. */
static bool measure_columns(latex_table *t)
{
    for (slong column = 0; column < t->columns; column++) {
        for (slong name = 0; name < FLINT_MAX(t->answers->swept.count, 1); name++) {
            append_heading(t, name, column);
            widen(&t->widths[column], t);
        }
        for (slong line = 0; line < t->grid.lines; line++) {
            append_cell(t, line, column);
            widen(&t->widths[column], t);
        }
        if (t->label_width + t->widths[column] > LATEX_PAGE_WIDTH) {
            return false;
        }
    }
    return true;
}

static void flush(latex_table *t)
{
    fputs(strbuf_text(&t->text), t->out->stream);
    strbuf_truncate(&t->text, 0);
}

/* One heading over each run of columns that agree in this swept name and those before it. */
static void append_group_headings(latex_table *t, slong name, slong first, slong end)
{
    strbuf rules = {0};
    for (slong from = first, to = first; from < end; from = to) {
        while (to < end && points_agree(t->answers, from, to, name + 1)) {
            to++;
        }
        strbuf_printf(&t->text, " & \\multicolumn{%ld}{c}{", to - from);
        append_heading(t, name, from);
        strbuf_add_char(&t->text, '}');
        strbuf_printf(&rules, "\\cmidrule(lr){%ld-%ld}", from - first + 2, to - first + 1);
    }
    strbuf_printf(&t->text, " \\\\\n%s\n", strbuf_text(&rules));
    strbuf_clear(&rules);
}

static void write_headings(latex_table *t, slong first, slong end)
{
    const slong last_name = t->answers->swept.count - 1;
    strbuf_add(&t->text, t->swept ? "\\toprule\n" : "\\toprule\nmeasure");
    for (slong name = 0; name < last_name; name++) {
        append_group_headings(t, name, first, end);
    }
    for (slong column = first; column < end; column++) {
        strbuf_add(&t->text, " & ");
        append_heading(t, last_name, column);
    }
    strbuf_add(&t->text, " \\\\\n\\midrule\n");
    flush(t);
}

static bool has_cells(const latex_table *t, slong line, slong first, slong end)
{
    for (slong column = first; column < end; column++) {
        if (!t->swept || layout_cell(&t->grid, line, column) != NULL) {
            return true;
        }
    }
    return false;
}

static void write_rows(latex_table *t, const index_list *lines, slong first, slong end)
{
    for (slong i = 0; i < lines->count && !ferror(t->out->stream); i++) {
        const slong line = lines->items[i];
        const measure what = layout_line(&t->grid, line)->what;
        const measure above = layout_line(&t->grid, lines->items[FLINT_MAX(i - 1, 0)])->what;
        if (i > 0 && (t->has_formulas || !same_measure(what, above))) {
            strbuf_add(&t->text, "\\addlinespace\n");
        }
        append_label(t, line);
        for (slong column = first; column < end; column++) {
            strbuf_add(&t->text, " & ");
            append_cell(t, line, column);
        }
        strbuf_add(&t->text, " \\\\\n");
        flush(t);
    }
}

static void write_part(latex_table *t, slong first, slong end)
{
    FILE *stream = t->out->stream;
    index_list lines = {0};
    for (slong line = 0; line < t->grid.lines; line++) {
        if (has_cells(t, line, first, end)) {
            index_list_push(&lines, line);
        }
    }
    const slong most_rows = t->has_formulas ? MOST_FORMULA_ROWS : MOST_ROWS;
    const bool is_long = lines.count + t->answers->swept.count > most_rows;
    fputs(is_long ? "\\begingroup\n" : "\\begin{center}\n", stream);
    fputs(t->fractions ? "\\renewcommand{\\arraystretch}{1.3}\n" : "", stream);
    if (provenance_write(t->out, t->answers, "% ", "\n") && t->swept && end - first < t->columns) {
        fputs("% tipsy-part\n", stream);
    }
    fprintf(stream, "\\begin{%s}{l", is_long ? "longtable" : "tabular");
    for (slong column = first; column < end; column++) {
        fputc(is_decimal_column(t, column) ? 'l' : 'c', stream);
    }
    fputs("}\n", stream);
    write_headings(t, first, end);
    fputs(is_long ? "\\endhead\n" : "", stream);
    write_rows(t, &lines, first, end);
    fputs("\\bottomrule\n", stream);
    fputs(is_long ? "\\end{longtable}\n\\endgroup\n" : "\\end{tabular}\n\\end{center}\n", stream);
    index_list_clear(&lines);
}

/* Where the part that starts at `first` ends: between two groups of columns, if it can. */
static slong part_end(const latex_table *t, slong first)
{
    slong end = first, group_end = first;
    for (slong used = t->label_width; end < t->columns; end++) {
        if (t->swept && end > first &&
            !points_agree(t->answers, end - 1, end, t->answers->swept.count - 1)) {
            group_end = end;
        }
        used += t->widths[end];
        if (used > LATEX_PAGE_WIDTH) {
            return group_end > first ? group_end : end;
        }
    }
    return end;
}

static void write_paragraph(latex_table *t, const result_row *row)
{
    const value *v = &t->answers->values[row->value];
    const bool is_exact = v->kind == VALUE_FORMULA || v->kind == VALUE_INFINITE ||
                          (t->fractions && has_exact_form(&t->printer, v));
    if (t->swept) {
        strbuf_add_char(&t->text, '$');
        latex_append_point(&t->text, t->answers, row->point, 0, t->answers->swept.count,
                           LATEX_IN_PARAGRAPH);
        strbuf_add(&t->text, "$: ");
    }
    strbuf_add_char(&t->text, '$');
    latex_append_label(&t->text, t->answers, row, t->out->asked->summary, LATEX_IN_PARAGRAPH);
    if (is_exact) {
        strbuf_add(&t->text, " = ");
        latex_append_exact(&t->text, &t->printer, v, LATEX_IN_PARAGRAPH);
    }
    if (v->kind != VALUE_FORMULA && v->kind != VALUE_INFINITE) {
        strbuf_add(&t->text, v->kind == VALUE_UNDECIDED ? " " : " \\approx ");
        latex_append_decimal(&t->text, v, t->printer.digits, LATEX_IN_PARAGRAPH);
    }
    append_place(t, row, LATEX_IN_PARAGRAPH);
    strbuf_add(&t->text, "$\\par\\medskip\n");
    flush(t);
}

static void write_paragraphs(latex_table *t, context *ctx)
{
    fputs("\\begin{flushleft}\n", t->out->stream);
    for (slong i = 0; i < t->answers->count; i++) {
        write_paragraph(t, &t->answers->rows[i]);
    }
    fputs("\\end{flushleft}\n", t->out->stream);
    if (!t->has_formulas) {
        context_note(ctx, "a name or a decimal is too wide for a table, so the results are set as "
                          "paragraphs, which 'tipsy verify' does not read");
    }
}

static void choose_columns(latex_table *t)
{
    view shown = {.printer = &t->printer};
    view_choose_values(&shown, t->answers, t->out->decimal);
    t->has_formulas = results_have_kind(t->answers, VALUE_FORMULA);
    t->decimals = shown.decimals;
    t->fractions = shown.fractions;
    t->columns = t->swept ? t->answers->point_count : t->decimals + t->fractions;
}

static tipsy_status write_results(writer *out, const results *answers, context *ctx)
{
    latex_table t = {.out = out, .answers = answers, .swept = answers->swept.count > 0};
    t.printer = (value_printer){.digits = answers->digits, .stacked = true};
    if (out->sets_written == 0) {
        latex_begin(out, PACKAGES);
    }
    if (answers->graph != NULL) {
        strbuf_add(&t.text, "\\subsubsection*{Graph $");
        latex_append_state(&t.text, answers->graph, LATEX_IN_PARAGRAPH);
        strbuf_add(&t.text, "$\\hfill}\n");
        flush(&t);
    }
    layout_init(&t.grid, answers);
    measure_labels(&t);
    choose_columns(&t);
    t.widths = NEW_ARRAY(slong, t.columns);
    if (measure_columns(&t)) {
        for (slong first = 0, end = 0; first < t.columns; first = end) {
            end = part_end(&t, first);
            write_part(&t, first, end);
        }
    } else {
        write_paragraphs(&t, ctx);
    }
    latex_write_remarks(out->stream, &answers->conditions, &t.printer, ctx);
    flint_free(t.widths);
    layout_clear(&t.grid);
    strbuf_clear(&t.text);
    return TIPSY_OK;
}

static void finish_results(writer *out)
{
    if (out->sets_written > 0) {
        latex_end(out);
    }
}

const format format_latex = {.name = "latex",
                             .write_results = write_results,
                             .finish_results = finish_results,
                             .write_matrix = latex_write_matrix,
                             .for_reading = true};
