/* The steps that every family's game goes through. */
#include "sources/source.h"
#include "sources/pursuit/spinner.h"

#define LIMIT_SIZE WORD(1000000000)

static tipsy_status read_size(slong *out, fmpq_t scratch, const expr *size, const size_rule *rule,
                              context *ctx)
{
    TRY(expr_evaluate(scratch, size, NULL, ctx));
    if (!fmpz_is_one(fmpq_denref(scratch)) || fmpz_cmp_si(fmpq_numref(scratch), rule->least) < 0) {
        return FAIL(ctx, TIPSY_ERROR_VALUE, "%s must be a whole number, at least %ld", rule->what,
                    rule->least);
    }
    if (fmpz_cmp_si(fmpq_numref(scratch), LIMIT_SIZE) > 0) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT, "%s is past the limit of %ld; use a smaller size",
                    rule->what, LIMIT_SIZE);
    }
    *out = fmpz_get_si(fmpq_numref(scratch));
    return TIPSY_OK;
}

static tipsy_status set_size(game *g, slong index, const game_spec *spec, const binding *point,
                             context *ctx)
{
    const size_rule *rule = &spec->family->sizes[index];
    if (spec->size[index] == NULL) {
        g->unbounded = true;
        return TIPSY_OK;
    }
    g->size_expr[index] = expr_bind(&g->pool, spec->size[index], point);
    fmpq_t scratch;
    fmpq_init(scratch);
    tipsy_status status = read_size(&g->size[index], scratch, g->size_expr[index], rule, ctx);
    fmpq_clear(scratch);
    if (status == TIPSY_ERROR_NAME) { /* only symbols are left unbound */
        status = rule->may_be_symbol ? TIPSY_OK
                                     : FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                                            "%s sets the number of states, so it cannot be a "
                                            "symbol here; give a number, or use tipsy derive",
                                            rule->what);
    }
    if (status != TIPSY_OK) {
        context_locate_error(ctx, "%s", spec->family->usage);
    }
    return status;
}

static tipsy_status refuse_option(const char *option, const family *kind, const char *why,
                                  context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "%s does not apply to %s, %s; leave it out", option,
                kind->usage, why);
}

static tipsy_status check_rules(const game *g, const family *kind, context *ctx)
{
    const game_rules *rules = g->rules;
    const bool best = rules->cop_best || rules->robber_best;
    if ((best || rules->together) && kind->spinner != SPINS_PURSUIT) {
        return refuse_option(best ? "best play" : "--together", kind, "which has no players", ctx);
    }
    if (best && rules->together) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "best play is not offered with --together: when both move at once the best "
                    "strategies are mixed, and their values need not be rational; leave one out");
    }
    if (g->unbounded && (best || rules->together || rules->until.count > 0)) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "best play, --together and --until are not offered with inf; give a call-off distance");
    }
    const bool own_call_off =
        g->family == FAMILY_RUIN || g->family == FAMILY_TREE || g->family == FAMILY_GRID;
    if (rules->call_off > 0 && (own_call_off || g->family == FAMILY_CHAIN)) {
        return refuse_option("--call-off", kind,
                             own_call_off ? "where N is that distance" : "which has no distances",
                             ctx);
    }
    if (rules->normalize && g->family != FAMILY_CHAIN) {
        return refuse_option("--normalize", kind, "which has no rows of yours", ctx);
    }
    if (rules->input_format != NULL && kind->takes != TAKES_FILE) {
        return refuse_option("--input-format", kind, "which reads no file", ctx);
    }
    return TIPSY_OK;
}

static tipsy_status check_reserved_names(const game *g, const params *names, context *ctx)
{
    if (g->family != FAMILY_CHAIN && params_is_assigned(names, "d")) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "d is the distance and cannot be assigned; choose a start with --from");
    }
    if (g->family != FAMILY_CHAIN && params_is_assigned(names, "m")) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "m is the round and cannot be assigned; use another name");
    }
    return TIPSY_OK;
}

typedef struct {
    game *g;
    params *names;
    name_table wanted; /* names that would have been used, had they been given */
} builder;

static tipsy_status note_dependence(builder *b, const expr **e, context *ctx)
{
    (void)ctx;
    const bool file = b->g->family == FAMILY_CHAIN;
    const bool own_m =
        params_is_assigned(b->names, "m") || (file && params_is_symbol(b->names, "m"));
    b->g->uses_distance |= !file && expr_mentions(*e, "d");
    b->g->uses_round |= !own_m && expr_mentions(*e, "m");
    return TIPSY_OK;
}

static tipsy_status resolve_names(builder *b, const expr **e, context *ctx)
{
    TRY(params_resolve(e, b->names, &b->g->pool, *e, ctx));
    expr_collect_names(&b->wanted, *e);
    return note_dependence(b, e, ctx);
}

static tipsy_status replace_reach(builder *b, const expr **e, context *ctx)
{
    game *g = b->g;
    if (!expr_mentions(*e, "n")) {
        return TIPSY_OK;
    }
    if (g->unbounded) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "n has no value with inf; give a call-off distance");
    }
    const slong reach = g->rules->call_off > 0 ? g->rules->call_off : g->reach;
    *e = expr_substitute(&g->pool, *e, "n", expr_fraction(&g->pool, reach, 1));
    return TIPSY_OK;
}

static tipsy_status check_known(builder *b, const expr **e, context *ctx)
{
    return params_check_known(b->names, *e, b->g->family == FAMILY_CHAIN ? "m" : "dm", ctx);
}

static tipsy_status each_expression(builder *b,
                                    tipsy_status (*visit)(builder *, const expr **, context *),
                                    context *ctx)
{
    game *g = b->g;
    for (slong i = 0; i < g->guard_count; i++) {
        TRY(visit(b, &g->guards[i].value, ctx));
    }
    for (slong i = 0; i < g->chance_count; i++) {
        TRY(visit(b, &g->chances[i], ctx));
    }
    return g->total != NULL ? visit(b, &g->total, ctx) : TIPSY_OK;
}

static tipsy_status settle_names(builder *b, context *ctx)
{
    const bool own_n = params_is_given(b->names, "n");
    if (b->g->family != FAMILY_CHAIN && !own_n) {
        TRY(each_expression(b, replace_reach, ctx));
    }
    TRY(each_expression(b, resolve_names, ctx));
    TRY(each_expression(b, check_known, ctx));
    if (b->g->unbounded && (b->g->uses_distance || b->g->uses_round)) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "with inf the spinner must be constant; give a call-off distance to use d or m");
    }
    return params_check_used(b->names, &b->wanted, ctx);
}

static tipsy_status build_steps(builder *b, game_source *source, const binding *point, context *ctx)
{
    const family *kind = source->spec->family;
    for (slong i = 0; i < family_size_count(kind); i++) {
        TRY(set_size(b->g, i, source->spec, point, ctx));
    }
    TRY(check_rules(b->g, kind, ctx));
    TRY(check_reserved_names(b->g, b->names, ctx));
    TRY(spinner_set(b->g, kind->spinner, b->names, &b->wanted, ctx));
    TRY(each_expression(b, note_dependence, ctx));
    TRY(kind->build(b->g, source, ctx));
    TRY(settle_names(b, ctx));
    if (b->g->rules->call_off > 0) {
        b->g->reach = b->g->rules->call_off;
    }
    return game_apply_until(b->g, ctx);
}

tipsy_status game_build(game *g, game_source *source, const game_rules *rules, const binding *point,
                        context *ctx)
{
    builder b = {.g = g, .names = source->names};
    game_init(g, source->spec->family->kind, rules);
    source->more = false;
    const tipsy_status status = build_steps(&b, source, point, ctx);
    names_clear(&b.wanted);
    if (status != TIPSY_OK) {
        game_clear(g);
    }
    return status;
}
