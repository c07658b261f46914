/* Results as the cells of a LaTeX table: measures are rows, and the sweep's points are columns.
 * With no sweep the columns are the decimal and the fraction of the only point. */
#ifndef REPORT_LATEX_TABLE_H
#define REPORT_LATEX_TABLE_H

#include "report/latex/latex.h"
#include "report/layout.h"

enum {
    LATEX_COLUMN_GAP = 120
};

typedef struct {
    const writer *out;
    const results *answers;
    layout grid;
    value_printer printer;
    bool swept, decimals, fractions, has_formulas;
    slong columns;
    slong *widths; /* size columns; like label_width, each includes its gap */
    slong label_width;
    bool fits;   /* each column fits the page beside the labels; else not all were measured */
    strbuf text; /* source not yet written */
} latex_table;

void latex_table_init(latex_table *t, const writer *out, const results *answers);
void latex_table_clear(latex_table *t);

bool latex_table_is_decimal(const latex_table *t, slong column);

/* These append text-mode source to `text`. */
void latex_table_add_cell(latex_table *t, slong line, slong column);
void latex_table_add_label(latex_table *t, slong line);
/* The value of swept name `name` in that column; with no sweep, "decimal" or "exact". */
void latex_table_add_heading(latex_table *t, slong name, slong column);
/* Where a summary's least or greatest value is taken, in math mode. */
void latex_table_add_start(latex_table *t, const result_row *row, latex_place where);

/* Writes a table that fits as booktabs tabulars: a wide one in parts, a long one as longtable. */
void latex_table_write(latex_table *t);

#endif
