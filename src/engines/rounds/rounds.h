/* Games whose spinner depends on the round m. */
#ifndef ENGINES_ROUNDS_ROUNDS_H
#define ENGINES_ROUNDS_ROUNDS_H

#include "measures/engine.h"

extern const engine series_engine;

#endif
