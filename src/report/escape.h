/* Users' text stays text: each function appends `text` so that one format shows it as it is.
 * All take any bytes, and none appends a line break or a control character. */
#ifndef REPORT_ESCAPE_H
#define REPORT_ESCAPE_H

#include "base/strbuf.h"

/* Control characters, marks that reorder text and bytes that are no UTF-8 become \x1b, \u202e. */
void escape_terminal(strbuf *out, const char *text);
/* The columns that text from escape_terminal takes on a terminal. */
slong display_width(const char *text);

/* For XML content and quoted attributes. */
void escape_xml(strbuf *out, const char *text);
/* For the inside of a quoted DOT label. */
void escape_dot(strbuf *out, const char *text);
/* For a Markdown table cell, or the middle of a line. */
void escape_markdown(strbuf *out, const char *text);
/* For LaTeX's text mode, with no package. A character that pdflatex lacks becomes [U+4E2D]. */
void escape_latex(strbuf *out, const char *text);

typedef void (*escaper)(strbuf *out, const char *text);

/* Writes `text`, escaped, between two pieces that are not. */
void write_escaped(FILE *stream, const char *before, escaper escape, const char *text,
                   const char *after);

#endif
