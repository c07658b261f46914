/* The program: it hands its arguments to the library, or shows help. */
#include <errno.h>
#include <string.h>

#include "program.h"

static bool asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

/* These return the exit code. */

static int refuse(const tipsy_query *question)
{
    terminal_print("", tipsy_query_error(question));
    return EXIT_BAD_INPUT;
}

static int run_command(tipsy_query *question, const char *name, char **arguments, int count,
                       bool help)
{
    if (tipsy_query_command(question, name) != TIPSY_OK) {
        return refuse(question);
    }
    for (int i = 0; i < count; i++) {
        help |= asks_for_help(arguments[i]);
    }
    tipsy_verdict verdict = TIPSY_VERDICT_HOLDS;
    if (help) {
        help_command(stdout, name);
    } else if (tipsy_query_add_arguments(question, (const char *const *)arguments, (size_t)count) !=
                   TIPSY_OK ||
               tipsy_run(&verdict, question, stdout) != TIPSY_OK) {
        return refuse(question);
    }
    return (int)verdict;
}

static int dispatch(tipsy_query *question, char **arguments, int count)
{
    if (count == 0) {
        help_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    if (strcmp(arguments[0], "help") == 0 && count > 1) {
        return run_command(question, arguments[1], NULL, 0, true);
    }
    if (asks_for_help(arguments[0]) || strcmp(arguments[0], "help") == 0) {
        help_overview(stdout);
    } else if (strcmp(arguments[0], "--manual") == 0) {
        help_manual(stdout);
    } else if (strcmp(arguments[0], "--version") == 0) {
        printf("tipsy %s (FLINT %s, GMP %s)\n", tipsy_version(), flint_version, gmp_version);
    } else {
        return run_command(question, arguments[0], arguments + 1, count - 1, false);
    }
    return 0;
}

int main(int argc, char **argv)
{
    tipsy_query *question = process_start();
    terminal_attach(question);
    int code = dispatch(question, argv + 1, argc - 1);
    if (code != EXIT_BAD_INPUT && (fflush(stdout) != 0 || ferror(stdout))) {
        terminal_print("cannot write to standard output: ",
                       errno != 0 ? strerror(errno) : "write error");
        code = EXIT_BAD_INPUT;
    }
    process_finish();
    return code;
}
