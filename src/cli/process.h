/* How the program ends when it cannot go on. */
#ifndef CLI_PROCESS_H
#define CLI_PROCESS_H

#include <tipsy/tipsy.h>

enum {
    EXIT_BAD_INPUT = 2 /* the other exit codes are the verdicts */
};

/* Names the query whose files are being written, or NULL. */
void process_watch(const tipsy_query *question);
/* Removes what it has half written. Safe in a signal handler. */
void process_abandon_files(void);
/* From here on, a fatal signal does that first. */
void process_install_handlers(void);
/* From here on, running out of memory in GMP or FLINT does so too, and exits with a message. */
void process_install_heap(void);

#endif
