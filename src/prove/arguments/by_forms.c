/* Any claim on a line with a constant spinner: each measure's closed form is derived, proved and
 * put in, in each regime that the symbols allow. */
#include "prove/arguments/closed_form.h"
#include "prove/arguments/ways.h"

static bool require_not_negative(reasoning *why, problem *p, const expr *e, bool may_assume)
{
    if (sign_within(powers_sign(&p->algebra, e), SIGN_NOT_NEGATIVE)) {
        return true;
    }
    if (may_assume) {
        powers_require(why, &p->algebra, e, SIGN_NOT_NEGATIVE);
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
    if (!powers_is_whole(&p->algebra, place)) {
        return reasoning_stop(why, "a start in the claim need not be a whole number");
    }
    const expr *low = expr_binary(pool, EXPR_SUB, place, expr_fraction(pool, above_zero, 1));
    const expr *high = expr_binary(pool, EXPR_ADD, place, expr_fraction(pool, below_top, 1));
    return require_not_negative(why, p, low, !above_zero) &&
           (p->line.top == NULL ||
            require_not_negative(why, p, expr_binary(pool, EXPR_SUB, p->line.top, high),
                                 !below_top));
}

static bool argue_in_regime(reasoning *why, problem *p, regime shape)
{
    claim said = p->claim;
    closed_form forms[UNKNOWNS] = {0};
    for (slong i = 0; i < said.term_count; i++) {
        const unknown_kind kind = unknown_of(said.terms[i].what);
        if (forms[kind].tree == NULL && !closed_find(&forms[kind], why, p, shape, kind)) {
            return false;
        }
    }
    const slong height = p->algebra.known.count;
    if (p->varies) {
        problem_assume_live(p, true);
    }
    bool holds = true;
    for (slong i = 0; holds && i < said.term_count; i++) {
        const term *t = &said.terms[i];
        const expr *form = forms[unknown_of(t->what)].tree;
        claim_substitute(&said, &p->pool, t->label, expr_substitute(&p->pool, form, "d", t->place));
        holds = check_place(why, p, t->place, shape);
    }
    holds = holds && sides_are_equal(why, p, &said);
    texts_add(&why->steps, "With this put in, the sides of the claim are identically equal.");
    facts_truncate(&p->algebra.known, height);
    return holds;
}

static bool argue_with_top(const argument *job)
{
    reasoning *why = job->why;
    problem *p = job->p;
    regime shape = REGIME_BIASED;
    definition fair = {0};
    if (!closed_regime(&shape, why, p)) {
        return false;
    }
    if (shape != REGIME_BIASED) {
        return argue_in_regime(why, p, shape);
    }
    if (!closed_fair_value(&fair, p)) {
        return reasoning_stop(why, "the values at which both steps are equally likely could not "
                                   "be singled out; exclude them with an assumption");
    }
    const expr *drift = p->line.drift;
    const slong height = p->algebra.known.count;
    if (fair.name != NULL) {
        texts_add(&why->steps, "First let `%s`.",
                  powers_relation(&p->algebra, drift, SIGN_NOT_ZERO));
    }
    powers_assume(&p->algebra, drift, SIGN_NOT_ZERO);
    if (!argue_in_regime(why, p, shape)) {
        return false;
    }
    facts_truncate(&p->algebra.known, height);
    bool undefined = false;
    const bool holds = fair.name == NULL || job->in_case(&undefined, job, fair);
    if (undefined) {
        powers_require(why, &p->algebra, drift, SIGN_NOT_ZERO);
        texts_add(&why->steps, "Where `%s = %s` the claim has no value.", fair.name,
                  expr_text(&p->pool, fair.value));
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
    const expr *drift = p->line.drift;
    const slong height = p->algebra.known.count;
    texts_add(&why->steps, "Take `%s`: the step %s is %s. %s",
              powers_relation(&p->algebra, drift, signs), shape == REGIME_INWARD ? "down" : "up",
              signs & SIGN_ZERO ? "at least as likely" : "likelier",
              reasons[shape != REGIME_INWARD]);
    powers_assume(&p->algebra, drift, signs);
    if (shape == REGIME_OUTWARD) { /* it is at least 1/2 */
        powers_assume(&p->algebra, p->line.inner.chance[STEP_UP], SIGN_POSITIVE);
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
        chances_only = chances_only && !unknown_counts_rounds(unknown_of(p->claim.terms[i].what));
    }
    texts_add(&why->steps, "With no call-off, each measure is the least solution of its recurrence "
                           "that is nowhere negative. Solutions with the right value at 0 differ "
                           "by multiples of one term.");
    const sign_set signs = powers_sign(&p->algebra, p->line.drift);
    if (chances_only && sign_within(signs, SIGN_NOT_NEGATIVE)) {
        return argue_on_one_side(why, p, signs, REGIME_INWARD);
    }
    return (!(signs & SIGN_POSITIVE) || argue_on_one_side(why, p, SIGN_POSITIVE, REGIME_INWARD)) &&
           (signs == SIGN_POSITIVE ||
            argue_on_one_side(why, p, signs & SIGN_NOT_POSITIVE, REGIME_OUTWARD));
}

bool argue_by_forms(const argument *job)
{
    reasoning *why = job->why;
    problem *p = job->p;
    for (slong i = 0; i < p->claim.term_count; i++) {
        if (p->claim.terms[i].place == NULL || unknown_of(p->claim.terms[i].what) == UNKNOWNS) {
            return reasoning_stop(why, "only E, Var, C and R are proved for every size; give the "
                                       "size a value");
        }
    }
    recurrence_describe(why, p);
    return p->line.top != NULL ? argue_with_top(job) : argue_unbounded(why, p);
}
