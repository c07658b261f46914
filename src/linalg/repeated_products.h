/* Repeated products of a sparse non-negative integer matrix W with a vector. */
#ifndef LINALG_REPEATED_PRODUCTS_H
#define LINALG_REPEATED_PRODUCTS_H

#include "base/context.h"

typedef struct {
    slong size;
    slong *first, *column; /* by rows; no row is empty */
    fmpz *weight;
    slong bits; /* every row sums to less than 2^bits */
} weights;

/* Replaces v by W^times v. */
void weights_apply(fmpz *v, const weights *w, slong times, context *ctx);
/* The same for a v of zeros and ones, with vector instructions where the weights are small.
 * Returns whether they were used and passed their check. */
bool weights_apply_to_indicator(fmpz *v, const weights *w, slong times, context *ctx);

#endif
