/* Which names are symbols, what the others mean, and the values that the symbols stand for. */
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

static const expr *with_reach(problem *p, const expr *e)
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
    return algebra_reduce(&p->algebra, with_reach(p, parts[part]));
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

static const char *keep_text(problem *p, strbuf *text)
{
    const char *kept = expr_name(&p->pool, strbuf_text(text))->name;
    strbuf_clear(text);
    return kept;
}

static void add_sizes(problem *p)
{
    for (slong i = 0; i < family_size_count(p->spec.family); i++) {
        const expr *size = p->spec.size[i];
        if (size != NULL && size->kind != EXPR_NUMBER) {
            const slong least = p->spec.family->sizes[i].least;
            const expr *excess =
                expr_binary(&p->pool, EXPR_SUB, size, expr_fraction(&p->pool, least, 1));
            strbuf text = {0};
            strbuf_printf(&text, "%s >= %ld", algebra_text(&p->algebra, size), least);
            relations_add(&p->domain, (relation){excess, SIGN_NOT_NEGATIVE, keep_text(p, &text)});
        }
    }
}

static bool mentions_real_symbol(const problem *p, const expr *e)
{
    for (slong i = p->sizes.count; i < p->symbols.count; i++) {
        if (expr_mentions(e, p->symbols.items[i])) {
            return true;
        }
    }
    return false;
}

/* A chance that a real symbol moves lies strictly inside its range. One that the size or the
 * distance alone sets may touch its ends, as t=(d-1)/n does. */
static void add_chance(problem *p, const expr *chance, bool at_most_one)
{
    chance = algebra_reduce(&p->algebra, with_reach(p, chance));
    if (chance->kind == EXPR_NUMBER || (p->model.uses_round && expr_mentions(chance, "m"))) {
        return;
    }
    const bool strict = mentions_real_symbol(p, chance) && !expr_mentions(chance, "d");
    const sign_set signs = strict ? SIGN_POSITIVE : SIGN_NOT_NEGATIVE;
    const char *less = strict ? "<" : "<=";
    strbuf text = {0};
    strbuf_printf(&text, "0 %s %s", less, algebra_text(&p->algebra, chance));
    if (at_most_one) {
        strbuf_printf(&text, " %s 1", less);
    }
    relations_add(&p->domain, (relation){chance, signs, keep_text(p, &text)});
    if (at_most_one) {
        const expr *rest = expr_binary(&p->pool, EXPR_SUB, expr_fraction(&p->pool, 1, 1), chance);
        relations_add(&p->domain, (relation){rest, signs, NULL});
    }
}

static tipsy_status check_spinner(problem *p, context *ctx)
{
    game constants = p->model;
    constants.guard_count = 0;
    for (slong i = 0; i < p->model.guard_count; i++) {
        const expr *part = algebra_reduce(&p->algebra, with_reach(p, p->model.guards[i].value));
        if (part->kind == EXPR_NUMBER) {
            constants.guards[constants.guard_count++] = (game_guard){p->model.guards[i].name, part};
        }
    }
    if (constants.total != NULL && !p->model.uses_round) {
        constants.total = algebra_reduce(&p->algebra, with_reach(p, constants.total));
        if (mentions_real_symbol(p, constants.total)) {
            return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                        "the parts of the spinner must sum to 1 for all values; leave one out to "
                        "make it the remainder");
        }
    }
    if (constants.total != NULL && constants.total->kind != EXPR_NUMBER) {
        constants.total = NULL;
    }
    return game_check_spinner(&constants, NULL, ctx);
}

static void assume_all(problem *p, const relations *list)
{
    for (slong i = 0; i < list->count; i++) {
        if (!expr_mentions(list->items[i].value, "d")) {
            algebra_assume(&p->algebra, list->items[i].value, list->items[i].signs);
        }
    }
}

tipsy_status problem_set_domain(problem *p, context *ctx)
{
    TRY(check_spinner(p, ctx));
    add_sizes(p);
    for (slong i = 0; i < p->model.guard_count; i++) {
        add_chance(p, p->model.guards[i].value, true);
    }
    for (slong i = 0; p->model.family == FAMILY_CHAIN && i < p->model.chance_count; i++) {
        add_chance(p, p->model.chances[i], false);
    }
    assume_all(p, &p->domain);
    assume_all(p, &p->assumed);
    return TIPSY_OK;
}

void problem_assume_at(problem *p, const relations *list, const expr *distance)
{
    for (slong i = 0; i < list->count; i++) {
        const relation *known = &list->items[i];
        if (expr_mentions(known->value, "d")) {
            algebra_assume(&p->algebra, expr_substitute(&p->pool, known->value, "d", distance),
                           known->signs);
        }
    }
}

void problem_assume_live(problem *p, bool assumed)
{
    const expr *d = expr_name(&p->pool, "d"), *one = expr_fraction(&p->pool, 1, 1);
    algebra_assume(&p->algebra, expr_binary(&p->pool, EXPR_SUB, d, one), SIGN_NOT_NEGATIVE);
    if (p->line.top != NULL) {
        const expr *last = p->line.kind == LINE_CLOSED
                               ? p->line.top
                               : expr_binary(&p->pool, EXPR_SUB, p->line.top, one);
        algebra_assume(&p->algebra, expr_binary(&p->pool, EXPR_SUB, last, d), SIGN_NOT_NEGATIVE);
    }
    problem_assume_at(p, &p->domain, d);
    if (assumed) {
        problem_assume_at(p, &p->assumed, d);
    }
}
