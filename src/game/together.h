/* The built-in short chains when both players move in every round. */
#ifndef GAME_TOGETHER_H
#define GAME_TOGETHER_H

#include "game/game.h"

/* Fills and closes every row of `g`, whose states are laid out. */
tipsy_status together_fill(game *g, context *ctx);

#endif
