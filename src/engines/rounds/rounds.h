/* The engine for chances that depend on the round m. docs/series.md has its proofs and parts. */
#ifndef ENGINES_ROUNDS_ROUNDS_H
#define ENGINES_ROUNDS_ROUNDS_H

#include "measures/engine.h"

extern const engine rounds_engine;

#endif
