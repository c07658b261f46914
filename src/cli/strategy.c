#include <string.h>

#include "cli/command.h"
#include "cli/terminal.h"
#include "query/answer.h"
#include "query/starts.h"
#include "report/strategy/strategy.h"

typedef struct {
    query *asked;
    const strategy_format *format;
    writer out;
    bool game_is_swept;
    model model;
    name_table swept;
    binding *storage; /* size swept.count */
} listing;

static bool was_given(const query *q, const char *option)
{
    bool found = false;
    for (slong i = 0; i < q->word_count; i++) {
        found |= strcmp(q->words[i], option) == 0;
    }
    return found;
}

/* With nobody told to play best, each does who was not told to keep the rule. */
static tipsy_status free_players(query *q, context *ctx)
{
    const bool cop_bound = was_given(q, "--cop"), robber_bound = was_given(q, "--robber");
    if (cop_bound && robber_bound) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "both players keep the rule, so there is no strategy to find; give --cop best "
                    "or --robber best");
    }
    TRY(cop_bound ? TIPSY_OK : query_set_option(q, "cop", "best", ctx));
    return robber_bound ? TIPSY_OK : query_set_option(q, "robber", "best", ctx);
}

static tipsy_status read_words(invocation *call, context *ctx)
{
    query *q = &call->asked;
    for (slong i = 0; i < call->word_count; i++) {
        if (i > 0 && strchr(call->words[i], '=') == NULL) {
            return FAIL(ctx, TIPSY_ERROR_NAME,
                        "cannot use '%.40s'; a strategy takes NAME=VALUE and no measure: it plays "
                        "for C if the chase can be called off, else for E",
                        call->words[i]);
        }
        TRY(query_add_word(q, call->words[i], ctx));
    }
    return q->rules.cop_best || q->rules.robber_best ? TIPSY_OK : free_players(q, ctx);
}

static tipsy_status check_picture(const listing *l, context *ctx)
{
    TRY(l->format->check_game(&l->model, ctx));
    if (l->asked->names.point_count > 1) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a picture is for one point, but '%s' is swept; give it one value",
                    l->swept.items[0]);
    }
    if (l->asked->rules.from.count > 0) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "a picture shows every state; leave --from out");
    }
    return TIPSY_OK;
}

static const request every_start = {.everywhere = true};

/* Finds bad input before anything is written. */
static tipsy_status check_point(listing *l, const binding *point, context *ctx)
{
    start_set starts;
    const tipsy_status status = start_set_init(&starts, &l->model, &every_start, ctx);
    start_set_clear(&starts);
    TRY(status);
    chance_values chances;
    TRY(chance_values_init(&chances, &l->model, point, ctx));
    chance_values_clear(&chances);
    return TIPSY_OK;
}

static void write_strategy(listing *l, const optimum *o, const start_set *starts,
                           const binding *point, context *ctx)
{
    const slong count = starts->states.count;
    value *values = values_new(count);
    optimum_export(values, o, starts->states.items, count, !l->format->exact, ctx);
    fmpq *coordinates = NEW_ARRAY(fmpq, l->swept.count); /* borrowed numbers */
    for (slong k = 0; k < l->swept.count; k++) {
        coordinates[k] = *binding_find(point, l->swept.items[k]);
    }
    terminal_wipe(ctx);
    l->format->write(&l->out, &(strategy){o, starts, values, &l->swept, coordinates});
    l->out.sets_written++;
    l->out.rows_written += starts->positions.count;
    flint_free(coordinates);
    values_free(values, count);
}

static tipsy_status list_point(listing *l, const binding *point, context *ctx)
{
    optimum o;
    start_set starts;
    TRY(optimum_init(&o, &l->model, point, ctx));
    const tipsy_status status = start_set_init(&starts, &l->model, &every_start, ctx);
    if (status == TIPSY_OK) {
        write_strategy(l, &o, &starts, point, ctx);
    }
    start_set_clear(&starts);
    optimum_clear(&o);
    return ferror(l->out.stream) ? FAIL(ctx, TIPSY_ERROR_IO, "cannot write the strategy") : status;
}

static tipsy_status
each_point(listing *l, tipsy_status (*visit)(listing *, const binding *, context *), context *ctx)
{
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < l->asked->names.point_count && status == TIPSY_OK; i++) {
        if (l->game_is_swept) {
            model_clear(&l->model);
            status = query_build_model(&l->model, l->asked, i, ctx);
        }
        const binding *point = params_point(l->storage, &l->asked->names, i);
        if (status == TIPSY_OK) {
            status = visit(l, point, ctx);
        }
        if (status != TIPSY_OK && point != NULL) {
            strbuf place = {0};
            binding_append(&place, point);
            context_locate_error(ctx, "at %.200s", strbuf_text(&place));
            strbuf_clear(&place);
        }
    }
    return status;
}

static tipsy_status list_all(listing *l, context *ctx)
{
    params *names = &l->asked->names;
    const engine *offered = NULL;
    source_spec spec;
    TRY(query_build_model(&l->model, l->asked, 0, ctx));
    TRY(choose_engine(&offered, &l->model, names, ctx)); /* it refuses symbols and m */
    TRY(source_parse_once(&spec, l->asked->game, names, ctx));
    l->game_is_swept = spec.swept;
    l->storage = NEW_ARRAY(binding, names->swept_count);
    for (slong k = 0; k < names->swept_count; k++) {
        names_add(&l->swept, names->names.items[names->swept[k]]);
    }
    if (l->format->check_game != NULL) {
        TRY(check_picture(l, ctx));
    }
    TRY(each_point(l, check_point, ctx));
    TRY(each_point(l, list_point, ctx));
    if (l->format->finish != NULL) {
        l->format->finish(&l->out);
    }
    return TIPSY_OK;
}

static tipsy_status run_strategy(invocation *call, context *ctx)
{
    listing l = {.asked = &call->asked, .out = invocation_writer(call)};
    TRY(strategy_format_find(&l.format, call->format, ctx));
    TRY(read_words(call, ctx));
    const tipsy_status status = list_all(&l, ctx);
    model_clear(&l.model);
    names_clear(&l.swept);
    flint_free(l.storage);
    return status;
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
    .formats = "text json csv svg tikz",
    .options = {{"standalone", NULL, "wrap TikZ output as a document"}},
    .foreign = {"to", "terms", "summary"},
    .run = run_strategy,
};
