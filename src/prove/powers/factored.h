/* What the files of the algebra share: temporaries, factors, and their signs. */
#ifndef PROVE_POWERS_FACTORED_H
#define PROVE_POWERS_FACTORED_H

#include "prove/powers/powers.h"

typedef struct held {
    ratfun f;
    slong power; /* of a factor, and negative in a denominator; else 0 */
    struct held *next;
} held;

/* A new temporary, which is 0. */
ratfun *powers_hold(power_algebra *a);

/* A function as its sign times the product of its factors, those of the denominator last. They are
 * temporaries, and end before one whose power is 0. */
typedef struct {
    sign_set unit;
    const held *first;
} factored;

factored factored_of(power_algebra *a, const ratfun *f);
/* Sets `core` to the product of the factors whose sign is open. Where the function has a value, it
 * has the sign of `core` times the one returned. */
sign_set factored_open_part(ratfun *core, power_algebra *a, factored parts);

sign_set factor_sign(power_algebra *a, const ratfun *poly);
/* For x > 0, u x^v - u x^j has the sign of u (v - j) (x - 1). If `poly` is a positive multiple of
 * the former, this gives the latter; else NULL. */
const ratfun *factor_drop_generators(power_algebra *a, const ratfun *poly);

#endif
