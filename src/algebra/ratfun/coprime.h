/* Quick proofs, modulo one prime, that a long polynomial in one variable needs no gcd. They spare
 * the copies of every coefficient that FLINT's gcd makes. False means only "not known". */
#ifndef ALGEBRA_RATFUN_COPRIME_H
#define ALGEBRA_RATFUN_COPRIME_H

#include "algebra/ratfun.h"

/* Whether a and b share only an integer. */
bool ratfun_surely_coprime(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const ratfun_ring *ring);
bool ratfun_surely_squarefree(const fmpz_mpoly_t poly, const ratfun_ring *ring);

#endif
