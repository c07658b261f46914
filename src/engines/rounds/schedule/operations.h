/* Expressions in m as one list of operations, in which equal subexpressions stand once. */
#ifndef ENGINES_ROUNDS_SCHEDULE_OPERATIONS_H
#define ENGINES_ROUNDS_SCHEDULE_OPERATIONS_H

#include "algebra/expr.h"
#include "base/memory.h"

/* EXPR_NAME is m, and there is no EXPR_NEG. Operands come before their operation. */
typedef struct {
    expr_kind kind;
    slong left, right; /* -1 for a number or m */
    fmpq_t number;
} operation;

/* {0} is empty. */
typedef struct {
    operation *items;
    slong count, capacity;
    name_table keys; /* one for each operation */
} operation_list;

void operations_clear(operation_list *p);

/* Each returns an index in the list. 0 * x is 0, but x stays listed, and so do its poles. */
slong operations_number(operation_list *p, const fmpq_t number);
slong operations_integer(operation_list *p, int number);
slong operations_binary(operation_list *p, expr_kind kind, slong left, slong right);
/* `scope` binds every name of `e` but m. */
slong operations_add_expr(operation_list *p, const expr *e, const binding *scope);

bool operations_is_integer(const operation_list *p, slong index, slong number);

/* Lists, in order, the operations that `results` are computed from, themselves included. */
void operations_needed(index_list *needed, const operation_list *p, const index_list *results);

/* Sets values[i] to operation i in this round, for each i listed, or for all if `listed` is NULL.
 * Operands must be listed too. */
tipsy_status operations_evaluate(fmpq *values, const operation_list *p, const index_list *listed,
                                 slong round, context *ctx);

#endif
