/* On a tree or a cycle p, and on a tree the degree, mean something already. A value or a range that
 * the user gives one of them must not change the claim and leave the game as it was. */
#include <string.h>

#include "prove/problem.h"
#include "sources/spinner.h"

static const char *const degree_names[] = {"D", "Delta", "\xCE\x94"};

tipsy_status problem_name_degree(problem *p, context *ctx)
{
    params *names = &p->asked.names;
    strbuf degree = {0};
    expr_append(&degree, p->spec.size[0]);
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; status == TIPSY_OK && i < COUNT_OF(degree_names); i++) {
        if (!params_is_given(names, degree_names[i])) {
            statement_assign(&p->said, degree_names[i], strbuf_text(&degree));
            status =
                params_assign(names, p->said.assignments.items[p->said.assignments.count - 1], ctx);
        }
    }
    strbuf_clear(&degree);
    TRY(status);
    TRY(params_prepare(names, ctx));
    for (slong i = 0; i < COUNT_OF(degree_names); i++) { /* so that they count as used */
        const expr *name = expr_name(&p->pool, degree_names[i]);
        TRY(params_resolve(&name, names, &p->pool, name, ctx));
    }
    return TIPSY_OK;
}

/* Whether the sizes or the spinner are written in terms of `name`, which makes it the user's own.
 */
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
        const expr *meaning = names_find(&p->symbols, other) < 0 ? problem_meaning(p, other) : NULL;
        *given = meaning != NULL ? expr_substitute(&p->pool, *given, other, meaning) : *given;
        *by_sizes = *by_sizes && names_find(&p->sizes, other) >= 0;
    }
    names_clear(&mentioned);
    return TIPSY_OK;
}

/* Solves gap = 0 for the last real symbol that allows it. */
static bool solve_for_symbol(const char **name, const char **definition, problem *p,
                             const expr *gap)
{
    ratfun f;
    ratfun_init(&f, &p->algebra.ring);
    const bool readable = algebra_read(&f, &p->algebra, gap);
    for (slong x = p->symbols.count - 1; readable && *name == NULL && x >= p->sizes.count; x--) {
        const expr *root = algebra_root(&p->algebra, &f, x);
        if (root != NULL) {
            *name = p->symbols.items[x];
            *definition = algebra_text(&p->algebra, root);
        }
    }
    ratfun_clear(&f, &p->algebra.ring);
    return *name != NULL;
}

/* `meaning` is NULL where the rules leave the name none. */
static tipsy_status check_name(const char **symbol, const char **definition, problem *p,
                               const char *name, const expr *meaning, context *ctx)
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
    if (algebra_is_zero(&p->algebra, gap) ||
        (is_p && by_sizes && solve_for_symbol(symbol, definition, p, gap))) {
        return TIPSY_OK;
    }
    return FAIL(ctx, TIPSY_ERROR_VALUE,
                "in this game %s is %.80s, and assigning it does not change that; set the game "
                "or its spinner instead",
                name, algebra_text(&p->algebra, meaning));
}

tipsy_status problem_check_notation(const char **name, const char **definition, problem *p,
                                    context *ctx)
{

    *name = NULL;
    for (slong i = 0; p->spec.type->has_degree && i < COUNT_OF(degree_names); i++) {
        TRY(check_name(name, definition, p, degree_names[i], p->spec.size[0], ctx));
    }
    return p->spec.type->shape != SHAPE_OTHER && p->spec.type->spinner == SPINS_PURSUIT
               ? check_name(name, definition, p, "p", problem_meaning(p, "p"), ctx)
               : TIPSY_OK;
}
