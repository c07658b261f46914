#include "cli/command.h"
#include "cli/terminal.h"

typedef struct {
    const format *format;
    writer out;
    bool undecided;
} sink;

static tipsy_status write_set(void *receiver, results *answers, context *ctx)
{
    sink *to = receiver;
    to->undecided |= results_undecided(answers);
    if (to->out.terminal_width > 0) {
        terminal_wipe(ctx);
    }
    TRY(to->format->write_results(&to->out, answers, ctx));
    to->out.sets_written++;
    to->out.rows_written += answers->count;
    return ferror(to->out.stream) ? FAIL(ctx, TIPSY_ERROR_IO, "cannot write the results")
                                  : TIPSY_OK;
}

static tipsy_status run_solve(invocation *call, context *ctx)
{
    sink to = {.out = invocation_writer(call)};
    TRY(format_find(&to.format, call->format, false, ctx));
    for (slong i = 0; i < call->word_count; i++) {
        TRY(query_add_word(&call->asked, call->words[i], ctx));
    }
    call->asked.decimals_only = to.out.decimal && to.format->for_reading;
    TRY(query_run(&call->asked, write_set, &to, ctx));
    if (to.format->finish_results != NULL) {
        to.format->finish_results(&to.out);
    }
    call->verdict = to.undecided ? EXIT_UNDECIDED : EXIT_DONE;
    return TIPSY_OK;
}

const command command_solve = {
    .name = "solve",
    .usage = "GAME [NAME=VALUE]... [MEASURE]...",
    .summary = "game lengths and chances, as values and tables",
    .details = "Gives each measure from each start as an exact fraction, with its decimal.\n"
               "The measures are E (the expected number of rounds; the default), Var (its\n"
               "variance), G_M (still on after M rounds), C (capture), R (escape), P_M (at\n"
               "--to after M rounds) and H (ever at --to).\n",
    .examples = "tipsy solve cycle:6 c=0.3 r=0.2 E G_7\n"
                "tipsy solve torus:7 c=0.3 r=0.4 'E(3,2)'\n"
                "tipsy solve petersen t=1/2 r=0:0.1:0.5 G_7 E --format latex\n"
                "tipsy solve cycle:6 't=4/(m+3)' share=90% E --digits 50\n"
                "tipsy solve ruin:5 --symbolic p E R\n",
    .formats = "text json csv latex markdown svg pgfplots",
    .options = {{"decimal", NULL, "show decimals alone in formats made for reading"},
                {"standalone", NULL, "wrap LaTeX output as a document"}},
    .run = run_solve,
};
