/* The formats that format.c lists, beside those of format.h. */
#ifndef REPORT_FORMATS_H
#define REPORT_FORMATS_H

#include "report/format.h"

extern const format format_text, format_markdown, format_latex, format_svg, format_pgfplots,
    format_dot, format_tikz, format_prism;

#endif
