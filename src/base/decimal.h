/* Decimals of rationals, decided in integer arithmetic. */
#ifndef BASE_DECIMAL_H
#define BASE_DECIMAL_H

#include "base/strbuf.h"

typedef enum {
    ROUND_NEAREST, /* a tie goes to the even digit */
    ROUND_FLOOR,
    ROUND_CEILING
} rounding;

/* Sets mantissa * 10^exponent to x rounded to `digits` significant digits; the mantissa has just
 * that many, unless x is 0. Returns whether nothing was lost. x need not be in lowest terms. */
bool decimal_round(fmpz_t mantissa, slong *exponent, const fmpq_t x, slong digits, rounding mode);

/* Appends mantissa * 10^exponent with all its digits: "0.0250", "1.50e-7", "1.5e12". */
void decimal_append_scaled(strbuf *out, const fmpz_t mantissa, slong exponent);

/* Appends x rounded. Returns whether the decimal is x itself; only then are trailing zeros
 * dropped. */
bool decimal_append(strbuf *out, const fmpq_t x, slong digits, rounding mode);

/* Appends x as people would type it: "0.25" if a short decimal spells it, else "1/3". */
void decimal_append_plain(strbuf *out, const fmpq_t x);

/* x = mantissa * 10^exponent. */
void decimal_to_fmpq(fmpq_t x, const fmpz_t mantissa, slong exponent);

#endif
