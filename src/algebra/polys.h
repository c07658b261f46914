/* Polynomials over a common denominator. */
#ifndef ALGEBRA_POLYS_H
#define ALGEBRA_POLYS_H

#include "algebra/ratfun.h"

/* The words of a polynomial's coefficients. */
double poly_words(const fmpz_mpoly_t poly);
/* Replaces `multiple` by its lcm with `poly`, unless that is past the limits of ratfun.h. */
bool poly_lcm(fmpz_mpoly_t multiple, const fmpz_mpoly_t poly, const ratfun_ring *ring);
/* Sets `out` to f * multiple, and says whether f's denominator divides `multiple`, as it must. */
bool poly_clear_denominator(fmpz_mpoly_t out, const ratfun *f, const fmpz_mpoly_t multiple,
                            const ratfun_ring *ring);
fmpz_mpoly_struct *polys_new(slong count, const ratfun_ring *ring);
void polys_free(fmpz_mpoly_struct *polys, slong count, const ratfun_ring *ring);

#endif
