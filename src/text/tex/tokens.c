/* The tokenizer of LaTeX. */
#include "text/tex/tokens.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"

static slong character_length(const char *text)
{
    const slong length = utf8_decode(NULL, text);
    return FLINT_MAX(length, 1);
}

text_span tex_take_token(const char *data, text_span *rest)
{
    const slong start = rest->start;
    slong at = start + character_length(data + start);
    if (data[start] == '%') {
        while (at < rest->end && data[at] != '\n' && data[at] != '\r') {
            at++;
        }
    } else if (data[start] == '\\' && at < rest->end) {
        const bool word = ascii_is_letter(data[at]);
        at += character_length(data + at);
        while (word && at < rest->end && ascii_is_letter(data[at])) {
            at++;
        }
    }
    rest->start = FLINT_MIN(at, rest->end);
    return (text_span){start, rest->start};
}

void tex_skip_space(const char *data, text_span *rest)
{
    while (rest->start < rest->end &&
           (ascii_is_space(data[rest->start]) || data[rest->start] == '%')) {
        tex_take_token(data, rest);
    }
}

void tex_end_command(const char *data, text_span token, text_span *rest)
{
    if (rest->start == token.end && ascii_is_letter(data[token.end - 1])) {
        tex_skip_space(data, rest);
    }
}

bool tex_take_char(const char *data, text_span *rest, char c)
{
    text_span ahead = *rest;
    tex_skip_space(data, &ahead);
    if (ahead.start == ahead.end || data[ahead.start] != c) {
        return false;
    }
    rest->start = ahead.start + 1;
    return true;
}

/* Takes all up to the first `closer` outside groups, and that too. */
static text_span take_until(const char *data, text_span *rest, char closer)
{
    const slong start = rest->start;
    for (slong depth = 0; rest->start < rest->end;) {
        const slong at = tex_take_token(data, rest).start;
        if (depth <= 0 && data[at] == closer) {
            return (text_span){start, at};
        }
        depth += (data[at] == '{') - (data[at] == '}');
    }
    return (text_span){start, rest->end};
}

text_span tex_take_argument(const char *data, text_span *rest)
{
    if (tex_take_char(data, rest, '{')) {
        return take_until(data, rest, '}');
    }
    tex_skip_space(data, rest);
    if (rest->start == rest->end) {
        return *rest;
    }
    text_span token = tex_take_token(data, rest);
    if (data[token.start] == '#' && rest->start < rest->end) {
        token.end = tex_take_token(data, rest).end;
    }
    return token;
}

bool tex_take_optional(text_span *inside, const char *data, text_span *rest, const char *brackets)
{
    if (!tex_take_char(data, rest, brackets[0])) {
        return false;
    }
    const text_span taken = take_until(data, rest, brackets[1]);
    if (inside != NULL) {
        *inside = taken;
    }
    return true;
}

void tex_skip_past(const char *data, text_span *rest, const char *text)
{
    const slong length = (slong)strlen(text);
    for (; rest->start + length <= rest->end; rest->start++) {
        if (data[rest->start] == text[0] && memcmp(data + rest->start, text, (size_t)length) == 0) {
            rest->start += length;
            return;
        }
    }
    rest->start = rest->end;
}

bool tex_take_code_point(strbuf *out, const char *data, text_span *rest)
{
    const char *digits = data + rest->start + 2;
    if (span_length(*rest) < 7 || !ascii_starts_with(digits - 2, "U+")) {
        return false;
    }
    const slong count = (slong)strspn(digits, "0123456789ABCDEF");
    const ulong code = count > 6 ? 0 : strtoul(digits, NULL, 16);
    if (code < 0x80 || code > 0x10FFFF || digits[count] != ']' || count + 3 > span_length(*rest)) {
        return false;
    }
    utf8_append(out, code);
    rest->start += count + 3;
    return true;
}
