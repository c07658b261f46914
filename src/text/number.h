/* The scanner of numbers: 12, 0.3, .5, 0,5, 6E-5, 1/3, 40%. A decimal is the rational it spells. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "base/context.h"
#include "text/span.h"

/* What a number may have besides digits and a decimal point. Join them with |. */
typedef enum {
    NUMBER_SIGN = 1,     /* + or - */
    NUMBER_COMMA = 2,    /* in place of the point */
    NUMBER_EXPONENT = 4, /* e-05; the e of "2e" is a name, and is left there */
    NUMBER_FRACTION = 8, /* /3, in place of an exponent; the denominator may be 0 */
    NUMBER_PERCENT = 16  /* perhaps after one space */
} number_option;

typedef enum {
    WRITTEN_DECIMAL,
    WRITTEN_FRACTION,
    WRITTEN_INFINITY
} number_kind;

/* Where the parts of a number stand in its text. A part that is missing is an empty span. */
typedef struct {
    number_kind kind;
    text_span all;
    text_span whole;    /* the digits before the mark, or the numerator */
    text_span decimals; /* those after it */
    text_span exponent; /* with its sign */
    text_span denominator;
    slong power; /* the exponent's value, cut off at WORD_MAX / 2 */
    bool negative, percent;
    char mark;      /* the decimal mark, '.' or ',', or NUL */
    bool ambiguous; /* as "1,044" is: the mark may part decimals or thousands */
} number_parts;

/* Finds the longest number that starts `text`. Returns its length, or 0 if there is none. */
slong number_scan_parts(number_parts *out, const char *text, unsigned options);

/* Without its denominator the number is mantissa * 10^place; this returns the place. Whatever
 * groups the digits is passed over, and no digits at all count as 1, as in "10^6". */
slong number_mantissa(fmpz_t mantissa, const number_parts *number, const char *text);
/* The caller has seen to it that the power is moderate and the denominator not 0. */
void number_value(fmpq_t value, const number_parts *number, const char *text);

/* The literals of expressions have no sign, and may have an exponent and a per cent sign. */
bool number_starts_at(const char *text);
/* Reads the literal at *cursor, where number_starts_at holds, and moves past it. */
tipsy_status number_scan(fmpq_t out, const char **cursor, context *ctx);

#endif
