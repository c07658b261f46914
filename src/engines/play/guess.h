/* A first pair of strategies. It decides how soon the exact iteration ends, and nothing else. */
#ifndef ENGINES_PLAY_GUESS_H
#define ENGINES_PLAY_GUESS_H

#include "engines/play/arena.h"

/* For each turn the state it leads to: one of its options, or its own state. `unknown` marks the
 * live states where E is finite, or C positive. The caller frees the array. */
slong *guess_choices(const arena *a, const bool *unknown);

#endif
