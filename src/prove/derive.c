/* A closed form is computed, printed, and then read back and decided as a user's claim would be. */
#include <string.h>

#include "prove/argue.h"
#include "prove/closed.h"
#include "prove/proof.h"

typedef struct {
    proof_list *out;
    const char *measure; /* "E" */
    measure_kind kind;
    slong first; /* its first proof in `out` */
    context *ctx;
} derivation;

static tipsy_status derive_cases(derivation *job, const statement *said);

/* `assumption` may be NULL. */
static tipsy_status submit(derivation *job, const statement *said, const problem *p,
                           closed_form form, const char *assumption)
{
    statement claimed;
    statement_copy(&claimed, said);
    texts_clear(&claimed.symbols);
    texts_add_all(&claimed.symbols, &p->said.symbols);
    texts_clear(&claimed.subjects);
    texts_add(&claimed.subjects, "%s(d) = %s", job->measure, form.text);
    if (assumption != NULL) {
        texts_add(&claimed.assumptions, "%s", assumption);
    }
    const tipsy_status status = proofs_decide_one(job->out, &claimed, true, job->ctx);
    statement_clear(&claimed);
    TRY(status);
    proof *result = &job->out->items[job->out->count - 1];
    result->measure = string_copy(job->measure);
    result->further_case = job->out->count - 1 > job->first;
    if (result->verdict == PROOF_PROVED) {
        result->exact = string_copy(form.text);
        result->latex = string_copy(form.latex);
    }
    return result->verdict != PROOF_REFUTED
               ? TIPSY_OK
               : FAIL(job->ctx, TIPSY_ERROR_INTERNAL,
                      "a derived formula failed its check; please report this");
}

static tipsy_status find_form(closed_form *form, derivation *job, problem *p, regime shape)
{
    reasoning why = {0};
    const bool found = closed_find(form, &why, p, shape, job->kind);
    if (!found) {
        context_set_error(job->ctx, "no closed form was found: %s", strbuf_text(&why.obstacle));
    }
    reasoning_clear(&why);
    return found ? TIPSY_OK : TIPSY_ERROR_UNSUPPORTED;
}

/* With no call-off C is the lesser of its two forms, which spares a case. */
static tipsy_status submit_lesser(derivation *job, const statement *said, problem *p,
                                  const closed_form *forms)
{
    strbuf text = {0}, latex = {0};
    strbuf_printf(&text, "min(%s,%s)", forms[0].text, forms[1].text);
    strbuf_printf(&latex, "\\min\\left(%s,%s\\right)", forms[0].latex, forms[1].latex);
    const closed_form lesser = {NULL, strbuf_text(&text), strbuf_text(&latex)};
    const bool same = strcmp(forms[0].text, forms[1].text) == 0;
    const tipsy_status status = submit(job, said, p, same ? forms[0] : lesser, NULL);
    strbuf_clear(&text);
    strbuf_clear(&latex);
    return status;
}

static tipsy_status derive_unbounded(derivation *job, const statement *said, problem *p)
{
    static const sign_set sides[] = {SIGN_POSITIVE, SIGN_NOT_POSITIVE};
    const expr *drift = line_drift(&p->line, &p->pool);
    const bool chance = job->kind == MEASURE_C || job->kind == MEASURE_R;
    sign_set signs = algebra_sign(&p->algebra, drift);
    signs = chance && sign_within(signs, SIGN_NOT_NEGATIVE) ? SIGN_POSITIVE : signs;
    const bool both = (signs & sides[0]) && (signs & sides[1]);
    closed_form forms[2] = {0};
    for (slong i = 0; i < 2; i++) {
        if (signs & sides[i]) {
            TRY(find_form(&forms[i], job, p, i == 0 ? REGIME_INWARD : REGIME_OUTWARD));
        }
    }
    if (both && chance) {
        return submit_lesser(job, said, p, forms);
    }
    for (slong i = 0; i < 2; i++) {
        if (signs & sides[i]) {
            TRY(submit(job, said, p, forms[i],
                       both ? algebra_relation(&p->algebra, drift, sides[i]) : NULL));
        }
    }
    return TIPSY_OK;
}

static tipsy_status derive_with_top(derivation *job, const statement *said, problem *p)
{
    regime shape = REGIME_BIASED;
    reasoning why = {0};
    const bool regular = recurrence_ends(&why, p) && closed_regime(&shape, &why, p);
    if (!regular) {
        context_set_error(job->ctx, "no closed form was found: %s; change the spinner",
                          strbuf_text(&why.obstacle));
    }
    reasoning_clear(&why);
    TRY(regular ? TIPSY_OK : TIPSY_ERROR_UNSUPPORTED);
    closed_form form = {0};
    TRY(find_form(&form, job, p, shape));
    TRY(submit(job, said, p, form, NULL));
    const char *name = NULL, *definition = NULL;
    if (shape != REGIME_BIASED || job->out->items[job->out->count - 1].why.conditions.count == 0 ||
        !argue_fair_value(&name, &definition, p) || name == NULL) {
        return TIPSY_OK;
    }
    statement fair;
    statement_copy(&fair, said);
    texts_clear(&fair.symbols);
    texts_add_all(&fair.symbols, &p->said.symbols);
    statement_assign(&fair, name, definition);
    const slong before = job->out->count;
    const tipsy_status status = derive_cases(job, &fair);
    statement_clear(&fair);
    if (job->out->count > before) {
        strbuf condition = {0};
        strbuf_printf(&condition, "%s == %s", name, definition);
        names_add(&job->out->items[before].why.conditions, strbuf_text(&condition));
        strbuf_clear(&condition);
    }
    /* Those values may be no valid game, and then there is no such case. */
    return status == TIPSY_ERROR_VALUE ? TIPSY_OK : status;
}

static tipsy_status derive_on(derivation *job, const statement *said, problem *p)
{
    if (p->line.kind == LINE_OF_EITHER_PARITY) {
        return FAIL(job->ctx, TIPSY_ERROR_UNSUPPORTED,
                    "even and odd cycles have different formulas; ask for cycle:2k or cycle:2k+1");
    }
    if (p->line.kind == LINE_NONE || !line_is_constant(&p->line)) {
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
    statement posed;
    statement_copy(&posed, said);
    texts_clear(&posed.subjects);
    texts_add(&posed.subjects, "%s(d) = 0", job->measure);
    problem p;
    tipsy_status status = problem_init(&p, &posed, job->ctx);
    status = status == TIPSY_OK ? derive_on(job, said, &p) : status;
    problem_clear(&p);
    statement_clear(&posed);
    return status;
}

static tipsy_status derive_single(void *receiver, const statement *single, bool swept, context *ctx)
{
    (void)swept;
    measure what;
    char *state = NULL;
    TRY(measure_parse(&what, &state, single->subjects.items[0], ctx));
    const bool at_d = state == NULL || strcmp(state, "d") == 0;
    flint_free(state);
    unknown_kind kind = UNKNOWN_E;
    if (!at_d || (!recurrence_kind_of(&kind, what) && what.kind != MEASURE_VAR)) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "'%.60s' is not derived; ask for E, Var, C or R, which come as formulas in d",
                    single->subjects.items[0]);
    }
    proof_list *out = receiver;
    derivation job = {out, what.kind == MEASURE_VAR ? "Var" : recurrence_letter(kind), what.kind,
                      out->count, ctx};
    return derive_cases(&job, single);
}

tipsy_status proofs_derive(proof_list *out, const statement *said, context *ctx)
{
    statement asked;
    statement_copy(&asked, said);
    if (asked.subjects.count == 0) {
        statement_set_subject(&asked, "E");
    }
    const tipsy_status status = statement_each(&asked, derive_single, out, ctx);
    statement_clear(&asked);
    return status;
}
