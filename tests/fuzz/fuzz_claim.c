/* Files of claims, and all that they hold: words, LaTeX, claims and assumptions. Claims on small
 * games are decided too, where an internal error means that prover and solver disagree. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "prove/arguments/argue.h"
#include "prove/claims/file.h"
#include "prove/search/search.h"
#include "support/bytes.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool is_quick(const statement *said)
{
    static const char *const games[] = {"ruin:n",   "ruin:3",     "ruin:inf", "tree:D,n",
                                        "cycle:2k", "cycle:2k+1", "cycle:K",  "complete:K"};
    bool quick = false;
    for (slong i = 0; i < COUNT_OF(games); i++) {
        quick = quick || strcmp(said->game, games[i]) == 0;
    }
    return quick && said->options.count == 0 && said->subjects.count == 1;
}

static bool has_few_rounds(const claim *said)
{
    for (slong i = 0; i < said->term_count; i++) {
        if (said->terms[i].what.rounds > 8) {
            return false;
        }
    }
    return true;
}

/* An argument with no condition must survive the search. */
static void argue_and_search(problem *p, context *ctx)
{
    reasoning why = {0};
    counterexample counter = {0};
    findings seen = {.found = &counter};
    if (search_run(&seen, p, SEARCH_QUICK, ctx) != TIPSY_OK) {
        abort();
    }
    const bool argued = seen.failure != TIPSY_ERROR_LIMIT && argue(&why, p, ctx);
    if (argued && why.conditions.count == 0 && counter.claimed != NULL) {
        abort();
    }
    flint_free(seen.reason);
    counterexample_clear(&counter);
    reasoning_clear(&why);
}

static tipsy_status decide(void *receiver, const statement *single, bool swept, context *ctx)
{
    (void)receiver;
    problem p;
    if (problem_init(&p, single, ctx) == TIPSY_OK) {
        if (has_few_rounds(&p.claim)) {
            argue_and_search(&p, ctx);
        }
        problem_clear(&p);
    }
    return swept ? TIPSY_ERROR_LIMIT : TIPSY_OK; /* one point of a sweep will do */
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    context ctx = {.threads = 1};
    text_file file;
    if (size <= 400 && text_from_bytes(&file, "claims", data, (slong)size, &ctx) == TIPSY_OK) {
        stored_claims claims = {0};
        if (claims_read(&claims, &file, &ctx) == TIPSY_OK && is_quick(&claims.items[0].said)) {
            statement_each(&claims.items[0].said, decide, NULL, &ctx);
        }
        claims_clear(&claims);
        text_clear(&file);
    }
    context_clear(&ctx);
    return 0;
}
