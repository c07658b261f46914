/* The names of states and measures in math mode. */
#include "report/latex/math.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "report/escape.h"

enum {
    UNBROKEN_CHARACTERS = 6, /* so many of the widest, [U+10FFFF], still fit a line */
    LONGEST_BARE_STATE = 24
};

static void append_text(strbuf *out, const char *text, slong length)
{
    char *piece = string_copy_span(text, (size_t)length);
    strbuf_add(out, "\\text{");
    escape_latex(out, piece);
    strbuf_add_char(out, '}');
    flint_free(piece);
}

void latex_append_state(strbuf *out, const char *name, notation style)
{
    const slong length = (slong)strlen(name);
    if (length > 0 && length <= LONGEST_BARE_STATE && name[strspn(name, "0123456789,")] == '\0') {
        strbuf_add(out, name);
        return;
    }
    const slong start = out->length;
    append_text(out, name, length);
    if (style == NOTATION_LATEX || latex_width(strbuf_text(out) + start) < LATEX_PAGE_WIDTH / 3) {
        return;
    }
    strbuf_truncate(out, start);
    while (*name != '\0') {
        slong size = 0;
        for (slong i = 0; i < UNBROKEN_CHARACTERS && name[size] != '\0'; i++) {
            const slong next = utf8_decode(NULL, name + size);
            size += FLINT_MAX(next, 1);
        }
        strbuf_add(out, "\\allowbreak\n");
        append_text(out, name, size);
        name += size;
    }
}

void latex_append_upright(strbuf *out, const char *name)
{
    strbuf_printf(out, strlen(name) > 1 ? "\\mathrm{%s}" : "%s", name);
}
