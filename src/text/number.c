/* Finds the parts of a number, and makes its exact value of them. */
#include "text/number.h"

#include "base/ascii.h"
#include "base/decimal.h"
#include "base/limits.h"

#define MOST_DIGITS (LIMIT_NUMBER_BITS / 4)
#define WORD_DIGITS WORD(18)

static text_span digits_at(const char *text, slong start)
{
    slong end = start;
    while (ascii_is_digit(text[end])) {
        end++;
    }
    return (text_span){start, end};
}

static bool is_sign(char c)
{
    return c == '+' || c == '-';
}

/* Takes the exponent whose letter is text[at], if digits follow. Returns the number's new end. */
static slong take_exponent(number_parts *out, const char *text, slong at)
{
    const text_span digits = digits_at(text, at + 1 + is_sign(text[at + 1]));
    if (span_length(digits) == 0) {
        return at;
    }
    slong size = 0;
    for (slong i = digits.start; i < digits.end; i++) {
        size = size < WORD_MAX / 20 ? 10 * size + (text[i] - '0') : WORD_MAX / 2;
    }
    out->exponent = (text_span){at + 1, digits.end};
    out->power = text[at + 1] == '-' ? -size : size;
    return digits.end;
}

slong number_scan_parts(number_parts *out, const char *text, unsigned options)
{
    const bool has_sign = (options & NUMBER_SIGN) && is_sign(*text);
    *out = (number_parts){.whole = digits_at(text, has_sign), .negative = has_sign && *text == '-'};
    slong at = out->whole.end;
    if (text[at] == '.' || (text[at] == ',' && (options & NUMBER_COMMA))) {
        out->mark = text[at++];
    }
    out->decimals = digits_at(text, at);
    at = out->decimals.end;
    const slong whole = span_length(out->whole), decimals = span_length(out->decimals);
    if (whole + decimals == 0) {
        return 0;
    }
    out->ambiguous = decimals == 3 && whole >= 1 && whole <= 3 && text[has_sign] != '0';
    if ((options & NUMBER_EXPONENT) && ascii_lower(text[at]) == 'e') {
        at = take_exponent(out, text, at);
    } else if ((options & NUMBER_FRACTION) && text[at] == '/' && ascii_is_digit(text[at + 1])) {
        out->kind = WRITTEN_FRACTION;
        out->denominator = digits_at(text, at + 1);
        at = out->denominator.end;
    }
    const slong sign = at + (text[at] == ' ');
    out->percent = (options & NUMBER_PERCENT) && text[sign] == '%';
    out->all.end = out->percent ? sign + 1 : at;
    return out->all.end;
}

/* Appends the digits alone and returns their count. */
static slong append_digits(strbuf *out, const char *text, text_span span)
{
    const slong before = out->length;
    while (span.start < span.end) {
        const text_span run = digits_at(text, span.start);
        strbuf_add_span(out, text + run.start, span_length(run));
        span.start = run.end + 1;
    }
    return out->length - before;
}

slong number_mantissa(fmpz_t mantissa, const number_parts *number, const char *text)
{
    strbuf digits = {0};
    append_digits(&digits, text, number->whole);
    const slong decimals = append_digits(&digits, text, number->decimals);
    fmpz_set_str(mantissa, digits.length > 0 ? digits.data : "1", 10);
    if (number->negative) {
        fmpz_neg(mantissa, mantissa);
    }
    strbuf_clear(&digits);
    return number->power - decimals - (number->percent ? 2 : 0);
}

/* Digits and a mark, so few that they fit a word, need no big integers. Returns whether they did.
 */
static bool set_short_decimal(fmpq_t value, const number_parts *number, const char *text)
{
    const slong length = span_length(number->whole) + span_length(number->decimals);
    if (length == 0 || length > WORD_DIGITS || number->power != 0 || number->percent ||
        span_length(number->denominator) > 0) {
        return false;
    }
    const text_span parts[] = {number->whole, number->decimals};
    slong digits = 0;
    ulong unit = 1;
    for (slong part = 0; part < 2; part++) {
        for (slong at = parts[part].start; at < parts[part].end; at++) {
            if (ascii_is_digit(text[at])) {
                digits = 10 * digits + (text[at] - '0');
                unit *= part == 1 ? 10 : 1;
            }
        }
    }
    fmpq_set_si(value, number->negative ? -digits : digits, unit);
    return true;
}

void number_value(fmpq_t value, const number_parts *number, const char *text)
{
    if (set_short_decimal(value, number, text)) {
        return;
    }
    fmpz_t mantissa;
    fmpz_init(mantissa);
    const slong place = number_mantissa(mantissa, number, text);
    decimal_to_fmpq(value, mantissa, place);
    if (span_length(number->denominator) > 0) {
        number_mantissa(mantissa, &(number_parts){.whole = number->denominator}, text);
        fmpq_div_fmpz(value, value, mantissa);
    }
    fmpz_clear(mantissa);
}

bool number_starts_at(const char *text)
{
    return ascii_is_digit(text[0]) || (text[0] == '.' && ascii_is_digit(text[1]));
}

tipsy_status number_scan(fmpq_t out, const char **cursor, context *ctx)
{
    const char *text = *cursor;
    number_parts number;
    *cursor += number_scan_parts(&number, text, NUMBER_EXPONENT | NUMBER_PERCENT);
    const slong decimals = span_length(number.decimals);
    const slong place = number.power - decimals - (number.percent ? 2 : 0);
    if (span_length(number.whole) + decimals > MOST_DIGITS || FLINT_ABS(place) > MOST_DIGITS) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "a number is past the limit of %ld digits; use a shorter one", MOST_DIGITS);
    }
    number_value(out, &number, text);
    return TIPSY_OK;
}
