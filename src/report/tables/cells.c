/* What stands in each cell of a list, a grid and a matrix. */
#include "report/tables/cells.h"

#include "base/decimal.h"

enum {
    MOST_POINTS_ACROSS = 12
};

static shown_cell text_cell(const char *text)
{
    return (shown_cell){SHOWS_TEXT, .text = text};
}

static shown_cell value_cell(const cell_table *table, const value *v, bool decimal)
{
    const bool missing = !decimal && table->beside_decimals && !has_exact_form(table->printer, v);
    return (shown_cell){missing ? SHOWS_NOTHING : SHOWS_VALUE, .value = v, .decimal = decimal};
}

static shown_cell list_cell(const cell_table *table, slong row, slong column)
{
    const results *answers = table->answers;
    const slong names = answers->swept.count;
    const bool is_decimal = table->decimals && column == names + 1;
    if (row == 0) {
        const char *heading = column == names ? "measure" : is_decimal ? "decimal" : "exact";
        return text_cell(column < names ? answers->swept.items[column] : heading);
    }
    const result_row *result = &answers->rows[row - 1];
    if (column < names) {
        return (shown_cell){SHOWS_NUMBER,
                            .number = answers->points + result->point * names + column};
    }
    if (column == names) {
        return (shown_cell){SHOWS_LABEL, .row = result};
    }
    return value_cell(table, &answers->values[result->value], is_decimal);
}

cell_table results_as_list(const writer *out, const results *answers, value_printer *printer)
{
    cell_table list = {.rows = 1 + answers->count,
                       .heading_rows = 1,
                       .label_columns = answers->swept.count + 1,
                       .cell = list_cell,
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

static shown_cell grid_cell(const cell_table *table, slong row, slong column)
{
    const results *answers = table->answers;
    const slong heading = table->transposed ? column : row;
    const slong line = heading - (table->transposed ? table->label_columns : table->heading_rows);
    const slong index = (table->transposed ? row : column) - 1;
    if (line < 0 && index < 0) {
        return text_cell(heading == 0 ? grid_corner(table) : "");
    }
    if (line < 0) {
        const sweep_point point = sweep_point_at(&answers->swept, answers->points, index);
        return (shown_cell){SHOWS_POINT,
                            .point = table->one_heading ? point : sweep_point_part(point, heading)};
    }
    if (index < 0) {
        return (shown_cell){SHOWS_LABEL, .row = sweep_grid_line(table->grid, line)};
    }
    const result_row *result = sweep_grid_at(table->grid, line, index);
    if (result == NULL) {
        return (shown_cell){.kind = SHOWS_NOTHING};
    }
    shown_cell cell = value_cell(table, &answers->values[result->value], !table->fractions);
    cell.row = result;
    return cell;
}

cell_table list_as_grid(cell_table list, const sweep_grid *grid, grid_shape shape)
{
    const slong points = list.answers->point_count;
    const slong headings = shape == GRID_SHORT_HEADING ? 1 : list.answers->swept.count;
    cell_table table = list;
    table.cell = grid_cell;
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
    return matrix->kind == MATRIX_P ? "P" : matrix->kind == MATRIX_T ? "T" : "N";
}

static shown_cell matrix_cell(const cell_table *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0 || column == 0) {
        return text_cell(row == column ? matrix_name(matrix)
                                       : matrix->states.items[row + column - 1]);
    }
    for (slong low = 0, high = matrix->count; low < high;) {
        const slong middle = low + (high - low) / 2;
        const matrix_entry *entry = &matrix->entries[middle];
        const slong order =
            entry->row != row - 1 ? entry->row - (row - 1) : entry->column - (column - 1);
        if (order == 0) {
            return value_cell(table, &entry->entry, !table->fractions);
        }
        if (order < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return text_cell("0");
}

static shown_cell entry_cell(const cell_table *table, slong row, slong column)
{
    const named_matrix *matrix = table->matrix;
    if (row == 0) {
        const char *const headings[] = {"from", "to", matrix_name(matrix)};
        return text_cell(headings[column]);
    }
    const matrix_entry *entry = &matrix->entries[row - 1];
    if (column < table->label_columns) {
        return text_cell(matrix->states.items[column == 0 ? entry->row : entry->column]);
    }
    return value_cell(table, &entry->entry, !table->fractions);
}

cell_table matrix_as_table(const writer *out, const named_matrix *matrix, value_printer *printer,
                           bool in_full)
{
    return (cell_table){.rows = 1 + (in_full ? matrix->states.count : matrix->count),
                        .columns = in_full ? 1 + matrix->states.count : 3,
                        .heading_rows = 1,
                        .label_columns = in_full ? 1 : 2,
                        .cell = in_full ? matrix_cell : entry_cell,
                        .printer = printer,
                        .matrix = matrix,
                        .fractions = !out->decimal};
}

void print_cell(strbuf *out, const cell_table *table, const shown_cell *cell)
{
    const notation style = table->printer->style;
    switch (cell->kind) {
    case SHOWS_TEXT:
        strbuf_add(out, cell->text);
        break;
    case SHOWS_NOTHING:
        strbuf_add(out, "--");
        break;
    case SHOWS_LABEL:
        print_label(out, label_of_row(table->answers, cell->row, table->summary), style);
        break;
    case SHOWS_POINT:
        print_point(out, cell->point, style);
        break;
    case SHOWS_NUMBER:
        decimal_append_plain(out, cell->number);
        break;
    case SHOWS_VALUE:
        print_value(out, table->printer, cell->value, cell->decimal);
        break;
    }
    /* A line of a grid may have its least value at another start at each point. */
    if (cell->row != NULL && (cell->kind == SHOWS_LABEL) == (table->grid == NULL)) {
        print_place(out, table->answers, cell->row, style);
    }
}
