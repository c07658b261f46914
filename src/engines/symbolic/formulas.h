/* From rational functions to the values that writers show. */
#ifndef ENGINES_SYMBOLIC_FORMULAS_H
#define ENGINES_SYMBOLIC_FORMULAS_H

#include "algebra/value.h"
#include "engines/symbolic/model.h"

/* Sets out[i], a new value, to each of `found`, factored. Its provisos go to `conditions`, and so
 * do the factors of its denominators, if they are few and short. */
void formulas_export(value *out, condition_list *conditions, symbolic_values *found, context *ctx);
/* Sets `out`, a new value, to `f` term by term. */
void formula_set_terms(value *out, const ratfun *f, const ratfun_ring *ring);

#endif
