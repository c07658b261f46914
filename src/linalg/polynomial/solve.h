/* Solving x = T x + b exactly, for a sparse matrix T of rational functions. */
#ifndef LINALG_POLYNOMIAL_SOLVE_H
#define LINALG_POLYNOMIAL_SOLVE_H

#include "algebra/ratfun.h"

/* A square sparse matrix, borrowed. Row i is entries [first[i], first[i+1]), in distinct columns.
 */
typedef struct {
    const ratfun_ring *ring;
    slong size;
    const slong *first, *column;
    const ratfun *entry;
} ratfun_rows;

/* Solves x = T x + b, where T is `a` on the rows and columns marked `unknown`, with x = 0
 * elsewhere. `x` and `b` hold `columns` entries for each row of `a`, and `x` comes in 0. Only the
 * rows marked `wanted` are sure to be set. The residual is checked exactly. */
tipsy_status ratfun_solve(ratfun *x, const ratfun_rows *a, const bool *unknown, const bool *wanted,
                          const ratfun *b, slong columns, context *ctx);

#endif
