/* From rational functions to the values that writers show. */
#ifndef ENGINES_SYMBOLIC_FORMULAS_H
#define ENGINES_SYMBOLIC_FORMULAS_H

#include "algebra/value.h"
#include "engines/symbolic/provisos.h"

/* Sets out[i], a new value, to fs[i] factored. The ring is that of `nonzero`, which gains the
 * factors of the denominators if they are few and short. */
void formulas_set_factored(value *out, provisos *nonzero, const ratfun *fs, slong count,
                           context *ctx);
/* Sets out[i], a new value, to fs[i] term by term. Equal ones share their formula. */
void formulas_set_by_terms(value *out, const ratfun *fs, slong count, const ratfun_ring *ring);

#endif
