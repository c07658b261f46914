/* Finds the parts of a number under its typography: groups, blanks, raised digits, footnotes. */
#include "text/printed_number.h"

#include <string.h>

#include "base/ascii.h"
#include "base/limits.h"
#include "text/lines.h"

enum {
    GROUP = 3,
    MOST_EXPONENT = 9999999
};

typedef struct {
    const char *text;
    slong at, end;
} scanner;

static void skip_blanks(scanner *s)
{
    while (s->at < s->end && text_blank_length(s->text + s->at) > 0) {
        s->at += text_blank_length(s->text + s->at);
    }
}

/* Takes the first of `choices`, parted by spaces, that comes next in either case. Returns its
 * index, or -1. */
static slong take_choice(scanner *s, const char *choices)
{
    scanner ahead = *s;
    skip_blanks(&ahead);
    for (slong index = 0; *choices != '\0'; index++) {
        const slong length = (slong)strcspn(choices, " ");
        slong same = 0;
        while (same < length && ahead.at + same < s->end &&
               ascii_lower(s->text[ahead.at + same]) == choices[same]) {
            same++;
        }
        if (same == length) {
            s->at = ahead.at + length;
            return index;
        }
        choices += length + (choices[length] == ' ');
    }
    return -1;
}

static bool take(scanner *s, const char *choices)
{
    return take_choice(s, choices) >= 0;
}

static bool take_sign(scanner *s)
{
    return take_choice(s, "+ ⁺ - − – ⁻") >= 2;
}

static slong separator_length(const char *text)
{
    if (*text == '.' || *text == ',' || *text == '\'') {
        return 1;
    }
    return ascii_starts_with(text, "’") ? (slong)strlen("’") : text_blank_length(text);
}

/* Takes digits with single separators between them. */
static text_span take_digits(scanner *s)
{
    skip_blanks(s);
    const slong start = s->at;
    for (slong next = start; next < s->end; next = s->at) {
        next += separator_length(s->text + next);
        if (next >= s->end || !ascii_is_digit(s->text[next])) {
            break;
        }
        s->at = next + 1;
    }
    return (text_span){start, s->at};
}

/* Whether the digits stand in one run, or in thousands parted by one kind of separator. */
static bool is_grouped(const char *text, text_span digits)
{
    slong at = digits.start;
    while (at < digits.end && ascii_is_digit(text[at])) {
        at++;
    }
    if (at < digits.end &&
        (at == digits.start || at > digits.start + GROUP || text[digits.start] == '0')) {
        return false;
    }
    for (const char separator = text[at]; at < digits.end; at += GROUP) {
        const bool same = text[at] == separator;
        at += separator_length(text + at);
        if (!same || at + GROUP > digits.end || strspn(text + at, "0123456789") != GROUP) {
            return false;
        }
    }
    return true;
}

/* Whether the digits after a decimal mark stand in one run, or in threes from the left. */
static bool is_spaced(const char *text, text_span digits)
{
    slong run = 0;
    for (slong at = digits.start; at < digits.end; at++) {
        if (!ascii_is_digit(text[at]) && run != GROUP) {
            return false;
        }
        run = ascii_is_digit(text[at]) ? run + 1 : 0;
        at += run == 0 ? separator_length(text + at) - 1 : 0;
    }
    return true;
}

/* Splits digits at their decimal mark, if they have one. */
static bool split_digits(number_parts *out, const char *text, text_span digits, char mark)
{
    slong last = digits.end - 1;
    while (last >= digits.start && text[last] != '.' && text[last] != ',') {
        last--;
    }
    const bool integer = is_grouped(text, digits);
    out->whole = digits;
    out->decimals = (text_span){digits.end, digits.end};
    if (last < digits.start) {
        return integer;
    }
    const text_span whole = {digits.start, last};
    const bool decimal = is_grouped(text, whole) && !span_has(text, whole, text[last]);
    out->ambiguous = integer && decimal;
    if (out->ambiguous ? text[last] != mark : integer) {
        out->mark = text[last] == '.' ? ',' : '.';
        return true;
    }
    out->mark = text[last];
    out->whole = whole;
    out->decimals.start = last + 1;
    return decimal && is_spaced(text, out->decimals);
}

static bool take_exponent(number_parts *out, scanner *s)
{
    const slong bracket = take_choice(s, "( {");
    skip_blanks(s);
    out->exponent.start = s->at;
    const bool negative = take_sign(s);
    const slong start = s->at;
    slong size = 0;
    slong digit = 0;
    while (size <= MOST_EXPONENT && text_blank_length(s->text + s->at) == 0 &&
           (digit = take_choice(s, "0 1 2 3 4 5 6 7 8 9 ⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹")) >= 0) {
        size = 10 * size + digit % 10;
    }
    out->exponent.end = s->at;
    out->power = negative ? -size : size;
    return s->at > start && size <= MOST_EXPONENT &&
           (bracket < 0 || take(s, bracket == 0 ? ")" : "}"));
}

/* Takes "10^" or, before raised digits, "10". */
static bool take_ten(scanner *s)
{
    scanner ahead = *s;
    if (!take(&ahead, "10")) {
        return false;
    }
    scanner raised = ahead;
    if (!take(&ahead, "^ **") && !take(&raised, "⁻ ⁺ ⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹")) {
        return false;
    }
    *s = ahead;
    return true;
}

static bool scan_decimal(number_parts *out, scanner *s, char mark)
{
    if (take_ten(s)) {
        return take_exponent(out, s);
    }
    const text_span digits = take_digits(s);
    if (digits.start == digits.end || span_length(digits) > LIMIT_DIGITS + 16) {
        return false;
    }
    take(s, "… ... .");
    const bool lettered = take(s, "e");
    const bool scaled = !lettered && take(s, "× · ⋅ x *");
    if ((scaled && !take_ten(s)) || ((lettered || scaled) && !take_exponent(out, s))) {
        return false;
    }
    /* No one groups the digits before an exponent. */
    if ((lettered || scaled) && separator_length(s->text + digits.start + 1) == 1) {
        mark = s->text[digits.start + 1];
    }
    const bool split = split_digits(out, s->text, digits, mark);
    out->ambiguous &= !lettered && !scaled;
    return split;
}

static bool take_integer(text_span *digits, scanner *s)
{
    const bool bracket = take(s, "(");
    *digits = take_digits(s);
    return digits->start < digits->end && is_grouped(s->text, *digits) &&
           !span_has(s->text, *digits, '.') && (!bracket || take(s, ")"));
}

bool printed_scan(number_parts *out, const char *text, char mark)
{
    scanner s = {text, 0, printed_unmarked_length(text)};
    take(&s, "≈");
    skip_blanks(&s);
    *out = (number_parts){.kind = WRITTEN_DECIMAL, .all = {s.at, s.end}};
    out->negative = take_sign(&s);
    if (take(&s, "∞ infinity infinite infty inf")) {
        out->kind = WRITTEN_INFINITY;
        return !out->negative && s.at == s.end;
    }
    scanner ahead = s;
    text_span denominator;
    if (take_integer(&out->whole, &ahead) && take(&ahead, "/ ⁄") &&
        take_integer(&denominator, &ahead) && text[denominator.start] != '0') {
        out->kind = WRITTEN_FRACTION;
        out->denominator = denominator;
        return ahead.at == s.end;
    }
    out->whole = (text_span){0};
    const bool scanned = scan_decimal(out, &s, mark);
    out->percent = take(&s, "%");
    return scanned && s.at == s.end;
}

/* The length of the one footnote mark or space that ends text[0, length), or 0. */
static slong final_mark_length(const char *text, slong length)
{
    for (slong size = 1; size <= 3 && size <= length; size++) {
        const text_span last = {length - size, length};
        if (span_is_among(text, last, "* † ‡ § ¶") ||
            text_blank_length(text + last.start) == size) {
            return size;
        }
    }
    if (length > 1 && text[length - 1] == '^') {
        return 1;
    }
    if (length > 2 && text[length - 2] == '^' && ascii_is_letter(text[length - 1])) {
        return 2;
    }
    const bool bracketed = length > 4 && ascii_starts_with(text + length - 4, "^(") &&
                           ascii_is_letter(text[length - 2]) && text[length - 1] == ')';
    return bracketed ? 4 : 0;
}

slong printed_unmarked_length(const char *text)
{
    slong length = (slong)strlen(text);
    while (final_mark_length(text, length) > 0) {
        length -= final_mark_length(text, length);
    }
    return length;
}

bool printed_is_blank(const char *text)
{
    scanner s = {text, 0, printed_unmarked_length(text)};
    while (take(&s, "- – — − … . · vdots n/a na")) {
    }
    return s.at == s.end;
}
