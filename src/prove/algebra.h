/* Expressions whose exponents hold whole-number symbols, decided as rational functions.
 *
 * Each base is factored, and each (factor)^(symbol) becomes a variable of its own, a generator.
 * Wherever an expression has a value and no factor of a base is 0, that value is the function's at
 * the generators' true values. So a function that is 0 proves the expression 0; one that is not
 * proves nothing. */
#ifndef PROVE_ALGEBRA_H
#define PROVE_ALGEBRA_H

#include "algebra/sign.h"

enum {
    MOST_GENERATORS = 24
};

typedef struct {
    ratfun base;    /* a polynomial, a number above 1, or -1 */
    slong exponent; /* a variable */
} generator;

/* Its variables, in order: the symbols, d, the unknowns, the generators. It must not move. */
typedef struct {
    ratfun_ring ring;
    slong distance, first_generator;
    generator generators[MOST_GENERATORS];
    slong generator_count;
    facts known;
    expr_pool *pool;
    tipsy_status status; /* of the last expression that could not be read */
    context trouble;     /* and why */
} algebra;

/* Names that start with '_' are the prover's own; `unknowns` are such. `sizes` are the symbols
 * that are whole numbers, as d is. `pool` must outlive the algebra. */
void algebra_init(algebra *a, const name_table *symbols, const name_table *sizes,
                  const name_table *unknowns, expr_pool *pool);
void algebra_clear(algebra *a);

bool algebra_read(ratfun *out, algebra *a, const expr *e);
/* `f` as an expression, factored; NULL if it is too long for one. */
const expr *algebra_write(algebra *a, const ratfun *f);
/* `e` with common factors cancelled, or `e` itself if it cannot be read. */
const expr *algebra_reduce(algebra *a, const expr *e);
/* Whether it is proved. */
bool algebra_is_zero(algebra *a, const expr *e);
bool algebra_is_whole(algebra *a, const expr *e);
/* The text of `e`, which lasts as long as the pool. */
const char *algebra_text(algebra *a, const expr *e);

/* These take the facts in `known` for granted. */

/* Adds facts. The caller takes them back with facts_truncate. */
void algebra_assume(algebra *a, const expr *e, sign_set signs);
/* The signs that `e` can have where it has a value. */
sign_set algebra_sign(algebra *a, const expr *e);
sign_set algebra_sign_of(algebra *a, const ratfun *f);
/* The value of variable `x` at which `f` is 0, if `f` is linear in it with a slope that is never 0;
 * else NULL. */
const expr *algebra_root(algebra *a, const ratfun *f, slong x);
/* Replaces each min, max and power of 0 that the facts decide. */
const expr *algebra_settle(algebra *a, const expr *e);
/* The text of a relation that says the same as "`e` has one of `signs`". */
const char *algebra_relation(algebra *a, const expr *e, sign_set signs);
/* Adds conditions, as "1-2*p != 0", under which `e` is not 0. False if it always is, with `status`
 * TIPSY_ERROR_VALUE, or cannot be read. */
bool algebra_require_nonzero(name_table *conditions, algebra *a, const expr *e);
/* The same for every divisor in `e`. */
bool algebra_require_defined(name_table *conditions, algebra *a, const expr *e);
/* The same for the base of every generator so far. */
void algebra_require_bases(name_table *conditions, algebra *a);
/* Whether `e`, if it has a value at one d and for one value of the unknowns, has at all. */
bool algebra_defined_alike(algebra *a, const expr *e);

#endif
