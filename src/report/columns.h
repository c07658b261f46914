/* Writes a view in aligned columns. */
#ifndef REPORT_COLUMNS_H
#define REPORT_COLUMNS_H

#include "report/format.h"
#include "report/view.h"

typedef struct {
    void (*escape)(strbuf *out, const char *text);
    bool ruled;       /* a Markdown table: bars between cells, and a rule under the headings */
    slong line_width; /* columns past it go on in a block below, labels repeated; 0: no limit */
} column_style;

/* A very wide cell overflows its column rather than widen it. The view must have a printer. */
void columns_write(FILE *stream, const view *table, const column_style *style);
/* The same for a view_list in the text format, on several threads. */
void columns_write_list(const writer *out, const view *table, context *ctx);

#endif
