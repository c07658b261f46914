/* A table turned so that its measures label the lines. A line is a row, or a column if the table
 * has its measures along the top; a place is a position along the lines. */
#ifndef VERIFY_LAYOUT_VIEW_H
#define VERIFY_LAYOUT_VIEW_H

#include "verify/layout/heading.h"

#define NO_LABELS WORD(-1)

typedef struct {
    const table_grid *grid;
    index_list rows;    /* of the grid, less the banners */
    index_list banners; /* cells alone in their rows, which speak for all the rows below */
    bool transposed;
    slong lines, places;
    slong label_place;        /* or NO_LABELS: a banner, the corner or the query has the measure */
    const table_cell *corner; /* if it holds the one measure */
} table_view;

void table_view_init(table_view *view, const table_grid *grid, const table_reading *reading);
void table_view_clear(table_view *view);

/* NULL if it is empty. */
const table_cell *table_view_at(const table_view *view, slong line, slong place);
/* "" if it is empty. */
const char *table_view_text(const table_view *view, slong line, slong place);
/* The row of the grid. */
slong table_view_row(const table_view *view, slong line, slong place);

#endif
