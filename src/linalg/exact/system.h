/* (I - T) x = b with its denominators cleared row by row, and the methods that solve it. */
#ifndef LINALG_EXACT_SYSTEM_H
#define LINALG_EXACT_SYSTEM_H

#include "base/limits.h"
#include "linalg/solve.h"

/* A x = b over the integers. A is a non-singular M-matrix and b >= 0; hence x >= 0, and every
 * principal minor of A is positive and at most the product of its diagonal. */
typedef struct {
    slong size;
    slong *first;  /* size + 1; each row starts with its diagonal entry */
    slong *column; /* size first[size] */
    fmpz *entry;   /* size first[size] */
    fmpz *right;   /* size `size` */
} int_system;

/* A bound on the bits of the numerators and the common denominator of x. */
slong system_solution_bits(const int_system *system);

/* Each sets x, of length `size`, to a solution that has passed system_is_solved. */
tipsy_status system_solve_dense(scaled_vector *x, const int_system *system, context *ctx);
tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx);

#define SYSTEM_TOO_LARGE                                                                           \
    "an exact solution on %ld states may need more than the limit of %ld GiB; use a smaller game " \
    "or simpler chances"
#define SYSTEM_UNSOLVED "the solution failed its exact check; please report this"

/* One row of b - A x, times the denominator of x. */
void system_residual(fmpz_t out, const int_system *system, const scaled_vector *x, slong row);
/* Whether A x = b holds exactly. */
bool system_is_solved(const int_system *system, const scaled_vector *x, slong threads);

#endif
