/* What a wrong cell should have printed, and what slip would explain it. */
#include "verify/verdict.h"

#include <string.h>

#include "base/decimal.h"

enum {
    DIGITS_FOR_INFINITY = 4, /* a finite value that replaces a printed infinity gets as many */
    MOST_HINTED_POWER = 6
};

static slong count_digits(const fmpz_t x)
{
    strbuf text = {0};
    strbuf_add_fmpz(&text, x);
    const slong count = text.length - (fmpz_sgn(x) < 0);
    strbuf_clear(&text);
    return count;
}

bool count_half_units(fmpz_t halves, const fmpq_t x, slong place)
{
    fmpz_t divisor, rest;
    fmpz_init_set(divisor, fmpq_denref(x));
    fmpz_init_set_ui(rest, 10);
    fmpz_pow_ui(rest, rest, (ulong)FLINT_ABS(place));
    fmpz_mul_2exp(halves, fmpq_numref(x), 1);
    fmpz_mul(place < 0 ? halves : divisor, place < 0 ? halves : divisor, rest);
    fmpz_fdiv_qr(halves, rest, halves, divisor);
    const bool whole = fmpz_is_zero(rest);
    fmpz_clear(divisor);
    fmpz_clear(rest);
    return whole;
}

/* Sets `out` to x / 10^place, rounded to the nearest integer; a tie goes up, as tables have it. */
static void round_at(fmpz_t out, const fmpq_t x, slong place)
{
    count_half_units(out, x, place);
    fmpz_cdiv_q_2exp(out, out, 1);
}

static void append_with_places(strbuf *out, const fmpz_t mantissa, slong places)
{
    strbuf digits = {0};
    strbuf_add_repeated(&digits, '0', FLINT_MAX(places + 1 - count_digits(mantissa), 0));
    strbuf_add_fmpz(&digits, mantissa);
    strbuf_add_span(out, digits.data, digits.length - places);
    if (places > 0) {
        strbuf_printf(out, ".%s", digits.data + digits.length - places);
    }
    strbuf_clear(&digits);
}

static void append_decimal(strbuf *out, const number_parts *number, const char *text,
                           const fmpq_t x)
{
    fmpz_t mantissa;
    fmpz_init(mantissa);
    const slong place = number_mantissa(mantissa, number, text);
    const slong places = number->power - place - (number->percent ? 2 : 0);
    slong new_place = place;
    if (span_length(number->exponent) > 0 && !fmpq_is_zero(x)) {
        const slong digits = fmpz_is_zero(mantissa) ? places + 1 : count_digits(mantissa);
        decimal_round(mantissa, &new_place, x, digits, ROUND_NEAREST);
    } else {
        round_at(mantissa, x, place);
    }
    append_with_places(out, mantissa, places);
    if (span_length(number->exponent) > 0) {
        strbuf_printf(out, "e%ld", number->power + new_place - place);
    }
    fmpz_clear(mantissa);
}

static void append_rounded(strbuf *out, const number_parts *number, const char *text,
                           const fmpq_t x)
{
    if (number->kind == WRITTEN_DECIMAL) {
        append_decimal(out, number, text, x);
    } else {
        decimal_append(out, x, DIGITS_FOR_INFINITY, ROUND_NEAREST);
    }
}

bool correction_find(char **out, const number_parts *number, const char *text, const value *actual)
{
    strbuf low = {0};
    strbuf high = {0};
    bool agreed = true;
    if (actual->kind == VALUE_INFINITE) {
        strbuf_add(&low, "inf");
    } else if (number->kind == WRITTEN_FRACTION && actual->kind == VALUE_EXACT) {
        strbuf_add_fmpq(&low, actual->number);
    } else if (actual->kind != VALUE_UNDECIDED) {
        append_rounded(&low, number, text, actual->number);
    }
    if (actual->kind == VALUE_ENCLOSED) {
        append_rounded(&high, number, text, actual->upper);
        agreed = strcmp(strbuf_text(&low), strbuf_text(&high)) == 0;
    }
    *out = agreed && low.length > 0 ? strbuf_release(&low) : NULL;
    strbuf_clear(&low);
    strbuf_clear(&high);
    return agreed;
}

static void hint_power(strbuf *out, const fmpz_t printed, slong place, const fmpq_t x)
{
    fmpz_t leading;
    slong true_place = 0;
    fmpz_init(leading);
    decimal_round(leading, &true_place, x, count_digits(printed), ROUND_NEAREST);
    if (!fmpz_equal(leading, printed)) {
        decimal_round(leading, &true_place, x, count_digits(printed), ROUND_FLOOR);
    }
    const slong power = FLINT_ABS(place - true_place);
    /* One digit agrees by chance too often to explain more than one misplaced zero. */
    const slong most = count_digits(printed) == 1 ? 1 : MOST_HINTED_POWER;
    if (fmpz_equal(leading, printed) && !fmpz_is_zero(printed) && power > 0 && power <= most) {
        strbuf_printf(out, "too %s by a factor of 1", place > true_place ? "large" : "small");
        strbuf_add_repeated(out, '0', power);
    }
    fmpz_clear(leading);
}

static void hint_digits(strbuf *out, const char *printed, const char *right)
{
    const size_t length = strlen(printed);
    if (length != strlen(right) || length < 2 || strcmp(printed, right) == 0) {
        return;
    }
    size_t at = 0;
    while (printed[at] == right[at]) {
        at++;
    }
    if (strcmp(printed + at + 1, right + at + 1) == 0) {
        strbuf_printf(out, "one digit differs: %c should be %c", printed[at], right[at]);
    } else if (printed[at] == right[at + 1] && printed[at + 1] == right[at] &&
               strcmp(printed + at + 2, right + at + 2) == 0) {
        strbuf_printf(out, "two digits are swapped: %.2s should be %.2s", printed + at, right + at);
    }
}

char *correction_hint(const number_parts *number, const char *text, const value *actual)
{
    if (number->kind != WRITTEN_DECIMAL || number->negative || actual->kind == VALUE_INFINITE ||
        actual->kind == VALUE_UNDECIDED) {
        return NULL;
    }
    strbuf hint = {0};
    strbuf printed = {0};
    strbuf right = {0};
    fmpz_t mantissa;
    fmpz_init(mantissa);
    const slong place = number_mantissa(mantissa, number, text);
    hint_power(&hint, mantissa, place, actual->number);
    strbuf_add_fmpz(&printed, mantissa);
    round_at(mantissa, actual->number, place);
    strbuf_add_fmpz(&right, mantissa);
    if (hint.length == 0) {
        hint_digits(&hint, strbuf_text(&printed), strbuf_text(&right));
    }
    fmpz_clear(mantissa);
    strbuf_clear(&printed);
    strbuf_clear(&right);
    return hint.length > 0 ? strbuf_release(&hint) : NULL;
}
