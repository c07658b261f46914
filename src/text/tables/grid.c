/* Keeps the cells of a table, and finds them by row and column. */
#include "text/tables/grid.h"

void table_grid_clear(table_grid *grid)
{
    table_grid_truncate(grid, 0);
    flint_free(grid->cells);
    index_list_clear(&grid->row_ends);
    *grid = (table_grid){0};
}

static slong cells_before(const table_grid *grid, slong row)
{
    return row == 0 ? 0 : grid->row_ends.items[row - 1];
}

void table_grid_add(table_grid *grid, const char *text, table_cell cell)
{
    cell.row = table_grid_rows(grid);
    cell.column = grid->next_column;
    grid->next_column += cell.width;
    if ((text[0] == '\0' && cell.width == 1) || grid->count > LIMIT_TABLE_CELLS) {
        return;
    }
    cell.text = string_copy(text);
    RESERVE(grid->cells, grid->capacity, grid->count + 1);
    grid->cells[grid->count++] = cell;
}

tipsy_status table_grid_close_row(table_grid *grid, context *ctx)
{
    const slong rows = table_grid_rows(grid);
    slong width = 0;
    for (slong i = cells_before(grid, rows); i < grid->count; i++) {
        if (grid->cells[i].text[0] != '\0') {
            width = grid->cells[i].column + grid->cells[i].width;
        }
    }
    if (width == 0) {
        table_grid_truncate(grid, rows);
        return TIPSY_OK;
    }
    index_list_push(&grid->row_ends, grid->count);
    grid->next_column = 0;
    grid->width = FLINT_MAX(grid->width, width);
    if (grid->width > LIMIT_TABLE_CELLS / (rows + 1)) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT, "the table has more than %ld cells; split it",
                    LIMIT_TABLE_CELLS);
    }
    return TIPSY_OK;
}

void table_grid_truncate(table_grid *grid, slong rows)
{
    while (grid->count > cells_before(grid, rows)) {
        flint_free(grid->cells[--grid->count].text);
    }
    grid->row_ends.count = rows;
    grid->next_column = 0;
}

slong table_grid_rows(const table_grid *grid)
{
    return grid->row_ends.count;
}

text_span table_grid_row(const table_grid *grid, slong row)
{
    return (text_span){cells_before(grid, row), cells_before(grid, row + 1)};
}

const table_cell *table_grid_at(const table_grid *grid, slong row, slong column)
{
    text_span range = table_grid_row(grid, row);
    while (range.start < range.end) {
        const slong middle = (range.start + range.end) / 2;
        const table_cell *cell = &grid->cells[middle];
        if (column < cell->column) {
            range.end = middle;
        } else if (column >= cell->column + cell->width) {
            range.start = middle + 1;
        } else {
            return cell;
        }
    }
    return NULL;
}
