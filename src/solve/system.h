/* (I - T) x = b with its denominators cleared row by row, and the methods that solve it. */
#ifndef SOLVE_SYSTEM_H
#define SOLVE_SYSTEM_H

#include "solve/linear.h"

/* A x = b over the integers. A is a non-singular M-matrix and b >= 0; hence x >= 0, and every
 * principal minor of A is positive and at most the product of its diagonal. */
typedef struct {
    slong size;
    slong *first;  /* size + 1; each row starts with its diagonal entry */
    slong *column; /* size first[size] */
    fmpz *entry;   /* size first[size] */
    fmpz *right;   /* size `size` */
} int_system;

/* A bound on the bits of det A. */
slong system_determinant_bits(const int_system *system);

/* Each sets x, of length `size`, to a candidate; linear_solve checks it. */
tipsy_status system_solve_dense(scaled_vector *x, const int_system *system, context *ctx);
tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx);

/* Whether A x = b holds exactly. */
bool system_is_solved(const int_system *system, const scaled_vector *x, slong threads);

#endif
