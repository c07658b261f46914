/* Values, labels and sweep points as plain text, not yet escaped for any format. */
#ifndef REPORT_PLAIN_H
#define REPORT_PLAIN_H

#include "query/results.h"

/* What stands where a table has no value. */
#define NO_VALUE "--"
/* Under a table made with --terms, after the letter E. */
#define PARTIAL_SUM_REMARK "is the sum of the first %ld terms of its series."
/* Under a table whose printer met a fraction that is too long. */
#define TOO_LONG_REMARK "Fractions too long for the page are given as rounded decimals."

typedef struct {
    slong digits;
    slong longest;     /* a fraction of more characters than this is too long; 0: none is */
    bool shorten;      /* such a fraction loses its middle digits; else its decimal stands for it */
    bool stacked;      /* as \frac: its length is that of its longer half */
    bool met_too_long; /* the only member that printing changes */
} value_printer;

/* The characters of a fraction or a formula, at most 2 too many; 0 for other values. O(1) for a
 * fraction. */
slong exact_length(const value *v);
bool is_too_long(const value_printer *printer, const value *v);
/* Whether the printer gives `v` as more than a decimal. It remembers a fraction left out. */
bool has_exact_form(value_printer *printer, const value *v);
/* Tells the user that decimals stand for fractions, and how to get those. */
void note_too_long(context *ctx);

/* "4.142561983" or "inf". With no decimal: "[0.9, 1.2]", ">= 12.3 (undecided)" or the formula. */
void plain_append_decimal(strbuf *out, const value *v, slong digits);
/* The fraction, if there is one; else as plain_append_decimal. */
void plain_append_exact(strbuf *out, value_printer *printer, const value *v);

/* "E(3,2)", "P_4(2 -> 0)"; with `summary`, "least E", "mean H(-> 0)". */
void plain_append_label(strbuf *out, const results *answers, const result_row *row, bool summary);
/* "tr=0.1, tc=0.25": the swept names [first, end) at a point. */
void plain_append_point(strbuf *out, const results *answers, slong point, slong first, slong end);
/* "where 1-2*p != 0 and p != 0", or nothing. */
void plain_append_conditions(strbuf *out, const condition_list *conditions);

#endif
