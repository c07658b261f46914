/* The command looks for a counterexample first, which would hide an argument that proves too much.
 * Here the argument stands alone. */
#include "prove/arguments/argue.h"
#include "prove/certificate/certificate.h"
#include "prove/claims/file.h"
#include "prove/search/search.h"
#include "support/bytes.h"
#include "support/run.h"

static stored_claims read_claims(const char *text)
{
    context ctx = {0};
    text_file file;
    stored_claims claims = {0};
    cr_assert_eq(text_from_bytes(&file, "claims", text, (slong)strlen(text), &ctx), TIPSY_OK);
    cr_assert_eq(claims_read(&claims, &file, &ctx), TIPSY_OK, "%s", strbuf_text(&ctx.error));
    text_clear(&file);
    context_clear(&ctx);
    return claims;
}

static stored_claims read_table(const char *name)
{
    return read_claims(run("cat \"$SOURCE_DIR/tables/%s\"", name).out);
}

typedef struct {
    bool posed, argued, refuted;
} opinions;

static opinions ask_both(const statement *said)
{
    context ctx = {0};
    problem p;
    opinions found = {.posed = problem_init(&p, said, &ctx) == TIPSY_OK};
    if (found.posed) {
        reasoning why = {0};
        counterexample counter = {0};
        findings seen = {.found = &counter};
        found.argued = argue(&why, &p, &ctx);
        cr_assert_eq(search_run(&seen, &p, SEARCH_QUICK, &ctx), TIPSY_OK);
        found.refuted = counter.claimed != NULL;
        flint_free(seen.reason);
        counterexample_clear(&counter);
        reasoning_clear(&why);
        problem_clear(&p);
    }
    context_clear(&ctx);
    return found;
}

static void expect_no_argument(stored_claims claims)
{
    for (slong i = 0; i < claims.count; i++) {
        const opinions found = ask_both(&claims.items[i].said);
        cr_expect(found.posed && !found.argued, "%s", claims.items[i].said.subjects.items[0]);
    }
    claims_clear(&claims);
}

Test(prove_arguments, proves_no_slip)
{
    expect_no_argument(read_table("slips.claims"));
}

Test(prove_arguments, falls_for_no_trap)
{
    expect_no_argument(read_claims(
        /* The game never ends, so the recurrence has many solutions. */
        "cycle:2k c=0 r=1 'C(d) = 1'\n"
        "cycle:2k t=0 'r=(d-1)/(k-1)' 'C(d) = 1'\n"
        "ruin:n 'p=(n-1-d)/(n-2)' 'R(d) + C(d) = 1'\n"
        /* With no call-off it has many too. */
        "ruin:inf 'C(d) = 1'\n"
        "ruin:inf 'C(d) = ((1-p)/p)^d'\n"
        "ruin:inf 'p <= 1/2' 'E(d) = d/(1-2p)'\n"
        "ruin:inf 'p > 1/2' 'E(d) = d/(1-2p)'\n"
        "ruin:inf 'p > 1/2' 'E(d-1) = inf'\n"
        /* The last rows of even and odd cycles differ. */
        "cycle:2k+1 c=0 r=0 'E(d) = d(2k-d)'\n"
        "cycle:K c=0 r=0 'E(d) = d(2n-d)'\n"
        /* Powers of -1, and bounds that are touched. */
        "ruin:n p=1/2 'E(d) = d(n-d)(-1)^(d n)'\n"
        "ruin:n p=1/2 'E(d) = d(n-d) + (-1)^d - 1'\n"
        "ruin:n p=1/2 'E(d) = d(n-d) + 0^(d-1)'\n"
        "ruin:n p=1/2 'E(d) = max(d(n-d), 2)'\n"
        "ruin:n p=1/2 'E(d) = min(d(n-d), 10^9)'\n"
        /* A step that is never taken hides an end. */
        "ruin:n p=0 'R(d+1) = 0'\n"
        "ruin:n p=1 'E(d-1) = n-d+1'\n"
        /* Coefficients that change with d, and products of measures. */
        "ruin:n p=1/2 'd R(d) = d^2/n + d(n-d)'\n"
        "ruin:n 'R(d) C(d) = 0'\n"));
}

/* Each sign, digit and operator of each true claim is changed in turn. */
Test(prove_arguments, proves_no_mutant_that_the_solver_refutes)
{
    static const char before[] = "+-12/*dn", after[] = "-+21*/nd";
    stored_claims claims = read_table("paper.claims");
    slong refuted = 0;
    for (slong i = 0; i < claims.count; i++) {
        const statement *said = &claims.items[i].said;
        const opinions original = ask_both(said);
        cr_expect(original.argued && !original.refuted, "%s", said->subjects.items[0]);
        const bool slow = strstr(said->game, "tree:D,n") != NULL;
        slong seen = 0;
        for (char *at = said->subjects.items[0]; *at != '\0'; at++) {
            const char *found = strchr(before, *at);
            if (found != NULL && (!slow || seen++ % 5 == 0)) {
                *at = after[found - before];
                const opinions mutant = ask_both(said);
                cr_expect(!mutant.argued || !mutant.refuted, "%s", said->subjects.items[0]);
                refuted += mutant.refuted;
                *at = *found;
            }
        }
    }
    cr_expect_gt(refuted, 100);
    claims_clear(&claims);
}

/* MEASURE_KINDS stands for a measure that is added to the solver and not to the prover. */
Test(prove_arguments, knows_no_measure_by_default)
{
    stored_claims claims = read_claims("ruin:n p=1/2 'R(d) = d/n'\n"
                                       "ruin:inf p=1/2 'C(d) = 1'\n"
                                       "petersen c=1 'C(1) = 1'\n");
    for (slong i = 0; i < claims.count; i++) {
        context ctx = {0};
        problem p;
        reasoning known = {0}, other = {0};
        cr_assert_eq(problem_init(&p, &claims.items[i].said, &ctx), TIPSY_OK);
        cr_expect(argue(&known, &p, &ctx), "%s", strbuf_text(&known.obstacle));
        p.claim.terms[0].what.kind = MEASURE_KINDS;
        cr_expect_not(argue(&other, &p, &ctx), "%s", p.claim.text);
        if (i == claims.count - 1) {
            sample at;
            cr_assert_eq(sample_init(&at, &p, NULL, 0, &ctx), TIPSY_OK);
            sample_move_to(&at, 0);
            cr_expect_eq(certificate_check_term(&other.script, &at, 0, p.claim.sides[1], &ctx),
                         TIPSY_ERROR_UNSUPPORTED);
            sample_clear(&at);
        }
        reasoning_clear(&known);
        reasoning_clear(&other);
        problem_clear(&p);
        context_clear(&ctx);
    }
    claims_clear(&claims);
}
