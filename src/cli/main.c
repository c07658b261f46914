#include <string.h>

#include "cli/arguments.h"
#include "cli/heap.h"
#include "cli/help.h"
#include "cli/output.h"
#include "cli/pipes.h"
#include "cli/process.h"
#include "cli/terminal.h"

static const command *const commands[] = {&command_solve, &command_matrix, &command_verify,
                                          &command_prove, &command_derive, &command_strategy};

static bool asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static tipsy_status find_command(const command **out, const char *name, context *ctx)
{
    suggestion nearest = {.typed = name};
    for (slong i = 0; i < COUNT_OF(commands); i++) {
        *out = commands[i];
        if (strcmp(name, commands[i]->name) == 0) {
            return TIPSY_OK;
        }
        suggestion_offer(&nearest, commands[i]->name);
    }
    context_set_error(ctx, "there is no command '%.40s'; see tipsy --help", name);
    context_suggest(ctx, &nearest);
    return TIPSY_ERROR_NAME;
}

static bool reads_game_again(const command *which)
{
    return which == &command_verify || which == &command_prove || which == &command_derive;
}

static tipsy_status run_to_output(invocation *call, context *ctx)
{
    TRY(reads_game_again(call->command) ? pipes_keep(call, ctx) : TIPSY_OK);
    output file;
    TRY(output_open(&file, call->output_path, ctx));
    call->out = file.stream;
    call->terminal_width = terminal_width(file.stream);
    call->colour = terminal_has_colour(file.stream);
    const tipsy_status status = call->command->run(call, ctx);
    terminal_wipe(ctx);
    return output_close(&file, status, ctx);
}

static tipsy_status run_command(exit_code *verdict, char **arguments, slong count, context *ctx)
{
    const command *which = NULL;
    TRY(find_command(&which, arguments[0], ctx));
    for (slong i = 1; i < count; i++) {
        if (asks_for_help(arguments[i])) {
            help_command(stdout, which);
            return TIPSY_OK;
        }
    }
    invocation call;
    tipsy_status status = invocation_init(&call, which, arguments + 1, count - 1, ctx);
    if (status == TIPSY_OK) {
        status = run_to_output(&call, ctx);
    }
    *verdict = call.verdict;
    invocation_clear(&call);
    return status;
}

static tipsy_status dispatch(exit_code *verdict, char **arguments, slong count, context *ctx)
{
    if (count == 0) {
        help_overview(stderr, commands, COUNT_OF(commands));
        *verdict = EXIT_BAD_INPUT;
    } else if (strcmp(arguments[0], "help") == 0 && count > 1) {
        const command *which = NULL;
        TRY(find_command(&which, arguments[1], ctx));
        help_command(stdout, which);
    } else if (asks_for_help(arguments[0]) || strcmp(arguments[0], "help") == 0) {
        help_overview(stdout, commands, COUNT_OF(commands));
    } else if (strcmp(arguments[0], "--manual") == 0) {
        help_manual(stdout, commands, COUNT_OF(commands));
    } else if (strcmp(arguments[0], "--version") == 0) {
        printf("tipsy %s (FLINT %s, GMP %s)\n", TIPSY_VERSION, flint_version, gmp_version);
    } else {
        TRY(run_command(verdict, arguments, count, ctx));
    }
    return output_close(&(output){.stream = stdout}, TIPSY_OK, ctx);
}

int main(int argc, char **argv)
{
    context ctx = {0};
    terminal screen;
    exit_code verdict = EXIT_DONE;
    heap_install();
    process_install_handlers();
    terminal_attach(&screen, &ctx);
    if (dispatch(&verdict, argv + 1, argc - 1, &ctx) != TIPSY_OK) {
        terminal_print_error(&ctx);
        verdict = EXIT_BAD_INPUT;
    }
    context_clear(&ctx);
    return (int)verdict;
}
