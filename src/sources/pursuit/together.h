/* The built-in short chains when both players move in every round. */
#ifndef SOURCES_PURSUIT_TOGETHER_H
#define SOURCES_PURSUIT_TOGETHER_H

#include "model/model.h"

/* Fills and closes every row of `m`, whose states are laid out. */
tipsy_status together_fill(model *m, context *ctx);

#endif
