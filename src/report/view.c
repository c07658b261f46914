#include "report/view.h"

#include "base/decimal.h"

enum {
    MOST_POINTS_ACROSS = 12
};

void view_choose_values(view *table, const results *answers, bool decimals_alone)
{
    table->decimals = decimals_alone || !results_have_kind(answers, VALUE_FORMULA);
    table->beside_decimals = table->decimals;
    table->fractions = false;
    for (slong i = 0; i < answers->count && !decimals_alone && !table->fractions; i++) {
        const value *v = &answers->values[answers->rows[i].value];
        table->fractions = v->kind != VALUE_INFINITE && has_exact_form(table->printer, v);
    }
}

/* Where the decimal is shown too, it does not stand in for a missing fraction. */
static void append_exact(strbuf *out, const view *table, const value *v)
{
    if (table->beside_decimals && !has_exact_form(table->printer, v)) {
        strbuf_add(out, NO_VALUE);
    } else {
        plain_append_exact(out, table->printer, v);
    }
}

static void append_value(strbuf *out, const view *table, const value *v)
{
    if (table->fractions) {
        append_exact(out, table, v);
    } else {
        plain_append_decimal(out, v, table->printer->digits);
    }
}

static void append_place(strbuf *out, const results *answers, const result_row *row)
{
    if (row->at >= 0) {
        strbuf_printf(out, " at %s", answers->states.items[row->at]);
    }
}

static void list_cell(strbuf *out, const view *table, slong row, slong column)
{
    const results *answers = table->answers;
    const slong names = answers->swept.count;
    const bool is_decimal = table->decimals && column == names + 1;
    if (row == 0) {
        const char *heading = is_decimal ? "decimal" : "exact";
        heading = column == names ? "measure" : heading;
        strbuf_add(out, column < names ? answers->swept.items[column] : heading);
        return;
    }
    const result_row *result = &answers->rows[row - 1];
    const value *v = &answers->values[result->value];
    if (column < names) {
        decimal_append_plain(out, swept_value(answers, result->point, column));
    } else if (column == names) {
        plain_append_label(out, answers, result, table->summary);
        append_place(out, answers, result);
    } else if (is_decimal) {
        plain_append_decimal(out, v, table->printer->digits);
    } else {
        append_exact(out, table, v);
    }
}

void view_list(view *table, const results *answers)
{
    table->answers = answers;
    table->heading_rows = 1;
    table->label_columns = answers->swept.count + 1;
    table->rows = 1 + answers->count;
    table->columns = table->label_columns + table->decimals + table->fractions;
    table->cell = list_cell;
}

static const char *grid_corner(const view *table)
{
    if (table->one_heading) {
        return table->transposed ? "point" : "measure";
    }
    return table->fractions ? "exact" : "decimal";
}

static void grid_cell(strbuf *out, const view *table, slong row, slong column)
{
    const results *answers = table->answers;
    const slong names = answers->swept.count;
    const slong headings = table->one_heading ? 1 : names;
    const slong heading = table->transposed ? column : row;
    const slong line = heading - headings;
    const slong point = (table->transposed ? row : column) - 1;
    if (line < 0 && point < 0) {
        strbuf_add(out, heading == 0 ? grid_corner(table) : "");
    } else if (line < 0) {
        plain_append_point(out, answers, point, heading, table->one_heading ? names : heading + 1);
    } else if (point < 0) {
        plain_append_label(out, answers, layout_line(table->grid, line), table->summary);
    } else {
        const result_row *result = layout_cell(table->grid, line, point);
        if (result == NULL) {
            strbuf_add(out, NO_VALUE);
            return;
        }
        append_value(out, table, &answers->values[result->value]);
        append_place(out, answers, result);
    }
}

void view_grid(view *table, const layout *grid)
{
    const slong points = grid->answers->point_count;
    const slong headings = table->one_heading ? 1 : grid->answers->swept.count;
    table->answers = grid->answers;
    table->grid = grid;
    table->transposed = points > MOST_POINTS_ACROSS && points > grid->lines;
    table->heading_rows = table->transposed ? 1 : headings;
    table->label_columns = table->transposed ? headings : 1;
    table->rows = table->heading_rows + (table->transposed ? points : grid->lines);
    table->columns = table->label_columns + (table->transposed ? grid->lines : points);
    table->cell = grid_cell;
}

const value *matrix_entry_at(const named_matrix *matrix, slong row, slong column)
{
    slong low = 0, high = matrix->count;
    while (low < high) {
        const slong middle = low + (high - low) / 2;
        const matrix_entry *entry = &matrix->entries[middle];
        if (entry->row == row && entry->column == column) {
            return &entry->entry;
        }
        if (entry->row < row || (entry->row == row && entry->column < column)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

static void matrix_cell(strbuf *out, const view *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0 && column == 0) {
        strbuf_add_char(out, (char)matrix->kind);
    } else if (row == 0 || column == 0) {
        strbuf_add(out, matrix->states.items[row + column - 1]);
    } else {
        const value *entry = matrix_entry_at(matrix, row - 1, column - 1);
        if (entry != NULL) {
            append_value(out, table, entry);
        } else {
            strbuf_add_char(out, '0');
        }
    }
}

void view_matrix(view *table, const named_matrix *matrix)
{
    table->matrix = matrix;
    table->heading_rows = table->label_columns = 1;
    table->rows = table->columns = 1 + matrix->states.count;
    table->cell = matrix_cell;
}

static void entry_cell(strbuf *out, const view *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0) {
        const char kind[] = {(char)matrix->kind, '\0'};
        const char *const headings[] = {"from", "to", kind};
        strbuf_add(out, headings[column]);
        return;
    }
    const matrix_entry *entry = &matrix->entries[row - 1];
    if (column < table->label_columns) {
        strbuf_add(out, matrix->states.items[column == 0 ? entry->row : entry->column]);
    } else {
        append_value(out, table, &entry->entry);
    }
}

void view_entries(view *table, const named_matrix *matrix)
{
    table->matrix = matrix;
    table->heading_rows = 1;
    table->label_columns = 2;
    table->rows = 1 + matrix->count;
    table->columns = 3;
    table->cell = entry_cell;
}
