/* An equation with one unknown left gives it by a small division, which is far cheaper than
 * rebuilding it from p-adic digits. So only a few unknowns, the seeds, are rebuilt: one on a
 * path, about one side's worth on a grid. The rest follow from them, row by row. */
#ifndef LINALG_EXACT_SUBSTITUTION_H
#define LINALG_EXACT_SUBSTITUTION_H

#include "linalg/exact/system.h"

typedef struct {
    index_list seeds;
    index_list rows;      /* the equations to use, in order */
    index_list entries;   /* in each, the entry of the unknown that it gives */
    index_list wave_ends; /* the equations of one wave need only the unknowns of earlier ones */
} march;

/* Chooses the seeds greedily, in linear time. */
void march_init(march *route, const int_system *system);
void march_clear(march *route);

/* Completes x from its seeds. Its denominator may grow by up to `spare_bits`; returns false if
 * that is not enough, which means that it or a seed is wrong. */
bool march_complete(scaled_vector *x, const march *route, const int_system *system,
                    slong spare_bits, slong threads);

#endif
