/* Any claim on a line with a constant spinner: each measure's closed form is derived, proved and
 * put in, in each regime that the symbols allow. */
#include "prove/argue.h"
#include "prove/closed.h"

static bool require_not_negative(reasoning *why, problem *p, const expr *e, bool may_assume)
{
    if (sign_within(algebra_sign(&p->algebra, e), SIGN_NOT_NEGATIVE)) {
        return true;
    }
    if (may_assume) {
        names_add(&why->conditions, algebra_relation(&p->algebra, e, SIGN_NOT_NEGATIVE));
    }
    return may_assume || reasoning_stop(why, "a start in the claim may be an end of the game");
}

/* A term has a value only at a state, so that may be made a condition. That it is no end where the
 * form fails must be proved. */
static bool check_place(reasoning *why, problem *p, const expr *place, regime shape)
{
    expr_pool *pool = &p->pool;
    const bool above_zero = shape == REGIME_ONLY_UP || shape == REGIME_OUTWARD;
    const bool below_top = shape == REGIME_ONLY_DOWN && p->line.kind == LINE_CALLED_OFF;
    if (!algebra_is_whole(&p->algebra, place)) {
        return reasoning_stop(why, "a start in the claim need not be a whole number");
    }
    const expr *low = expr_binary(pool, EXPR_SUB, place, expr_fraction(pool, above_zero, 1));
    const expr *high = expr_binary(pool, EXPR_ADD, place, expr_fraction(pool, below_top, 1));
    return require_not_negative(why, p, low, !above_zero) &&
           (p->line.top == NULL ||
            require_not_negative(why, p, expr_binary(pool, EXPR_SUB, p->line.top, high),
                                 !below_top));
}

static bool has_form(const term *t)
{
    unknown_kind kind = UNKNOWN_E;
    return t->place != NULL && (recurrence_kind_of(&kind, t->what) || t->what.kind == MEASURE_VAR);
}

static bool argue_in_regime(reasoning *why, problem *p, regime shape)
{
    const claim *said = &p->claim;
    closed_form forms[MEASURE_H + 1] = {0};
    for (slong i = 0; i < said->term_count; i++) {
        const measure_kind kind = said->terms[i].what.kind;
        if (forms[kind].formula == NULL && !closed_find(&forms[kind], why, p, shape, kind)) {
            return false;
        }
    }
    const slong height = p->algebra.known.count;
    if (p->varies) {
        problem_assume_live(p, true);
    }
    const expr *sides[MOST_SIDES] = {0};
    bool holds = true;
    for (slong i = 0; holds && i < said->term_count; i++) {
        const term *t = &said->terms[i];
        const expr *form = expr_substitute(&p->pool, forms[t->what.kind].formula, "d", t->place);
        for (slong k = 0; k < said->side_count; k++) {
            sides[k] = expr_substitute(&p->pool, i > 0 ? sides[k] : said->sides[k], t->label, form);
        }
        holds = check_place(why, p, t->place, shape);
    }
    holds = holds && argue_equal(why, p, sides);
    texts_add(&why->steps, "With this put in, the sides of the claim are identically equal.");
    facts_truncate(&p->algebra.known, height);
    return holds;
}

bool argue_fair_value(const char **name, const char **definition, problem *p)
{
    algebra *a = &p->algebra;
    const expr *drift = line_drift(&p->line, &p->pool);
    ratfun f;
    ratfun_init(&f, &a->ring);
    bool settled = !(algebra_sign(a, drift) & SIGN_ZERO);
    const bool readable = algebra_read(&f, a, drift);
    *name = NULL;
    /* Real symbols come first; a size serves only if it gets a number. */
    for (slong i = 0; readable && !settled && i < p->symbols.count; i++) {
        const slong x = (i + p->sizes.count) % p->symbols.count;
        const expr *written = algebra_root(a, &f, x);
        const bool size = x < p->sizes.count;
        settled = written != NULL && (!size || written->kind == EXPR_NUMBER);
        if (settled && (!size || algebra_is_whole(a, written))) {
            *name = p->symbols.items[x];
            *definition = algebra_text(a, written);
        }
    }
    ratfun_clear(&f, &a->ring);
    return settled;
}

static bool argue_with_top(reasoning *why, problem *p, slong depth, context *ctx)
{
    regime shape = REGIME_BIASED;
    const char *name = NULL, *definition = NULL;
    if (!recurrence_ends(why, p) || !closed_regime(&shape, why, p)) {
        return false;
    }
    if (shape != REGIME_BIASED) {
        return argue_in_regime(why, p, shape);
    }
    if (!argue_fair_value(&name, &definition, p)) {
        return reasoning_stop(why, "the values at which both steps are equally likely could not "
                                   "be singled out; exclude them with an assumption");
    }
    const expr *drift = line_drift(&p->line, &p->pool);
    const char *biased = algebra_relation(&p->algebra, drift, SIGN_NOT_ZERO);
    if (name != NULL) {
        texts_add(&why->steps, "First let `%s`.", biased);
    }
    algebra_assume(&p->algebra, drift, SIGN_NOT_ZERO);
    if (!argue_in_regime(why, p, shape)) {
        return false;
    }
    bool undefined = false;
    const bool holds = name == NULL || argue_case(why, &undefined, p, name, definition, depth, ctx);
    if (undefined) {
        names_add(&why->conditions, biased);
        texts_add(&why->steps, "Where `%s = %s` the claim has no value.", name, definition);
    }
    return holds || undefined;
}

static bool argue_on_one_side(reasoning *why, problem *p, sign_set signs, regime shape)
{
    static const char *const reasons[] = {
        "That term, `(down/up)^d-1`, or `d` if the steps are equally likely, is positive and "
        "outgrows the rest, so the least solution is the one without it.",
        "That term is bounded, as `(down/up)^d-1`, or is `d` if the steps are equally likely. So "
        "the least solution for a chance tends to 0 far away, or is constant."};
    const expr *drift = line_drift(&p->line, &p->pool);
    const slong height = p->algebra.known.count;
    texts_add(&why->steps, "Take `%s`: the step %s is %s. %s",
              algebra_relation(&p->algebra, drift, signs), shape == REGIME_INWARD ? "down" : "up",
              signs & SIGN_ZERO ? "at least as likely" : "likelier",
              reasons[shape != REGIME_INWARD]);
    algebra_assume(&p->algebra, drift, signs);
    if (shape == REGIME_OUTWARD) { /* it is at least 1/2 */
        algebra_assume(&p->algebra, p->line.inner.chance[STEP_UP], SIGN_POSITIVE);
    }
    const bool holds = argue_in_regime(why, p, shape);
    facts_truncate(&p->algebra.known, height);
    return holds;
}

/* At equal chances E is infinite, as outward, and C is 1 by either form. */
static bool argue_unbounded(reasoning *why, problem *p)
{
    bool chances_only = true;
    for (slong i = 0; i < p->claim.term_count; i++) {
        const measure_kind kind = p->claim.terms[i].what.kind;
        chances_only = chances_only && (kind == MEASURE_C || kind == MEASURE_R);
    }
    texts_add(&why->steps, "With no call-off, each measure is the least solution of its recurrence "
                           "that is nowhere negative. Solutions with the right value at 0 differ "
                           "by multiples of one term.");
    const sign_set signs = algebra_sign(&p->algebra, line_drift(&p->line, &p->pool));
    if (chances_only && sign_within(signs, SIGN_NOT_NEGATIVE)) {
        return argue_on_one_side(why, p, signs, REGIME_INWARD);
    }
    return (!(signs & SIGN_POSITIVE) || argue_on_one_side(why, p, SIGN_POSITIVE, REGIME_INWARD)) &&
           (signs == SIGN_POSITIVE ||
            argue_on_one_side(why, p, signs & SIGN_NOT_POSITIVE, REGIME_OUTWARD));
}

bool argue_by_forms(reasoning *why, problem *p, slong depth, context *ctx)
{
    for (slong i = 0; i < p->claim.term_count; i++) {
        if (!has_form(&p->claim.terms[i])) {
            return reasoning_stop(why, "only E, Var, C and R are proved for every size; give the "
                                       "size a value");
        }
    }
    recurrence_describe(why, p);
    return p->line.top != NULL ? argue_with_top(why, p, depth, ctx) : argue_unbounded(why, p);
}
