/* Walks a program's statements, keeps what its names stand for, and finds its one matrix. */
#include "sources/chainfile/code/program.h"

#define CHANGES_NOTHING                                                                            \
    "import from using library require with Needs pkg include syms print println disp display "    \
    "show pprint pretty_print Print"
#define MAKES_SYMBOLS "symbols Symbol var sym PolynomialRing FractionField"
#define CONTROLS "if else elif elseif for while def function try switch case"
#define NAMES_A_SIDE "rownames colnames dimnames"

typedef struct {
    program *p;
    literal matrix;
    slong defined; /* 1 + the definition that holds the matrix; 0 if it has no name */
    bool has_matrix;
    literal list; /* the last that was no matrix, for the message */
} walker;

/* SageMath and SymPy print each row in brackets of its own, on a line of its own. */
static bool starts_next_row(const code_tokens *code, slong at)
{
    return code_at(code, at)->bracket == '[' && code_at(code, at)->starts_line &&
           code_at(code, at - 1 - code_is(code, at - 1, ","))->kind == TOKEN_CLOSE;
}

static slong statement_end(const code_tokens *code, slong start)
{
    slong at = code_after(code, start);
    for (slong last = start; at < code->count && !code_is(code, at, "; $");
         last = at, at = code_after(code, at)) {
        const bool goes_on = code_at(code, last)->kind == TOKEN_SIGN &&
                             !code_is(code, last, "' .' ~ :") && !code_is(code, last - 1, "import");
        if (code_at(code, at)->starts_line && !goes_on &&
            !(starts_next_row(code, at) && code_at(code, last)->bracket == '[')) {
            break;
        }
    }
    return at;
}

static tipsy_status read_value(literal *out, program *p, text_span span, context *ctx)
{
    const code_tokens *code = &p->code;
    const slong second = code_after(code, span.start);
    const bool in_rows = code_at(code, span.start)->bracket == '[' && second < span.end &&
                         starts_next_row(code, second + code_is(code, second, ","));
    return in_rows ? brackets_read_rows(out, p, span, ctx) : literal_read(out, p, span, ctx);
}

static bool is_matrix(const literal *value)
{
    return value->shape != SHAPE_LIST || (value->rows > 1 && value->columns > 1);
}

/* `name` is the token that is assigned to, or -1. */
static tipsy_status take_literal(walker *w, slong name, text_span span, context *ctx)
{
    program *p = w->p;
    literal value;
    TRY(read_value(&value, p, span, ctx));
    p->text->place = code_at(&p->code, span.start)->line;
    if (is_matrix(&value) && w->has_matrix && value.origin != w->matrix.origin) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "a second matrix stands here; keep the chain's alone");
    }
    if (is_matrix(&value) && w->has_matrix &&
        (value.first != w->matrix.first || value.is_turned != w->matrix.is_turned)) {
        context_note(ctx, "%s: the matrix was read as line %ld changes it", p->listing->m->file,
                     p->text->place);
    }
    if (name >= 0) {
        program_define(p, name, (definition){.value = value, .end = span.end});
    }
    if (is_matrix(&value)) {
        w->matrix = value;
        w->has_matrix = true;
        w->defined = name >= 0 ? p->definition_count : 0;
    } else if (w->list.uneven == 0) {
        w->list = value;
    }
    return TIPSY_OK;
}

/* R's rownames(P) <- colnames(P) <- c("a", "b"). */
static tipsy_status take_names(walker *w, text_span span, context *ctx)
{
    program *p = w->p;
    const code_tokens *code = &p->code;
    slong value = span.start;
    while (code_is(code, value, NAMES_A_SIDE) && code_after(code, value + 1) == value + 4 &&
           code_is(code, value + 4, "<- =")) {
        value += 5;
    }
    const text_span names = {value, span.end};
    for (slong at = span.start; at < FLINT_MAX(value, span.start + 1); at += 5) {
        definition *named = value > span.start ? program_find(p, at + 2) : NULL;
        if (named == NULL || named - p->definitions != w->defined - 1) {
            return program_refuse(p, at, ctx);
        }
        TRY(code_is(code, at, "dimnames")
                ? call_take_both_names(&named->value, p, names, ctx)
                : call_take_names(&named->value.names[code_is(code, at, "colnames")], p, names,
                                  ctx));
        w->matrix = named->value;
    }
    return TIPSY_OK;
}

/* The name in "P", "const P", "P: Matrix" or "double P[3][3]"; -1 if a part of it is assigned. */
static slong assigned_name(program *p, text_span left)
{
    const code_tokens *code = &p->code;
    slong name = -1;
    left.end = code_find(code, left, ": ::");
    for (slong at = left.start; at < left.end; at = code_after(code, at)) {
        const bool is_size = code_at(code, at)->bracket == '[' &&
                             (name > left.start || code_at(code, at)->last == at + 1);
        if (code_at(code, at)->kind != TOKEN_NAME && !is_size) {
            return -1;
        }
        name = is_size ? name : at;
    }
    return name;
}

static bool declares_symbols(const code_tokens *code, text_span span)
{
    const slong call = code_find(code, span, MAKES_SYMBOLS);
    return (call < span.end && code_at(code, call + 1)->bracket == '(' &&
            code_at(code, call + 2)->kind == TOKEN_STRING &&
            code_after(code, call + 1) == span.end && !code_is(code, call, "sym")) ||
           code_find(code, span, "PolynomialRing FractionField") < span.end ||
           (code_is(code, span.start + 1, ".") && code_is(code, span.start + 2, "<"));
}

/* Such as "clear all", "format rat" or a title; but not a row of numbers. */
static bool is_prose(const code_tokens *code, text_span span)
{
    for (slong at = span.start; at < span.end; at++) {
        if (code_at(code, at)->kind != TOKEN_NAME && code_at(code, at)->kind != TOKEN_STRING &&
            !code_is(code, at, ": , . @")) {
            return false;
        }
    }
    return true;
}

static tipsy_status take_statement(walker *w, text_span span, context *ctx)
{
    program *p = w->p;
    const code_tokens *code = &p->code;
    span.end -= code_is(code, span.end - 1, ": . ,") && span_length(span) > 1;
    slong sign = code_find(code, span, "= <- :=");
    sign = sign == span.end && code_is(code, span.start + 1, ":")
               ? FLINT_MIN(span.start + 1, span.end)
               : sign;
    if (code_is(code, span.start, CONTROLS)) {
        return program_refuse(p, span.start, ctx);
    }
    if ((sign != span.start + 1 && code_is(code, span.start, CHANGES_NOTHING)) ||
        declares_symbols(code, span) || is_prose(code, span)) {
        return TIPSY_OK;
    }
    if (code_is(code, span.start, NAMES_A_SIDE)) {
        return take_names(w, span, ctx);
    }
    const slong name = sign < span.end ? assigned_name(p, (text_span){span.start, sign}) : -1;
    const text_span value = {sign < span.end ? sign + 1 : span.start, span.end};
    const bool holds_literal = literal_find(p, value) >= 0;
    if ((name < 0 && (sign < span.end || !holds_literal)) || span_length(value) == 0) {
        return program_refuse(p, FLINT_MIN(span.start + (sign < span.end), span.end - 1), ctx);
    }
    if (holds_literal) {
        return take_literal(w, name, value, ctx);
    }
    const definition *before = program_find(p, name);
    if (before != NULL && before - p->definitions == w->defined - 1) {
        return program_refuse(p, value.start, ctx);
    }
    program_define(p, name, (definition){.scalar = value, .end = span.end});
    return TIPSY_OK;
}

tipsy_status program_read(literal *matrix, program *p, context *ctx)
{
    const code_tokens *code = &p->code;
    walker w = {.p = p};
    for (slong start = 0, end = 0; start < code->count; start = end) {
        end = code_is(code, start, "; $") ? start + 1 : statement_end(code, start);
        TRY(code_is(code, start, "; $") ? TIPSY_OK
                                        : take_statement(&w, (text_span){start, end}, ctx));
    }
    *matrix = w.matrix;
    if (w.has_matrix) {
        return TIPSY_OK;
    }
    if (w.list.uneven > 0) {
        p->text->place = code_at(code, w.list.uneven - 1)->line;
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "a row is not as long as the first; give each state an entry");
    }
    p->text->place = w.list.columns > 0 ? code_at(code, w.list.origin)->line : 0;
    return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                "there is no matrix with rows and columns; give each state a row");
}
