#include "sources/graphs/names.h"

#include <string.h>

#include "base/ascii.h"
#include "base/utf8.h"
#include "sources/graphs/format.h"

enum {
    MOST_EXPONENT = 18
};

bool graph_whole_number(strbuf *out, const char *name)
{
    const slong whole = (slong)strspn(name, GRAPH_DIGITS);
    const char *part = name + whole + (name[whole] == '.' || name[whole] == ',');
    const slong decimals = (slong)strspn(part, GRAPH_DIGITS);
    const char *rest = part + decimals;
    slong exponent = 0;
    if (*rest != '\0' && (ascii_lower(*rest) != 'e' || rest[1] != '+' ||
                          !ascii_read_count(&exponent, rest + 2) || exponent > MOST_EXPONENT)) {
        return false;
    }
    const slong moved = FLINT_MIN(exponent, decimals);
    strbuf_truncate(out, 0);
    strbuf_add_span(out, name, whole);
    strbuf_add_span(out, part, moved);
    strbuf_add_repeated(out, '0', exponent - moved);
    return whole > 0 && (slong)strspn(part + moved, "0") == decimals - moved;
}

/* The ASCII behind a Latin-1 letter or a full-width form; 0 for any other character. */
static char plain_form(ulong code)
{
    static const char latin[] = "aaaaaa ceeeeiiii nooooo ouuuuy  aaaaaa ceeeeiiii nooooo ouuuuy y";
    if (code >= 0xC0 && code <= 0xFF && latin[code - 0xC0] != ' ') {
        return latin[code - 0xC0];
    }
    const ulong narrow = code >= 0xFF01 && code <= 0xFF5E ? code - 0xFF01 + '!' : code;
    return (char)(narrow < 0x80 ? narrow : 0);
}

/* Case is kept in names such as a and A, which mathematicians mean to differ. */
static void fold(strbuf *out, const char *name)
{
    const bool keep_case = strlen(name) <= 2;
    if (graph_whole_number(out, name)) {
        const slong zeros = FLINT_MIN((slong)strspn(out->data, "0"), out->length - 1);
        memmove(out->data, out->data + zeros, (size_t)(out->length - zeros));
        strbuf_truncate(out, out->length - zeros);
        return;
    }
    strbuf_truncate(out, 0);
    while (*name != '\0' && strcmp(name, ".") != 0) {
        ulong code = 0;
        const slong length = FLINT_MAX(1, utf8_decode(&code, name));
        const char plain = plain_form(code);
        if (plain != '\0') {
            strbuf_add_char(out, (char)(keep_case ? plain : ascii_lower(plain)));
        } else if (code < 0x300 || code > 0x36F) { /* not a combining accent */
            strbuf_add_span(out, name, length);
        }
        name += length;
    }
}

void graph_note_doubtful_names(const name_table *names, const char *file, context *ctx)
{
    name_table folded = {0};
    strbuf key = {0};
    for (slong v = 0; v < names->count && folded.count == v; v++) {
        fold(&key, names->items[v]);
        const slong first = names_add(&folded, strbuf_text(&key));
        if (first < v) {
            context_note(ctx, "%s: '%s' and '%s' look alike but were taken as two vertices", file,
                         names->items[first], names->items[v]);
        }
    }
    names_clear(&folded);
    strbuf_clear(&key);
    for (slong v = 0; v < names->count; v++) {
        if (strspn(names->items[v], GRAPH_COMMENTS) > 0) {
            context_note(ctx, "%s: a row that starts with '%s' is a comment, unless that is quoted",
                         file, names->items[v]);
            return;
        }
    }
}
