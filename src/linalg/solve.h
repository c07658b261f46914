/* Solving x = T x + b exactly, for a sparse matrix T of rationals. */
#ifndef LINALG_SOLVE_H
#define LINALG_SOLVE_H

#include "linalg/scaled_vector.h"

/* A square sparse matrix, borrowed. Row i is entries [first[i], first[i+1]), in distinct columns.
 * They are positive, and sum to at most 1. */
typedef struct {
    slong size;
    const slong *first, *column;
    const fmpq *entry;
} rational_rows;

/* Solves x = T x + b, where T is `a` on the rows and columns marked `unknown`, with x = 0
 * elsewhere. Needs b >= 0 and that I - T is not singular. `x` and `b` have an entry for each row of
 * `a`, and `x` comes in zero. The residual is checked exactly. */
tipsy_status linear_solve(scaled_vector *x, const rational_rows *a, const bool *unknown,
                          const scaled_vector *b, context *ctx);

#endif
