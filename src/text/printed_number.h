/* Numbers as tables print them: 0.25, 0,25, 1,044, 6E-5, 6×10^(-5), 62.5%, (1)/(3), 1/3, ∞. */
#ifndef TEXT_PRINTED_NUMBER_H
#define TEXT_PRINTED_NUMBER_H

#include "text/number.h"

/* Whether all of `text` is a number. `mark`, '.' or ',', settles an ambiguous one. A decimal has at
 * most LIMIT_DIGITS digits, and its exponent seven. In `out`, the digits keep their grouping, `all`
 * lacks a leading ≈ and trailing footnote marks, the denominator is not 0, and the mark may be only
 * implied, as by "1,000,000". */
bool printed_scan(number_parts *out, const char *text, char mark);

/* The length of `text` without the footnote marks and spaces at its end. */
slong printed_unmarked_length(const char *text);
/* Whether a cell stands for no value: it is empty, a dash or "n/a". */
bool printed_is_blank(const char *text);

#endif
