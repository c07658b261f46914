/* What stands round a LaTeX table or figure. */
#ifndef REPORT_LATEX_DOCUMENT_H
#define REPORT_LATEX_DOCUMENT_H

#include "report/format.h"
#include "report/latex/width.h"
#include "report/printer.h"

/* Before a {group}: scales it down if it is wider than the line. Needs graphicx. */
#define LATEX_SHRINK_TO_WIDTH                                                                      \
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}"

/* With --standalone opens the document; else names the packages in a comment. */
void latex_begin(const writer *out, const char *packages, const char *preamble);
void latex_end(const writer *out);
/* Ends a table or a figure: its conditions, and a remark on fractions left out. */
void latex_write_remarks(FILE *stream, const condition_list *conditions,
                         const value_printer *printer, context *ctx);

#endif
