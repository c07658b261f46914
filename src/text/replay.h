/* Inputs that are read more than once. */
#ifndef TEXT_REPLAY_H
#define TEXT_REPLAY_H

#include <sys/types.h>

#include "base/context.h"

/* The open descriptor that a path such as "-" or "/dev/fd/63" stands for, or -1. */
int text_descriptor_of(const char *path);

/* A pipe or a terminal, which reading uses up, or an open descriptor. It is known by its inode,
 * since it may go by several paths. */
typedef struct {
    dev_t device;
    ino_t inode;
    bool is_pipe;
    bool is_open; /* it was named by its descriptor */
    bool holds_document;
    strbuf bytes; /* all that a pipe gave; `data` is NULL until it has been read */
} kept_input;

/* {0} is empty. */
typedef struct kept_inputs {
    kept_input *items;
    slong count, capacity;
} kept_inputs;

void kept_inputs_clear(kept_inputs *inputs);
/* Forgets the named pipes, which a later run can open anew. */
void kept_inputs_end_run(kept_inputs *inputs);

/* Where the bytes of `path` are kept, until the next call here. NULL if it is no pipe, or if the
 * context keeps no inputs. */
strbuf *text_kept_bytes(const char *path, context *ctx);
/* Says that `path` holds tables or claims. It comes before any game is named. */
void text_mark_document(const char *path, context *ctx);
/* Refuses a game's path if it is the pipe or the descriptor of such a document. */
tipsy_status text_check_not_document(const char *path, context *ctx);

/* Where the reading of a path's open descriptor stands. */
typedef struct {
    int descriptor;
    off_t offset; /* -1 if there is none to return to */
} text_place;

text_place text_place_of(const char *path);
/* Makes the next reading start at `place` again. */
void text_return_to(text_place place);

#endif
