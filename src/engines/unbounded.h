/* The walk on 0, 1, 2, ... that is never called off: ruin:inf and tree:D,inf. */
#ifndef ENGINES_UNBOUNDED_H
#define ENGINES_UNBOUNDED_H

#include "algebra/value.h"
#include "measures/measure.h"
#include "model/chain.h"

/* The chance of a step up in an unbounded game at a point. */
tipsy_status unbounded_step_up(fmpq_t up, const model *m, const binding *point, context *ctx);

/* Sets `out`, a new value, to the measure from distance `from`. `to` is its target, or else 0. */
tipsy_status unbounded_compute(value *out, const fmpq_t up, measure what, slong from, slong to,
                               context *ctx);

#endif
