/* Looks ahead in the tokens: where an item ends, and where a literal starts. */
#include "sources/chainfile/code/program.h"

/* Julia's types stand before a bracket. */
#define TYPES "Float64 Float32 BigFloat Int Int64 Any Num Real"

/* "1 -p" is two values, and "1 - p" is one. A line's end parts any two. */
static bool starts_another(const code_tokens *code, slong at, bool by_blanks)
{
    const code_token *token = code_at(code, at);
    const bool is_signed = code_is(code, at, "- + −") && !code_at(code, at + 1)->after_blank;
    const bool is_elision = code_is(code, at, "...") || code_is(code, at - 1, "...");
    return (token->starts_line || (by_blanks && token->after_blank)) &&
           (is_elision ||
            (code_ends_value(code, at - 1) && (code_starts_value(code, at) || is_signed)));
}

bool item_take(code_item *item, const program *p, text_span *rest, bool by_blanks)
{
    const code_tokens *code = &p->code;
    if (rest->start >= rest->end) {
        return false;
    }
    *item = (code_item){.value = {rest->start, rest->start}};
    slong at = rest->start;
    for (; at < rest->end && !code_is(code, at, ", ;") &&
           (at == item->value.start || !starts_another(code, at, by_blanks));
         at = code_after(code, at)) {
        if (span_length(item->key) == 0 && at > rest->start &&
            (code_is(code, at, "= => ->") ||
             (code_is(code, at, ":") && code_is(code, rest->end, "}")))) {
            item->key = (text_span){rest->start, at};
            item->value.start = at + 1;
        }
    }
    item->value.end = at;
    rest->start = at + (at < rest->end && code_is(code, at, ", ;"));
    rest->start += rest->start < rest->end && code_is(code, rest->start - 1, ",") &&
                   code_is(code, rest->start, ";");
    return true;
}

bool syntax_is_call(const code_tokens *code, slong at, slong end)
{
    const code_token *next = code_at(code, at + 1);
    return code_at(code, at)->kind == TOKEN_NAME && at + 1 < end && next->kind == TOKEN_OPEN &&
           !next->starts_line;
}

bool syntax_has_commas(const code_tokens *code, slong open)
{
    const text_span inside = code_inside(code, open);
    return code_find(code, inside, ",") < inside.end;
}

slong syntax_past_type(const code_tokens *code, slong at)
{
    const slong next = code_at(code, at + 1)->bracket == '{' ? code_after(code, at + 1) : at + 1;
    const bool is_type =
        code_is(code, at, TYPES) || (next > at + 1 && code_is(code, at, "Rational"));
    return is_type && code_at(code, next)->bracket == '[' ? next : -1;
}

static bool starts_literal(program *p, slong at, slong end)
{
    const code_tokens *code = &p->code;
    const code_token *token = code_at(code, at);
    if (token->kind == TOKEN_OPEN) {
        return token->bracket != '(' || syntax_has_commas(code, at) ||
               literal_find(p, code_inside(code, at)) >= 0;
    }
    if (token->kind != TOKEN_NAME || code_is(code, at + 1, "=") ||
        (code_is(code, at - 1, ".") && !syntax_is_call(code, at, end))) {
        return false;
    }
    const definition *named = program_find(p, at);
    if (named != NULL && span_length(named->scalar) == 0) {
        return true;
    }
    return syntax_is_call(code, at, end) &&
           (syntax_past_type(code, at) >= 0 ||
            (code_is(code, at, "c") && syntax_has_commas(code, at + 1)) ||
            literal_find(p, code_inside(code, at + 1)) >= 0);
}

slong literal_find(program *p, text_span span)
{
    for (slong at = span.start; at < span.end;) {
        if (starts_literal(p, at, span.end)) {
            return at;
        }
        at = code_after(&p->code, at + syntax_is_call(&p->code, at, span.end));
    }
    return -1;
}
