/* Users' text as source for LaTeX's text mode. */
#include <string.h>

#include "algebra/notation.h"
#include "base/utf8.h"
#include "report/escape.h"

static void append_ascii(strbuf *out, char c, char before)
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
            append_ascii(out, *at, before);
        } else {
            notation_append_letter(out, code);
        }
        before = *at;
        at += size;
    }
    strbuf_clear(&safe);
}
