/* The one linear problem behind E, Var, C, R, H and N: x = T x + b on a set of unknowns. */
#ifndef LINALG_LINEAR_H
#define LINALG_LINEAR_H

#include "algebra/value.h"
#include "base/context.h"
#include "base/memory.h"

/* A square sparse matrix, borrowed. Row i is entries [first[i], first[i+1]). */
typedef struct {
    slong size;
    const slong *first, *column;
    const fmpq *entry;
} rational_rows;

/* Rationals over one positive denominator, which need not be the least. */
typedef struct {
    slong length;
    fmpz *numerators;
    fmpz_t denominator;
} scaled_vector;

/* All zero, over 1. */
void scaled_vector_init(scaled_vector *x, slong length);
void scaled_vector_clear(scaled_vector *x);

/* Solves x[s] = b[s] + sum of P(s, t) x[t] for the states marked `unknown`, with x = 0 elsewhere.
 * Needs b >= 0 and that every unknown can leave the set, which makes x unique. `x` and `b` have an
 * entry for each state, and `x` comes in zero. The residual is checked exactly. */
tipsy_status linear_solve(scaled_vector *x, const rational_rows *a, const bool *unknown,
                          const scaled_vector *b, context *ctx);

/* Sets out[i] to x[picks[i]]; in lowest terms, unless only decimals are wanted. */
void scaled_vector_export(value *out, const scaled_vector *x, const slong *picks, slong count,
                          bool decimals_only, context *ctx);

#endif
