/* Games whose spinner depends on the round m. */
#ifndef SERIES_SERIES_H
#define SERIES_SERIES_H

#include "solve/engine.h"

extern const engine series_engine;

#endif
