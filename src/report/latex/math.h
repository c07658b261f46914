/* Source for LaTeX's math mode, and its width. */
#ifndef REPORT_LATEX_MATH_H
#define REPORT_LATEX_MATH_H

#include "algebra/notation.h"

/* Widths are in hundredths of an em. The article class is wider at 10, 11 and 12 points. */
enum {
    LATEX_PAGE_WIDTH = 3200
};

/* A bound on the width of math that a printer gives. */
slong latex_width(const char *math);

/* A state's name, or other text of the user's. */
void latex_append_state(strbuf *out, const char *name, notation style);
/* The name of a measure: E, \mathrm{Var}. */
void latex_append_upright(strbuf *out, const char *name);

#endif
