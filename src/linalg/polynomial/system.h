/* (I - T) x = b over rational functions, and the two methods that solve it. */
#ifndef LINALG_POLYNOMIAL_SYSTEM_H
#define LINALG_POLYNOMIAL_SYSTEM_H

#include "algebra/ratfun.h"

/* A square sparse matrix, borrowed. Row i is entries [first[i], first[i+1]). */
typedef struct {
    const ratfun_ring *ring;
    slong size;
    const slong *first, *column;
    const ratfun *entry;
} ratfun_rows;

/* Solves x[s] = b[s] + sum of P(s, t) x[t] for the states marked `unknown`, with x = 0 elsewhere.
 * `x` and `b` hold `columns` entries for each state, and `x` comes in 0. Only the states marked
 * `wanted` are sure to be set. The residual is checked exactly. */
tipsy_status ratfun_solve(ratfun *x, const ratfun_rows *a, const bool *unknown, const bool *wanted,
                          const ratfun *b, slong columns, context *ctx);

/* A x = b, with the unknowns in an order that keeps A = L U sparse. No pivoting is needed: where
 * the chances are valid A is an M-matrix, so no principal minor is identically 0. */
typedef struct {
    const ratfun_ring *ring;
    slong size, columns;
    slong *state;          /* size `size`: what each unknown stands for */
    slong *first, *column; /* A by rows; each starts with its diagonal entry */
    ratfun *entry;         /* size first[size] */
    ratfun *right;         /* size `size` * columns, by rows */
    /* Row i of L and U is fill[fill_first[i], fill_first[i + 1]), in increasing columns. */
    slong *fill_first, *pivot; /* fill[pivot[i]] = i */
    index_list fill;
    double steps; /* the products that factoring takes */
} ratfun_system;

/* False if the factors would be too large. It needs clearing either way. */
bool ratfun_system_init(ratfun_system *system, const ratfun_rows *a, const bool *unknown,
                        const ratfun *b, slong columns);
void ratfun_system_clear(ratfun_system *system);

typedef enum {
    SOLVED,
    SOLVE_TOO_LARGE,
    SOLVE_SINGULAR,
    SOLVE_WRONG /* the residual is not 0 */
} solve_outcome;

/* Each method fills `x`, laid out as `right` is. Work is counted in products of words. */

/* Gaussian elimination, the better for few states or many symbols. It stops at `budget`. */
solve_outcome ratfun_system_eliminate(ratfun *x, const ratfun_system *system, double budget);

/* Cramer's rule, evaluated and interpolated modulo primes. `wanted` is by state. If the work
 * would pass `budget` it does none, and sets *work to its forecast. */
solve_outcome ratfun_system_interpolate(ratfun *x, double *work, const ratfun_system *system,
                                        const bool *wanted, double budget, context *ctx);

#endif
