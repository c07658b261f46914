/* From rational functions to the values that writers show. */
#ifndef ENGINES_SYMBOLIC_FORMULAS_H
#define ENGINES_SYMBOLIC_FORMULAS_H

#include "algebra/value.h"
#include "engines/symbolic/model.h"

/* Sets out[i], a new value, to fs[i] factored. The ring is that of `nonzero`, which gains the
 * factors of the denominators if they are few and short. */
void formulas_set_values(value *out, provisos *nonzero, const ratfun *fs, slong count,
                         context *ctx);
#define formulas_set_factored(out, nonzero, fs, infinite, count, ctx)                              \
    formulas_set_values(out, nonzero, fs, count, ctx)
/* Sets out[i], a new value, to fs[i] term by term. Equal ones share their formula. */
void formulas_set_by_terms(value *out, const ratfun *fs, slong count, const ratfun_ring *ring);

void formulas_export(value *out, condition_list *conditions, symbolic_values *found, context *ctx);
void formula_set_terms(value *out, const ratfun *f, const ratfun_ring *ring);

#endif
