/* What the files of the algebra share about factors and their signs. */
#ifndef PROVE_POWERS_FACTORED_H
#define PROVE_POWERS_FACTORED_H

#include "prove/powers/powers.h"

/* A function as its sign times the product of its factors, those of the denominator last. */
typedef struct {
    sign_set unit;
    ratfun *polys;
    slong *powers; /* negative in the denominator */
    slong count;
} factored;

void factored_init(factored *out, const ratfun *f, const ratfun_ring *ring);
void factored_clear(factored *f, const ratfun_ring *ring);
/* Sets `core` to the product of the factors of `f` whose sign is open. Where `f` has a value, it
 * has the sign of `core` times the one returned. */
sign_set factored_open_part(ratfun *core, power_algebra *a, const factored *f);

sign_set factor_sign(power_algebra *a, const ratfun *poly);
/* For x > 0, u x^v - u x^j has the sign of u (v - j) (x - 1). If `poly` is a positive multiple of
 * the former, this sets `out` to the latter. */
bool factor_drop_generators(ratfun *out, power_algebra *a, const ratfun *poly);

#endif
