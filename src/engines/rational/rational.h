/* Measures of a chain over the rationals. */
#ifndef ENGINES_RATIONAL_RATIONAL_H
#define ENGINES_RATIONAL_RATIONAL_H

#include "measures/engine.h"
#include "model/chain.h"

extern const engine rational_engine;

/* Any measure of any chain, as engine.compute. Each solve is checked exactly. */
tipsy_status rational_compute(value *out, const chain *c, const task *asked, context *ctx);
/* P, T or N of a chain on the states of `m`, as engine.matrix. */
tipsy_status rational_matrix(named_matrix *out, const chain *c, const model *m, matrix_kind kind,
                             context *ctx);

#endif
