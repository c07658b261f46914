/* Results and matrices as tables, which the text, Markdown and LaTeX formats lay out. Cells are
 * printed when asked for, so no table is ever held in memory. */
#ifndef REPORT_TABLES_CELLS_H
#define REPORT_TABLES_CELLS_H

#include "report/format.h"
#include "report/printer.h"
#include "report/sweep_grid.h"

typedef struct cell_table cell_table;

struct cell_table {
    slong rows, columns; /* headings and labels included */
    slong heading_rows, label_columns;
    /* Appends a cell, not yet escaped. Returns whether it is mathematics, in the printer's
     * notation. */
    bool (*print)(strbuf *out, const cell_table *table, slong row, slong column);
    value_printer *printer;

    /* What the cells are made of. */
    const results *answers;
    const sweep_grid *grid; /* NULL for a list */
    const named_matrix *matrix;
    void *data; /* of a `print` that is the caller's own */
    bool summary;
    bool decimals, fractions; /* what is shown; only a list shows both */
    bool beside_decimals;     /* the decimals stand elsewhere, so not for a missing fraction */
    bool one_heading;         /* all swept names share a cell */
    bool transposed;
};

/* A row for each result: its point, its label, and its decimal or fraction or both, by what these
 * results have to show with `printer`. */
cell_table results_as_list(const writer *out, const results *answers, value_printer *printer);
/* The same list with its fractions alone, for when the decimals have been shown. */
cell_table list_of_fractions(cell_table list);

typedef enum {
    GRID_ACROSS,       /* a row of headings for each swept name */
    GRID_MAY_TURN,     /* but the points run down if they are many and outnumber the lines */
    GRID_SHORT_HEADING /* as GRID_MAY_TURN, with all swept names in one heading */
} grid_shape;

/* The list's results as lines against points: its fractions if it has any, else its decimals. */
cell_table list_as_grid(cell_table list, const sweep_grid *grid, grid_shape shape);

/* Every entry of the matrix in its place if `in_full`; else a row for each that is not zero. */
cell_table matrix_as_table(const writer *out, const named_matrix *matrix, value_printer *printer,
                           bool in_full);

/* The entry at a place, or NULL for a zero. O(log entries). */
const value *matrix_entry_at(const named_matrix *matrix, slong row, slong column);

#endif
