#include "report/latex/table.h"

#include "report/view.h"

enum {
    MEASURE_HEADING = 360, /* the width of "measure" */
    FRACTION_DIGIT = 41,
    FEWEST_FRACTION_DIGITS = 20
};

bool latex_table_is_decimal(const latex_table *t, slong column)
{
    return !t->fractions || (!t->swept && t->decimals && column == 0);
}

void latex_table_add_start(latex_table *t, const result_row *row, latex_place where)
{
    if (row->at >= 0) {
        strbuf_add(&t->text, "\\text{ at }");
        latex_append_state(&t->text, t->answers->states.items[row->at], where);
    }
}

void latex_table_add_cell(latex_table *t, slong line, slong column)
{
    const result_row *row = layout_cell(&t->grid, line, t->swept ? column : 0);
    const value *v = row != NULL ? &t->answers->values[row->value] : NULL;
    const bool beside_decimal = !t->swept && column > 0;
    if (v == NULL || (beside_decimal && !has_exact_form(&t->printer, v))) {
        strbuf_add(&t->text, NO_VALUE);
        return;
    }
    strbuf_add_char(&t->text, '$');
    if (latex_table_is_decimal(t, column)) {
        latex_append_decimal(&t->text, v, t->printer.digits, LATEX_IN_BOX);
    } else {
        latex_append_exact(&t->text, &t->printer, v, LATEX_IN_BOX);
    }
    if (t->swept) {
        latex_table_add_start(t, row, LATEX_IN_BOX);
    }
    strbuf_add_char(&t->text, '$');
}

void latex_table_add_label(latex_table *t, slong line)
{
    const result_row *row = layout_line(&t->grid, line);
    strbuf_add_char(&t->text, '$');
    latex_append_label(&t->text, t->answers, row, t->out->asked->summary, LATEX_IN_BOX);
    if (!t->swept) {
        latex_table_add_start(t, row, LATEX_IN_BOX);
    }
    strbuf_add_char(&t->text, '$');
}

void latex_table_add_heading(latex_table *t, slong name, slong column)
{
    if (!t->swept) {
        strbuf_add(&t->text, latex_table_is_decimal(t, column) ? "decimal" : "exact");
        return;
    }
    strbuf_add_char(&t->text, '$');
    latex_append_point(&t->text, t->answers, column, name, name + 1, LATEX_IN_BOX);
    strbuf_add_char(&t->text, '$');
}

/* Makes `width` hold the pending text, and drops that. */
static void widen(slong *width, latex_table *t)
{
    const slong needed = latex_width(strbuf_text(&t->text)) + LATEX_COLUMN_GAP;
    *width = FLINT_MAX(*width, needed);
    strbuf_truncate(&t->text, 0);
}

/* Fractions get what the labels leave of the page. */
static void measure_labels(latex_table *t)
{
    t->label_width = MEASURE_HEADING * !t->swept + LATEX_COLUMN_GAP;
    for (slong line = 0; line < t->grid.lines; line++) {
        latex_table_add_label(t, line);
        widen(&t->label_width, t);
    }
    const slong room = LATEX_PAGE_WIDTH - t->label_width - WORD(2) * LATEX_COLUMN_GAP;
    t->printer.longest = FLINT_MAX(room / FRACTION_DIGIT, FEWEST_FRACTION_DIGITS);
}

/* Returns whether each column fits the page beside the labels. */
static bool measure_columns(latex_table *t)
{
    for (slong column = 0; column < t->columns; column++) {
        for (slong name = 0; name < FLINT_MAX(t->answers->swept.count, 1); name++) {
            latex_table_add_heading(t, name, column);
            widen(&t->widths[column], t);
        }
        for (slong line = 0; line < t->grid.lines; line++) {
            latex_table_add_cell(t, line, column);
            widen(&t->widths[column], t);
        }
        if (t->label_width + t->widths[column] > LATEX_PAGE_WIDTH) {
            return false;
        }
    }
    return true;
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

void latex_table_init(latex_table *t, const writer *out, const results *answers)
{
    *t = (latex_table){.out = out, .answers = answers, .swept = answers->swept.count > 0};
    t->printer = (value_printer){.digits = answers->digits, .stacked = true};
    layout_init(&t->grid, answers);
    measure_labels(t);
    choose_columns(t);
    t->widths = NEW_ARRAY(slong, t->columns);
    t->fits = measure_columns(t);
}

void latex_table_clear(latex_table *t)
{
    flint_free(t->widths);
    layout_clear(&t->grid);
    strbuf_clear(&t->text);
}
