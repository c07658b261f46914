/* A power of a sparse matrix of rationals, or a sum of its powers, applied to one vector. */
#ifndef LINALG_POWER_H
#define LINALG_POWER_H

#include "linalg/solve.h"

/* Sets x = A^exponent v, where v is 1 on the rows marked `ones` and 0 elsewhere. With `summed`,
 * x = (I + A + ... + A^(exponent-1)) v. An empty row of A stands for a row of I. Only the rows
 * marked `wanted` are set, and they must have no entries in other columns. No dense power is
 * formed. */
tipsy_status power_apply(scaled_vector *x, const rational_rows *a, const bool *wanted,
                         const bool *ones, slong exponent, bool summed, context *ctx);

#endif
