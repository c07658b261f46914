/* tipsy strategy: writes the best moves at each sweep point. */
#include "query/strategy.h"

#include <string.h>

#include "api/command.h"

static tipsy_status write_point(void *receiver, const strategy *best, context *ctx)
{
    writer *out = receiver;
    announce_output(ctx);
    writer_add_strategy(out, best);
    return ferror(out->stream) ? FAIL(ctx, TIPSY_ERROR_IO, "cannot write the strategy") : TIPSY_OK;
}

static tipsy_status run_strategy(invocation *call, context *ctx)
{
    const text_list *words = &call->question->words;
    TRY(format_find(&call->out.format, call->format, SUBJECT_STRATEGY, ctx));
    for (slong i = 0; i < words->count; i++) {
        if (i > 0 && strchr(words->items[i], '=') == NULL) {
            return FAIL(ctx, TIPSY_ERROR_NAME,
                        "cannot use '%.40s'; a strategy takes NAME=VALUE and no measure: it plays "
                        "for C if the chase can be called off, else for E",
                        words->items[i]);
        }
        TRY(query_add_word(&call->asked, words->items[i], ctx));
    }
    call->asked.decimals_only = !call->out.format->exact_strategy;
    const strategy_sink sink = {write_point, &call->out, call->out.format->check_board};
    return query_strategy(&call->asked, &sink, ctx);
}

const command command_strategy = {
    .name = "strategy",
    .usage = "GAME [NAME=VALUE]...",
    .summary = "the best sober moves, and where the paper's rule is not one",
    .details = "Lists all best moves at each state: the next state, or on a graph the vertex to\n"
               "step to. The cop plays for a small E, or for a large C if the chase can be called\n"
               "off. Both play best, unless only one of --cop best and --robber best is given.\n"
               "The formats svg and tikz draw the moves on a grid or a torus.\n",
    .examples = "tipsy strategy torus:7 c=0.3 r=0.4\n"
                "tipsy strategy path:5 c=0.3 r=0.4 --robber best\n"
                "tipsy strategy grid:10 c=0.3 r=0.3 --format svg -o grid.svg\n",
    .subject = SUBJECT_STRATEGY,
    .options = {{"standalone", NULL, "wrap TikZ output as a document"}},
    .foreign = {"to", "terms", "summary"},
    .run = run_strategy,
};
