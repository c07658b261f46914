/* Which parts of the spinner are symbols, and what the names that are left mean. */
#include <string.h>

#include "proof/problem.h"

enum {
    PART_C,
    PART_R,
    PART_T,
    PART_TC,
    PART_TR,
    PART_SHARE,
    PARTS
};

static const char *const part_names[PARTS] = {"c", "r", "t", "tc", "tr", "share"};

static bool is_given(const params *names, const char *name)
{
    return params_is_assigned(names, name) || params_is_symbol(names, name);
}

static bool knows_tipsy(const bool *given)
{
    return given[PART_T] || (given[PART_TC] && given[PART_TR]);
}

static bool is_complete(const bool *given)
{
    return given[PART_SHARE] ? knows_tipsy(given)
                             : given[PART_C] + given[PART_R] + knows_tipsy(given) >= 2;
}

static void offer_part(bool *given, slong part)
{
    const bool redundant = part == PART_T ? knows_tipsy(given) : given[PART_SHARE];
    given[part] = given[part] || (!is_complete(given) && !redundant);
}

static void choose_parts(bool *given, const bool *mentioned)
{
    const bool sober = given[PART_C] || given[PART_R] || mentioned[PART_C] || mentioned[PART_R];
    given[PART_SHARE] = given[PART_SHARE] || (mentioned[PART_SHARE] && !sober);
    for (slong part = PART_C; part <= PART_T; part++) {
        if (mentioned[part]) {
            offer_part(given, part);
        }
    }
    if (!is_complete(given) && !given[PART_T] && (given[PART_TC] || mentioned[PART_TC]) &&
        (given[PART_TR] || mentioned[PART_TR])) {
        given[PART_TC] = given[PART_TR] = true;
    }
    for (slong part = PART_C; part <= PART_T; part++) {
        offer_part(given, part);
    }
    if (!given[PART_TC] && !given[PART_TR]) {
        given[PART_TC] = mentioned[PART_TC];
        given[PART_TR] = mentioned[PART_TR] && !mentioned[PART_TC];
    }
}

/* A part that another's definition mentions is free, as tr is in r=1/2-tr. */
static tipsy_status mark_given(bool *given, problem *p, context *ctx)
{
    params *names = &p->asked.names;
    for (slong part = 0; part < PARTS; part++) {
        if (is_given(names, part_names[part])) {
            const expr *definition = expr_name(&p->pool, part_names[part]);
            TRY(params_resolve(&definition, names, &p->pool, definition, ctx));
            for (slong other = 0; other < PARTS; other++) {
                given[other] |= other == part || expr_mentions(definition, part_names[other]);
            }
        }
    }
    return TIPSY_OK;
}

/* A part that is 1 leaves the others 0, so none of them can range inside (0,1). */
static tipsy_status complete_certain(bool *given, problem *p, context *ctx)
{
    params *names = &p->asked.names;
    for (slong part = PART_C; part <= PART_T && !is_complete(given); part++) {
        const expr *chance = expr_name(&p->pool, part_names[part]);
        TRY(params_resolve(&chance, names, &p->pool, chance, ctx));
        if (chance->kind == EXPR_NUMBER && fmpq_is_one(chance->number)) {
            const slong other = part == PART_C ? PART_R : PART_C;
            statement_assign(&p->said, part_names[other], "0");
            TRY(params_assign(names, other == PART_C ? "c=0" : "r=0", ctx));
            TRY(params_prepare(names, ctx));
            given[other] = true;
        }
    }
    return TIPSY_OK;
}

/* Says that t is split evenly, in the games that tell the players' tipsy moves apart. */
static void state_even_split(problem *p, const bool *given)
{
    const family_kind kind = p->spec.family->kind;
    if (!given[PART_TC] && !given[PART_TR] &&
        (kind == FAMILY_FRIENDSHIP || kind == FAMILY_PATH || kind == FAMILY_BIPARTITE ||
         kind == FAMILY_GRAPH)) {
        names_add(&p->meanings, "tc = tr");
    }
}

tipsy_status problem_complete_spinner(problem *p, const name_table *mentioned, context *ctx)
{
    params *names = &p->asked.names;
    if (p->spec.family->spinner != SPINS_PURSUIT) {
        const bool lacks_p = p->spec.family->spinner == SPINS_RUIN && !is_given(names, "p");
        return lacks_p ? params_add_symbols(names, "p", ctx) : TIPSY_OK;
    }
    bool given[PARTS] = {false}, wanted[PARTS];
    TRY(mark_given(given, p, ctx));
    for (slong part = 0; part < PARTS; part++) {
        wanted[part] = names_find(mentioned, part_names[part]) >= 0;
    }
    if (p->asked.rules.together) {
        given[PART_TC] = given[PART_TR] = true;
    } else {
        TRY(given[PART_SHARE] ? TIPSY_OK : complete_certain(given, p, ctx));
        choose_parts(given, wanted);
        state_even_split(p, given);
    }
    for (slong part = 0; part < PARTS; part++) {
        if (given[part] && !is_given(names, part_names[part])) {
            TRY(params_add_symbols(names, part_names[part], ctx));
        }
    }
    return TIPSY_OK;
}

static const expr *reach_of(problem *p)
{
    if (p->line.kind != LINE_NONE) {
        return p->line.kind == LINE_OF_EITHER_PARITY ? expr_name(&p->pool, "n") : p->line.top;
    }
    if (p->model.unbounded || p->model.family == FAMILY_CHAIN) {
        return NULL;
    }
    return p->open_size ? expr_name(&p->pool, "n") : expr_fraction(&p->pool, p->model.reach, 1);
}

const expr *problem_with_reach(problem *p, const expr *e)
{
    const expr *reach = p->n_is_reach ? reach_of(p) : NULL;
    return reach != NULL ? expr_substitute(&p->pool, e, "n", reach) : e;
}

static const expr *part_of_spinner(problem *p, slong part)
{
    const expr *const *chances = p->model.chances;
    const expr *c = chances[CHANCE_COP], *r = chances[CHANCE_ROBBER];
    const expr *tc = chances[CHANCE_TIPSY_COP], *tr = chances[CHANCE_TIPSY_ROBBER];
    const expr *share = expr_binary(&p->pool, EXPR_DIV, r, expr_binary(&p->pool, EXPR_ADD, c, r));
    const expr *parts[PARTS] = {c, r, expr_binary(&p->pool, EXPR_ADD, tc, tr), tc, tr, share};
    return algebra_reduce(&p->algebra, problem_with_reach(p, parts[part]));
}

const expr *problem_meaning(problem *p, const char *name)
{
    if (strcmp(name, "n") == 0) {
        return reach_of(p);
    }
    if (p->spec.family->spinner != SPINS_PURSUIT || p->asked.rules.together) {
        return NULL;
    }
    if (strcmp(name, "p") == 0 && p->line.kind != LINE_NONE) {
        return line_chance(&p->line.inner, STEP_UP, &p->pool);
    }
    for (slong part = 0; part < PARTS; part++) {
        if (strcmp(name, part_names[part]) == 0) {
            return part_of_spinner(p, part);
        }
    }
    return NULL;
}
