/* A = L D U modulo a prime of VECTOR_BITS bits. */
#ifndef LINALG_EXACT_FACTOR_H
#define LINALG_EXACT_FACTOR_H

#include "linalg/exact/row_products.h"
#include "linalg/exact/system.h"

/* What the factors for all primes share. */
typedef struct {
    const int_system *system;
    ordering places;
    factor_rows lower, upper;
} factor_plan;

/* Entries are kept times 2^64 (Montgomery's form), and those of L and U negated, so that a step
 * of a triangular solve is one sum of products and one reduction. */
typedef struct {
    const factor_plan *plan;
    ulong prime;
    ulong inverse; /* of the prime, modulo 2^64 */
    ulong *lower;  /* in the order of plan->lower */
    ulong *upper;  /* in the order of plan->upper */
    ulong *inverse_pivot;
} factors;

/* The primes are tried upwards from here. Some 10^8 of them are below 2^VECTOR_BITS. */
#define FACTOR_PRIMES_FROM (VECTOR_MASK - UINT32_MAX)

/* Returns false if the prime divides a leading minor. */
bool factors_init(factors *lu, const factor_plan *plan, ulong prime);
void factors_clear(factors *lu);

/* Replaces x, reduced and in the order of the places, by A^-1 x. */
void factors_solve(ulong *x, const factors *lu);

#endif
