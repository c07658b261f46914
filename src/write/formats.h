/* The formats that format.c lists, beside those of format.h. */
#ifndef WRITE_FORMATS_H
#define WRITE_FORMATS_H

#include "write/format.h"

extern const format format_text, format_markdown, format_latex, format_svg, format_pgfplots,
    format_dot, format_tikz, format_prism;

#endif
