/* The notations that mathematics is printed in, and how names and typed text look in them. */
#ifndef ALGEBRA_NOTATION_H
#define ALGEBRA_NOTATION_H

#include "base/strbuf.h"

/* All but the first are for math mode. */
typedef enum {
    NOTATION_PLAIN,          /* with * and ^, as expr_parse, SymPy and PARI/GP read it */
    NOTATION_LATEX,          /* with \frac */
    NOTATION_LATEX_LINE,     /* on one level, with / */
    NOTATION_LATEX_BREAKABLE /* the same between two $, where TeX may end a line or a paragraph */
} notation;

/* Appends a name in LaTeX: t_c for tc, \Delta, p_{1} for p1, \mathit{share}, \mathit{G\_3}, and
 * \text{...} for one that is not ASCII. */
void notation_append_name(strbuf *out, const char *name);
/* Appends a character past ASCII for LaTeX's text mode; one that its fonts lack as [U+0436]. */
void notation_append_letter(strbuf *out, ulong code_point);
/* Appends mathematics that exists only as text, such as "E(d) >= 2*lambda" in a sentence or the
 * decimal "1.5e-30", in one of the notations on one level. */
void notation_append_text(strbuf *out, const char *text, notation style);

#endif
