/* Solving and stepping over rational functions. A result is right at each point where the chances
 * are valid and none of the model's provisos, to which these add, is 0. No denominator is 0 there.
 * A value is infinite if it is so for all but special values of the symbols. */
#ifndef ENGINES_SYMBOLIC_PRIMITIVES_H
#define ENGINES_SYMBOLIC_PRIMITIVES_H

#include "engines/symbolic/model.h"
#include "measures/engine.h"

/* As the engine's, on a state that starts with a symbolic_model. The numbers are ratfuns. */
tipsy_status symbolic_solve(state_vector *x, void *state, const equation *problem,
                            const task *asked, context *ctx);
tipsy_status symbolic_step(state_vector *x, void *state, const horizon *ahead, const task *asked,
                           context *ctx);

/* Sets the transient columns of `out`, which is laid out as visits->entries. */
tipsy_status symbolic_visits(ratfun *out, symbolic_model *sym, const visit_table *visits,
                             context *ctx);

#endif
