/* Places where print leaves a product in doubt. `plain` is what the LaTeX has become so far. */
#ifndef TEXT_TEX_DOUBT_H
#define TEXT_TEX_DOUBT_H

#include "base/context.h"

/* Fails if the new line or wide space before plain[gap] has operands on both sides, as between two
 * equations, or a minus sign on both. */
tipsy_status latex_check_gap(const char *plain, slong gap, context *ctx);
/* Fails if the fraction from plain[start] to the end may be part of a mixed number. */
tipsy_status latex_check_fraction(const char *plain, slong start, context *ctx);

#endif
