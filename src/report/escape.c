/* Escapes for the terminal, XML, DOT, Markdown and LaTeX, and the width of text on a terminal. */
#include "report/escape.h"

#include <string.h>

#include "algebra/notation.h"
#include "base/ascii.h"
#include "base/memory.h"
#include "base/utf8.h"

typedef struct {
    ulong first, last;
} code_range;

/* The main blocks of each kind; wcwidth would depend on the locale. */
static const code_range zero_width[] = {{0x300, 0x36F},   {0x483, 0x489},   {0x591, 0x5BD},
                                        {0x64B, 0x65F},   {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},
                                        {0x200B, 0x200D}, {0x20D0, 0x20FF}, {0x3099, 0x309A},
                                        {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF}};
static const code_range double_width[] = {
    {0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0xA4CF},   {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},
    {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}};

static bool is_among(ulong code, const code_range *ranges, slong count)
{
    for (slong i = 0; i < count; i++) {
        if (ranges[i].first <= code && code <= ranges[i].last) {
            return true;
        }
    }
    return false;
}

static slong printable_ascii_span(const char *text)
{
    slong length = 0;
    while (text[length] >= ' ' && text[length] <= '~') {
        length++;
    }
    return length;
}

void escape_terminal(strbuf *out, const char *text)
{
    while (*text != '\0') {
        ulong code = ' ';
        slong size = printable_ascii_span(text);
        if (size == 0) {
            size = utf8_decode(&code, text);
        }
        if (size == 0 || code < ' ' || code == 0x7F) {
            strbuf_printf(out, "\\x%02x", (unsigned char)*text);
            size = 1;
        } else if (utf8_is_unsafe(code)) {
            strbuf_printf(out, "\\u%04lx", code);
        } else {
            strbuf_add_span(out, text, size);
        }
        text += size;
    }
}

slong display_width(const char *text)
{
    slong width = 0;
    for (;;) {
        const slong plain = printable_ascii_span(text);
        width += plain;
        text += plain;
        if (*text == '\0') {
            return width;
        }
        ulong code = 0;
        const slong size = utf8_decode(&code, text);
        if (!is_among(code, zero_width, COUNT_OF(zero_width))) {
            width += 1 + is_among(code, double_width, COUNT_OF(double_width));
        }
        text += FLINT_MAX(size, 1);
    }
}

static bool is_alphanumeric(char c)
{
    return ascii_is_letter(c) || ascii_is_digit(c);
}

/* Each of `specials` becomes its entity if it is among `as_entities`, and else gets a backslash. */
static void escape_with(strbuf *out, const char *text, const char *specials,
                        const char *as_entities)
{
    static const char *const entities[] = {
        ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", ['\''] = "&apos;"};
    strbuf safe = {0};
    escape_terminal(&safe, text);
    for (const char *at = strbuf_text(&safe); *at != '\0';) {
        const slong plain = (slong)strcspn(at, specials);
        if (plain > 0) {
            strbuf_add_span(out, at, plain);
        } else if (strchr(as_entities, *at) != NULL) {
            strbuf_add(out, entities[(unsigned char)*at]);
        } else {
            /* An underscore inside a word marks nothing, so G_7 stays readable. */
            const bool is_harmless =
                *at == '_' && at > safe.data && is_alphanumeric(at[-1]) && is_alphanumeric(at[1]);
            strbuf_add(out, is_harmless ? "" : "\\");
            strbuf_add_char(out, *at);
        }
        at += FLINT_MAX(plain, 1);
    }
    strbuf_clear(&safe);
}

void escape_xml(strbuf *out, const char *text)
{
    escape_with(out, text, "&<>\"'", "&<>\"'");
}

/* Graphviz reads entities in every label. */
void escape_dot(strbuf *out, const char *text)
{
    escape_with(out, text, "\"\\&", "&");
}

void escape_markdown(strbuf *out, const char *text)
{
    escape_with(out, text, "\\`*_[]<|&~$", "");
}

static void append_latex_ascii(strbuf *out, char c, char before)
{
    static const char named[] = "\\~^<>|";
    static const char *const names[] = {"backslash", "asciitilde", "asciicircum",
                                        "less",      "greater",    "bar"};
    const char *found = strchr(named, c);
    if (found != NULL) {
        strbuf_printf(out, "\\text%s{}", names[found - named]);
    } else if (c == '"') {
        strbuf_add(out, "\\texttt{\"}");
    } else if (strchr("_%&#${}", c) != NULL || (c == ' ' && before == ' ')) {
        strbuf_printf(out, "\\%c", c);
    } else {
        const bool is_ligature = c == '`' || (c == before && (c == '-' || c == '\''));
        strbuf_add(out, is_ligature ? "{}" : "");
        strbuf_add_char(out, c);
    }
}

void escape_latex(strbuf *out, const char *text)
{
    strbuf safe = {0};
    escape_terminal(&safe, text);
    char before = '\0';
    for (const char *at = strbuf_text(&safe); *at != '\0';) {
        ulong code = 0;
        const slong size = utf8_decode(&code, at);
        if (size == 1) {
            append_latex_ascii(out, *at, before);
        } else {
            notation_append_letter(out, code);
        }
        before = *at;
        at += size;
    }
    strbuf_clear(&safe);
}

void write_escaped(FILE *stream, const char *before, escaper escape, const char *text,
                   const char *after)
{
    strbuf escaped = {0};
    escape(&escaped, text);
    fprintf(stream, "%s%s%s", before, strbuf_text(&escaped), after);
    strbuf_clear(&escaped);
}
