/* A command. Adding one is one file in commands/ and one row in command.c. */
#ifndef API_COMMAND_H
#define API_COMMAND_H

#include "api/handle.h"
#include "report/format.h"

enum {
    MOST_COMMAND_OPTIONS = 12,
    MOST_FOREIGN_OPTIONS = 4
};

/* One run of a command. */
typedef struct {
    tipsy_query *question;
    query asked;           /* holds the query's options, and no word yet */
    const char *format;    /* its name; the command finds it, for `out` */
    writer out;            /* to what becomes the -o file if the run succeeds, else to `stream` */
    FILE *stream;          /* the caller's */
    tipsy_verdict verdict; /* the command sets this unless all holds */
} invocation;

struct command {
    const char *name;
    const char *usage, *summary, *details, *examples; /* as tipsy_help_topic describes them */
    format_subject subject;
    option_info options[MOST_COMMAND_OPTIONS]; /* its own, beside -o, --format and the query's */
    const char *foreign[MOST_FOREIGN_OPTIONS]; /* the query's options that it refuses */
    bool reads_game_again;                     /* so a pipe's game must be kept */
    tipsy_status (*run)(invocation *call, context *ctx);
};

extern const command command_solve, command_matrix, command_verify, command_prove, command_derive,
    command_strategy;

/* Option `index` among all that a command knows: its own, the common ones, the query's. NULL past
 * the last. */
const option_info *command_option_at(const command *which, slong index);
bool command_refuses(const command *which, const option_info *option);
/* Fails if no command has been chosen. */
tipsy_status command_check_chosen(tipsy_query *question);

/* Tells whoever shows progress that output follows. */
static inline void announce_output(context *ctx)
{
    context_progress(ctx, NULL, 0, 0);
}

#endif
