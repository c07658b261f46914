/* Expressions in m as one list of steps, in which equal subexpressions are one step. */
#ifndef ENGINES_ROUNDS_SCHEDULE_OPERATIONS_H
#define ENGINES_ROUNDS_SCHEDULE_OPERATIONS_H

#include "algebra/expr.h"
#include "base/memory.h"

/* EXPR_NAME is m, and there is no EXPR_NEG. Operands come before their step. */
typedef struct {
    expr_kind kind;
    slong left, right; /* -1 for a number or m */
    fmpq_t number;
} operation;

/* {0} is empty. */
typedef struct {
    operation *values;
    slong count, capacity;
    name_table keys; /* one for each step */
} operation_list;

void operations_clear(operation_list *p);

/* Each returns the index of a step. 0 * x is 0, but the steps of x stay, and so do their poles. */
slong operations_number(operation_list *p, const fmpq_t number);
slong operations_integer(operation_list *p, slong number);
slong operations_binary(operation_list *p, expr_kind kind, slong left, slong right);
/* `scope` binds every name of `e` but m. */
slong operations_add_expr(operation_list *p, const expr *e, const binding *scope);

bool operations_is_integer(const operation_list *p, slong op, slong number);

/* Lists, in order, the steps that `results` are computed from, themselves included. */
void operations_needed(index_list *needed, const operation_list *p, const index_list *results);

/* Sets values[i] to step i in this round, for each i listed; operands must be listed too. */
tipsy_status operations_evaluate(fmpq *values, const operation_list *p, const index_list *listed,
                                 slong round, context *ctx);

#endif
