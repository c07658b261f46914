/* (I - T) x = b with its denominators cleared row by row, and the methods that solve it. */
#ifndef LINALG_EXACT_SYSTEM_H
#define LINALG_EXACT_SYSTEM_H

#include "base/limits.h"
#include "linalg/scaled_vector.h"
#include "linalg/submatrix.h"

/* A x = b over the integers. A is a non-singular M-matrix and b >= 0; hence x >= 0, and every
 * principal minor of A is positive and at most the product of its diagonal. */
typedef struct {
    submatrix shape;
    fmpz *entry; /* one for each entry of the shape */
    fmpz *right; /* one for each row */
} int_system;

/* Each sets x to a solution that has passed system_is_solved. */
tipsy_status system_solve_dense(scaled_vector *x, const int_system *system, context *ctx);
tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx);

#define SYSTEM_UNSOLVED "the solution failed its exact check; please report this"

/* One row of b - A x, times the denominator of x. */
void system_residual(fmpz_t out, const int_system *system, const scaled_vector *x, slong row);
/* Whether A x = b holds exactly. */
bool system_is_solved(const int_system *system, const scaled_vector *x, slong threads);

#endif
