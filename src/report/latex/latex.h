/* What the LaTeX formats share. Unless a function says otherwise, it appends math-mode source. */
#ifndef REPORT_LATEX_LATEX_H
#define REPORT_LATEX_LATEX_H

#include "report/format.h"
#include "report/plain.h"

/* Widths are in hundredths of an em. The article class is wider at 10, 11 and 12 points. */
enum {
    LATEX_PAGE_WIDTH = 3200
};

/* Before a {group}: scales it down if it is wider than the line. Needs graphicx. */
#define LATEX_SHRINK_TO_WIDTH                                                                      \
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}"

/* Lets math run over lines, and pages, of a ragged paragraph. */
typedef enum {
    LATEX_IN_BOX,
    LATEX_IN_PARAGRAPH
} latex_place;

/* With --standalone opens the document; else names the packages in a comment. */
void latex_begin(const writer *out, const char *packages);
void latex_begin_with_preamble(const writer *out, const char *packages, const char *preamble);
void latex_end(const writer *out);
/* Ends a table or a figure: its conditions, and a remark on fractions left out. */
void latex_write_remarks(FILE *stream, const condition_list *conditions,
                         const value_printer *printer, context *ctx);

/* A bound on the width of math that these functions, or a formula's `latex`, give. */
slong latex_width(const char *math);

/* A number, expression or condition in plain text: "1.5e-7", "(1-p)^2/p", "1-2*p != 0". */
void latex_append_expression(strbuf *out, const char *text, latex_place where);
/* A state's name, or other text of the user's. */
void latex_append_state(strbuf *out, const char *name, latex_place where);
/* As plain_append_decimal and plain_append_exact. */
void latex_append_decimal(strbuf *out, const value *v, slong digits, latex_place where);
void latex_append_exact(strbuf *out, value_printer *printer, const value *v, latex_place where);
void latex_append_measure(strbuf *out, measure what);
/* As plain_append_label and plain_append_point. */
void latex_append_label(strbuf *out, const results *answers, const result_row *row, bool summary,
                        latex_place where);
void latex_append_point(strbuf *out, const results *answers, slong point, slong first, slong end,
                        latex_place where);

tipsy_status latex_write_matrix(const writer *out, const named_matrix *matrix, context *ctx);

#endif
