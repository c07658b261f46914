/* The signs that a polynomial can take where some others have known signs. Every answer is proved:
 * a sign that is left out cannot occur, though one that is listed need not. */
#ifndef ALGEBRA_SIGN_H
#define ALGEBRA_SIGN_H

#include "algebra/ratfun.h"

typedef unsigned sign_set;

enum {
    SIGN_NEGATIVE = 1,
    SIGN_ZERO = 2,
    SIGN_POSITIVE = 4,
    SIGN_NOT_POSITIVE = SIGN_NEGATIVE | SIGN_ZERO,
    SIGN_NOT_ZERO = SIGN_NEGATIVE | SIGN_POSITIVE,
    SIGN_NOT_NEGATIVE = SIGN_ZERO | SIGN_POSITIVE,
    SIGN_ANY = SIGN_NOT_ZERO | SIGN_ZERO
};

/* `comparison` is negative, zero or positive. */
sign_set sign_of(int comparison);
sign_set sign_product(sign_set a, sign_set b);
sign_set sign_power(sign_set base, slong exponent);
bool sign_within(sign_set signs, sign_set allowed);
/* "<", ">=", "!=": the relation to 0. */
const char *sign_relation(sign_set signs);

typedef struct {
    ratfun poly; /* its denominator is constant */
    sign_set signs;
} fact;

/* A stack; {.ring = ring} is empty. */
typedef struct {
    const ratfun_ring *ring;
    fact *items;
    slong count, capacity;
} facts;

void facts_clear(facts *known);
void facts_push(facts *known, const ratfun *poly, sign_set signs);
/* Keeps the first `count`. */
void facts_truncate(facts *known, slong count);

/* The signs of `poly`, whose denominator is constant, over the real points where all facts hold.
 * The work is bounded; past the bound the answer is SIGN_ANY. */
sign_set facts_sign(const facts *known, const ratfun *poly);

#endif
