/* The names that a game gives a meaning: n, the parts of its spinner, p and the degree.
 *
 * On a tree or a cycle p, and on a tree the degree, mean something already. A value or a range that
 * the user gives one of them must not change the claim and leave the game as it was. */
#include <string.h>

#include "prove/problem/posing.h"
#include "sources/spinner.h"

static const char *const degree_names[] = {"D", "Delta", "\xCE\x94"};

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

const expr *notation_reduce(problem *p, const expr *e)
{
    const expr *reach = p->n_is_reach ? reach_of(p) : NULL;
    return powers_reduce(&p->algebra, reach != NULL ? expr_substitute(&p->pool, e, "n", reach) : e);
}

static const expr *part_of_spinner(problem *p, slong part)
{
    const expr *const *chances = p->model.chances;
    const expr *c = chances[CHANCE_COP], *r = chances[CHANCE_ROBBER];
    const expr *tc = chances[CHANCE_TIPSY_COP], *tr = chances[CHANCE_TIPSY_ROBBER];
    const expr *share = expr_binary(&p->pool, EXPR_DIV, r, expr_binary(&p->pool, EXPR_ADD, c, r));
    const expr *parts[PURSUIT_NAMES] = {c,  r,  expr_binary(&p->pool, EXPR_ADD, tc, tr),
                                        tc, tr, share};
    return notation_reduce(p, parts[part]);
}

const expr *notation_meaning(problem *p, const char *name)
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

tipsy_status notation_define(problem *p, definition given, context *ctx)
{
    statement_assign(&p->said, given);
    params_define(&p->asked.names, given.name, given.value);
    return params_prepare(&p->asked.names, ctx);
}

tipsy_status notation_name_degree(problem *p, context *ctx)
{
    params *names = &p->asked.names;
    const expr *degree = expr_copy(&p->pool, p->spec.size[0]);
    for (slong i = 0; i < COUNT_OF(degree_names); i++) {
        if (!params_is_given(names, degree_names[i])) {
            TRY(notation_define(p, (definition){degree_names[i], degree}, ctx));
        }
    }
    for (slong i = 0; i < COUNT_OF(degree_names); i++) { /* so that they count as used */
        const expr *name = expr_name(&p->pool, degree_names[i]);
        TRY(params_resolve(&name, names, &p->pool, name, ctx));
    }
    return TIPSY_OK;
}

/* Whether p is the chance that the distance grows, and no part of the spinner. */
static bool implies_p(const problem *p)
{
    return p->spec.type->shape != SHAPE_OTHER && p->spec.type->spinner == SPINS_PURSUIT;
}

void notation_accept_p(problem *p)
{
    params *names = &p->asked.names;
    const slong index = names_find(&names->names, "p");
    if (index >= 0 && implies_p(p)) {
        p->claim_uses_p = names->assignments[index].used;
        names->assignments[index].used = true;
    }
}

/* Whether the sizes or the spinner are written with `name`, which makes it the user's own. */
static bool shapes_game(problem *p, const char *name)
{
    const params *names = &p->asked.names;
    name_table used = {0};
    context quiet = {0};
    for (slong i = 0; i < PURSUIT_NAMES; i++) {
        names_add(&used, spinner_names[i]);
    }
    for (const char *at = strchr(p->said.game, ':'); at != NULL; at = strchr(at + 1, ',')) {
        char *text = string_copy_span(at + 1, strcspn(at + 1, ","));
        const expr *size = NULL;
        if (expr_parse(&size, &p->pool, text, &quiet) == TIPSY_OK) {
            expr_collect_names(&used, size);
        }
        flint_free(text);
    }
    for (slong i = 0; i < used.count; i++) {
        const slong index = names_find(&names->names, used.items[i]);
        expr_collect_names(&used, index >= 0 ? names->assignments[index].definition : NULL);
    }
    const bool found = names_find(&used, name) >= 0 || names_find(&p->sizes, name) >= 0;
    names_clear(&used);
    context_clear(&quiet);
    return found;
}

/* The user's definition of `name` in the symbols. *by_sizes says whether it needs no others. */
static tipsy_status read_given(const expr **given, bool *by_sizes, problem *p, const char *name,
                               context *ctx)
{
    TRY(params_resolve(given, &p->asked.names, &p->pool, expr_name(&p->pool, name), ctx));
    name_table mentioned = {0};
    expr_collect_names(&mentioned, *given);
    *by_sizes = true;
    for (slong i = 0; i < mentioned.count; i++) {
        const char *other = mentioned.items[i];
        const expr *meaning =
            names_find(&p->symbols, other) < 0 ? notation_meaning(p, other) : NULL;
        *given = meaning != NULL ? expr_substitute(&p->pool, *given, other, meaning) : *given;
        *by_sizes = *by_sizes && names_find(&p->sizes, other) >= 0;
    }
    names_clear(&mentioned);
    return TIPSY_OK;
}

/* Solves gap = 0 for the last real symbol that allows it. */
static bool solve_for_symbol(definition *out, problem *p, const expr *gap)
{
    for (slong x = p->symbols.count - 1; out->value == NULL && x >= p->sizes.count; x--) {
        *out = (definition){expr_pool_printf(&p->pool, "%s", p->symbols.items[x]),
                            powers_root(&p->algebra, gap, x)};
    }
    return out->value != NULL;
}

/* `meaning` is NULL where the rules leave the name none. */
static tipsy_status check_name(definition *narrowing, problem *p, const char *name,
                               const expr *meaning, context *ctx)
{
    const params *names = &p->asked.names;
    const bool ranges = params_is_symbol(names, name), is_p = strcmp(name, "p") == 0;
    if ((!ranges && !params_is_assigned(names, name)) || shapes_game(p, name)) {
        return TIPSY_OK;
    }
    if (ranges) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "%s follows from the game, and cannot range apart from it; leave it out of "
                    "--symbolic",
                    name);
    }
    const expr *given = NULL;
    bool by_sizes = false;
    TRY(read_given(&given, &by_sizes, p, name, ctx));
    if (is_p && !by_sizes && p->claim_uses_p) {
        return TIPSY_OK; /* an abbreviation, as p=c+t/D */
    }
    if (meaning == NULL) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "assigning %s does not change this game; set its spinner instead", name);
    }
    const expr *gap = expr_binary(&p->pool, EXPR_SUB, given, meaning);
    if (powers_is_zero(&p->algebra, gap) ||
        (is_p && by_sizes && solve_for_symbol(narrowing, p, gap))) {
        return TIPSY_OK;
    }
    return FAIL(ctx, TIPSY_ERROR_VALUE,
                "in this game %s is %.80s, and assigning it does not change that; set the game "
                "or its spinner instead",
                name, expr_text(&p->pool, meaning));
}

tipsy_status notation_check(definition *narrowing, problem *p, context *ctx)
{
    for (slong i = 0; p->spec.type->has_degree && i < COUNT_OF(degree_names); i++) {
        TRY(check_name(narrowing, p, degree_names[i], p->spec.size[0], ctx));
    }
    return implies_p(p) ? check_name(narrowing, p, "p", notation_meaning(p, "p"), ctx) : TIPSY_OK;
}
