/* The primitives over the rationals. Each solve is checked exactly. */
#ifndef ENGINES_RATIONAL_RATIONAL_H
#define ENGINES_RATIONAL_RATIONAL_H

#include "measures/engine.h"
#include "model/chain.h"

/* Its state is a chain, so it serves any chain without being opened. */
extern const engine rational_engine;
/* Its numbers are a scaled_vector, and it reads no state. */
extern const arithmetic rational_arithmetic;

/* Sets `out` to the chance, from each unknown, of a move to a state marked in `goal`. */
void rational_chance_into(scaled_vector *out, const chain *c, const bool *unknown,
                          const bool *goal);

#endif
