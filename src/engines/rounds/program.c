#include "engines/rounds/program.h"

void program_clear(program *p)
{
    for (slong i = 0; i < p->count; i++) {
        fmpq_clear(p->steps[i].number);
    }
    flint_free(p->steps);
    names_clear(&p->keys);
    *p = (program){0};
}

/* `number` is NULL unless the step is one. */
static slong intern(program *p, expr_kind kind, slong left, slong right, const fmpq *number)
{
    strbuf key = {0};
    if (number != NULL) {
        strbuf_add_fmpq(&key, number);
    } else {
        strbuf_printf(&key, "%d %ld %ld", (int)kind, left, right);
    }
    const slong index = names_add(&p->keys, strbuf_text(&key));
    strbuf_clear(&key);
    if (index == p->count) {
        RESERVE(p->steps, p->capacity, ++p->count);
        p->steps[index] = (program_step){.kind = kind, .left = left, .right = right};
        fmpq_init(p->steps[index].number);
        if (number != NULL) {
            fmpq_set(p->steps[index].number, number);
        }
    }
    return index;
}

slong program_number(program *p, const fmpq_t number)
{
    return intern(p, EXPR_NUMBER, -1, -1, number);
}

slong program_integer(program *p, slong number)
{
    fmpq_t x;
    fmpq_init(x);
    fmpq_set_si(x, number, 1);
    const slong step = program_number(p, x);
    fmpq_clear(x);
    return step;
}

bool program_is_integer(const program *p, slong step, slong number)
{
    return p->steps[step].kind == EXPR_NUMBER && fmpq_cmp_si(p->steps[step].number, number) == 0;
}

/* The step of a result that two numbers give without error, or -1. */
static slong fold(program *p, expr_kind kind, slong left, slong right)
{
    if (p->steps[left].kind != EXPR_NUMBER || p->steps[right].kind != EXPR_NUMBER) {
        return -1;
    }
    context quiet = {0};
    fmpq_t result;
    fmpq_init(result);
    const tipsy_status status =
        expr_apply(result, kind, p->steps[left].number, p->steps[right].number, &quiet);
    const slong step = status == TIPSY_OK ? program_number(p, result) : -1;
    fmpq_clear(result);
    context_clear(&quiet);
    return step;
}

/* The operand that the result always equals, or -1. */
static slong passed_operand(const program *p, expr_kind kind, slong left, slong right)
{
    if (kind == EXPR_MUL) {
        if (program_is_integer(p, left, 0) || program_is_integer(p, right, 1)) {
            return left;
        }
        return program_is_integer(p, right, 0) || program_is_integer(p, left, 1) ? right : -1;
    }
    if ((kind == EXPR_ADD || kind == EXPR_SUB) && program_is_integer(p, right, 0)) {
        return left;
    }
    return kind == EXPR_ADD && program_is_integer(p, left, 0) ? right : -1;
}

static slong inverse_of_number(program *p, slong number)
{
    fmpq_t inverse;
    fmpq_init(inverse);
    fmpq_inv(inverse, p->steps[number].number);
    const slong step = program_number(p, inverse);
    fmpq_clear(inverse);
    return step;
}

slong program_binary(program *p, expr_kind kind, slong left, slong right)
{
    if (kind == EXPR_SUB && left == right) {
        return program_integer(p, 0);
    }
    if (kind == EXPR_DIV && p->steps[right].kind == EXPR_NUMBER &&
        !program_is_integer(p, right, 0)) {
        kind = EXPR_MUL;
        right = inverse_of_number(p, right);
    }
    slong step = passed_operand(p, kind, left, right);
    if (step < 0) {
        step = fold(p, kind, left, right);
    }
    return step >= 0 ? step : intern(p, kind, left, right, NULL);
}

slong program_add_expr(program *p, const expr *e, const binding *scope)
{
    if (e->left == NULL) {
        const fmpq *known = e->kind == EXPR_NUMBER ? e->number : binding_find(scope, e->name);
        return known != NULL ? program_number(p, known) : intern(p, EXPR_NAME, -1, -1, NULL);
    }
    const slong left = program_add_expr(p, e->left, scope);
    if (e->kind == EXPR_NEG) {
        return program_binary(p, EXPR_SUB, program_integer(p, 0), left);
    }
    return program_binary(p, e->kind, left, program_add_expr(p, e->right, scope));
}

void program_needed(index_list *needed, const program *p, const index_list *results)
{
    bool *marked = NEW_ARRAY(bool, p->count);
    for (slong i = 0; i < results->count; i++) {
        marked[results->items[i]] = true;
    }
    for (slong i = p->count - 1; i >= 0; i--) {
        if (marked[i] && p->steps[i].left >= 0) {
            marked[p->steps[i].left] = marked[p->steps[i].right] = true;
        }
    }
    for (slong i = 0; i < p->count; i++) {
        if (marked[i]) {
            index_list_push(needed, i);
        }
    }
    flint_free(marked);
}

tipsy_status program_evaluate(fmpq *values, const program *p, const index_list *listed, slong round,
                              context *ctx)
{
    for (slong k = 0; k < listed->count; k++) {
        const program_step *step = &p->steps[listed->items[k]];
        fmpq *out = values + listed->items[k];
        if (step->kind == EXPR_NUMBER) {
            fmpq_set(out, step->number);
        } else if (step->kind == EXPR_NAME) {
            fmpq_set_si(out, round, 1);
        } else {
            TRY(expr_apply(out, step->kind, values + step->left, values + step->right, ctx));
        }
    }
    return TIPSY_OK;
}
