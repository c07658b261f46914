/* A printed table as rows of plain-text cells, whatever markup it came in. */
#ifndef TEXT_TABLES_GRID_H
#define TEXT_TABLES_GRID_H

#include "base/context.h"
#include "base/memory.h"
#include "text/span.h"

#define LIMIT_TABLE_CELLS WORD(5000000) /* rows times columns */

typedef struct {
    char *text;       /* as a reader sees it: no markup, no blanks at the ends */
    text_span source; /* in the file's data, markup included */
    slong line;
    slong row, column;
    slong width; /* the columns it covers */
} table_cell;

/* {0} is empty. Blank cells of one column and blank rows are not kept. */
typedef struct {
    table_cell *cells; /* in reading order */
    slong count, capacity;
    index_list row_ends; /* row i has the cells before row_ends.items[i] */
    slong width;
    slong next_column;
} table_grid;

void table_grid_clear(table_grid *grid);

/* Adds a cell to the open row. The text is copied; the row and column are set here. */
void table_grid_add(table_grid *grid, const char *text, table_cell cell);
/* Ends the open row. Fails past LIMIT_TABLE_CELLS. */
tipsy_status table_grid_close_row(table_grid *grid, context *ctx);
/* Keeps the first `rows` rows alone, and drops the open one. */
void table_grid_truncate(table_grid *grid, slong rows);

slong table_grid_rows(const table_grid *grid);
/* The cells of a row, as indices into `cells`. */
text_span table_grid_row(const table_grid *grid, slong row);
/* The cell that covers a place, or NULL. Logarithmic in the width. */
const table_cell *table_grid_at(const table_grid *grid, slong row, slong column);

#endif
