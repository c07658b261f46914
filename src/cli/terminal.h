/* Notes, errors and progress on standard error. */
#ifndef CLI_TERMINAL_H
#define CLI_TERMINAL_H

#include "base/context.h"

typedef struct {
    slong next_draw; /* in milliseconds */
    bool drawn;
} terminal;

/* Sends the notes of `ctx` to standard error, and its progress too if that is a terminal. */
void terminal_attach(terminal *screen, context *ctx);
/* Wipes the progress line of an attached context, before other output. */
void terminal_wipe(context *ctx);
void terminal_print_error(context *ctx);

/* The columns of `stream`, or 0 if it is no terminal. */
slong terminal_width(FILE *stream);
bool terminal_has_colour(FILE *stream);

#endif
