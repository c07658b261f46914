/* A rational function as it is read: a sum of quotients of factors. It is the same in every
 * notation, and as a tree. */
#ifndef ALGEBRA_RATFUN_QUOTIENTS_H
#define ALGEBRA_RATFUN_QUOTIENTS_H

#include "algebra/ratfun.h"

/* One side of a quotient. The sign of its unit is not shown. */
typedef struct {
    ratfun_factors factors;
    slong negated; /* the factor that takes in the quotient's minus sign, or -1 */
} quotient_side;

typedef struct {
    bool minus; /* a sign that no factor took in */
    quotient_side above, below;
    bool borrows_below;
} signed_quotient;

/* {.ring = ring} is empty. */
typedef struct {
    const ratfun_ring *ring;
    signed_quotient *items;
    slong count;
    bool by_terms; /* its quotients are the terms of one function, and keep their brackets */
} quotients;

void quotients_clear(quotients *shape);
/* Adds `f` as one quotient. `den` is NULL, or the factors of its denominator, which must then
 * outlive the sum. */
void quotients_add(quotients *shape, const ratfun *f, const ratfun_factors *den);
/* Fills an empty sum as ratfun_append_terms says. */
void quotients_add_terms(quotients *shape, const ratfun *f);

/* Whether a side starts with its unit, and whether it is just 1. */
bool quotient_side_shows_unit(const quotient_side *side);
bool quotient_side_is_one(const quotient_side *side);
/* Whether a quotient is one polynomial that needs no brackets. */
bool quotient_is_bare(const quotients *shape, const signed_quotient *q);

void quotients_append(strbuf *out, const quotients *shape, notation style);
/* The tree that expr_parse would make of its plain text. It may be past the limits of expr.h. */
const expr *quotients_to_expr(expr_pool *pool, const quotients *shape);

#endif
