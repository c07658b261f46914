/* The measures that stop after some rounds: G_M, P_M and the partial sums of E. */
#ifndef ENGINES_SYMBOLIC_ROUNDS_H
#define ENGINES_SYMBOLIC_ROUNDS_H

#include "engines/symbolic/model.h"

/* Sets `out`, which is initialised, as symbolic_measure does. */
tipsy_status symbolic_play_rounds(symbolic_values *out, const symbolic_model *sym, measure what,
                                  const bool *goal, const slong *starts, context *ctx);

#endif
