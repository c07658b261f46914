/* Derives closed forms. Each is decided as a user's claim would be, in a problem of its own, before
 * it is shown. */
#include "prove/proof.h"

#include "prove/arguments/closed_form.h"

#include <string.h>

typedef struct {
    proof_list *out;
    measure what;
    slong first;      /* its first proof in `out` */
    reasoning search; /* how the forms were found; only its obstacle is shown */
    context *ctx;
} derivation;

static tipsy_status derive_cases(derivation *job, const statement *said);

/* `said` with the symbols that `p` chose for it. It borrows from both, so it is never cleared. */
static statement with_symbols(const statement *said, const problem *p)
{
    statement same = *said;
    same.symbols = p->said.symbols;
    return same;
}

static tipsy_status submit(derivation *job, const statement *said, const problem *p,
                           closed_form form, relation assumed)
{
    const conjecture own = {job->what, form.shown, assumed};
    statement claimed = with_symbols(said, p);
    claimed.own = &own;
    TRY(proofs_decide_one(job->out, &claimed, true, job->ctx));
    proof *result = &job->out->items[job->out->count - 1];
    result->measure = string_copy(measure_name(job->what));
    result->further_case = job->out->count - 1 > job->first;
    if (result->verdict == PROOF_PROVED) {
        strbuf latex = {0};
        expr_append_in(&latex, form.shown, NOTATION_LATEX);
        result->latex = strbuf_release(&latex);
        result->exact = string_copy(form.text);
    }
    return result->verdict != PROOF_REFUTED
               ? TIPSY_OK
               : FAIL(job->ctx, TIPSY_ERROR_INTERNAL,
                      "a derived formula failed its check; please report this");
}

static tipsy_status find_form(closed_form *form, derivation *job, problem *p, regime shape)
{
    return closed_find(form, &job->search, p, shape, unknown_of(job->what))
               ? TIPSY_OK
               : FAIL(job->ctx, TIPSY_ERROR_UNSUPPORTED, "no closed form was found: %s",
                      strbuf_text(&job->search.obstacle));
}

static tipsy_status derive_unbounded(derivation *job, const statement *said, problem *p)
{
    static const sign_set sides[] = {SIGN_POSITIVE, SIGN_NOT_POSITIVE};
    const expr *drift = p->line.drift;
    const bool chance = !unknown_counts_rounds(unknown_of(job->what));
    sign_set signs = powers_sign(&p->algebra, drift);
    signs = chance && sign_within(signs, SIGN_NOT_NEGATIVE) ? SIGN_POSITIVE : signs;
    const bool both = (signs & sides[0]) && (signs & sides[1]);
    closed_form forms[2] = {0};
    for (slong i = 0; i < 2; i++) {
        if (signs & sides[i]) {
            TRY(find_form(&forms[i], job, p, i == 0 ? REGIME_INWARD : REGIME_OUTWARD));
        }
    }
    if (both && chance) { /* a chance is the lesser of its two forms, which spares a case */
        return submit(job, said, p, closed_lesser(&p->pool, forms[0], forms[1]), (relation){0});
    }
    for (slong i = 0; i < 2; i++) {
        if (signs & sides[i]) {
            const relation side = {drift, sides[i], powers_relation(&p->algebra, drift, sides[i])};
            TRY(submit(job, said, p, forms[i], both ? side : (relation){0}));
        }
    }
    return TIPSY_OK;
}

/* The case that the form for unequal steps leaves out. */
static tipsy_status derive_fair(derivation *job, const statement *said, problem *p, definition fair)
{
    const statement chosen = with_symbols(said, p);
    statement special;
    statement_copy(&special, &chosen);
    statement_assign(&special, fair);
    const slong before = job->out->count;
    const tipsy_status status = derive_cases(job, &special);
    statement_clear(&special);
    if (job->out->count > before) {
        names_add(
            &job->out->items[before].why.conditions,
            expr_pool_printf(&p->pool, "%s == %s", fair.name, expr_text(&p->pool, fair.value)));
    }
    /* Those values may be no valid game, and then there is no such case. */
    return status == TIPSY_ERROR_VALUE ? TIPSY_OK : status;
}

static tipsy_status derive_with_top(derivation *job, const statement *said, problem *p)
{
    regime shape = REGIME_BIASED;
    if (!closed_regime(&shape, &job->search, p)) {
        return FAIL(job->ctx, TIPSY_ERROR_UNSUPPORTED,
                    "no closed form was found: %s; change the spinner",
                    strbuf_text(&job->search.obstacle));
    }
    closed_form form = {0};
    TRY(find_form(&form, job, p, shape));
    TRY(submit(job, said, p, form, (relation){0}));
    definition fair = {0};
    if (shape == REGIME_BIASED && job->out->items[job->out->count - 1].why.conditions.count > 0) {
        closed_fair_value(&fair, p);
    }
    return fair.name != NULL ? derive_fair(job, said, p, fair) : TIPSY_OK;
}

static tipsy_status derive_on(derivation *job, const statement *said, problem *p)
{
    if (p->line.kind == LINE_OF_EITHER_PARITY) {
        return FAIL(job->ctx, TIPSY_ERROR_UNSUPPORTED,
                    "even and odd cycles have different formulas; ask for cycle:2k or cycle:2k+1");
    }
    if (!p->line.is_constant) {
        return FAIL(
            job->ctx, TIPSY_ERROR_UNSUPPORTED,
            "formulas in d are derived on ruin, tree and cycle, by the usual rules and with "
            "a spinner that is free of d and m; for a game of one size use tipsy solve "
            "--symbolic");
    }
    return p->line.top != NULL ? derive_with_top(job, said, p) : derive_unbounded(job, said, p);
}

static tipsy_status derive_cases(derivation *job, const statement *said)
{
    statement posed = *said;
    posed.own = &(conjecture){.what = job->what};
    problem p;
    TRY(problem_init(&p, &posed, job->ctx));
    const tipsy_status status = derive_on(job, said, &p);
    problem_clear(&p);
    return status;
}

static tipsy_status derive_single(void *receiver, const statement *single, bool swept, context *ctx)
{
    (void)swept;
    proof_list *out = receiver;
    derivation job = {.out = out, .first = out->count, .ctx = ctx};
    char *state = NULL;
    TRY(measure_parse(&job.what, &state, single->subjects.items[0], ctx));
    const bool at_d = state == NULL || strcmp(state, "d") == 0;
    flint_free(state);
    if (!at_d || unknown_of(job.what) == UNKNOWNS) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "'%.60s' is not derived; ask for E, Var, C or R, which come as formulas in d",
                    single->subjects.items[0]);
    }
    const tipsy_status status = derive_cases(&job, single);
    reasoning_clear(&job.search);
    return status;
}

tipsy_status proofs_derive(proof_list *out, const statement *said, context *ctx)
{
    char usual[] = "E", *subjects[] = {usual};
    statement asked = *said;
    if (asked.subjects.count == 0) {
        asked.subjects = (text_list){.items = subjects, .count = 1};
    }
    return statement_each(&asked, derive_single, out, ctx);
}
