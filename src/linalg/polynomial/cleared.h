/* A system over polynomials, with bounds on what Cramer's rule makes of it. */
#ifndef LINALG_POLYNOMIAL_CLEARED_H
#define LINALG_POLYNOMIAL_CLEARED_H

#include "linalg/polynomial/grid.h"
#include "linalg/polynomial/system.h"

/* `system` with its denominators cleared: A x = b / scale. */
typedef struct {
    const ratfun_system *system;
    fmpz_mpoly_struct *polys; /* the entries of A, then those of b */
    slong count, entries;
    fmpz_mpoly_t scale;
    slong outputs;      /* the entries of det(A) A^-1 b, and det A */
    monomial_grid grid; /* holds their monomials; it is not yet filled */
    slong primes;       /* that fix their coefficients */
} poly_system;

/* Returns the work that interpolation would take, or HUGE_VAL past a limit of size. It needs
 * clearing either way. */
double poly_system_init(poly_system *cleared, const ratfun_system *system, const bool *wanted);
void poly_system_clear(poly_system *cleared);

#endif
