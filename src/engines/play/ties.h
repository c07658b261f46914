/* Best play fixes E or C. Any other measure has a value only if it is the same whichever best
 * moves are taken. */
#ifndef ENGINES_PLAY_TIES_H
#define ENGINES_PLAY_TIES_H

#include "engines/play/optimum.h"
#include "measures/engine.h"

/* As engine.compute and engine.matrix, but they refuse what a tie might change. */
tipsy_status ties_compute(value *out, const optimum *o, const task *asked, context *ctx);
tipsy_status ties_matrix(named_matrix *out, const optimum *o, matrix_kind kind, context *ctx);

#endif
