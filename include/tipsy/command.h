/* Doing what a command of the program does: solve, matrix, verify, prove, derive or strategy. */
#ifndef TIPSY_COMMAND_H
#define TIPSY_COMMAND_H

#include <stddef.h>
#include <stdio.h>

#include <tipsy/query.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How a run came out. Each is also the program's exit code. */
typedef enum {
    TIPSY_VERDICT_HOLDS = 0,    /* done, and every check held */
    TIPSY_VERDICT_FAILS = 1,    /* a cell is wrong, or a claim is refuted */
    TIPSY_VERDICT_UNDECIDED = 3 /* neither answer could be proved */
} tipsy_verdict;

/* Makes the query one for a command, such as "prove"; before any option is set. From then on it
 * takes that command's options too ("format", "steps"), and its words (claims, files, "N"), which
 * are checked when it is answered. */
TIPSY_API tipsy_status tipsy_query_command(tipsy_query *question, const char *name);

/* Adds what follows the command's name on a command line: words, "--name value", "--name=value".
 * The texts are copied. On failure, those before the faulty one have been added. */
TIPSY_API tipsy_status tipsy_query_add_arguments(tipsy_query *question,
                                                 const char *const *arguments, size_t count);

/* Does what the command does, at its cost, with `stream` for its standard output: each graph's
 * results are written as they come, and a terminal gets its width and colour. The files that
 * "output" and "certificate" name are written whole or not at all. The query may be run again:
 * it keeps what verify, prove or derive read from an open pipe, as in graph:-, and opens a named
 * pipe once in each run. *out is untouched on failure. */
TIPSY_API tipsy_status tipsy_run(tipsy_verdict *out, tipsy_query *question, FILE *stream);

/* Removes the half-written files of a run, for a process that is about to end. It is safe in a
 * signal handler. NULL is allowed. */
TIPSY_API void tipsy_query_abandon(const tipsy_query *question);

typedef enum {
    TIPSY_HELP_COMMAND,  /* the name of each command, whichever is given */
    TIPSY_HELP_USAGE,    /* what follows the command's name */
    TIPSY_HELP_SUMMARY,  /* one line */
    TIPSY_HELP_DETAILS,  /* paragraphs, each line ended */
    TIPSY_HELP_EXAMPLES, /* command lines, each ended */
    TIPSY_HELP_FORMAT,   /* the name of each format */
    TIPSY_HELP_OPTION,   /* the name of each option, the command's own first */
    TIPSY_HELP_ARGUMENT, /* what that option takes, as "FILE" or "a|b"; NULL if nothing */
    TIPSY_HELP_MEANING   /* of that option */
} tipsy_help_topic;

/* Text number `index`, from 0, on a topic of a command; NULL past the last, or if there is no such
 * command. With NULL for the command, the options are those that no command has to itself. The
 * text is static. */
TIPSY_API const char *tipsy_help(const char *command_name, tipsy_help_topic topic, size_t index);

#ifdef __cplusplus
}
#endif

#endif
