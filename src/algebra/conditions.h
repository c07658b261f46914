/* The conditions under which formulas hold: polynomials that are not 0, as in "1-2*p != 0". */
#ifndef ALGEBRA_CONDITIONS_H
#define ALGEBRA_CONDITIONS_H

#include "algebra/formula.h"

/* Distinct conditions in the order they came; {0} is empty. */
typedef struct {
    name_table texts;         /* which tell them apart */
    struct formula **nonzero; /* size texts.count */
    slong capacity;
} condition_list;

void conditions_clear(condition_list *list);
/* Adds "nonzero != 0" unless it is there, and takes the formula over. */
void conditions_add(condition_list *list, struct formula *nonzero);
void conditions_merge(condition_list *list, const condition_list *more);

slong conditions_count(const condition_list *list);
void conditions_append(strbuf *out, const condition_list *list, slong index, notation style);
/* In NOTATION_PLAIN; it lasts until the list is cleared. */
const char *conditions_text(const condition_list *list, slong index);
/* The polynomial that is not 0, as formula_to_expr gives it. */
tipsy_status conditions_to_expr(const expr **out, expr_pool *pool, const condition_list *list,
                                slong index, context *ctx);

#endif
