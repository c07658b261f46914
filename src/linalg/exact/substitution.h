/* An equation with one unknown left gives it by a small division, which is far cheaper than
 * rebuilding it from p-adic digits. So only a few unknowns, the seeds, are rebuilt: one on a
 * path, about one side's worth on a grid. The rest follow from them, row by row. */
#ifndef LINALG_EXACT_SUBSTITUTION_H
#define LINALG_EXACT_SUBSTITUTION_H

#include "linalg/buckets.h"
#include "linalg/exact/system.h"

typedef struct {
    buckets waves; /* of the unknowns: the seeds first, and each needs only earlier ones */
    slong *entry;  /* for each unknown but the seeds: its entry in the row of A that gives it */
} substitution;

/* Chooses the seeds greedily, in linear time. */
void substitution_init(substitution *route, const submatrix *a);
void substitution_clear(substitution *route);

/* Completes x from its seeds. Its denominator may grow by up to `spare_bits`; returns false if
 * that is not enough, which means that it or a seed is wrong. */
bool substitution_complete(scaled_vector *x, const substitution *route, const int_system *system,
                           slong spare_bits, slong threads);

#endif
