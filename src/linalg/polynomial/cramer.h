/* Cramer's rule for a system of polynomials: bounds on its outputs, and their interpolation. */
#ifndef LINALG_POLYNOMIAL_CRAMER_H
#define LINALG_POLYNOMIAL_CRAMER_H

#include "linalg/polynomial/grid.h"
#include "linalg/polynomial/system.h"

/* `system` with its denominators cleared: A x = b / scale. */
typedef struct {
    const ratfun_system *system;
    fmpz_mpoly_struct *polys; /* the entries of A, then those of b */
    slong count, entries;
    fmpz_mpoly_t scale;
    slong outputs;      /* the entries of det(A) A^-1 b, and det A */
    monomial_grid grid; /* holds their monomials; it is filled only to interpolate */
    slong primes;       /* that fix their coefficients */
    double work;        /* what interpolation would take, or HUGE_VAL past a limit of size */
} poly_system;

void poly_system_init(poly_system *cleared, const ratfun_system *system);
void poly_system_clear(poly_system *cleared);

/* Sets a run of coefficients on the grid for each of the outputs, in turn.
 * False if a pivot was 0 at some point, which another prime is unlikely to repeat. */
bool poly_system_solve_modulo(ulong *runs, const poly_system *cleared, ulong prime);

/* Sets the wanted rows of `x`, from the outputs modulo enough primes. The work must be finite. */
solve_outcome poly_system_interpolate(ratfun *x, poly_system *cleared, context *ctx);

#endif
