/* The marks that our own files of chains carry, for their writers and their readers. */
#ifndef TEXT_CHAIN_MARKS_H
#define TEXT_CHAIN_MARKS_H

#include "base/numbers.h"

/* The version of the comments in a .tra file. Every earlier one stays readable. */
#define TRA_COMMENTS_MARK "tipsy-format"
#define TRA_COMMENTS_VERSION WORD(1)

/* Says that the entries are rates: a matrix's corner, a digraph's name, or a comment in LaTeX. */
#define GENERATOR_MARK "generator"

/* In LaTeX, before the states' names. */
#define STATES_REMARK "The states, in order:"
/* Under a table whose printer met a fraction that is too long. */
#define TOO_LONG_REMARK "Fractions too long for the page are given as rounded decimals."

/* In CSV, an apostrophe goes before text that starts with one of these, which a spreadsheet would
 * run as a formula; and before text that has only apostrophes ahead of one. */
#define FORMULA_STARTS "=+-@\t\r"

#endif
