/* An argument for a claim, as it is built. */
#ifndef PROVE_REASONING_H
#define PROVE_REASONING_H

#include "base/context.h"
#include "base/text_list.h"

/* {0} is empty. */
typedef struct {
    name_table conditions; /* "1-2*p != 0" */
    text_list steps;       /* sentences, with each formula between backquotes */
    strbuf script;         /* PARI/GP statements that recheck the identities */
    strbuf obstacle;       /* why the argument stopped, if it did */
    bool wants_script;     /* for a fixed game, whose script holds its whole matrix */
} reasoning;

void reasoning_clear(reasoning *why);
/* Appends the conditions, steps and script of `more`. */
void reasoning_merge(reasoning *why, const reasoning *more);
/* Sets the obstacle, and returns false. */
bool reasoning_stop(reasoning *why, const char *format, ...) PRINTF_LIKE(2);

#endif
