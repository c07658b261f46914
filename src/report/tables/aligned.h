/* Writes a table in aligned columns. */
#ifndef REPORT_TABLES_ALIGNED_H
#define REPORT_TABLES_ALIGNED_H

#include "report/tables/cells.h"

/* A larger matrix is listed entry by entry. */
#define MOST_STATES_ALIGNED WORD(100)

/* As text. Columns past `line_width` go on in a block below, labels repeated; 0 is no limit. A very
 * wide cell overflows its column rather than widen it. */
void aligned_write(FILE *stream, const cell_table *table, slong line_width);
/* The same for a list of results, with no limit and on several threads. */
void aligned_write_list(const writer *out, const cell_table *list, context *ctx);
/* As a Markdown table: bars between cells, and a rule under the headings. */
void aligned_write_markdown(FILE *stream, const cell_table *table);

#endif
