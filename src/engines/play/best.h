/* Measures when one player or both choose their sober moves freely. */
#ifndef ENGINES_PLAY_BEST_H
#define ENGINES_PLAY_BEST_H

#include "measures/engine.h"

extern const engine best_play_engine;

#endif
