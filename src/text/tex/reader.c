/* Walks over LaTeX and expands macros. Nothing is copied: a body or an argument is read where it
 * stands in the file. */
#include "text/tex/reader.h"

#include "text/tex/tokens.h"

enum {
    MOST_DEPTH = 64
};

typedef struct tex_call {
    text_span arguments[MOST_MACRO_ARGUMENTS];
    const struct tex_call *caller; /* where the arguments stand */
} tex_call;

void tex_hold(tex_reader *reader, slong end)
{
    if (!reader->held) {
        reader->here.outer.end = end;
        reader->held = true;
    }
    reader->here.own = (text_span){0};
}

/* At the end of a macro's text TeX would look on for an argument, and this reader does not. */
static bool runs_out(const tex_reader *reader, text_span rest, bool optional)
{
    tex_skip_space(reader->data, &rest);
    return rest.start == rest.end &&
           (!optional || (reader->call != NULL && span_has(reader->data, reader->source, '[')));
}

/* Of a parameter that stands without braces, TeX would pass on the first token alone. */
static bool overflows(const tex_reader *reader, text_span argument, text_span rest)
{
    const char *text = reader->data + argument.start;
    return reader->call != NULL && argument.end == rest.start && text[0] == '#' && text[1] >= '1' &&
           text[1] <= '9' && span_length(reader->call->arguments[text[1] - '1']) != 1;
}

static tipsy_status expand(tex_reader *reader, const tex_macro *macro, text_span token,
                           text_span *rest)
{
    tex_call inner = {.caller = reader->call};
    reader->misapplied |= macro->delimited;
    for (slong i = 0; i < macro->argument_count; i++) {
        const bool optional = i == 0 && macro->optional;
        reader->misapplied |= runs_out(reader, *rest, optional);
        if (!optional) {
            inner.arguments[i] = tex_take_argument(reader->data, rest);
            reader->misapplied |= overflows(reader, inner.arguments[i], *rest);
        } else if (!tex_take_optional(&inner.arguments[0], reader->data, rest, "[]")) {
            inner.arguments[0] = macro->fallback;
        }
    }
    const bool held = reader->held;
    tex_hold(reader, rest->start);
    reader->call = &inner;
    const tipsy_status status = tex_read(reader, macro->body);
    reader->call = inner.caller;
    reader->held = held;
    tex_end_command(reader->data, token, rest);
    return status;
}

static tipsy_status read_parameter(tex_reader *reader, text_span *rest)
{
    const tex_call *current = reader->call;
    const slong index = reader->data[tex_take_token(reader->data, rest).start] - '1';
    if (index < 0 || index >= MOST_MACRO_ARGUMENTS) {
        return TIPSY_OK;
    }
    const text_span argument = current->arguments[index];
    const bool unbraced = reader->unbraced;
    reader->call = current->caller;
    reader->unbraced = reader->data[argument.end] != '}';
    const tipsy_status status = tex_read(reader, argument);
    reader->unbraced = unbraced;
    reader->call = current;
    return status;
}

tipsy_status tex_read_token(tex_reader *reader, text_span *rest)
{
    if (reader->steps_left <= 0) {
        return TIPSY_ERROR_LIMIT;
    }
    reader->steps_left--;
    const text_span token = tex_take_token(reader->data, rest);
    const bool in_source = token.start >= reader->source.start && token.end <= reader->source.end;
    reader->here.own = in_source && !reader->unbraced ? token : (text_span){0};
    if (!reader->held) {
        reader->here.outer = token;
        reader->here.math = reader->math;
    }
    const char c = reader->data[token.start];
    if (c == '#' && reader->call != NULL && rest->start < rest->end) {
        return read_parameter(reader, rest);
    }
    const tex_macro *macro =
        c == '\\' ? tex_macros_find(reader->macros, reader->data, token, reader->source.start)
                  : NULL;
    return macro != NULL ? expand(reader, macro, token, rest)
                         : reader->on_token(reader, token, rest);
}

tipsy_status tex_read(tex_reader *reader, text_span span)
{
    if (++reader->depth > MOST_DEPTH) {
        reader->steps_left = 0;
    }
    tipsy_status status = TIPSY_OK;
    while (status == TIPSY_OK && span.start < span.end) {
        status = tex_read_token(reader, &span);
    }
    reader->depth--;
    return status;
}

tipsy_status tex_read_in_group(tex_reader *reader, text_span *rest)
{
    while (rest->start < rest->end && reader->data[rest->start] != '}') {
        TRY(tex_read_token(reader, rest));
    }
    return TIPSY_OK;
}
