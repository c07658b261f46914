/* Makes a cell's text of the reader's tokens. It refuses nothing. */
#include <string.h>

#include "base/ascii.h"
#include "text/file.h"
#include "text/tex/commands.h"
#include "text/tex/reader.h"
#include "text/tex/tokens.h"

enum {
    MOST_MACRO_STEPS = 2000 /* tokens and arguments of one cell's macros, beyond its own length */
};

static traced_text *output(const tex_reader *t)
{
    return t->listener;
}

static void print(tex_reader *t, const char *text)
{
    traced_text_add(output(t), text, (slong)strlen(text), t->here);
}

static void print_span(tex_reader *t, text_span span)
{
    traced_text_add(output(t), t->data + span.start, span_length(span), t->here);
}

static void typeset_argument(tex_reader *t, text_span *rest, bool math)
{
    const text_span argument = tex_take_argument(t->data, rest);
    const tex_reader before = *t;
    t->math = math;
    t->unbraced |= argument.end == rest->start;
    tex_read(t, argument);
    t->math = before.math;
    t->unbraced = before.unbraced;
    t->here = before.here;
}

static void take_columns(tex_reader *t, text_span *rest)
{
    traced_text *out = output(t);
    traced_text count = {0};
    t->listener = &count;
    typeset_argument(t, rest, true);
    t->listener = out;
    if (out->columns == 0) {
        ascii_read_count(&out->columns, strbuf_text(&count.text));
    }
    traced_text_clear(&count);
}

static void take_by_letter(tex_reader *t, char letter, text_span *rest)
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
        traced_text_add(output(t), &letter, 1, t->here);
    }
}

static slong end_of_arguments(const char *data, const char *letters, text_span rest)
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

static void run_command(tex_reader *t, text_span name, text_span *rest)
{
    const tex_command command = tex_command_named(t->data, name);
    const bool held = t->held;
    const bool is_number = command.arguments[0] == '=';
    if (is_number) {
        tex_hold(t, end_of_arguments(t->data, command.arguments, *rest));
    }
    if (command.prints != NULL) {
        print(t, command.prints);
    } else {
        print_span(t, name);
    }
    for (const char *letter = command.arguments + is_number; *letter != '\0'; letter++) {
        take_by_letter(t, *letter, rest);
    }
    t->held = held;
}

/* A superscript of footnote marks alone prints nothing. */
static void typeset_superscript(tex_reader *t, text_span *rest)
{
    const slong before = output(t)->text.length;
    print(t, "^(");
    typeset_argument(t, rest, true);
    const char *raised = strbuf_text(&output(t)->text) + before + 2;
    if (raised[strspn(raised, "*†‡§, ")] == '\0') {
        strbuf_truncate(&output(t)->text, before);
    } else {
        print(t, ")");
    }
}

/* Raised text is a footnote mark, unless it follows a 10 that is a number by itself. */
static bool follows_ten(const tex_reader *t)
{
    const strbuf *text = &output(t)->text;
    const char *end = strbuf_text(text) + text->length;
    return text->length >= 2 && strcmp(end - 2, "10") == 0 &&
           (text->length == 2 || strchr("0123456789.,", end[-3]) == NULL);
}

static void typeset_command(tex_reader *t, text_span token, text_span *rest)
{
    const text_span name = {token.start + 1, token.end};
    if (span_is(t->data, name, "textsuperscript") && follows_ten(t)) {
        typeset_superscript(t, rest);
    } else if (span_is_among(t->data, name, "( )")) {
        t->math = t->data[name.start] == '(';
    } else if (ascii_is_space(t->data[name.start])) {
        print(t, " ");
    } else {
        run_command(t, name, rest);
    }
    tex_end_command(t->data, token, rest);
}

/* Takes the rest of "{,}" or "{.}", which is one mark. */
static void take_braced_mark(tex_reader *t, text_span *rest)
{
    const text_span next = {rest->start, FLINT_MIN(rest->start + 2, rest->end)};
    if (!span_is_among(t->data, next, ",} .}")) {
        return;
    }
    rest->start = next.end;
    t->here.own.end += span_length(t->here.own) > 0 ? 2 : 0;
    t->here.outer.end += t->held ? 0 : 2;
    print_span(t, (text_span){next.start, next.start + 1});
}

static void print_bracket(tex_reader *t, text_span *rest)
{
    strbuf character = {0};
    print(t, tex_take_code_point(&character, t->data, rest) ? character.data : "[");
    strbuf_clear(&character);
}

static void print_space(tex_reader *t)
{
    const strbuf *text = &output(t)->text;
    if (!t->math && text->length > 0 && text->data[text->length - 1] != ' ') {
        print(t, " ");
    }
}

static tipsy_status typeset_token(tex_reader *t, text_span token, text_span *rest)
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
    } else if (c == '~' || c == '&') {
        print(t, " ");
    } else if (ascii_is_space(c) || text_blank_length(t->data + token.start) > 0) {
        print_space(t);
    } else if (c == '[') {
        print_bracket(t, rest);
    } else if (c != '}') {
        print_span(t, token);
    }
    return TIPSY_OK;
}

void tex_typeset(traced_text *out, const char *data, text_span source, const tex_macros *macros,
                 bool math)
{
    tex_reader t = {.data = data,
                    .macros = macros,
                    .source = source,
                    .on_token = typeset_token,
                    .listener = out,
                    .steps_left = span_length(source) + MOST_MACRO_STEPS,
                    .math = math};
    tex_read(&t, source);
    if (t.steps_left <= 0) {
        print(&t, "?");
    }
}
