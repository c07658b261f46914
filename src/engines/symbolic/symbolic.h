/* Measures as rational functions of the symbols. */
#ifndef ENGINES_SYMBOLIC_SYMBOLIC_H
#define ENGINES_SYMBOLIC_SYMBOLIC_H

#include "measures/engine.h"

extern const engine symbolic_engine;

#endif
