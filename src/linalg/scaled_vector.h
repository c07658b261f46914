/* Vectors of rationals over one denominator, and their entries in lowest terms. */
#ifndef LINALG_SCALED_VECTOR_H
#define LINALG_SCALED_VECTOR_H

#include "algebra/value.h"
#include "base/context.h"
#include "base/memory.h"

/* The denominator is positive, and need not be the least. */
typedef struct {
    slong length;
    fmpz *numerators;
    fmpz_t denominator;
} scaled_vector;

/* All zero, over 1. */
void scaled_vector_init(scaled_vector *x, slong length);
void scaled_vector_clear(scaled_vector *x);

/* Sets out[i] to x[picks[i]]; in lowest terms, unless only decimals are wanted. */
void scaled_vector_export(value *out, const scaled_vector *x, const slong *picks, slong count,
                          bool decimals_only, context *ctx);

#endif
