/* The primitives when one player or both choose their sober moves freely. */
#ifndef ENGINES_PLAY_BEST_H
#define ENGINES_PLAY_BEST_H

#include "measures/engine.h"

/* Its state is an optimum. */
extern const engine best_play_engine;

#endif
