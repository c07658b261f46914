/* How wide LaTeX sets things, in hundredths of an em. */
#ifndef REPORT_LATEX_WIDTH_H
#define REPORT_LATEX_WIDTH_H

#include "base/numbers.h"

enum {
    LATEX_PAGE_WIDTH = 3200 /* the article class is wider at 10, 11 and 12 points */
};

/* A bound on the width of math that a printer gives. */
slong latex_width(const char *math);

#endif
