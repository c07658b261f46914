#include "text/tex/typeset.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "text/file.h"
#include "text/tables/comments.h"
#include "text/tex/tokens.h"

enum {
    MOST_DEPTH = 64,
    MOST_MACRO_STEPS = 2000 /* tokens and arguments of one cell's macros, beyond its own length */
};

/* A macro being expanded. */
typedef struct call {
    table_span arguments[MOST_MACRO_ARGUMENTS];
    const struct call *caller; /* where the arguments stand */
} call;

typedef struct {
    table_plain *out;
    const char *data;
    const table_macros *macros;
    table_span source;
    slong depth, steps_left;
    bool math;
    const call *call;  /* NULL in the cell's own text */
    bool unbraced;     /* in an argument of one token, which cannot grow */
    bool held;         /* inside `here.outer` */
    table_origin here; /* of the current token */
} typesetter;

static void typeset(typesetter *t, table_span rest);

static void print(typesetter *t, const char *text)
{
    table_plain_add(t->out, text, (slong)strlen(text), t->here);
}

static void print_span(typesetter *t, table_span span)
{
    table_plain_add(t->out, t->data + span.start, table_span_length(span), t->here);
}

static void typeset_argument(typesetter *t, table_span *rest, bool math)
{
    const table_span argument = tex_take_argument(t->data, rest);
    const typesetter before = *t;
    t->math = math;
    t->unbraced |= argument.end == rest->start;
    typeset(t, argument);
    t->math = before.math;
    t->unbraced = before.unbraced;
    t->here = before.here;
}

static void take_columns(typesetter *t, table_span *rest)
{
    table_plain *out = t->out;
    table_plain count = {0};
    t->out = &count;
    typeset_argument(t, rest, true);
    t->out = out;
    slong columns = 0;
    if (out->columns == 0 && ascii_read_count(&columns, strbuf_text(&count.text))) {
        out->columns = FLINT_MIN(columns, LIMIT_TABLE_CELLS + 1);
    }
    table_plain_clear(&count);
}

static void take_by_letter(typesetter *t, char letter, table_span *rest)
{
    if (letter == 'k' || letter == 't' || letter == 'm') {
        typeset_argument(t, rest, letter == 'k' ? t->math : letter == 'm');
    } else if (letter == 'd') {
        tex_take_argument(t->data, rest);
    } else if (letter == 'w') {
        take_columns(t, rest);
    } else if (letter == '*') {
        tex_take_char(t->data, rest, '*');
    } else if (letter == '[' || letter == '(') {
        tex_take_optional(NULL, t->data, rest, letter == '[' ? "[]" : "()");
    } else if (letter == '<' || letter == '>') {
        print(t, letter == '<' ? "(" : ")");
    } else {
        table_plain_add(t->out, &letter, 1, t->here);
    }
}

/* From here on, what is printed belongs to the current token with its arguments, up to `end`. */
static void hold(typesetter *t, slong end)
{
    if (!t->held) {
        t->here.outer.end = end;
        t->held = true;
    }
    t->here.own = (table_span){0};
}

static slong end_of_arguments(const char *data, const char *letters, table_span rest)
{
    for (; *letters != '\0'; letters++) {
        if (*letters == '[') {
            tex_take_optional(NULL, data, &rest, "[]");
        } else if (ascii_is_letter(*letters)) {
            tex_take_argument(data, &rest);
        }
    }
    return rest.start;
}

static void run_command(typesetter *t, const tex_command *command, table_span *rest)
{
    const bool held = t->held;
    if (command->is_number) {
        hold(t, end_of_arguments(t->data, command->arguments, *rest));
    }
    print(t, command->prints);
    for (const char *letter = command->arguments; *letter != '\0'; letter++) {
        take_by_letter(t, *letter, rest);
    }
    t->held = held;
}

static void expand(typesetter *t, const table_macro *macro, table_span *rest)
{
    call inner = {.caller = t->call};
    for (slong i = 0; i < macro->argument_count; i++) {
        if (i > 0 || !macro->optional) {
            inner.arguments[i] = tex_take_argument(t->data, rest);
        } else if (!tex_take_optional(&inner.arguments[0], t->data, rest, "[]")) {
            inner.arguments[0] = macro->fallback;
        }
    }
    const bool held = t->held;
    hold(t, rest->start);
    t->call = &inner;
    typeset(t, macro->body);
    t->call = inner.caller;
    t->held = held;
}

static void typeset_parameter(typesetter *t, table_span *rest)
{
    const call *current = t->call;
    const slong index = t->data[tex_take_token(t->data, rest).start] - '1';
    if (index >= 0 && index < MOST_MACRO_ARGUMENTS) {
        const table_span argument = current->arguments[index];
        const bool unbraced = t->unbraced;
        t->call = current->caller;
        t->unbraced = t->data[argument.end] != '}';
        typeset(t, argument);
        t->unbraced = unbraced;
        t->call = current;
    }
}

/* A superscript of footnote marks alone prints nothing. */
static void typeset_superscript(typesetter *t, table_span *rest)
{
    const slong before = t->out->text.length;
    print(t, "^(");
    typeset_argument(t, rest, true);
    const char *raised = strbuf_text(&t->out->text) + before + 2;
    if (raised[strspn(raised, "*†‡§, ")] == '\0') {
        strbuf_truncate(&t->out->text, before);
    } else {
        print(t, ")");
    }
}

/* Raised text is a footnote mark, unless it follows a 10 that is a number by itself. */
static bool follows_ten(const typesetter *t)
{
    const char *end = strbuf_text(&t->out->text) + t->out->text.length;
    return t->out->text.length >= 2 && strcmp(end - 2, "10") == 0 &&
           (t->out->text.length == 2 || strchr("0123456789.,", end[-3]) == NULL);
}

static void typeset_command(typesetter *t, table_span token, table_span *rest)
{
    const table_span name = {token.start + 1, token.end};
    const table_macro *macro = table_macros_find(t->macros, t->data, token, t->source.start);
    const tex_command *command = macro == NULL ? tex_command_find(t->data, name) : NULL;
    if (macro != NULL) {
        expand(t, macro, rest);
    } else if (tex_is(t->data, name, "textsuperscript") && follows_ten(t)) {
        typeset_superscript(t, rest);
    } else if (command != NULL) {
        run_command(t, command, rest);
    } else if (tex_is_among(t->data, name, "( )")) {
        t->math = t->data[name.start] == '(';
    } else if (ascii_is_space(t->data[name.start])) {
        print(t, " ");
    } else {
        print_span(t, name);
    }
    if (ascii_is_letter(t->data[rest->start - 1]) && rest->start == token.end) {
        tex_skip_space(t->data, rest);
    }
}

/* Takes the rest of "{,}" or "{.}", which is one mark. */
static void take_braced_mark(typesetter *t, table_span *rest)
{
    const table_span next = {rest->start, FLINT_MIN(rest->start + 2, rest->end)};
    if (!tex_is_among(t->data, next, ",} .}")) {
        return;
    }
    rest->start = next.end;
    t->here.own.end += table_span_length(t->here.own) > 0 ? 2 : 0;
    t->here.outer.end += t->held ? 0 : 2;
    print_span(t, (table_span){next.start, next.start + 1});
}

/* Takes the rest of "[U+4E2D]", as a character that pdflatex lacks is written. */
static bool take_code_point(typesetter *t, table_span *rest)
{
    const char *digits = t->data + rest->start + 2;
    if (table_span_length(*rest) < 7 || !ascii_starts_with(digits - 2, "U+")) {
        return false;
    }
    const slong count = (slong)strspn(digits, "0123456789ABCDEF");
    ulong code = count > 6 ? 0 : strtoul(digits, NULL, 16);
    if (code < 0x80 || code > 0x10FFFF || digits[count] != ']' ||
        count + 3 > table_span_length(*rest)) {
        return false;
    }
    char bytes[5] = {0};
    const int trailing = 1 + (code >= 0x800) + (code >= 0x10000);
    for (int i = trailing; i > 0; i--, code >>= 6) {
        bytes[i] = (char)(0x80 | (code & 0x3F));
    }
    bytes[0] = (char)(code | (0xFF80U >> trailing));
    print(t, bytes);
    rest->start += count + 3;
    return true;
}

static void typeset_token(typesetter *t, table_span token, table_span *rest)
{
    const char c = t->data[token.start];
    if (c == '\\') {
        typeset_command(t, token, rest);
    } else if (c == '$') {
        t->math = !t->math;
    } else if (c == '{') {
        take_braced_mark(t, rest);
    } else if (c == '%') {
        tex_skip_space(t->data, rest);
    } else if (c == '^') {
        typeset_superscript(t, rest);
    } else if (c == '#' && t->call != NULL && rest->start < rest->end) {
        typeset_parameter(t, rest);
    } else if (c == '~' || c == '&') {
        print(t, " ");
    } else if (ascii_is_space(c) || text_blank_length(t->data + token.start) > 0) {
        if (!t->math) {
            table_plain_add_space(t->out, t->here);
        }
    } else if (c != '}' && !(c == '[' && take_code_point(t, rest))) {
        print_span(t, token);
    }
}

static void typeset(typesetter *t, table_span rest)
{
    if (++t->depth > MOST_DEPTH) {
        t->steps_left = 0;
    }
    while (rest.start < rest.end && t->steps_left > 0) {
        const table_span token = tex_take_token(t->data, &rest);
        const bool in_cell = token.start >= t->source.start && token.end <= t->source.end;
        t->steps_left--;
        t->here.own = in_cell && !t->unbraced ? token : (table_span){0};
        if (!t->held) {
            t->here.outer = token;
            t->here.math = t->math;
        }
        typeset_token(t, token, &rest);
    }
    t->depth--;
}

void tex_typeset(table_plain *out, const char *data, table_span source, const table_macros *macros,
                 bool math)
{
    typesetter t = {.out = out,
                    .data = data,
                    .macros = macros,
                    .source = source,
                    .steps_left = table_span_length(source) + MOST_MACRO_STEPS,
                    .math = math};
    typeset(&t, source);
    if (t.steps_left <= 0) {
        print(&t, "?");
    }
}
