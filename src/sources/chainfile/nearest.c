/* --nearest: the simplest fraction that rounds to the same double. It is all integer arithmetic. */
#include <flint/ulong_extras.h>

#include "base/ascii.h"
#include "base/decimal.h"
#include "sources/chainfile/chances.h"
#include "text/number.h"

enum {
    DOUBLE_BITS = 53,
    LEAST_UNIT = -1074,   /* the spacing of the smallest doubles, as a power of 2 */
    WIDEST_POWER = 400,   /* of 10, past which no double lies */
    LONGEST_DOUBLE = 800, /* digits */
    SHORT_DIGITS = 15,    /* R and spreadsheets print so many, less a last 0 */
    /* Among fractions with denominators up to this, one fits 14 digits by luck once in 10^5. */
    SHORT_DENOMINATOR = 50000
};

static void times_power_of_two(fmpq_t x, slong power)
{
    if (power >= 0) {
        fmpq_mul_2exp(x, x, (ulong)power);
    } else {
        fmpq_div_2exp(x, x, (ulong)-power);
    }
}

/* Sets `units` to the positive x, rounded to a double, and returns the power of 2 that a unit is.
 */
static slong round_to_double(fmpz_t units, const fmpq_t x)
{
    fmpq_t scaled;
    fmpq_init(scaled);
    slong power = (slong)fmpz_bits(fmpq_numref(x)) - (slong)fmpz_bits(fmpq_denref(x)) - DOUBLE_BITS;
    for (power = FLINT_MAX(power, LEAST_UNIT);; power++) {
        fmpq_set(scaled, x);
        times_power_of_two(scaled, 1 - power);
        fmpz_fdiv_q(units, fmpq_numref(scaled), fmpq_denref(scaled)); /* halves */
        const bool is_tie = fmpz_is_one(fmpq_denref(scaled)) && fmpz_fdiv_ui(units, 4) == 1;
        fmpz_add_ui(units, units, !is_tie);
        fmpz_fdiv_q_2exp(units, units, 1);
        if (fmpz_bits(units) <= DOUBLE_BITS) {
            break;
        }
    }
    fmpq_clear(scaled);
    return power;
}

/* The interval's ends are never the answer, since the double itself is simpler. */
static void simplest_for_double(fmpq_t x)
{
    fmpq *ends = _fmpq_vec_init(2);
    fmpz_t units;
    fmpz_init(units);
    const slong power = round_to_double(units, x);
    /* Below a power of 2 the doubles lie twice as close. */
    const bool at_step = !fmpz_is_zero(units) && fmpz_val2(units) == DOUBLE_BITS - 1;
    fmpz_mul_2exp(units, units, 2);
    fmpz_sub_ui(fmpq_numref(ends), units, at_step && power > LEAST_UNIT ? 1 : 2);
    fmpz_add_ui(fmpq_numref(ends + 1), units, 2);
    times_power_of_two(ends, power - 2);
    times_power_of_two(ends + 1, power - 2);
    if (power < 0 && !fmpz_is_zero(units)) {
        fmpq_simplest_between(x, ends, ends + 1);
    }
    fmpz_clear(units);
    _fmpq_vec_clear(ends, 2);
}

/* Returns whether it changed x, which is the simplest fraction for the double so far. */
static bool simplest_for_digits(fmpq_t x, const number_parts *number, const char *text)
{
    fmpq *ends = _fmpq_vec_init(3);
    fmpz_t tenths;
    fmpz_init(tenths);
    const slong place = number_mantissa(tenths, number, text);
    const bool is_short = fmpz_cmp_ui(tenths, n_pow(10, SHORT_DIGITS - 2)) >= 0 &&
                          fmpz_cmp_ui(tenths, n_pow(10, SHORT_DIGITS)) < 0 &&
                          place < -SHORT_DIGITS / 2;
    bool changed = false;
    if (is_short) {
        fmpz_mul_ui(tenths, tenths, 10);
        fmpz_sub_ui(tenths, tenths, 5);
        decimal_to_fmpq(ends, tenths, place - 1);
        fmpz_add_ui(tenths, tenths, 10);
        decimal_to_fmpq(ends + 1, tenths, place - 1);
        fmpq_simplest_between(ends + 2, ends, ends + 1);
        changed =
            fmpz_cmp_ui(fmpq_denref(ends + 2), SHORT_DENOMINATOR) <= 0 && !fmpq_equal(ends + 2, x);
    }
    if (changed) {
        fmpq_set(x, ends + 2);
    }
    fmpz_clear(tenths);
    _fmpq_vec_clear(ends, 3);
    return changed;
}

static bool append_nearest(strbuf *out, const number_parts *number, const char *text, bool percent)
{
    fmpq_t x;
    fmpq_init(x);
    number_value(x, number, text);
    if (!fmpq_is_zero(x)) {
        simplest_for_double(x);
    }
    const bool by_digits = simplest_for_digits(x, number, text);
    strbuf_add_char(out, '(');
    strbuf_add_fmpq(out, x);
    strbuf_add(out, percent ? "/100)" : ")");
    fmpq_clear(x);
    return by_digits;
}

/* In brackets, "0.5.5" would become a product. */
static bool stands_alone(const char *text, const char *start, const char *end)
{
    const bool joined = start > text && (ascii_is_letter(start[-1]) || ascii_is_digit(start[-1]) ||
                                         start[-1] == '_' || start[-1] == '.');
    while (*end == ' ') {
        end++;
    }
    while (start > text && start[-1] == ' ') {
        start--;
    }
    return !joined && !number_starts_at(end) && !(start > text && ascii_is_digit(start[-1]));
}

bool chance_to_nearest(strbuf *text)
{
    strbuf out = {0};
    bool by_digits = false;
    for (const char *at = strbuf_text(text); *at != '\0';) {
        number_parts number;
        const slong whole = number_scan_parts(&number, at, NUMBER_EXPONENT | NUMBER_PERCENT);
        const slong length = number_scan_parts(&number, at, NUMBER_EXPONENT);
        if (length > 0 && (number.mark != '\0' || number.power != 0) && length <= LONGEST_DOUBLE &&
            FLINT_ABS(number.power) <= WIDEST_POWER && stands_alone(text->data, at, at + whole)) {
            by_digits |= append_nearest(&out, &number, at, whole > length);
        } else {
            strbuf_add_span(&out, at, FLINT_MAX(whole, 1));
        }
        at += FLINT_MAX(whole, 1);
    }
    strbuf_truncate(text, 0);
    strbuf_add(text, strbuf_text(&out));
    strbuf_clear(&out);
    return by_digits;
}
