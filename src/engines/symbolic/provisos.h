/* What formulas assume, while it is being gathered. */
#ifndef ENGINES_SYMBOLIC_PROVISOS_H
#define ENGINES_SYMBOLIC_PROVISOS_H

#include "algebra/conditions.h"

/* Distinct polynomials that must not be 0 for some formulas to hold, normalised as the factors of
 * ratfun_factor are. {.ring = ring} is empty. */
typedef struct {
    const ratfun_ring *ring;
    fmpz_mpoly_struct *polys;
    slong count, capacity;
} provisos;

void provisos_clear(provisos *list);
/* Adds the factors of `poly`, but for those that are plainly never 0: a size, or 1+p^2. */
void provisos_add(provisos *list, const fmpz_mpoly_t poly);
/* Adds each to `conditions` as "1-2*p != 0". */
void provisos_export(condition_list *conditions, const provisos *list);

#endif
