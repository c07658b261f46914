#include "text/number.h"

#include "base/ascii.h"
#include "base/decimal.h"
#include "base/limits.h"

#define MOST_DIGITS (LIMIT_NUMBER_BITS / 4)

bool number_starts_at(const char *text)
{
    return ascii_is_digit(text[0]) || (text[0] == '.' && ascii_is_digit(text[1]));
}

static slong take_digits(strbuf *digits, const char **cursor)
{
    const char *start = *cursor;
    while (ascii_is_digit(**cursor)) {
        ++*cursor;
    }
    strbuf_add_span(digits, start, *cursor - start);
    return *cursor - start;
}

/* The power of ten at *cursor, or 0. The e of "2e" is a name, and is left there. */
static slong take_exponent(const char **cursor)
{
    const char *at = *cursor;
    if (ascii_lower(*at++) != 'e') {
        return 0;
    }
    const slong sign = *at == '-' ? -1 : 1;
    at += *at == '-' || *at == '+';
    strbuf digits = {0};
    slong size = 0;
    take_digits(&digits, &at);
    if (ascii_read_count(&size, strbuf_text(&digits))) {
        *cursor = at;
    }
    strbuf_clear(&digits);
    return sign * FLINT_MIN(size, WORD_MAX / 2);
}

tipsy_status number_scan(fmpq_t out, const char **cursor, context *ctx)
{
    strbuf digits = {0};
    slong exponent = 0;
    take_digits(&digits, cursor);
    if (**cursor == '.') {
        ++*cursor;
        exponent -= take_digits(&digits, cursor);
    }
    exponent += take_exponent(cursor);
    const char *sign = *cursor + (**cursor == ' ');
    if (*sign == '%') {
        *cursor = sign + 1;
        exponent -= 2;
    }
    const bool fits = digits.length <= MOST_DIGITS && FLINT_ABS(exponent) <= MOST_DIGITS;
    if (fits) {
        fmpz_t mantissa;
        fmpz_init(mantissa);
        fmpz_set_str(mantissa, strbuf_text(&digits), 10);
        decimal_to_fmpq(out, mantissa, exponent);
        fmpz_clear(mantissa);
    }
    strbuf_clear(&digits);
    return fits ? TIPSY_OK
                : FAIL(ctx, TIPSY_ERROR_LIMIT,
                       "a number is past the limit of %ld digits; use a shorter one", MOST_DIGITS);
}
