/* Cramer's rule for a system of polynomials, modulo one prime. */
#ifndef LINALG_POLYNOMIAL_MODULAR_H
#define LINALG_POLYNOMIAL_MODULAR_H

#include "linalg/polynomial/cleared.h"

/* Sets a run of coefficients on the grid for each of the outputs, in turn.
 * False if a pivot was 0 at some point, which another prime is unlikely to repeat. */
bool poly_system_solve_modulo(ulong *runs, const poly_system *cleared, ulong prime);

#endif
