/* A claim in E(d), C(d) and R(d) on a line with a top: the difference of its sides is shown to be 0
 * by its recurrence, with no closed form. */
#include "prove/arguments/ways.h"

/* Puts the unknowns in the place of the terms, if each is E(d), C(d) or R(d). */
static bool use_unknowns(claim *said, unknown *unknowns, slong *count, expr_pool *pool)
{
    bool taken[UNKNOWNS] = {false};
    for (slong i = 0; i < said->term_count; i++) {
        const term *t = &said->terms[i];
        const unknown_kind kind = unknown_of(t->what);
        if (kind == UNKNOWNS || kind == UNKNOWN_S || !expr_equal(t->place, expr_name(pool, "d"))) {
            return false;
        }
        const unknown x = unknown_make(kind, NULL, pool);
        if (!taken[kind]) {
            unknowns[(*count)++] = x;
        }
        taken[kind] = true;
        claim_substitute(said, pool, t->label, expr_name(pool, x.here));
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

bool argue_directly(const argument *job)
{
    reasoning *why = job->why;
    problem *p = job->p;
    claim said = p->claim;
    unknown unknowns[UNKNOWNS];
    slong count = 0;
    bool fits = p->line.top != NULL;
    for (slong i = 0; i < said.side_count; i++) {
        fits = fits && !claim_is_infinity(said.sides[i]) && !divides_by_term(said.sides[i], &said);
    }
    if (!fits || !use_unknowns(&said, unknowns, &count, &p->pool)) {
        return reasoning_stop(why, "with a spinner that depends on d, only sums of multiples of "
                                   "E(d), C(d) and R(d) are proved for every size");
    }
    recurrence_describe(why, p);
    bool holds = recurrence_ends(why, p);
    for (slong i = 1; holds && i < said.side_count; i++) {
        const slong height = p->algebra.known.count;
        problem_assume_live(p, true);
        const expr *gap = sides_difference(why, p, &said, i);
        facts_truncate(&p->algebra.known, height);
        const char *title =
            said.side_count > 2
                ? expr_pool_printf(&p->pool, "the difference of the sides in equation %ld", i)
                : "the difference of the claim's sides";
        holds = gap != NULL && recurrence_check(why, p, gap, title, unknowns, count);
    }
    texts_add(&why->steps, "So `F` is 0 at every distance, which is the claim.");
    return holds;
}
