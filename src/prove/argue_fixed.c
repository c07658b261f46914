/* A game whose states do not depend on the symbols: its measures are rational functions, which the
 * symbolic solver gives. */
#include "prove/argue.h"
#include "prove/chain_script.h"

typedef struct {
    reasoning *why;
    problem *p;
    sample at;
    bool generic; /* no transition vanishes anywhere in the domain */
    context *ctx;
} fixed_argument;

static bool give_up(fixed_argument *f, tipsy_status status)
{
    if (status == TIPSY_ERROR_LIMIT || status == TIPSY_ERROR_INTERNAL) {
        f->p->algebra.status =
            FAIL(&f->p->algebra.trouble, status, "%s", strbuf_text(&f->ctx->error));
    }
    return reasoning_stop(f->why, "%s", strbuf_text(&f->ctx->error));
}

/* Assumes what the spinner's being valid says at each distance, and finds whether every chance is
 * then positive or always 0. */
static bool assume_valid(fixed_argument *f)
{
    const model *m = &f->at.model;
    problem *p = f->p;
    bool generic = !m->uses_round;
    slong farthest = 0;
    for (slong s = 0; m->uses_distance && s < m->states; s++) {
        farthest = m->role[s] == STATE_LIVE ? FLINT_MAX(farthest, m->distance[s]) : farthest;
    }
    bool *occurs = NEW_ARRAY(bool, farthest + 1);
    for (slong s = 0; s < m->states; s++) {
        if (m->role[s] == STATE_LIVE) {
            occurs[m->uses_distance ? FLINT_MAX(m->distance[s], 0) : 0] = true;
        }
    }
    for (slong d = 0; p->symbols.count > 0 && d <= farthest; d++) {
        const expr *distance = expr_fraction(&p->pool, d, 1);
        if (occurs[d] && d > 0) {
            problem_assume_at(p, &p->domain, distance);
        }
        for (slong i = 0; occurs[d] && generic && i < m->chance_count; i++) {
            const sign_set signs =
                algebra_sign(&p->algebra, expr_substitute(&p->pool, m->chances[i], "d", distance));
            generic = signs == SIGN_POSITIVE || signs == SIGN_ZERO;
        }
    }
    flint_free(occurs);
    return generic;
}

/* The formulas of a chain with no vanishing transition have values, so their divisors are not 0. */
static void assume_defined(problem *p, const expr *e)
{
    if (e != NULL) {
        if (e->kind == EXPR_DIV) {
            algebra_assume(&p->algebra, e->right, SIGN_NOT_ZERO);
        }
        assume_defined(p, e->left);
        assume_defined(p, e->right);
    }
}

static tipsy_status read_value(const expr **out, fixed_argument *f, const value *v)
{
    if (v->kind == VALUE_FORMULA) {
        TRY(expr_parse(out, &f->p->pool, v->text, f->ctx));
        if (f->generic) {
            assume_defined(f->p, *out);
        }
    } else if (v->kind == VALUE_EXACT) {
        *out = expr_number(&f->p->pool, v->number);
    } else if (v->kind == VALUE_INFINITE) {
        *out = expr_name(&f->p->pool, "inf");
    } else {
        return FAIL(f->ctx, TIPSY_ERROR_UNSUPPORTED, "a true value is only enclosed");
    }
    return TIPSY_OK;
}

static bool put_in_term(const expr **sides, fixed_argument *f, slong index, slong start,
                        const binding *scope)
{
    problem *p = f->p;
    const value *v = NULL;
    const expr *formula = NULL;
    tipsy_status status = sample_value(&v, &f->at, index, start, scope, f->ctx);
    status = status == TIPSY_OK ? read_value(&formula, f, v) : status;
    if (status == TIPSY_OK && f->why->wants_script) {
        status = chain_script_term(&f->why->script, &f->at, index, start, scope, formula, f->ctx);
    }
    if (status != TIPSY_OK) {
        return give_up(f, status);
    }
    for (slong k = 0; k < p->claim.side_count; k++) {
        sides[k] = expr_substitute(&p->pool, sides[k], p->claim.terms[index].label, formula);
    }
    if (!p->varies) {
        texts_add(&f->why->steps, "That gives `%s = %s`.", p->claim.terms[index].label,
                  algebra_text(&p->algebra, formula));
    }
    return true;
}

static bool argue_at_start(fixed_argument *f, slong start)
{
    problem *p = f->p;
    start_scope storage;
    const binding *scope = sample_scope(&storage, &f->at, start, NULL);
    if (p->varies && !relations_allow(&p->assumed, scope)) {
        return true;
    }
    const slong height = p->algebra.known.count;
    const expr *sides[MOST_SIDES] = {0};
    for (slong k = 0; k < p->claim.side_count; k++) {
        sides[k] = expr_bind(&p->pool, p->claim.sides[k], scope);
    }
    bool holds = true;
    for (slong i = 0; holds && i < p->claim.term_count; i++) {
        holds = put_in_term(sides, f, i, start, scope);
    }
    holds = holds && argue_equal(f->why, p, sides);
    if (!holds && p->algebra.status == TIPSY_ERROR_VALUE && p->varies) {
        reasoning_stop(f->why,
                       "the claim has no value at the start %.60s; exclude it with an "
                       "assumption on d",
                       f->at.starts[start].name);
        p->algebra.status = TIPSY_OK; /* it has one elsewhere */
    }
    facts_truncate(&p->algebra.known, height);
    return holds;
}

/* The solver's conditions read "1-2*p != 0". */
static void keep_conditions(fixed_argument *f)
{
    for (slong i = 0; !f->generic && i < f->at.conditions.count; i++) {
        const char *text = f->at.conditions.items[i];
        relations read = {0};
        const bool plain = relations_parse(&read, &f->p->pool, text, f->ctx) == TIPSY_OK &&
                           read.count == 1 && read.items[0].signs == SIGN_NOT_ZERO;
        if (!plain ||
            !algebra_require_nonzero(&f->why->conditions, &f->p->algebra, read.items[0].value)) {
            names_add(&f->why->conditions, text);
        }
        relations_clear(&read);
    }
}

static bool argue_at_starts(fixed_argument *f)
{
    const model *m = &f->at.model;
    const bool symbolic = f->p->symbols.count > 0;
    f->generic = assume_valid(f);
    texts_add(&f->why->steps,
              "The game has %ld states%s. Each measure in the claim is computed exactly from its "
              "transitions, as a %s.",
              m->states, symbolic ? ", whatever the symbols are" : "",
              symbolic ? "rational function of the symbols" : "fraction");
    if (symbolic && f->generic) {
        texts_add(&f->why->steps, "Each transition has a positive chance for all valid values, so "
                                  "the functions hold for all of them.");
    }
    const tipsy_status status =
        f->why->wants_script ? chain_script_game(&f->why->script, &f->at, f->ctx) : TIPSY_OK;
    if (status != TIPSY_OK) {
        return give_up(f, status);
    }
    for (slong start = 0; start < f->at.start_count; start++) {
        if (!argue_at_start(f, start)) {
            return false;
        }
    }
    texts_add(&f->why->steps, "With this put in, the sides of the claim are identically equal%s.",
              f->p->varies ? " at every start that is no end" : "");
    keep_conditions(f);
    return true;
}

bool argue_fixed(reasoning *why, problem *p, context *ctx)
{
    fixed_argument f = {.why = why, .p = p, .ctx = ctx};
    const tipsy_status status = sample_init(&f.at, p, NULL, 0, ctx);
    const bool holds = status == TIPSY_OK ? argue_at_starts(&f) : give_up(&f, status);
    sample_clear(&f.at);
    return holds;
}
