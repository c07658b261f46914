/* Finds which way a table runs, by where the names of measures stand. */
#include "verify/layout/layout.h"

static const table_cell *banner_of(const table_grid *grid, slong row)
{
    const text_span range = table_grid_row(grid, row);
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
static slong label_weight(const table_layout *l, const table_cell *cell)
{
    measure_label label;
    if (!heading_label(&label, cell->text, l->reading)) {
        return 0;
    }
    const table_cell *top = table_grid_at(l->grid, l->rows.items[0], cell->column);
    const key_kind key = top == NULL ? KEY_NONE : heading_as_key(top->text, l->reading).kind;
    if (l->reading->sweep->own_states && (key == KEY_STATE || key == KEY_TARGET)) {
        return 1;
    }
    return cell->text[1] == '\0' && key != KEY_MEASURE ? 8 : 32;
}

typedef struct {
    slong count;
    slong row, column; /* of its last label, the row being an index into `rows` */
} tally;

/* Finds the row and the column with the most labels. */
static void count_labels(tally *row, tally *column, const table_layout *l)
{
    slong *down = NEW_ARRAY(slong, l->grid->width);
    for (slong i = 0; i < l->rows.count; i++) {
        const text_span range = table_grid_row(l->grid, l->rows.items[i]);
        slong along = 0;
        for (slong k = range.start; k < range.end; k++) {
            const table_cell *cell = &l->grid->cells[k];
            const slong weight = label_weight(l, cell);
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

static bool heads_a_column(const table_layout *l, tally label)
{
    for (slong line = label.row + 1; line < l->lines; line++) {
        const char *below = layout_text(l, line, label.column);
        if (heading_is_number(below) || (label.row == 0 && below[0] != '\0')) {
            return true;
        }
    }
    return false;
}

/* A lone label is in the corner if it has headings beside it, where it would have values. */
static bool is_corner(const table_layout *l, tally lone)
{
    if (lone.row > 0 || lone.column > 0 || l->lines == 1 || l->places == 1) {
        return false;
    }
    measure_label label;
    heading_statement statements[MOST_STATEMENTS];
    const char *beside = layout_text(l, 0, 1);
    heading_label(&label, layout_text(l, 0, 0), l->reading);
    const bool stateless = label.state == NULL || label.placeholder;
    return heading_statements(statements, beside, l->reading) > 0 ||
           (stateless && heading_as_key(beside, l->reading).kind == KEY_NONE);
}

static void orient(table_layout *l)
{
    tally row = {0};
    tally column = {0};
    count_labels(&row, &column, l);
    const bool lone =
        row.count == column.count && row.row == column.row && row.column == column.column;
    if (row.count == 0 || (lone && is_corner(l, row))) {
        l->label_place = NO_LABELS;
        l->corner = row.count == 0 ? NULL : layout_at(l, 0, 0);
    } else if (row.count > column.count || (row.count == column.count && heads_a_column(l, row))) {
        l->transposed = true;
        l->label_place = row.row;
        l->lines = l->grid->width;
        l->places = l->rows.count;
    } else {
        l->label_place = column.column;
    }
}

void table_layout_init(table_layout *l, const table_grid *grid, const table_reading *reading)
{
    *l = (table_layout){.grid = grid, .reading = reading, .places = grid->width};
    for (slong row = 0; row < table_grid_rows(grid); row++) {
        const table_cell *banner = banner_of(grid, row);
        if (banner != NULL) {
            index_list_push(&l->banners, banner - grid->cells);
        } else {
            index_list_push(&l->rows, row);
        }
    }
    l->lines = l->rows.count;
    orient(l);
}

void table_layout_clear(table_layout *l)
{
    index_list_clear(&l->rows);
    index_list_clear(&l->banners);
    flint_free(l->line);
    flint_free(l->place);
    for (slong i = 0; i < l->strip_count; i++) {
        flint_free((void *)l->strips[i].cells);
    }
    flint_free(l->strips);
}

const table_cell *layout_at(const table_layout *l, slong line, slong place)
{
    if (line < 0 || line >= l->lines || place < 0 || place >= l->places) {
        return NULL;
    }
    const table_cell *cell =
        table_grid_at(l->grid, layout_row(l, line, place), l->transposed ? line : place);
    return cell != NULL && cell->text[0] != '\0' ? cell : NULL;
}

const char *layout_text(const table_layout *l, slong line, slong place)
{
    const table_cell *cell = layout_at(l, line, place);
    return cell == NULL ? "" : cell->text;
}

slong layout_row(const table_layout *l, slong line, slong place)
{
    return l->rows.items[l->transposed ? place : line];
}
