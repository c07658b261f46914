/* The language of a measure's definition: vectors over the states, made by an engine's primitives.
 * After a failure each function does nothing, so a definition checks no status. The calculation
 * owns every vector. */
#ifndef MEASURES_CALCULATION_H
#define MEASURES_CALCULATION_H

#include "measures/engine.h"

/* The caller sets the first three members; the rest start as 0. */
typedef struct {
    const open_engine *with;
    const task *asked;
    context *ctx;
    tipsy_status status;
    state_vector **vectors;
    slong count, capacity;
} calculation;

state_vector *calculation_solve(calculation *c, equation problem);
state_vector *calculation_step(calculation *c, horizon ahead);

/* These two need a vector that was solved ON_THE_WAY before, which shows that the engine has an
 * arithmetic. A combination is infinite wherever an operand is. */
state_vector *calculation_constant(calculation *c, slong number);
state_vector *calculation_combine(calculation *c, const state_vector *a, expr_kind op,
                                  const state_vector *b, extent wanted);

/* Sets out[i], a new value, to x at each start, and releases the calculation. */
tipsy_status calculation_finish(value *out, calculation *c, state_vector *x);

#endif
