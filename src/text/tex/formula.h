/* Formulas in LaTeX: the claims that users paste, and the cells of a table. */
#ifndef TEXT_TEX_FORMULA_H
#define TEXT_TEX_FORMULA_H

#include "base/context.h"
#include "text/tex/macros.h"

/* Whether `text` holds what plain syntax never does: a backslash, a dollar or "^{". */
bool latex_is_formula(const char *text);

/* Appends the formula in the plain syntax of expr_parse; relations and commas pass through. As in
 * print, letters side by side are a product, unless they spell one of `words` (may be NULL) or a
 * word of the language, such as min, share or inf. And p_{1} is p1 if that is one of `words`. */
tipsy_status latex_to_plain(strbuf *out, const char *text, const name_table *words, context *ctx);
/* The same for a piece of a file, which may use the macros that the file defines before it. */
tipsy_status latex_span_to_plain(strbuf *out, const char *data, text_span source,
                                 const tex_macros *macros, const name_table *words, context *ctx);

#endif
