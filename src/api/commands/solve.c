/* tipsy solve: writes the results of each game as they come. */
#include "api/command.h"

static tipsy_status write_set(void *receiver, results *answers, context *ctx)
{
    invocation *call = receiver;
    if (results_undecided(answers)) {
        call->verdict = TIPSY_VERDICT_UNDECIDED;
    }
    if (call->out.terminal_width > 0) {
        announce_output(ctx);
    }
    TRY(writer_add_results(&call->out, answers, ctx));
    return ferror(call->out.stream) ? FAIL(ctx, TIPSY_ERROR_IO, "cannot write the results")
                                    : TIPSY_OK;
}

static tipsy_status run_solve(invocation *call, context *ctx)
{
    const text_list *words = &call->question->words;
    TRY(format_find(&call->out.format, call->format, SUBJECT_RESULTS, ctx));
    for (slong i = 0; i < words->count; i++) {
        TRY(query_add_word(&call->asked, words->items[i], ctx));
    }
    call->asked.decimals_only = call->out.decimal && call->out.format->for_reading;
    return query_run(&call->asked, write_set, call, ctx);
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
    .subject = SUBJECT_RESULTS,
    .options = {{"decimal", NULL, "show decimals alone in formats made for reading"},
                {"standalone", NULL, "wrap LaTeX output as a document"}},
    .run = run_solve,
};
