/* Finds best play at each point of a sweep, after a first pass that finds bad input. */
#include "query/strategy.h"

#include <string.h>

#include "query/answer.h"
#include "query/runner.h"

typedef struct {
    const query *asked;
    const strategy_sink *sink;
    name_table swept;
} listing;

static const request every_start = {.everywhere = true};

static bool was_given(const query *q, const char *option)
{
    bool found = false;
    for (slong i = 0; i < q->words.count; i++) {
        found |= strcmp(q->words.items[i], option) == 0;
    }
    return found;
}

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

static tipsy_status check_picture(const listing *l, const model *m, context *ctx)
{
    const params *names = &l->asked->names;
    TRY(l->sink->check_board(m, ctx));
    if (names->point_count > 1) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a picture is for one point, but '%s' is swept; give it one value",
                    names->names.items[names->swept[0]]);
    }
    if (l->asked->rules.from.count > 0) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "a picture shows every state; leave --from out");
    }
    return TIPSY_OK;
}

static tipsy_status check_point(void *unused, const model *m, const binding *point, slong index,
                                context *ctx)
{
    (void)unused;
    (void)index;
    start_set starts;
    TRY(start_set_init(&starts, m, &every_start, ctx));
    start_set_clear(&starts);
    chance_values chances;
    TRY(chance_values_init(&chances, m, point, ctx));
    chance_values_clear(&chances);
    return TIPSY_OK;
}

static tipsy_status hand_over(const listing *l, const optimum *o, const start_set *starts,
                              const binding *point, context *ctx)
{
    const slong count = starts->states.count;
    value *values = values_new(count);
    optimum_export(values, o, starts->states.items, count, l->asked->decimals_only, ctx);
    fmpq *coordinates = NEW_ARRAY(fmpq, l->swept.count); /* borrowed numbers */
    for (slong k = 0; k < l->swept.count; k++) {
        coordinates[k] = *binding_find(point, l->swept.items[k]);
    }
    const strategy best = {o, starts, values, &l->swept, coordinates};
    const tipsy_status status = l->sink->receive(l->sink->receiver, &best, ctx);
    flint_free(coordinates);
    values_free(values, count);
    return status;
}

static tipsy_status list_point(void *list, const model *m, const binding *point, slong index,
                               context *ctx)
{
    (void)index;
    optimum o;
    TRY(optimum_init(&o, m, point, ctx));
    start_set starts;
    tipsy_status status = start_set_init(&starts, m, &every_start, ctx);
    if (status == TIPSY_OK) {
        status = hand_over(list, &o, &starts, point, ctx);
        start_set_clear(&starts);
    }
    optimum_clear(&o);
    return status;
}

static tipsy_status list_all(listing *l, query_runner *r, context *ctx)
{
    const params *names = &l->asked->names;
    const engine *offered = NULL;
    TRY(query_runner_build(r, 0, ctx));
    TRY(query_runner_check_single(r, ctx));
    TRY(choose_engine(&offered, &r->model, names, ctx)); /* it refuses symbols and m */
    for (slong k = 0; k < names->swept_count; k++) {
        names_add(&l->swept, names->names.items[names->swept[k]]);
    }
    TRY(l->sink->check_board != NULL ? check_picture(l, &r->model, ctx) : TIPSY_OK);
    TRY(query_runner_each_point(r, check_point, NULL, ctx));
    return query_runner_each_point(r, list_point, l, ctx);
}

tipsy_status query_strategy(query *q, const strategy_sink *sink, context *ctx)
{
    TRY(q->rules.cop_best || q->rules.robber_best ? TIPSY_OK : free_players(q, ctx));
    query_runner r;
    TRY(query_runner_init(&r, q, ctx));
    r.names_every_point = true;
    listing l = {.asked = q, .sink = sink};
    const tipsy_status status = list_all(&l, &r, ctx);
    names_clear(&l.swept);
    query_runner_clear(&r);
    return status;
}
