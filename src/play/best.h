/* Measures when one player or both choose their sober moves freely. */
#ifndef PLAY_BEST_H
#define PLAY_BEST_H

#include "solve/engine.h"

extern const engine best_play_engine;

#endif
