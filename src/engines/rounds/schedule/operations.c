/* Builds a list of operations, simplifying on the way, and evaluates it exactly in one round. */
#include "engines/rounds/schedule/operations.h"

void operations_clear(operation_list *p)
{
    for (slong i = 0; i < p->count; i++) {
        fmpq_clear(p->items[i].number);
    }
    flint_free(p->items);
    names_clear(&p->keys);
    *p = (operation_list){0};
}

/* `number` is NULL unless the operation is one. */
static slong intern(operation_list *p, expr_kind kind, slong left, slong right, const fmpq *number)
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
        RESERVE(p->items, p->capacity, ++p->count);
        p->items[index] = (operation){.kind = kind, .left = left, .right = right};
        fmpq_init(p->items[index].number);
        if (number != NULL) {
            fmpq_set(p->items[index].number, number);
        }
    }
    return index;
}

slong operations_number(operation_list *p, const fmpq_t number)
{
    return intern(p, EXPR_NUMBER, -1, -1, number);
}

slong operations_integer(operation_list *p, int number)
{
    const fmpq small = {number, 1};
    return operations_number(p, &small);
}

bool operations_is_integer(const operation_list *p, slong index, slong number)
{
    return p->items[index].kind == EXPR_NUMBER && fmpq_cmp_si(p->items[index].number, number) == 0;
}

/* The index of a result that two numbers give without error, or -1. */
static slong fold(operation_list *p, expr_kind kind, slong left, slong right)
{
    if (p->items[left].kind != EXPR_NUMBER || p->items[right].kind != EXPR_NUMBER) {
        return -1;
    }
    context quiet = {0};
    fmpq_t result;
    fmpq_init(result);
    const tipsy_status status =
        expr_apply(result, kind, p->items[left].number, p->items[right].number, &quiet);
    const slong index = status == TIPSY_OK ? operations_number(p, result) : -1;
    fmpq_clear(result);
    context_clear(&quiet);
    return index;
}

/* The operand that the result always equals, or -1. */
static slong passed_operand(const operation_list *p, expr_kind kind, slong left, slong right)
{
    if (kind == EXPR_MUL) {
        if (operations_is_integer(p, left, 0) || operations_is_integer(p, right, 1)) {
            return left;
        }
        return operations_is_integer(p, right, 0) || operations_is_integer(p, left, 1) ? right : -1;
    }
    if ((kind == EXPR_ADD || kind == EXPR_SUB) && operations_is_integer(p, right, 0)) {
        return left;
    }
    return kind == EXPR_ADD && operations_is_integer(p, left, 0) ? right : -1;
}

static slong inverse_of_number(operation_list *p, slong number)
{
    fmpq_t inverse;
    fmpq_init(inverse);
    fmpq_inv(inverse, p->items[number].number);
    const slong index = operations_number(p, inverse);
    fmpq_clear(inverse);
    return index;
}

slong operations_binary(operation_list *p, expr_kind kind, slong left, slong right)
{
    if (kind == EXPR_SUB && left == right) {
        return operations_integer(p, 0);
    }
    if (kind == EXPR_DIV && p->items[right].kind == EXPR_NUMBER &&
        !operations_is_integer(p, right, 0)) {
        kind = EXPR_MUL;
        right = inverse_of_number(p, right);
    }
    slong index = passed_operand(p, kind, left, right);
    if (index < 0) {
        index = fold(p, kind, left, right);
    }
    return index >= 0 ? index : intern(p, kind, left, right, NULL);
}

slong operations_add_expr(operation_list *p, const expr *e, const binding *scope)
{
    if (e->left == NULL) {
        const fmpq *known = e->kind == EXPR_NUMBER ? e->number : binding_find(scope, e->name);
        return known != NULL ? operations_number(p, known) : intern(p, EXPR_NAME, -1, -1, NULL);
    }
    const slong left = operations_add_expr(p, e->left, scope);
    if (e->kind == EXPR_NEG) {
        return operations_binary(p, EXPR_SUB, operations_integer(p, 0), left);
    }
    return operations_binary(p, e->kind, left, operations_add_expr(p, e->right, scope));
}

void operations_needed(index_list *needed, const operation_list *p, const index_list *results)
{
    bool *marked = NEW_ARRAY(bool, p->count);
    for (slong i = 0; i < results->count; i++) {
        marked[results->items[i]] = true;
    }
    for (slong i = p->count - 1; i >= 0; i--) {
        if (marked[i] && p->items[i].left >= 0) {
            marked[p->items[i].left] = marked[p->items[i].right] = true;
        }
    }
    for (slong i = 0; i < p->count; i++) {
        if (marked[i]) {
            index_list_push(needed, i);
        }
    }
    flint_free(marked);
}

tipsy_status operations_evaluate(fmpq *values, const operation_list *p, const index_list *listed,
                                 slong round, context *ctx)
{
    const slong count = listed != NULL ? listed->count : p->count;
    tipsy_status status = TIPSY_OK;
    for (slong k = 0; k < count && status == TIPSY_OK; k++) {
        const slong i = listed != NULL ? listed->items[k] : k;
        const operation *op = &p->items[i];
        if (op->kind == EXPR_NUMBER) {
            fmpq_set(values + i, op->number);
        } else if (op->kind == EXPR_NAME) {
            fmpq_set_si(values + i, round, 1);
        } else {
            status = expr_apply(values + i, op->kind, values + op->left, values + op->right, ctx);
        }
    }
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "in round m=%ld", round);
    }
    return status;
}
