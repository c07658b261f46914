#include <string.h>

#include "base/decimal.h"
#include "base/utf8.h"
#include "report/escape.h"
#include "report/latex/latex.h"
#include "report/layout.h"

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

void latex_append_state(strbuf *out, const char *name, latex_place where)
{
    const slong length = (slong)strlen(name);
    if (length > 0 && length <= LONGEST_BARE_STATE && name[strspn(name, "0123456789,")] == '\0') {
        strbuf_add(out, name);
        return;
    }
    const slong start = out->length;
    append_text(out, name, length);
    if (where == LATEX_IN_BOX || latex_width(strbuf_text(out) + start) < LATEX_PAGE_WIDTH / 3) {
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

void latex_append_decimal(strbuf *out, const value *v, slong digits, latex_place where)
{
    if (v->kind == VALUE_INFINITE) {
        strbuf_add(out, "\\infty");
        return;
    }
    if (v->kind == VALUE_FORMULA && where == LATEX_IN_BOX) {
        strbuf_printf(out, "\\displaystyle %s", v->latex);
        return;
    }
    strbuf text = {0};
    if (v->kind == VALUE_UNDECIDED) {
        strbuf_add(out, "\\geq ");
        decimal_append(&text, v->number, digits, ROUND_FLOOR);
    } else {
        plain_append_decimal(&text, v, digits);
    }
    latex_append_expression(out, strbuf_text(&text), where);
    strbuf_clear(&text);
}

void latex_append_exact(strbuf *out, value_printer *printer, const value *v, latex_place where)
{
    const bool too_long = is_too_long(printer, v);
    printer->met_too_long |= too_long;
    if (v->kind != VALUE_EXACT || too_long) {
        latex_append_decimal(out, v, printer->digits, where);
    } else if (fmpz_is_one(fmpq_denref(v->number))) {
        char *digits = fmpz_get_str(NULL, 10, fmpq_numref(v->number));
        latex_append_expression(out, digits, where);
        flint_free(digits);
    } else {
        strbuf_add(out, "\\frac{");
        strbuf_add_fmpz(out, fmpq_numref(v->number));
        strbuf_add(out, "}{");
        strbuf_add_fmpz(out, fmpq_denref(v->number));
        strbuf_add_char(out, '}');
    }
}

void latex_append_measure(strbuf *out, measure what)
{
    strbuf text = {0};
    measure_append(&text, what);
    const char *name = strbuf_text(&text);
    const int letters = (int)strcspn(name, "_");
    strbuf_printf(out, letters > 1 ? "\\mathrm{%.*s}" : "%.*s", letters, name);
    if (name[letters] == '_') {
        strbuf_printf(out, "_{%s}", name + letters + 1);
    }
    strbuf_clear(&text);
}

void latex_append_label(strbuf *out, const results *answers, const result_row *row, bool summary,
                        latex_place where)
{
    const char *state = answers->states.items[row->state];
    if (summary) {
        strbuf_printf(out, "\\text{%s }", state);
    }
    latex_append_measure(out, row->what);
    if (summary && row->to < 0) {
        return;
    }
    strbuf_add_char(out, '(');
    if (!summary) {
        latex_append_state(out, state, where);
    }
    if (row->to >= 0) {
        strbuf_add(out, " \\to ");
        latex_append_state(out, answers->states.items[row->to], where);
    }
    strbuf_add_char(out, ')');
}

void latex_append_point(strbuf *out, const results *answers, slong point, slong first, slong end,
                        latex_place where)
{
    strbuf text = {0};
    plain_append_point(&text, answers, point, first, end);
    latex_append_expression(out, strbuf_text(&text), where);
    strbuf_clear(&text);
}
