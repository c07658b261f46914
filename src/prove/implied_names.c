/* Which parts of the spinner are symbols, and what the names that are left mean. */
#include <string.h>

#include "prove/problem.h"
#include "sources/spinner.h"

static bool knows_tipsy(const bool *given)
{
    return given[SPIN_T] || (given[SPIN_TC] && given[SPIN_TR]);
}

static bool is_complete(const bool *given)
{
    return given[SPIN_SHARE] ? knows_tipsy(given)
                             : given[SPIN_C] + given[SPIN_R] + knows_tipsy(given) >= 2;
}

static void offer_part(bool *given, slong part)
{
    const bool redundant = part == SPIN_T ? knows_tipsy(given) : given[SPIN_SHARE];
    given[part] = given[part] || (!is_complete(given) && !redundant);
}

static void choose_parts(bool *given, const bool *mentioned)
{
    const bool sober = given[SPIN_C] || given[SPIN_R] || mentioned[SPIN_C] || mentioned[SPIN_R];
    given[SPIN_SHARE] = given[SPIN_SHARE] || (mentioned[SPIN_SHARE] && !sober);
    for (slong part = SPIN_C; part <= SPIN_T; part++) {
        if (mentioned[part]) {
            offer_part(given, part);
        }
    }
    if (!is_complete(given) && !given[SPIN_T] && (given[SPIN_TC] || mentioned[SPIN_TC]) &&
        (given[SPIN_TR] || mentioned[SPIN_TR])) {
        given[SPIN_TC] = given[SPIN_TR] = true;
    }
    for (slong part = SPIN_C; part <= SPIN_T; part++) {
        offer_part(given, part);
    }
    if (!given[SPIN_TC] && !given[SPIN_TR]) {
        given[SPIN_TC] = mentioned[SPIN_TC];
        given[SPIN_TR] = mentioned[SPIN_TR] && !mentioned[SPIN_TC];
    }
}

/* A part that another's definition mentions is free, as tr is in r=1/2-tr. */
static tipsy_status mark_given(bool *given, problem *p, context *ctx)
{
    params *names = &p->asked.names;
    for (slong part = 0; part < PURSUIT_NAMES; part++) {
        if (params_is_given(names, spinner_names[part])) {
            const expr *definition = expr_name(&p->pool, spinner_names[part]);
            TRY(params_resolve(&definition, names, &p->pool, definition, ctx));
            for (slong other = 0; other < PURSUIT_NAMES; other++) {
                given[other] |= other == part || expr_mentions(definition, spinner_names[other]);
            }
        }
    }
    return TIPSY_OK;
}

/* A part that is 1 leaves the others 0, so none of them can range inside (0,1). */
static tipsy_status complete_certain(bool *given, problem *p, context *ctx)
{
    params *names = &p->asked.names;
    for (slong part = SPIN_C; part <= SPIN_T && !is_complete(given); part++) {
        const expr *chance = expr_name(&p->pool, spinner_names[part]);
        TRY(params_resolve(&chance, names, &p->pool, chance, ctx));
        if (chance->kind == EXPR_NUMBER && fmpq_is_one(chance->number)) {
            const slong other = part == SPIN_C ? SPIN_R : SPIN_C;
            statement_assign(&p->said, spinner_names[other], "0");
            TRY(params_assign(names, other == SPIN_C ? "c=0" : "r=0", ctx));
            TRY(params_prepare(names, ctx));
            given[other] = true;
        }
    }
    return TIPSY_OK;
}

/* Says that t is split evenly, in the games that tell the players' tipsy moves apart. */
static void state_even_split(problem *p, const bool *given)
{

    if (!given[SPIN_TC] && !given[SPIN_TR] && p->spec.type->splits_tipsy) {
        names_add(&p->meanings, "tc = tr");
    }
}

tipsy_status problem_complete_spinner(problem *p, const name_table *mentioned, context *ctx)
{
    params *names = &p->asked.names;
    if (p->spec.type->spinner != SPINS_PURSUIT) {
        const bool lacks_p = p->spec.type->spinner == SPINS_RUIN && !params_is_given(names, "p");
        return lacks_p ? params_add_symbols(names, "p", ctx) : TIPSY_OK;
    }
    bool given[PURSUIT_NAMES] = {false}, wanted[PURSUIT_NAMES];
    TRY(mark_given(given, p, ctx));
    for (slong part = 0; part < PURSUIT_NAMES; part++) {
        wanted[part] = names_find(mentioned, spinner_names[part]) >= 0;
    }
    if (p->asked.rules.together) {
        given[SPIN_TC] = given[SPIN_TR] = true;
    } else {
        TRY(given[SPIN_SHARE] ? TIPSY_OK : complete_certain(given, p, ctx));
        choose_parts(given, wanted);
        state_even_split(p, given);
    }
    for (slong part = 0; part < PURSUIT_NAMES; part++) {
        if (given[part] && !params_is_given(names, spinner_names[part])) {
            TRY(params_add_symbols(names, spinner_names[part], ctx));
        }
    }
    return TIPSY_OK;
}

static const expr *reach_of(problem *p)
{
    if (p->line.kind != LINE_NONE) {
        return p->line.kind == LINE_OF_EITHER_PARITY ? expr_name(&p->pool, "n") : p->line.top;
    }
    if (p->model.unbounded || !p->model.has_distances) {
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
    const expr *parts[PURSUIT_NAMES] = {c,  r,  expr_binary(&p->pool, EXPR_ADD, tc, tr),
                                        tc, tr, share};
    return algebra_reduce(&p->algebra, problem_with_reach(p, parts[part]));
}

const expr *problem_meaning(problem *p, const char *name)
{
    if (strcmp(name, "n") == 0) {
        return reach_of(p);
    }
    if (p->spec.type->spinner != SPINS_PURSUIT || p->asked.rules.together) {
        return NULL;
    }
    if (strcmp(name, "p") == 0 && p->line.kind != LINE_NONE) {
        return line_chance(&p->line.inner, STEP_UP, &p->pool);
    }
    for (slong part = 0; part < PURSUIT_NAMES; part++) {
        if (strcmp(name, spinner_names[part]) == 0) {
            return part_of_spinner(p, part);
        }
    }
    return NULL;
}
