/* What stands in each cell of a list, a grid and a matrix. */
#include "report/tables/cells.h"

#include <stdlib.h>

#include "base/decimal.h"

#define NO_VALUE "--"

enum {
    MOST_POINTS_ACROSS = 12
};

static bool text_cell(strbuf *out, const char *text)
{
    strbuf_add(out, text);
    return false;
}

static bool value_cell(strbuf *out, const cell_table *table, const value *v, bool decimal)
{
    if (!decimal && table->beside_decimals && !has_exact_form(table->printer, v)) {
        return text_cell(out, NO_VALUE);
    }
    print_value(out, table->printer, v, decimal);
    return true;
}

static bool list_cell(strbuf *out, const cell_table *table, slong row, slong column)
{
    const results *answers = table->answers;
    const slong names = answers->swept.count;
    const bool is_decimal = table->decimals && column == names + 1;
    if (row == 0) {
        const char *heading = column == names ? "measure" : is_decimal ? "decimal" : "exact";
        return text_cell(out, column < names ? answers->swept.items[column] : heading);
    }
    const result_row *result = &answers->rows[row - 1];
    if (column > names) {
        return value_cell(out, table, &answers->values[result->value], is_decimal);
    }
    if (column < names) {
        decimal_append_plain(out, answers->points + result->point * names + column);
    } else {
        print_label(out, answers, result, table->summary, table->printer->style);
        print_place(out, answers, result, table->printer->style);
    }
    return true;
}

cell_table results_as_list(const writer *out, const results *answers, value_printer *printer)
{
    cell_table list = {.rows = 1 + answers->count,
                       .heading_rows = 1,
                       .label_columns = answers->swept.count + 1,
                       .print = list_cell,
                       .printer = printer,
                       .answers = answers,
                       .summary = out->asked->summary};
    list.decimals = list.beside_decimals = out->decimal || !results_have_formulas(answers);
    for (slong i = 0; i < answers->count && !out->decimal && !list.fractions; i++) {
        const value *v = &answers->values[answers->rows[i].value];
        list.fractions = v->kind != VALUE_INFINITE && has_exact_form(printer, v);
    }
    list.columns = list.label_columns + list.decimals + list.fractions;
    return list;
}

cell_table list_of_fractions(cell_table list)
{
    list.decimals = false;
    list.columns = list.label_columns + 1;
    return list;
}

static const char *grid_corner(const cell_table *table)
{
    if (table->one_heading) {
        return table->transposed ? "point" : "measure";
    }
    return table->fractions ? "exact" : "decimal";
}

static bool grid_cell(strbuf *out, const cell_table *table, slong row, slong column)
{
    const results *answers = table->answers;
    const notation style = table->printer->style;
    const slong heading = table->transposed ? column : row;
    const slong line = heading - (table->transposed ? table->label_columns : table->heading_rows);
    const slong index = (table->transposed ? row : column) - 1;
    if (line < 0 && index < 0) {
        return text_cell(out, heading == 0 ? grid_corner(table) : "");
    }
    if (line < 0) {
        const sweep_point point = sweep_point_at(&answers->swept, answers->points, index);
        print_point(out, table->one_heading ? point : sweep_point_part(point, heading), style);
        return true;
    }
    if (index < 0) {
        print_label(out, answers, sweep_grid_line(table->grid, line), table->summary, style);
        return true;
    }
    const result_row *result = sweep_grid_at(table->grid, line, index);
    if (result == NULL) {
        return text_cell(out, NO_VALUE);
    }
    const bool is_math = value_cell(out, table, &answers->values[result->value], !table->fractions);
    print_place(out, answers, result, style); /* it may be another start at each point */
    return is_math;
}

cell_table list_as_grid(cell_table list, const sweep_grid *grid, grid_shape shape)
{
    const slong points = list.answers->point_count;
    const slong headings = shape == GRID_SHORT_HEADING ? 1 : list.answers->swept.count;
    cell_table table = list;
    table.print = grid_cell;
    table.grid = grid;
    table.beside_decimals = list.beside_decimals && !list.decimals;
    table.one_heading = shape == GRID_SHORT_HEADING;
    table.transposed = shape != GRID_ACROSS && points > MOST_POINTS_ACROSS && points > grid->count;
    table.heading_rows = table.transposed ? 1 : headings;
    table.label_columns = table.transposed ? headings : 1;
    table.rows = table.heading_rows + (table.transposed ? points : grid->count);
    table.columns = table.label_columns + (table.transposed ? grid->count : points);
    return table;
}

static const char *matrix_name(const named_matrix *matrix)
{
    if (matrix->kind == MATRIX_Q) {
        return GENERATOR_MARK;
    }
    return matrix->kind == MATRIX_P ? "P" : matrix->kind == MATRIX_T ? "T" : "N";
}

static int compare_places(const void *left, const void *right)
{
    const matrix_entry *a = left, *b = right;
    const slong order = a->row != b->row ? a->row - b->row : a->column - b->column;
    return (order > 0) - (order < 0);
}

const value *matrix_entry_at(const named_matrix *matrix, slong row, slong column)
{
    const matrix_entry place = {.row = row, .column = column};
    const matrix_entry *found =
        matrix->count == 0
            ? NULL
            : bsearch(&place, matrix->entries, (size_t)matrix->count, sizeof place, compare_places);
    return found != NULL ? &found->entry : NULL;
}

static bool matrix_cell(strbuf *out, const cell_table *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0 || column == 0) {
        return text_cell(out, row == column ? matrix_name(matrix)
                                            : matrix->states.items[row + column - 1]);
    }
    const value *entry = matrix_entry_at(matrix, row - 1, column - 1);
    return entry != NULL ? value_cell(out, table, entry, !table->fractions) : text_cell(out, "0");
}

static bool entry_cell(strbuf *out, const cell_table *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0) {
        const char *const headings[] = {"from", "to",
                                        matrix->kind == MATRIX_Q ? "rate" : matrix_name(matrix)};
        return text_cell(out, headings[column]);
    }
    const matrix_entry *entry = &matrix->entries[row - 1];
    if (column < table->label_columns) {
        return text_cell(out, matrix->states.items[column == 0 ? entry->row : entry->column]);
    }
    return value_cell(out, table, &entry->entry, !table->fractions);
}

cell_table matrix_as_table(const writer *out, const named_matrix *matrix, value_printer *printer,
                           bool in_full)
{
    return (cell_table){.rows = 1 + (in_full ? matrix->states.count : matrix->count),
                        .columns = in_full ? 1 + matrix->states.count : 3,
                        .heading_rows = 1,
                        .label_columns = in_full ? 1 : 2,
                        .print = in_full ? matrix_cell : entry_cell,
                        .printer = printer,
                        .matrix = matrix,
                        .fractions = !out->decimal};
}
