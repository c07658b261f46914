#include "prove/argue.h"

#include "prove/recurrence.h"
#include "prove/script.h"

enum {
    MOST_DEPTH = 3
};

bool argue_unreadable(reasoning *why, const problem *p)
{
    return reasoning_stop(why, "the claim is beyond the prover's algebra: %s",
                          strbuf_text(&p->algebra.trouble.error));
}

/* The difference of side 0 and another, with what the facts decide settled; NULL on failure. */
static const expr *difference(reasoning *why, problem *p, const expr *first, const expr *other)
{
    algebra *a = &p->algebra;
    const expr *written = expr_binary(&p->pool, EXPR_SUB, first, other);
    a->status = expr_check_size(written, &a->trouble);
    if (a->status != TIPSY_OK || !algebra_require_defined(&why->conditions, a, written)) {
        argue_unreadable(why, p);
        return NULL;
    }
    const expr *settled = algebra_settle(a, written);
    if (settled != written) {
        texts_add(&why->steps, "Each min, max and power of 0 in the claim is decided by the signs "
                               "that are known.");
    }
    ratfun f;
    ratfun_init(&f, &a->ring);
    const bool readable = algebra_read(&f, a, settled) || argue_unreadable(why, p);
    ratfun_clear(&f, &a->ring);
    return readable ? settled : NULL;
}

bool argue_equal(reasoning *why, problem *p, const expr *const *sides)
{
    for (slong i = 1; i < p->claim.side_count; i++) {
        if (expr_mentions(sides[0], "inf") || expr_mentions(sides[i], "inf")) {
            if (!claim_is_infinity(sides[0]) || !claim_is_infinity(sides[i])) {
                return reasoning_stop(why, "a measure in the claim may be infinite");
            }
            continue;
        }
        const expr *gap = difference(why, p, sides[0], sides[i]);
        if (gap == NULL) {
            return false;
        }
        if (!algebra_is_zero(&p->algebra, gap)) {
            return reasoning_stop(why, "the sides are not the same function of the symbols");
        }
        script_check(&why->script, "the claim", "%s", script_text(&p->pool, gap));
    }
    return true;
}

/* Puts the unknowns in the place of the terms, if each is E(d), C(d) or R(d). */
static bool use_unknowns(const expr **sides, unknown *unknowns, slong *count, problem *p)
{
    bool taken[UNKNOWNS] = {false};
    for (slong i = 0; i < p->claim.term_count; i++) {
        const term *t = &p->claim.terms[i];
        unknown_kind kind = UNKNOWN_E;
        if (!recurrence_kind_of(&kind, t->what) || t->place == NULL ||
            !expr_equal(t->place, expr_name(&p->pool, "d"))) {
            return false;
        }
        if (!taken[kind]) {
            unknowns[(*count)++] = recurrence_unknown(kind, NULL, &p->pool);
        }
        taken[kind] = true;
        for (slong k = 0; k < p->claim.side_count; k++) {
            sides[k] =
                expr_substitute(&p->pool, sides[k], t->label, recurrence_name(kind, &p->pool));
        }
    }
    return true;
}

/* Whether a divisor holds a measure, which a condition could not speak of. */
static bool divides_by_term(const expr *e, const claim *said)
{
    for (slong i = 0; e != NULL && i < said->term_count; i++) {
        if ((e->kind == EXPR_DIV && expr_mentions(e->right, said->terms[i].label)) ||
            (e->kind == EXPR_POW && expr_mentions(e, said->terms[i].label))) {
            return true;
        }
    }
    return e != NULL && (divides_by_term(e->left, said) || divides_by_term(e->right, said));
}

static bool argue_directly(reasoning *why, problem *p)
{
    const expr *sides[MOST_SIDES] = {0};
    unknown unknowns[UNKNOWNS];
    slong count = 0;
    bool fits = p->line.top != NULL;
    for (slong i = 0; i < p->claim.side_count; i++) {
        sides[i] = p->claim.sides[i];
        fits = fits && !claim_is_infinity(sides[i]) && !divides_by_term(sides[i], &p->claim);
    }
    if (!fits || !use_unknowns(sides, unknowns, &count, p)) {
        return reasoning_stop(why, "with a spinner that depends on d, only sums of multiples of "
                                   "E(d), C(d) and R(d) are proved for every size");
    }
    recurrence_describe(why, p);
    bool holds = recurrence_ends(why, p);
    for (slong i = 1; holds && i < p->claim.side_count; i++) {
        const slong height = p->algebra.known.count;
        problem_assume_live(p, true);
        const expr *gap = difference(why, p, sides[0], sides[i]);
        facts_truncate(&p->algebra.known, height);
        char title[64] = "the difference of the claim's sides";
        if (p->claim.side_count > 2) {
            snprintf(title, sizeof title, "the difference of the sides in equation %ld", i);
        }
        holds = gap != NULL && recurrence_check(why, p, gap, title, unknowns, count);
    }
    texts_add(&why->steps, "So `F` is 0 at every distance, which is the claim.");
    return holds;
}

bool argue_case(reasoning *why, bool *undefined, const problem *p, const char *name,
                const char *definition, slong depth, context *ctx)
{
    statement said;
    statement_copy(&said, &p->said);
    statement_assign(&said, name, definition);
    context quiet = {.method = ctx->method, .threads = ctx->threads};
    reasoning inner = {.wants_script = why->wants_script};
    problem special;
    const bool posed = problem_init(&special, &said, &quiet) == TIPSY_OK;
    bool holds = posed && depth < MOST_DEPTH && argue(&inner, &special, depth + 1, &quiet);
    if (undefined != NULL) {
        *undefined = posed && !holds && special.algebra.status == TIPSY_ERROR_VALUE;
    }
    if (holds) {
        texts_add(&why->steps, "Now let `%s = %s`.", name, definition);
        strbuf_printf(&why->script, "\\\\ The case %s = %s\n",
                      script_text(&special.pool, expr_name(&special.pool, name)), definition);
        reasoning_merge(why, &inner);
    } else {
        reasoning_stop(why, "in the case %s = %s, %s", name, definition,
                       inner.obstacle.length > 0 ? inner.obstacle.data : "no argument was found");
    }
    problem_clear(&special);
    reasoning_clear(&inner);
    context_clear(&quiet);
    statement_clear(&said);
    return holds;
}

/* A condition that speaks of half the size needs one that says what that is. */
static void introduce_half(reasoning *why, problem *p, const char *half, const char *size)
{
    relations stated = {0};
    context quiet = {0};
    bool mentioned = false;
    for (slong i = 0; i < why->conditions.count; i++) {
        mentioned |=
            relations_parse(&stated, &p->pool, why->conditions.items[i], &quiet) != TIPSY_OK;
    }
    for (slong i = 0; i < stated.count; i++) {
        mentioned |= expr_mentions(stated.items[i].value, half);
    }
    if (mentioned) {
        strbuf text = {0};
        strbuf_printf(&text, "2*%s <= %s <= 2*%s+1", half, size, half);
        names_add(&why->conditions, strbuf_text(&text));
        strbuf_clear(&text);
    }
    context_clear(&quiet);
    relations_clear(&stated);
}

static bool argue_by_parity(reasoning *why, problem *p, slong depth, context *ctx)
{
    char half[2] = "k";
    while (half[0] > 'e' && params_is_given(&p->asked.names, half)) {
        half[0]--;
    }
    const char *size = p->sizes.items[0];
    texts_add(&why->steps, "Even and odd cycles differ at the greatest distance, so they are taken "
                           "in turn.");
    for (int odd = 0; odd < 2; odd++) {
        char definition[8];
        snprintf(definition, sizeof definition, "2*%s%s", half, odd ? "+1" : "");
        if (!argue_case(why, NULL, p, size, definition, depth, ctx)) {
            return false;
        }
    }
    introduce_half(why, p, half, size);
    return true;
}

typedef enum {
    WAY_DIRECT,
    WAY_FORMS,
    WAY_FIXED,
    WAYS
} way;

static bool is_open(way chosen, const problem *p)
{
    if (chosen == WAY_FIXED) {
        return !p->open_size && !p->model.unbounded;
    }
    return p->line.kind != LINE_NONE && (chosen == WAY_DIRECT || line_is_constant(&p->line));
}

bool argue(reasoning *why, problem *p, slong depth, context *ctx)
{
    if (p->line.kind == LINE_OF_EITHER_PARITY) {
        return p->sizes.count > 0 && argue_by_parity(why, p, depth, ctx);
    }
    reasoning_stop(why, "proofs for every size are found on ruin, tree and cycle, by the usual "
                        "rules and with a spinner that is free of m; give the size a value");
    bool holds = false;
    for (int chosen = 0; !holds && chosen < WAYS; chosen++) {
        if (!is_open((way)chosen, p)) {
            continue;
        }
        const slong height = p->algebra.known.count;
        reasoning attempt = {.wants_script = why->wants_script};
        p->algebra.status = TIPSY_OK;
        holds = chosen == WAY_DIRECT  ? argue_directly(&attempt, p)
                : chosen == WAY_FORMS ? argue_by_forms(&attempt, p, depth, ctx)
                                      : argue_fixed(&attempt, p, ctx);
        facts_truncate(&p->algebra.known, height);
        if (holds) {
            algebra_require_bases(&attempt.conditions, &p->algebra);
            reasoning_merge(why, &attempt);
        } else {
            reasoning_stop(why, "%s", strbuf_text(&attempt.obstacle));
        }
        reasoning_clear(&attempt);
    }
    return holds;
}

void argue_assume_ending(reasoning *why, problem *p)
{
    bool counts_rounds = false, finite = true;
    for (slong i = 0; i < p->claim.term_count; i++) {
        const measure_kind kind = p->claim.terms[i].what.kind;
        counts_rounds = counts_rounds || kind == MEASURE_E || kind == MEASURE_VAR;
    }
    for (slong i = 0; i < p->claim.side_count; i++) {
        finite = finite && !claim_is_infinity(p->claim.sides[i]);
    }
    if (p->line.kind != LINE_UNBOUNDED || p->assumed.count > 0 || !counts_rounds || !finite) {
        return;
    }
    const expr *drift = line_drift(&p->line, &p->pool);
    const sign_set signs = algebra_sign(&p->algebra, drift);
    if ((signs & SIGN_POSITIVE) && signs != SIGN_POSITIVE) {
        const char *text = algebra_relation(&p->algebra, drift, SIGN_POSITIVE);
        relations_add(&p->assumed, (relation){drift, SIGN_POSITIVE, text});
        algebra_assume(&p->algebra, drift, SIGN_POSITIVE);
        texts_add(&why->steps,
                  "The claim is taken where `%s`. For all other values `E(d)` and `Var(d)` are "
                  "infinite, and no finite formula holds.",
                  text);
    }
}
