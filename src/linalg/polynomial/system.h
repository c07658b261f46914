/* Solving x = T x + b exactly, for a sparse matrix T of rational functions. */
#ifndef LINALG_POLYNOMIAL_SYSTEM_H
#define LINALG_POLYNOMIAL_SYSTEM_H

#include "algebra/ratfun.h"
#include "linalg/ordering.h"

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

/* A x = b. No pivoting is needed: A is an M-matrix at some values of the variables, so no
 * principal minor is identically 0. */
typedef struct {
    const ratfun_ring *ring;
    submatrix shape;
    slong columns;
    ratfun *entry;      /* one for each entry of the shape */
    ratfun *right;      /* `columns` for each row */
    const bool *wanted; /* by a row's origin */
    ordering plan;
    slong fill;   /* the entries of the factors */
    double steps; /* the products that factoring takes */
} ratfun_system;

/* Takes what ratfun_solve does. False if the factors would be too large. */
bool ratfun_system_init(ratfun_system *system, const ratfun_rows *a, const bool *unknown,
                        const bool *wanted, const ratfun *b, slong columns);
void ratfun_system_clear(ratfun_system *system);

typedef enum {
    SOLVED,
    SOLVE_TOO_LARGE,
    SOLVE_SINGULAR,
    SOLVE_WRONG /* the residual is not 0, or a fraction could not be reduced */
} solve_outcome;

/* Gaussian elimination, the better for few unknowns or many variables. It fills `x`, laid out as
 * `right` is, unless it would pass `budget`. Work is counted in products of words. */
solve_outcome ratfun_system_eliminate(ratfun *x, const ratfun_system *system, double budget);

#endif
