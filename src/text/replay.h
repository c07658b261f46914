/* Inputs that are read more than once. */
#ifndef TEXT_REPLAY_H
#define TEXT_REPLAY_H

#include <sys/types.h>

#include "base/context.h"

/* The open descriptor that a path such as "-" or "/dev/fd/63" stands for, or -1. */
int text_descriptor_of(const char *path);
/* Whether reading `path` uses it up, as with a pipe or a terminal. */
bool text_is_pipe(const char *path);
/* Refuses such a path, without opening it. */
tipsy_status text_check_replayable(const char *path, context *ctx);

/* Where the reading of a path's open descriptor stands. */
typedef struct {
    int descriptor;
    off_t offset; /* -1 if there is none to return to */
} text_place;

text_place text_place_of(const char *path);
/* Makes the next reading start at `place` again. */
void text_return_to(text_place place);

#endif
