/* From p-adic digits back to fractions. Both steps only propose; the exact check decides. */
#ifndef SOLVE_REBUILD_H
#define SOLVE_REBUILD_H

#include "solve/lift.h"

/* Finds the probe as a fraction, if one fits its digits with 2 * spare_bits to spare. The lifters
 * have distinct primes and equally many digits. */
bool rebuild_probe(fmpq_t probe, const lifter *lifters, slong count, slong spare_bits);

/* Sets the seeds of x, which comes in zero. Their denominator is the probe's, times a factor of up
 * to `spare_bits` that cancelled in the probe. Returns false if there is no such factor. */
bool rebuild_seeds(scaled_vector *x, const fmpq_t probe, const lifter *lifters, slong count,
                   slong spare_bits, slong threads);

#endif
