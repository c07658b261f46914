/* Reads definitions of macros, and finds the one in force at a place. */
#include "text/tex/macros.h"

#include "base/ascii.h"
#include "text/tex/tokens.h"

void tex_macros_clear(tex_macros *macros)
{
    names_clear(&macros->names);
    index_list_clear(&macros->latest);
    flint_free(macros->items);
    *macros = (tex_macros){0};
}

static void define(tex_macros *macros, const char *data, text_span token, tex_macro macro)
{
    char *name = span_copy(data, span_trimmed(data, token));
    const slong index = names_add(&macros->names, name);
    flint_free(name);
    if (index == macros->latest.count) {
        index_list_push(&macros->latest, -1);
    }
    macro.earlier = macros->latest.items[index];
    macros->latest.items[index] = macros->count;
    RESERVE(macros->items, macros->capacity, macros->count + 1);
    macros->items[macros->count++] = macro;
}

/* Takes "#1#2", or "[2][default]". */
static void take_parameters(tex_macro *macro, const char *data, text_span *rest)
{
    while (macro->argument_count < MOST_MACRO_ARGUMENTS && tex_take_char(data, rest, '#')) {
        macro->argument_count++;
        tex_take_char(data, rest, (char)('0' + macro->argument_count));
    }
    text_span count;
    if (tex_take_optional(&count, data, rest, "[]") && ascii_is_digit(data[count.start])) {
        macro->argument_count = data[count.start] - '0';
        macro->optional = tex_take_optional(&macro->fallback, data, rest, "[]");
    }
}

bool tex_macros_take(tex_macros *macros, const char *data, text_span token, text_span *rest)
{
    const bool provides = span_is(data, token, "\\providecommand");
    if (!provides && !span_is_among(data, token,
                                    "\\newcommand \\renewcommand \\def \\gdef "
                                    "\\DeclareMathOperator \\DeclareRobustCommand")) {
        return false;
    }
    tex_take_char(data, rest, '*');
    const text_span name = tex_take_argument(data, rest);
    tex_macro macro = {0};
    take_parameters(&macro, data, rest);
    macro.body = tex_take_argument(data, rest);
    macro.delimited = macro.body.end == rest->start && span_is_among(data, token, "\\def \\gdef");
    if (!provides || tex_macros_find(macros, data, name, rest->start) == NULL) {
        define(macros, data, name, macro);
    }
    return true;
}

const tex_macro *tex_macros_find(const tex_macros *macros, const char *data, text_span token,
                                 slong offset)
{
    if (macros->count == 0) {
        return NULL;
    }
    char *name = span_copy(data, token);
    const slong index = names_find(&macros->names, name);
    flint_free(name);
    slong at = index < 0 ? -1 : macros->latest.items[index];
    while (at >= 0 && macros->items[at].body.start > offset) {
        at = macros->items[at].earlier;
    }
    return at < 0 ? NULL : &macros->items[at];
}
