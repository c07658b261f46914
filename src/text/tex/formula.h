/* Formulas pasted from LaTeX. */
#ifndef TEXT_TEX_FORMULA_H
#define TEXT_TEX_FORMULA_H

#include "base/context.h"

/* Whether `text` holds what plain syntax never does: a backslash, a dollar or "^{". */
bool latex_is_formula(const char *text);

/* Appends the formula in the plain syntax of expr_parse; relations and commas pass through. As in
 * print, letters side by side are a product, unless they spell one of `words` (may be NULL) or a
 * word of the language, such as min, share or inf. */
tipsy_status latex_to_plain(strbuf *out, const char *text, const name_table *words, context *ctx);

#endif
