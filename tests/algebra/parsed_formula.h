/* Formulas for tests, from their text. */
#ifndef TESTS_ALGEBRA_PARSED_FORMULA_H
#define TESTS_ALGEBRA_PARSED_FORMULA_H

#include <criterion/criterion.h>

#include "algebra/formula.h"

/* A new formula, factored, in the names that `text` mentions. */
static inline struct formula *parsed_formula(const char *text)
{
    const expr *e = NULL;
    expr_pool pool = {0};
    context ctx = {0};
    cr_assert_eq(expr_parse(&e, &pool, text, &ctx), TIPSY_OK, "%s", text);
    ratfun_ring ring;
    ratfun f;
    ratfun_ring_init(&ring, &pool.names);
    ratfun_init(&f, &ring);
    cr_assert_eq(ratfun_from_expr(&f, e, NULL, &ring, &ctx), TIPSY_OK, "%s", text);
    struct formula *made = formula_new_sum(&f, 1, &ring);
    ratfun_clear(&f, &ring);
    ratfun_ring_clear(&ring);
    context_clear(&ctx);
    expr_pool_clear(&pool);
    return made;
}

#endif
