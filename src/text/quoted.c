/* Writes and undoes backslash escapes. */
#include "text/quoted.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"
#include "text/lines.h"

/* The value of the escape "\xHH" or "\uHHHH" at `at`, or 0. */
static ulong escaped_code(const char *at, const char *end)
{
    const slong count = end - at < 2 || *at != '\\' ? 0 : at[1] == 'u' ? 4 : at[1] == 'x' ? 2 : 0;
    char digits[5] = {0};
    if (count == 0 || end - at < 2 + count) {
        return 0;
    }
    memcpy(digits, at + 2, (size_t)count);
    return (slong)strspn(digits, "0123456789abcdefABCDEF") == count ? strtoul(digits, NULL, 16) : 0;
}

/* Returns how many bytes it took, or 0 if there is no such escape. */
static slong take_code(strbuf *out, const char *at, const char *end)
{
    const ulong code = escaped_code(at, end);
    const ulong joined =
        code != 0 && at[1] == 'u' ? utf16_join(code, escaped_code(at + 6, end)) : 0;
    if (joined != 0) {
        utf8_append(out, joined);
        return 12;
    }
    if (code == 0 || (code >= 0xD800 && code <= 0xDFFF)) {
        return 0;
    }
    utf8_append(out, code);
    return at[1] == 'u' ? 6 : 4;
}

void quoted_append_inside(strbuf *out, const char *text, slong length)
{
    static const char letters[] = "\\\"'/bfnrt";
    static const char meanings[] = "\\\"'/\b\f\n\r\t";
    for (const char *at = text, *end = text + length; at < end;) {
        const char *letter = *at == '\\' && at + 1 < end ? strchr(letters, at[1]) : NULL;
        const slong taken = take_code(out, at, end);
        if (taken == 0) {
            strbuf_add_char(out, *(letter != NULL ? meanings + (letter - letters) : at));
        }
        at += taken > 0 ? taken : 1 + (letter != NULL);
    }
}

static bool looks_spelled(const char *text)
{
    return text[0] == '"' && strchr(text, '\\') != NULL && text[strlen(text) - 1] == '"';
}

/* LaTeX's output has "[U+4E2D]" for a character that its fonts lack. */
static bool needs_escape(const char *name, const char *at, ulong code)
{
    if (code == ' ') {
        return at == name || at[1] == ' ' || at[1] == '\0';
    }
    return utf8_is_unsafe(code) || text_blank_length(at) > 0 || ascii_starts_with(at, "[U+");
}

void quoted_spell_name(strbuf *out, const char *name)
{
    const slong start = out->length;
    bool needed = looks_spelled(name);
    strbuf_add_char(out, '"');
    for (const char *at = name; *at != '\0';) {
        ulong code = 0xFFFD;
        const slong size = utf8_decode(&code, at);
        if (needs_escape(name, at, code)) {
            strbuf_printf(out, code < 0x80 ? "\\x%02lx" : "\\u%04lx", code);
            needed = true;
        } else {
            strbuf_add_repeated(out, '\\', code == '\\' || code == '"');
            strbuf_add_span(out, at, FLINT_MAX(size, 1));
        }
        at += FLINT_MAX(size, 1);
    }
    strbuf_add_char(out, '"');
    if (!needed) {
        strbuf_truncate(out, start);
        strbuf_add(out, name);
    }
}

const char *quoted_read_name(strbuf *scratch, const char *text)
{
    if (!looks_spelled(text)) {
        return text;
    }
    strbuf_truncate(scratch, 0);
    quoted_append_inside(scratch, text + 1, (slong)strlen(text) - 2);
    return strbuf_text(scratch);
}
