/* Repeated products of a sparse non-negative integer matrix W with a vector. */
#ifndef LINALG_STEPS_H
#define LINALG_STEPS_H

#include "base/context.h"

typedef struct {
    slong size;
    slong *first, *column; /* by rows; no row is empty */
    fmpz *weight;
    slong bits; /* every row sums to less than 2^bits */
} weights;

/* Replaces v by W^rounds v. */
void steps_apply(fmpz *v, const weights *w, slong rounds, context *ctx);
/* The same for a v of zeros and ones, with vector instructions where the weights are small. */
void steps_apply_to_indicator(fmpz *v, const weights *w, slong rounds, context *ctx);

#endif
