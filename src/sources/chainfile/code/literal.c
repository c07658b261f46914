/* Reads the literal in an expression, and applies the factors and transpositions around it. */
#include <flint/ulong_extras.h>

#include "sources/chainfile/code/program.h"

#define TRANSPOSES "T transpose Transpose"
#define CHANGES_NOTHING "MatrixForm TableForm tolist toarray todense to_numpy values copy"

/* Reads the literal that starts at `*at`, and moves past it. */
static tipsy_status read_core(literal *out, program *p, slong *at, slong end, context *ctx)
{
    const code_tokens *code = &p->code;
    const slong start = syntax_past_type(code, *at) >= 0 ? syntax_past_type(code, *at) : *at;
    const code_token *token = code_at(code, start);
    if (token->kind == TOKEN_NAME) {
        const definition *named = program_find(p, start);
        const bool is_name = named != NULL && span_length(named->scalar) == 0 &&
                             !(syntax_is_call(code, start, end) && call_is_known(p, start));
        *at = code_after(code, start + !is_name);
        if (is_name) {
            *out = named->value;
        }
        return is_name ? TIPSY_OK : call_read(out, p, start, ctx);
    }
    *at = code_after(code, start);
    if (token->bracket == '(' && !syntax_has_commas(code, start)) {
        return literal_read(out, p, code_inside(code, start), ctx);
    }
    return token->bracket == '{' && call_is_object(p, start)
               ? call_read(out, p, start, ctx)
               : brackets_read(out, p, code_inside(code, start), ctx);
}

/* The cells are copied, since a name may stand for them as they were. */
static tipsy_status scale(literal *value, program *p, const char *factor, context *ctx)
{
    const slong count = value->rows * value->columns, first = p->pool_count;
    TRY(program_spend(p, count, ctx));
    const char *before = NULL, *product = factor;
    for (slong i = 0; i < count; i++) {
        literal_cell cell = p->pool[value->first + i];
        if (cell.factor != before) {
            before = cell.factor;
            product =
                before ? expr_pool_printf(&p->listing->m->pool, "%s*%s", before, factor) : factor;
            TRY(program_spend(p, span_length(span_of(product)), ctx));
        }
        cell.factor = product;
        pool_add(p, cell);
    }
    value->first = first;
    return TIPSY_OK;
}

/* `span` is a product, and `before` and `after` make it one with the matrix, which counts as 1. */
static tipsy_status take_factor(literal *value, program *p, const char *before, text_span span,
                                const char *after, context *ctx)
{
    const slong sum = code_find(&p->code, span, "+ - − , = @ % & | < > ~ \\");
    const slong other = literal_find(p, span);
    if (sum < span.end || other >= 0 || value->shape == SHAPE_TRIPLES) {
        return program_refuse(p, sum < span.end ? sum : FLINT_MAX(other, span.start), ctx);
    }
    strbuf factor = {0};
    strbuf_add(&factor, before);
    tipsy_status status = scalar_append(&factor, p, span, ctx);
    if (status == TIPSY_OK) {
        const char *text = expr_pool_printf(&p->listing->m->pool, "(%s%s)", factor.data, after);
        status = scale(value, p, text, ctx);
    }
    strbuf_clear(&factor);
    return status;
}

/* NumPy's reshape(3, 3) goes by rows. Only a square will do, whatever it says. */
static tipsy_status reshape(literal *value, program *p, slong open, context *ctx)
{
    const text_span inside = code_inside(&p->code, open);
    const slong count = value->rows * value->columns, side = (slong)n_sqrt((ulong)count);
    if (value->shape != SHAPE_LIST || side * side != count ||
        code_find(&p->code, inside, "=") < inside.end) {
        return program_refuse(p, open - 1, ctx);
    }
    *value = (literal){SHAPE_ROWS, value->first, side, side, .origin = value->origin};
    return TIPSY_OK;
}

/* Takes one of ' ~ .T .transpose() //MatrixForm and their like off `rest`. */
static tipsy_status take_suffix(literal *value, program *p, text_span *rest, context *ctx)
{
    const code_tokens *code = &p->code;
    const slong at = rest->start;
    if (code_is(code, at, "' .' ~")) {
        literal_transpose(value);
        rest->start++;
        return TIPSY_OK;
    }
    const bool is_method = code_is(code, at, ". //") && code_at(code, at + 1)->kind == TOKEN_NAME;
    if (!is_method && code_is(code, at, "* .* / ./ //")) {
        rest->start = rest->end;
        return take_factor(value, p, "1", (text_span){at, rest->end}, "", ctx);
    }
    const bool has_arguments = syntax_is_call(code, at + 1, rest->end);
    rest->start = code_after(code, at + 1 + has_arguments);
    if (has_arguments && code_is(code, at + 1, "astype") &&
        code_says(code, at + 3, "float object")) {
        return TIPSY_OK;
    }
    if (is_method && has_arguments && code_is(code, at + 1, "reshape")) {
        return reshape(value, p, at + 2, ctx);
    }
    if (!is_method || !code_is(code, at + 1, TRANSPOSES " " CHANGES_NOTHING) ||
        (has_arguments && span_length(code_inside(code, at + 2)) > 0)) {
        return program_refuse(p, at + is_method, ctx);
    }
    if (code_is(code, at + 1, TRANSPOSES)) {
        literal_transpose(value);
    }
    return TIPSY_OK;
}

tipsy_status literal_read(literal *out, program *p, text_span span, context *ctx)
{
    const code_tokens *code = &p->code;
    slong at = literal_find(p, span);
    text_span before = {span.start, at};
    while (span_length(before) >= 2 && code_is(code, before.end - 1, ". ::") &&
           code_at(code, before.end - 2)->kind == TOKEN_NAME &&
           code_at(code, at)->kind == TOKEN_NAME) {
        before.end -= 2;
    }
    TRY(program_spend(p, span_length(span), ctx));
    TRY(read_core(out, p, &at, span.end, ctx));
    for (text_span rest = {at, span.end}; rest.start < rest.end;) {
        TRY(take_suffix(out, p, &rest, ctx));
    }
    if (span_length(before) == 0) {
        return TIPSY_OK;
    }
    /* Mathematica needs no sign for a product. */
    const bool has_sign = code_is(code, before.end - 1, "* .*");
    if (!has_sign &&
        (code_at(code, at - 1)->kind != TOKEN_CLOSE || code_at(code, before.end)->bracket != '{' ||
         !code_ends_value(code, before.end - 1))) {
        return program_refuse(p, before.end - 1, ctx);
    }
    return take_factor(out, p, "", before, has_sign ? "1" : "*1", ctx);
}
