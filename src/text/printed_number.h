/* Numbers as tables print them: 0.25, 0,25, 1,044, 6E-5, 6×10^(-5), 62.5%, (1)/(3), 1/3, ∞. */
#ifndef TEXT_PRINTED_NUMBER_H
#define TEXT_PRINTED_NUMBER_H

#include "text/tables/grid.h"

typedef enum {
    PRINTED_DECIMAL,
    PRINTED_FRACTION,
    PRINTED_INFINITY
} printed_kind;

/* Where the parts of a number stand in its text. A part that is missing is an empty span. */
typedef struct {
    printed_kind kind;
    table_span all;         /* without a leading ≈ and trailing footnote marks */
    table_span whole;       /* the digits before the mark, or the numerator, with their grouping */
    table_span decimals;    /* the digits after it */
    table_span exponent;    /* with its sign */
    table_span denominator; /* not zero */
    slong power;            /* the exponent's value */
    bool negative, percent;
    char mark;      /* the decimal mark that this reading has or implies, or NUL */
    bool ambiguous; /* as "1,044" is: the other mark gives another number */
} printed_number;

/* Whether all of `text` is a number. `mark`, '.' or ',', settles an ambiguous one. A decimal has at
 * most LIMIT_DIGITS digits, and its exponent seven. */
bool printed_scan(printed_number *out, const char *text, char mark);

/* A decimal is mantissa * 10^place; this returns the place. For a fraction, sets its numerator. */
slong printed_mantissa(fmpz_t mantissa, const printed_number *number, const char *text);
/* The value of a finite number. */
void printed_value(fmpq_t value, const printed_number *number, const char *text);

/* The length of `text` without the footnote marks and spaces at its end. */
slong printed_unmarked_length(const char *text);
/* Whether a cell stands for no value: it is empty, a dash or "n/a". */
bool printed_is_blank(const char *text);

#endif
