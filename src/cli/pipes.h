/* Games that come down a pipe, for the commands that read a game's file more than once. */
#ifndef CLI_PIPES_H
#define CLI_PIPES_H

#include "cli/command.h"

/* Where a word is graph:- or chain:-, or names another open pipe, puts a nameless temporary copy
 * in that pipe's place. */
tipsy_status pipes_keep(const invocation *call, context *ctx);

#endif
