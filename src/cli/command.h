/* A command of the program. Adding one is one file and one row in main.c. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "report/format.h"

typedef enum {
    EXIT_DONE = 0,
    EXIT_WRONG = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_UNDECIDED = 3
} exit_code;

enum {
    MOST_COMMAND_OPTIONS = 12,
    MOST_FOREIGN_OPTIONS = 4
};

typedef struct command command;

/* One run of a command, its arguments sorted out. */
typedef struct {
    const command *command;
    const char **words; /* the plain arguments, in order; the command gives them their meaning */
    slong word_count;
    query asked;                /* holds the query's options, and no word yet */
    const char **query_options; /* those options again as typed, for query_add_arguments */
    slong query_option_count;
    const char *values[MOST_COMMAND_OPTIONS]; /* of the command's own options */
    const char *format;                       /* --format; "text" by default */
    const char *output_path;                  /* -o, or NULL */
    FILE *out;            /* standard output, or what becomes the -o file if the run succeeds */
    slong terminal_width; /* 0 unless `out` is a terminal */
    bool colour;
    exit_code verdict; /* the command sets this when it is not EXIT_DONE */
} invocation;

struct command {
    const char *name;
    const char *usage;                         /* what follows the name */
    const char *summary;                       /* one line */
    const char *details;                       /* paragraphs for --help, each line ended */
    const char *examples;                      /* command lines, each ended; the tests run them */
    const char *formats;                       /* for --help and completion: "text json" */
    option_info options[MOST_COMMAND_OPTIONS]; /* its own, beside -o, --format and the query's */
    const char *foreign[MOST_FOREIGN_OPTIONS]; /* the query's options that it refuses */
    /* A failure is printed, discards the -o file and exits with EXIT_BAD_INPUT. */
    tipsy_status (*run)(invocation *call, context *ctx);
};

/* The value of one of the command's own options: "" for a given flag, NULL if it is absent. */
const char *invocation_option(const invocation *call, const char *name);

/* A writer for the invocation's output and query, with its --decimal and --standalone. */
writer invocation_writer(const invocation *call);

extern const command command_solve, command_matrix, command_verify, command_prove, command_derive,
    command_strategy;

#endif
