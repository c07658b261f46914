/* Expressions in m as one list of steps, in which equal subexpressions are one step. */
#ifndef ENGINES_ROUNDS_PROGRAM_H
#define ENGINES_ROUNDS_PROGRAM_H

#include "algebra/expr.h"
#include "base/memory.h"

/* EXPR_NAME is m, and there is no EXPR_NEG. Operands come before their step. */
typedef struct {
    expr_kind kind;
    slong left, right; /* -1 for a number or m */
    fmpq_t number;
} program_step;

/* {0} is empty. */
typedef struct {
    program_step *steps;
    slong count, capacity;
    name_table keys; /* one for each step */
} program;

void program_clear(program *p);

/* Each returns the index of a step. 0 * x is 0, but the steps of x stay, and so do their poles. */
slong program_number(program *p, const fmpq_t number);
slong program_integer(program *p, slong number);
slong program_binary(program *p, expr_kind kind, slong left, slong right);
/* `scope` binds every name of `e` but m. */
slong program_add_expr(program *p, const expr *e, const binding *scope);

bool program_is_integer(const program *p, slong step, slong number);

/* Lists, in order, the steps that `results` are computed from, themselves included. */
void program_needed(index_list *needed, const program *p, const index_list *results);

/* Sets values[i] to step i in this round, for each i listed; operands must be listed too. */
tipsy_status program_evaluate(fmpq *values, const program *p, const index_list *listed, slong round,
                              context *ctx);

#endif
