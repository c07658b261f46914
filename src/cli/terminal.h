/* Notes, errors and progress on standard error. */
#ifndef CLI_TERMINAL_H
#define CLI_TERMINAL_H

#include <tipsy/tipsy.h>

/* Sends the query's notes to standard error, and its progress too if that is a terminal. */
void terminal_attach(tipsy_query *question);
/* Prints a line that starts "tipsy: ". The message may quote users' text. */
void terminal_print(const char *prefix, const char *message);

#endif
