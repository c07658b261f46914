/* Shortens doubles and decodes strings. Numbers reach strtod with no decimal mark, and leave
 * printf with theirs passed over, so the locale's mark plays no part. */
#include "text/workbook/values.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/decimal.h"
#include "base/utf8.h"
#include "text/lines.h"
#include "text/number.h"

enum {
    ESCAPE_LENGTH = sizeof "_x000D_" - 1
};

/* digits * 10^place */
typedef struct {
    ulong digits;
    slong place;
} short_decimal;

static double nearest_double(const number_parts *number, const char *text)
{
    strbuf plain = {0};
    strbuf_add_span(&plain, text + number->whole.start, span_length(number->whole));
    strbuf_add_span(&plain, text + number->decimals.start, span_length(number->decimals));
    strbuf_printf(&plain, "e%ld", number->power - span_length(number->decimals));
    const double x = strtod(plain.data, NULL);
    strbuf_clear(&plain);
    return x;
}

static short_decimal rounded(double x, int digits)
{
    char text[64];
    snprintf(text, sizeof text, "%.*e", digits - 1, x);
    const char *exponent = strrchr(text, 'e');
    short_decimal near = {.place = strtol(exponent + 1, NULL, 10) - (digits - 1)};
    for (const char *at = text; at < exponent; at++) {
        near.digits = ascii_is_digit(*at) ? 10 * near.digits + (ulong)(*at - '0') : near.digits;
    }
    return near;
}

static bool rounds_to(short_decimal near, double x)
{
    char text[64];
    snprintf(text, sizeof text, "%lue%ld", near.digits, near.place);
    return strtod(text, NULL) == x;
}

/* For x > 0. A normal double keeps DBL_DIG digits, so a shorter decimal shows as trailing zeros.
 * The gap above a power of two is twice that below, so there the next decimal up may do when the
 * nearest does not. */
static short_decimal shortest(double x)
{
    for (int digits = x < DBL_MIN ? 1 : DBL_DIG; digits < DBL_DECIMAL_DIG; digits++) {
        short_decimal near = rounded(x, digits);
        for (int tries = 0; tries < 2; tries++, near.digits++) {
            if (rounds_to(near, x)) {
                return near;
            }
        }
    }
    return rounded(x, DBL_DECIMAL_DIG);
}

/* Whole numbers may be names, so those that fit a word get no exponent. */
static void append_shortest(strbuf *out, double x, bool negative)
{
    short_decimal near = x > 0 ? shortest(x) : (short_decimal){0};
    const bool plain = x < 1e18;
    for (; near.digits > 0 && near.digits % 10 == 0; near.digits /= 10) {
        near.place++;
    }
    for (; plain && near.place > 0; near.place--) {
        near.digits *= 10;
    }
    fmpz_t mantissa;
    fmpz_init_set_si(mantissa, negative ? -(slong)near.digits : (slong)near.digits);
    decimal_append_scaled(out, mantissa, near.place);
    fmpz_clear(mantissa);
}

bool stored_number_append(strbuf *out, const char *stored)
{
    number_parts number;
    const slong length = number_scan_parts(&number, stored, NUMBER_SIGN | NUMBER_EXPONENT);
    if (length == 0 || stored[length] != '\0') {
        return false;
    }
    if (span_length(number.whole) == length && length <= DBL_DIG &&
        (*stored != '0' || length == 1)) {
        strbuf_add_span(out, stored, length); /* the commonest case needs no arithmetic */
        return true;
    }
    const double x = nearest_double(&number, stored);
    if (isfinite(x)) {
        append_shortest(out, x, number.negative);
    }
    return isfinite(x);
}

/* The UTF-16 unit of an escape at `text`, or -1. */
static slong escaped_unit(const char *text)
{
    const bool escape = text[0] == '_' && text[1] == 'x' &&
                        strspn(text + 2, "0123456789abcdefABCDEF") == 4 &&
                        text[ESCAPE_LENGTH - 1] == '_';
    return escape ? strtol(text + 2, NULL, 16) : -1;
}

/* Returns the bytes that spell the next character. Half a surrogate pair stays as it is spelled. */
static slong next_character(ulong *code, const char *text)
{
    const slong unit = escaped_unit(text);
    if (unit >= 0 && (unit < 0xD800 || unit > 0xDFFF)) {
        *code = (ulong)unit;
        return ESCAPE_LENGTH;
    }
    *code = unit >= 0 ? utf16_join((ulong)unit, (ulong)escaped_unit(text + ESCAPE_LENGTH)) : 0;
    if (*code != 0) {
        return 2 * (slong)ESCAPE_LENGTH;
    }
    return utf8_decode(code, text); /* Expat gives well-formed UTF-8 */
}

void stored_string_append(strbuf *out, const char *stored)
{
    const slong start = out->length;
    for (bool after_control = false; *stored != '\0';) {
        ulong code = 0;
        stored += next_character(&code, stored);
        if (code >= ' ' || !after_control) {
            utf8_append(out, FLINT_MAX(code, ' '));
        }
        after_control = code < ' ';
    }
    if (out->length > start) {
        text_line kept = {.text = out->data + start, .length = out->length - start};
        text_trim(&kept);
        memmove(out->data + start, kept.text, (size_t)kept.length);
        strbuf_truncate(out, start + kept.length);
    }
}
