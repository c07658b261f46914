/* Measures as rational functions of the symbols. */
#ifndef SYMBOLIC_SYMBOLIC_H
#define SYMBOLIC_SYMBOLIC_H

#include "solve/engine.h"

extern const engine symbolic_engine;

#endif
