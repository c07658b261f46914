/* Chooses the parts of the spinner that are symbols, where the user gave too few. */
#include "prove/problem/posing.h"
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
            const expr *meaning = expr_name(&p->pool, spinner_names[part]);
            TRY(params_resolve(&meaning, names, &p->pool, meaning, ctx));
            for (slong other = 0; other < PURSUIT_NAMES; other++) {
                given[other] |= other == part || expr_mentions(meaning, spinner_names[other]);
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
            TRY(notation_define(
                p, (definition){spinner_names[other], expr_fraction(&p->pool, 0, 1)}, ctx));
            given[other] = true;
        }
    }
    return TIPSY_OK;
}

tipsy_status spinner_complete(problem *p, const name_table *mentioned, context *ctx)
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
        if (!given[SPIN_TC] && !given[SPIN_TR] && p->spec.type->splits_tipsy) {
            names_add(&p->meanings, "tc = tr");
        }
    }
    for (slong part = 0; part < PURSUIT_NAMES; part++) {
        if (given[part] && !params_is_given(names, spinner_names[part])) {
            TRY(params_add_symbols(names, spinner_names[part], ctx));
        }
    }
    return TIPSY_OK;
}
