/* Results and matrices as tables of plain text, for the text and Markdown formats. Cells are made
 * when asked for, so no table is ever held in memory. */
#ifndef REPORT_VIEW_H
#define REPORT_VIEW_H

#include "measures/matrix.h"
#include "report/layout.h"
#include "report/plain.h"

typedef struct view view;

/* The caller sets the first group of members, then calls one of the functions below. */
struct view {
    value_printer *printer;
    bool decimals, fractions; /* what to show; only a list shows both */
    bool beside_decimals;     /* the decimals are shown, here or in another table */
    bool summary;
    bool one_heading; /* all swept names share one heading cell */

    slong rows, columns; /* headings and labels included */
    slong heading_rows, label_columns;
    void (*cell)(strbuf *out, const view *table, slong row, slong column);

    const results *answers;
    const layout *grid;
    const named_matrix *matrix;
    bool transposed;
};

/* Sets `decimals`, `fractions` and `beside_decimals` by what these results have to show
 * with `printer`. */
void view_choose_values(view *table, const results *answers, bool decimals_alone);

/* A row for each result: its point, its label, its decimal, its fraction. */
void view_list(view *table, const results *answers);
/* Lines against points; points against lines if they are many and outnumber the lines. */
void view_grid(view *table, const layout *grid);
/* Every entry of the matrix, in its place. */
void view_matrix(view *table, const named_matrix *matrix);
/* A row for each entry that is not zero. */
void view_entries(view *table, const named_matrix *matrix);

/* The entry in a row and column, or NULL for a zero. */
const value *matrix_entry_at(const named_matrix *matrix, slong row, slong column);

#endif
