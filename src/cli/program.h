/* The parts of the program. They call the public API alone. */
#ifndef CLI_PROGRAM_H
#define CLI_PROGRAM_H

#include <tipsy/tipsy.h>

enum {
    EXIT_BAD_INPUT = 2 /* the other exit codes are the verdicts */
};

/* Sets up the allocator and the signals, and makes the program's one query. From here on, a fatal
 * signal or lack of memory first removes the files that it has half written. */
tipsy_query *process_start(void);
/* Frees that query. */
void process_finish(void);

/* Sends the query's notes to standard error, and its progress too if that is a terminal. */
void terminal_attach(tipsy_query *question);
/* Prints a line that starts "tipsy: ". The message may quote users' text. */
void terminal_print(const char *prefix, const char *message);

void help_overview(FILE *out);
void help_command(FILE *out, const char *command);
/* In roff, for man. */
void help_manual(FILE *out);

#endif
