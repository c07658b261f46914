/* G_M, P_M and partial sums: a power of the chain applied to one vector. */
#ifndef LINALG_POWER_H
#define LINALG_POWER_H

#include "linalg/solve.h"

/* Sets x = P^rounds v, where v is 1 on the states marked `ones` and 0 elsewhere. With `summed`,
 * x = (I + P + ... + P^(rounds-1)) v. Only the states marked `wanted` are set, and they must be
 * closed under the chain's moves. No dense power is formed. */
tipsy_status power_apply(scaled_vector *x, const rational_rows *a, const bool *wanted,
                         const bool *ones, slong rounds, bool summed, context *ctx);

#endif
