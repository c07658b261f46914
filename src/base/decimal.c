/* Rounds rationals to decimals, and spells those. */
#include "base/decimal.h"

#include <string.h>

enum {
    PLAIN_DIGITS = 12,
    MOST_LEADING_ZEROS = 4
};

static void power_of_ten(fmpz_t power, slong exponent)
{
    fmpz_set_ui(power, 10);
    fmpz_pow_ui(power, power, (ulong)exponent);
}

/* |x| / 10^exponent = quotient + remainder / divisor. */
static void divide_scaled(fmpz_t quotient, fmpz_t remainder, fmpz_t divisor, const fmpq_t x,
                          slong exponent)
{
    power_of_ten(quotient, FLINT_ABS(exponent));
    fmpz_abs(remainder, fmpq_numref(x));
    if (exponent < 0) {
        fmpz_mul(remainder, remainder, quotient);
        fmpz_set(divisor, fmpq_denref(x));
    } else {
        fmpz_mul(divisor, fmpq_denref(x), quotient);
    }
    fmpz_fdiv_qr(quotient, remainder, remainder, divisor);
}

static bool rounds_away(const fmpz_t quotient, const fmpz_t remainder, const fmpz_t divisor,
                        int sign, rounding mode)
{
    if (fmpz_is_zero(remainder)) {
        return false;
    }
    if (mode != ROUND_NEAREST) {
        return (mode == ROUND_CEILING) == (sign > 0);
    }
    const int side = fmpz_cmp2abs(divisor, remainder);
    return side < 0 || (side == 0 && fmpz_is_odd(quotient));
}

/* A lower bound on floor(log10 |x|), short by little. */
static slong magnitude_below(const fmpq_t x)
{
    return (slong)fmpz_sizeinbase(fmpq_numref(x), 10) - (slong)fmpz_sizeinbase(fmpq_denref(x), 10) -
           2;
}

bool decimal_round(fmpz_t mantissa, slong *exponent, const fmpq_t x, slong digits, rounding mode)
{
    *exponent = 0;
    fmpz_zero(mantissa);
    if (fmpq_is_zero(x)) {
        return true;
    }
    fmpz_t remainder, divisor, bound;
    fmpz_init(remainder);
    fmpz_init(divisor);
    fmpz_init(bound);
    power_of_ten(bound, digits);
    *exponent = magnitude_below(x) - digits + 1;
    divide_scaled(mantissa, remainder, divisor, x, *exponent);
    for (; fmpz_cmp(mantissa, bound) >= 0; ++*exponent) {
        fmpz_addmul_ui(remainder, divisor, fmpz_fdiv_ui(mantissa, 10));
        fmpz_mul_ui(divisor, divisor, 10);
        fmpz_fdiv_q_ui(mantissa, mantissa, 10);
    }
    const bool exact = fmpz_is_zero(remainder);
    fmpz_add_ui(mantissa, mantissa, rounds_away(mantissa, remainder, divisor, fmpq_sgn(x), mode));
    if (fmpz_equal(mantissa, bound)) {
        fmpz_divexact_ui(mantissa, mantissa, 10);
        ++*exponent;
    }
    fmpz_mul_si(mantissa, mantissa, fmpq_sgn(x));
    fmpz_clear(remainder);
    fmpz_clear(divisor);
    fmpz_clear(bound);
    return exact;
}

/* Appends `digits` with the point after `whole` of them, leaving out the last `dropped`. */
static void append_pointed(strbuf *out, const char *digits, slong whole, slong dropped)
{
    const slong shown = (slong)strlen(digits) - dropped;
    if (whole <= 0) {
        strbuf_add(out, "0.");
        strbuf_add_repeated(out, '0', -whole);
        strbuf_add_span(out, digits, shown);
        return;
    }
    strbuf_add_span(out, digits, whole);
    if (shown > whole) {
        strbuf_add_char(out, '.');
        strbuf_add_span(out, digits + whole, shown - whole);
    }
}

static void append_digits(strbuf *out, const fmpz_t mantissa, slong exponent, bool drop_zeros)
{
    strbuf text = {0};
    strbuf_add_fmpz(&text, mantissa);
    const slong sign = fmpz_sgn(mantissa) < 0;
    const char *digits = strbuf_text(&text) + sign;
    const slong count = text.length - sign;
    slong zeros = 0;
    while (drop_zeros && zeros < count - 1 && digits[count - 1 - zeros] == '0') {
        zeros++;
    }
    strbuf_add_repeated(out, '-', sign);
    if (exponent > 0 || count + exponent < -MOST_LEADING_ZEROS) {
        append_pointed(out, digits, 1, zeros);
        strbuf_printf(out, "e%ld", count + exponent - 1);
    } else {
        append_pointed(out, digits, count + exponent, zeros);
    }
    strbuf_clear(&text);
}

void decimal_append_scaled(strbuf *out, const fmpz_t mantissa, slong exponent)
{
    append_digits(out, mantissa, exponent, false);
}

bool decimal_append(strbuf *out, const fmpq_t x, slong digits, rounding mode)
{
    fmpz_t mantissa;
    slong exponent = 0;
    fmpz_init(mantissa);
    const bool exact = decimal_round(mantissa, &exponent, x, digits, mode);
    append_digits(out, mantissa, exponent, exact);
    fmpz_clear(mantissa);
    return exact;
}

void decimal_append_plain(strbuf *out, const fmpq_t x)
{
    fmpz_t mantissa;
    slong exponent = 0;
    fmpz_init(mantissa);
    if (decimal_round(mantissa, &exponent, x, PLAIN_DIGITS, ROUND_NEAREST)) {
        append_digits(out, mantissa, exponent, true);
    } else {
        strbuf_add_fmpq(out, x);
    }
    fmpz_clear(mantissa);
}

void decimal_to_fmpq(fmpq_t x, const fmpz_t mantissa, slong exponent)
{
    fmpz_t power;
    fmpz_init(power);
    power_of_ten(power, FLINT_ABS(exponent));
    if (exponent < 0) {
        fmpq_set_fmpz_frac(x, mantissa, power);
    } else {
        fmpz_mul(fmpq_numref(x), mantissa, power);
        fmpz_one(fmpq_denref(x));
    }
    fmpz_clear(power);
}
