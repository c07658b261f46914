/* A claim is refuted by a point alone, and proved by an argument alone. Each argument is also held
 * against the rational solver, which shows that it speaks of some game and of the same rules. */
#include "prove/proof.h"

#include "prove/argue.h"
#include "prove/search.h"

void counterexample_clear(counterexample *found)
{
    texts_clear(&found->names);
    texts_clear(&found->values);
    flint_free(found->claimed);
    flint_free(found->truth);
}

static void proof_clear(proof *p)
{
    char *owned[] = {p->game, p->claim, p->exact, p->latex, p->measure};
    for (slong i = 0; i < COUNT_OF(owned); i++) {
        flint_free(owned[i]);
    }
    names_clear(&p->domain);
    names_clear(&p->meanings);
    reasoning_clear(&p->why);
    counterexample_clear(&p->counter);
}

void proofs_clear(proof_list *list)
{
    for (slong i = 0; i < list->count; i++) {
        proof_clear(&list->items[i]);
    }
    flint_free(list->items);
    *list = (proof_list){0};
}

const char *proof_verdict_name(proof_verdict verdict)
{
    static const char *const names[] = {
        [PROOF_UNDECIDED] = "undecided", [PROOF_PROVED] = "proved", [PROOF_REFUTED] = "refuted"};
    return names[verdict];
}

bool proof_holds(const proof *p)
{
    return p->verdict == (p->expects_refutation ? PROOF_REFUTED : PROOF_PROVED);
}

proof_verdict proofs_verdict(const proof_list *list)
{
    proof_verdict verdict = PROOF_PROVED;
    for (slong i = 0; i < list->count; i++) {
        if (list->items[i].verdict == PROOF_UNDECIDED) {
            verdict = PROOF_UNDECIDED;
        } else if (!proof_holds(&list->items[i])) {
            return PROOF_REFUTED;
        }
    }
    return verdict;
}

static void describe(proof *out, const problem *p, const statement *said)
{
    strbuf game_text = {0};
    statement_append_game(&game_text, said);
    out->game = strbuf_release(&game_text);
    out->claim = string_copy(p->claim.text);
    for (slong i = 0; i < p->domain.count; i++) {
        if (p->domain.items[i].text != NULL) {
            names_add(&out->domain, p->domain.items[i].text);
        }
    }
    for (slong i = 0; i < p->meanings.count; i++) {
        names_add(&out->meanings, p->meanings.items[i]);
    }
    for (slong i = 0; i < p->assumed.count; i++) {
        names_add(&out->why.conditions, p->assumed.items[i].text);
    }
}

/* Nothing was compared at any point. */
static tipsy_status explain_silence(proof *out, const findings *seen, bool lenient, context *ctx)
{
    if (seen->inexact) {
        reasoning_stop(&out->why, "the spinner changes with the round, so the true values are "
                                  "only enclosed; compare with tipsy solve --digits");
        return TIPSY_OK;
    }
    if (seen->failure == TIPSY_OK) {
        reasoning_stop(&out->why, "no valid values were found that meet the assumptions");
        return TIPSY_OK;
    }
    if (!seen->claim_failed) {
        return FAIL(ctx, seen->failure, "%s", seen->reason);
    }
    if (seen->failure == TIPSY_ERROR_LIMIT || (seen->failure == TIPSY_ERROR_VALUE && !lenient)) {
        return FAIL(ctx, seen->failure, "the claim has no value at any point tried: %s",
                    seen->reason);
    }
    reasoning_stop(&out->why, "the claim has no value at any point tried: %s", seen->reason);
    return TIPSY_OK;
}

static tipsy_status weigh(proof *out, findings *seen, problem *p, bool lenient, context *ctx)
{
    TRY(search_run(seen, p, SEARCH_QUICK, ctx));
    if (out->counter.claimed != NULL) {
        out->verdict = PROOF_REFUTED;
        return TIPSY_OK;
    }
    if (seen->agreements == 0 && (seen->inexact || seen->failure == TIPSY_ERROR_LIMIT)) {
        return explain_silence(out, seen, lenient, ctx);
    }
    reasoning why = {.wants_script = out->why.wants_script};
    const bool argued = argue(&why, p, 0, ctx);
    tipsy_status status = TIPSY_OK;
    const bool undefined = p->algebra.status == TIPSY_ERROR_VALUE && seen->agreements == 0;
    if (argued ? seen->agreements == 0 : !undefined) {
        seen->failure = seen->agreements > 0 ? TIPSY_OK : seen->failure;
        seen->agreements = 0;
        status = search_run(seen, p, SEARCH_THOROUGH, ctx);
    }
    if (out->counter.claimed != NULL) {
        out->verdict = PROOF_REFUTED;
    } else if (status == TIPSY_OK && seen->agreements == 0) {
        status = explain_silence(out, seen, lenient, ctx);
    } else if (argued) {
        out->verdict = PROOF_PROVED;
        reasoning_merge(&out->why, &why);
    } else if (p->algebra.status == TIPSY_ERROR_LIMIT ||
               p->algebra.status == TIPSY_ERROR_INTERNAL) {
        status = FAIL(ctx, p->algebra.status, "%s", strbuf_text(&p->algebra.trouble.error));
    } else {
        reasoning_stop(&out->why, "%s", strbuf_text(&why.obstacle));
    }
    reasoning_clear(&why);
    return status;
}

tipsy_status proofs_decide_one(proof_list *out, const statement *said, bool lenient, context *ctx)
{
    proof result = {.why = {.wants_script = out->wants_script}};
    findings seen = {.found = &result.counter};
    problem p;
    tipsy_status status = problem_init(&p, said, ctx);
    if (status == TIPSY_OK) {
        argue_assume_ending(&result.why, &p);
        describe(&result, &p, said);
        status = weigh(&result, &seen, &p, lenient, ctx);
    }
    result.agreements = seen.agreements;
    flint_free(seen.reason);
    problem_clear(&p);
    if (status != TIPSY_OK) {
        proof_clear(&result);
        return status;
    }
    RESERVE(out->items, out->capacity, out->count + 1);
    out->items[out->count++] = result;
    return TIPSY_OK;
}

static tipsy_status decide_single(void *receiver, const statement *single, bool swept, context *ctx)
{
    return proofs_decide_one(receiver, single, swept, ctx);
}

tipsy_status proofs_decide(proof_list *out, const statement *said, context *ctx)
{
    if (said->subjects.count == 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the claim is missing; give one in quotes, as in 'E(d) = d(n-d)'");
    }
    return statement_each(said, decide_single, out, ctx);
}
