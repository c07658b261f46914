/* From p-adic digits back to fractions. Both steps only propose; the exact check decides. */
#ifndef LINALG_EXACT_REBUILD_H
#define LINALG_EXACT_REBUILD_H

#include "linalg/exact/lift.h"

enum {
    MOST_LIFTERS = 8 /* each holds factors of its own */
};

/* What the lifters know of the probe at one moment, so that they can go on while it is tried. They
 * have distinct primes, and a digit each at the least. */
typedef struct {
    slong count;
    fmpz residues[MOST_LIFTERS], moduli[MOST_LIFTERS];
} probe_snapshot;

void probe_snapshot_init(probe_snapshot *seen, const lifter *lifters, slong count);
void probe_snapshot_clear(probe_snapshot *seen);

/* Finds the probe as a fraction, if one fits its digits with 2 * spare_bits to spare. */
bool rebuild_probe(fmpq_t probe, const probe_snapshot *seen, slong spare_bits);

/* Sets the seeds of x, which comes in zero. Their denominator is the probe's, times a factor of up
 * to `spare_bits` that cancelled in the probe. Returns false if there is no such factor. */
bool rebuild_seeds(scaled_vector *x, const fmpq_t probe, const lifter *lifters, slong count,
                   slong spare_bits, slong threads);

#endif
