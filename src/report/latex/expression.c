/* Plain expressions as math on one level, which TeX can break where it cannot break a \frac. */
#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "report/escape.h"
#include "report/latex/latex.h"

enum {
    UNBROKEN_DIGITS = 10,
    SOURCE_LINE = 100,
    LONGEST_PARAGRAPH = 40000 /* bytes of source; TeX holds a whole paragraph in memory */
};

typedef struct {
    strbuf *out;
    const char *at;
    bool may_break;
    slong line_start, paragraph_start; /* offsets in `out` */
} translator;

/* Call only between tokens. TeX breaks after + and - unasked. */
static void pass_break(translator *t, const char *command)
{
    if (!t->may_break) {
        return;
    }
    strbuf_add(t->out, command);
    if (t->out->length - t->paragraph_start > LONGEST_PARAGRAPH) {
        strbuf_add(t->out, "$\\par\n${}");
        t->line_start = t->paragraph_start = t->out->length;
    } else if (t->out->length - t->line_start > SOURCE_LINE) {
        strbuf_add_char(t->out, '\n');
        t->line_start = t->out->length;
    }
}

static void translate_number(translator *t)
{
    const slong length = (slong)strspn(t->at, "0123456789.");
    for (slong i = 0; i < length; i++) {
        if (i > 0 && i % UNBROKEN_DIGITS == 0 && length > WORD(2) * UNBROKEN_DIGITS) {
            pass_break(t, "\\allowbreak ");
        }
        strbuf_add_char(t->out, *t->at++);
    }
    if (t->at[0] == 'e' && ascii_is_digit(t->at[1 + (t->at[1] == '-')])) {
        const int exponent = 1 + (int)strspn(t->at + 2, "0123456789");
        strbuf_printf(t->out, "\\times10^{%.*s}", exponent, t->at + 1);
        t->at += 1 + exponent;
    }
}

static void translate_name(translator *t)
{
    const char *start = t->at;
    while (ascii_is_letter(*t->at) || ascii_is_digit(*t->at) || *t->at == '_' ||
           (unsigned char)*t->at >= 0x80) {
        t->at++;
    }
    char *name = string_copy_span(start, (size_t)(t->at - start));
    if (strlen(name) == 1 && ascii_is_letter(*name)) {
        strbuf_add(t->out, name);
    } else {
        bool is_ascii = true;
        for (const char *c = name; *c != '\0'; c++) {
            is_ascii &= (unsigned char)*c < 0x80;
        }
        strbuf_add(t->out, is_ascii ? "\\mathit{" : "\\text{");
        escape_latex(t->out, name);
        strbuf_add_char(t->out, '}');
    }
    flint_free(name);
}

static void translate_sum(translator *t);

static void translate_exponent(translator *t)
{
    const bool may_break = t->may_break;
    t->may_break = false;
    strbuf_add(t->out, "^{");
    if (*t->at == '-') {
        strbuf_add_char(t->out, *t->at++);
    }
    if (*t->at == '(') {
        t->at++;
        translate_sum(t);
    } else if (ascii_is_digit(*t->at)) {
        translate_number(t);
    } else {
        translate_name(t);
    }
    strbuf_add_char(t->out, '}');
    t->may_break = may_break;
}

static void translate_sign(translator *t)
{
    const char c = *t->at++;
    if (*t->at == '=' && strchr("!<>", c) != NULL) {
        t->at++;
        strbuf_printf(t->out, "\\%ceq ", c == '!' ? 'n' : c == '<' ? 'l' : 'g');
    } else if (c == ' ') {
        strbuf_add(t->out, ascii_is_letter(t->at[-2]) && ascii_is_letter(*t->at) ? "\\ " : "");
    } else {
        strbuf_add(t->out, strchr("%&#${}", c) != NULL ? "\\" : "");
        strbuf_add_char(t->out, c);
        pass_break(t, c == '/' || c == ',' ? "\\allowbreak " : "");
    }
}

/* Reads to the end of the text, or past the bracket that closes this level. */
static void translate_sum(translator *t)
{
    bool divided = false; /* a/b*c must not become a/bc */
    while (*t->at != '\0' && *t->at != ')') {
        const char c = *t->at;
        if (ascii_is_digit(c)) {
            translate_number(t);
        } else if (ascii_is_letter(c) || c == '_' || (unsigned char)c >= 0x80) {
            translate_name(t);
        } else if (c == '^') {
            t->at++;
            translate_exponent(t);
        } else if (c == '*') {
            t->at++;
            strbuf_add(t->out, divided || ascii_is_digit(*t->at) ? "\\cdot " : "\\,");
            pass_break(t, "\\penalty1000\\relax "); /* dearer than a break between terms */
        } else if (c == '(') {
            strbuf_add_char(t->out, *t->at++);
            translate_sum(t);
            strbuf_add_char(t->out, ')');
        } else {
            divided = c == '/' || (divided && c != '+' && c != '-');
            translate_sign(t);
        }
    }
    t->at += *t->at == ')';
}

void latex_append_expression(strbuf *out, const char *text, latex_place where)
{
    translator t = {out, text + strspn(text, " "), where == LATEX_IN_PARAGRAPH, out->length,
                    out->length};
    translate_sum(&t);
}
