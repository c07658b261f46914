/* What a denominator has in common with any of many numerators. */
#ifndef LINALG_SHARED_FACTOR_H
#define LINALG_SHARED_FACTOR_H

#include "linalg/solve.h"

/* Sets `out` to a divisor of x's denominator D that gcd(y, D) divides for each non-zero numerator
 * y among those picked. It is gcd(D, their product), or that with all of D's factors 2. */
void shared_factor(fmpz_t out, const scaled_vector *x, const slong *picks, slong count);

#endif
