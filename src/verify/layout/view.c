#include "verify/layout/view.h"

static const table_cell *banner_of(const table_grid *grid, slong row)
{
    const table_span range = table_grid_row(grid, row);
    const table_cell *only = NULL;
    for (slong i = range.start; i < range.end; i++) {
        if (grid->cells[i].text[0] != '\0') {
            if (only != NULL) {
                return NULL;
            }
            only = &grid->cells[i];
        }
    }
    if (only == NULL || grid->width == 1 || heading_is_number(only->text)) {
        return NULL;
    }
    const bool spans = only->column == 1 && only->width > 1 && only->width + 1 >= grid->width;
    return only->column == 0 || spans ? only : NULL;
}

/* How surely a cell names a measure: a chain may have a state called E or C. */
static slong label_weight(const table_view *view, const table_cell *cell,
                          const table_reading *reading)
{
    measure_label label;
    if (!heading_label(&label, cell->text, reading)) {
        return 0;
    }
    const table_cell *top = table_grid_at(view->grid, view->rows.items[0], cell->column);
    const key_kind key = top == NULL ? KEY_NONE : heading_as_key(top->text, reading).kind;
    if (reading->sweep->own_states && (key == KEY_STATE || key == KEY_TARGET)) {
        return 1;
    }
    return cell->text[1] == '\0' && key != KEY_MEASURE ? 8 : 32;
}

typedef struct {
    slong count;
    slong row, column; /* of its last label, the row being an index into `rows` */
} tally;

/* Finds the row and the column with the most labels. */
static void count_labels(tally *row, tally *column, const table_view *view,
                         const table_reading *reading)
{
    slong *down = NEW_ARRAY(slong, view->grid->width);
    for (slong i = 0; i < view->rows.count; i++) {
        const table_span range = table_grid_row(view->grid, view->rows.items[i]);
        slong along = 0;
        for (slong k = range.start; k < range.end; k++) {
            const table_cell *cell = &view->grid->cells[k];
            const slong weight = label_weight(view, cell, reading);
            if (weight == 0) {
                continue;
            }
            along += weight;
            down[cell->column] += weight;
            *row = along > row->count ? (tally){along, i, cell->column} : *row;
            if (down[cell->column] > column->count) {
                *column = (tally){down[cell->column], i, cell->column};
            }
        }
    }
    flint_free(down);
}

static bool heads_a_column(const table_view *view, tally label)
{
    for (slong line = label.row + 1; line < view->lines; line++) {
        const char *below = table_view_text(view, line, label.column);
        if (heading_is_number(below) || (label.row == 0 && below[0] != '\0')) {
            return true;
        }
    }
    return false;
}

/* A lone label is in the corner if it has headings beside it, where it would have values. */
static bool is_corner(const table_view *view, tally lone, const table_reading *reading)
{
    if (lone.row > 0 || lone.column > 0 || view->lines == 1 || view->places == 1) {
        return false;
    }
    measure_label label;
    heading_statement statements[MOST_STATEMENTS];
    const char *beside = table_view_text(view, 0, 1);
    heading_label(&label, table_view_text(view, 0, 0), reading);
    const bool stateless = label.state == NULL || label.placeholder;
    return heading_statements(statements, beside, reading) > 0 ||
           (stateless && heading_as_key(beside, reading).kind == KEY_NONE);
}

static void orient(table_view *view, const table_reading *reading)
{
    tally row = {0};
    tally column = {0};
    count_labels(&row, &column, view, reading);
    const bool lone =
        row.count == column.count && row.row == column.row && row.column == column.column;
    if (row.count == 0 || (lone && is_corner(view, row, reading))) {
        view->label_place = NO_LABELS;
        view->corner = row.count == 0 ? NULL : table_view_at(view, 0, 0);
    } else if (row.count > column.count ||
               (row.count == column.count && heads_a_column(view, row))) {
        view->transposed = true;
        view->label_place = row.row;
        view->lines = view->grid->width;
        view->places = view->rows.count;
    } else {
        view->label_place = column.column;
    }
}

void table_view_init(table_view *view, const table_grid *grid, const table_reading *reading)
{
    *view = (table_view){.grid = grid, .places = grid->width};
    for (slong row = 0; row < table_grid_rows(grid); row++) {
        const table_cell *banner = banner_of(grid, row);
        if (banner != NULL) {
            index_list_push(&view->banners, banner - grid->cells);
        } else {
            index_list_push(&view->rows, row);
        }
    }
    view->lines = view->rows.count;
    orient(view, reading);
}

void table_view_clear(table_view *view)
{
    index_list_clear(&view->rows);
    index_list_clear(&view->banners);
}

const table_cell *table_view_at(const table_view *view, slong line, slong place)
{
    if (line < 0 || line >= view->lines || place < 0 || place >= view->places) {
        return NULL;
    }
    const table_cell *cell = table_grid_at(view->grid, table_view_row(view, line, place),
                                           view->transposed ? line : place);
    return cell != NULL && cell->text[0] != '\0' ? cell : NULL;
}

const char *table_view_text(const table_view *view, slong line, slong place)
{
    const table_cell *cell = table_view_at(view, line, place);
    return cell == NULL ? "" : cell->text;
}

slong table_view_row(const table_view *view, slong line, slong place)
{
    return view->rows.items[view->transposed ? place : line];
}
