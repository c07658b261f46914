/* The PARI/GP scripts that recheck proofs. */
#include "base/memory.h"
#include "support/run.h"

#define GP "gp -q -f"

static void expect_certified(const char *line)
{
    const outcome got =
        run("tipsy %s --certificate proof.gp >/dev/null && " GP " proof.gp </dev/null", line);
    cr_expect(got.code == 0 && strstr(got.out, "identities that hold") && *got.err == '\0',
              "%s: %s%s", line, got.out, got.err);
}

static void expect_caught(const char *edit)
{
    cr_assert_eq(run("sed '%s' proof.gp > tampered.gp && ! cmp -s proof.gp tampered.gp", edit).code,
                 0, "%s changes nothing", edit);
    cr_expect_eq(run(GP " tampered.gp </dev/null").code, 1, "%s", edit);
}

Test(cli_certificate, is_accepted_by_gp)
{
    static const char *const lines[] = {
        "prove --file \"$SOURCE_DIR/tables/paper.claims\"",
        "prove cycle:K c=0 r=0 'E(d) = d(K-d)'",
        "prove ruin:n p=1/2 'E(d) = d(n-d)(-1)^(2d)(d-2)/(d-2)'",
        "prove ruin:I p=1/3 'R(d) = (2^d-1)/(2^I-1)'",
        "prove ruin:n 'E(d) = 1 + p E(d+1) + (1-p) E(d-1)'",
        "prove tree:Delta,n 't=(d-1)/n' 'R(d) + C(d) = share/share'",
        "prove friendship:k 'G_1(1cc) = 1 - c - tr/2 - tc/(2k)'",
        "prove complete:K 'Var(1) = E(1)^2 - E(1)'",
        "prove cycle:6 c=0 r=1 'E(d) = inf'",
        "prove ruin:4 'H(1,2) = p'",
        "prove ruin:3 'p=x/m' 'G_2(1) = x(1-x/2)'",
        "derive cycle:2k+1 E",
        "derive ruin:n Var",
    };
    for (slong i = 0; i < COUNT_OF(lines); i++) {
        expect_certified(lines[i]);
    }
}

Test(cli_certificate, fails_when_tampered_with)
{
    expect_certified("prove ruin:n 'R(d) = (1-((1-p)/p)^d)/(1-((1-p)/p)^n)'");
    expect_caught("/^gap/s/(1-power/(1+power/");
    expect_caught("/^gap/s/, n)/, n+1)/");
    expect_caught("/^check(\"the recurrence/s/d+1/d+2/");
    expect_caught("/^check(\"the value at capture/d");
    expect_caught("/^gap/s/;$/);/");
    expect_certified("prove ruin:3 'P(2,0,3) = (1-p)^2'");
    expect_caught("s/after(3,/after(4,/");
    expect_caught("s/\\[3, 2, 1-p\\]/[3, 2, p]/");
}

Test(cli_certificate, is_not_written_without_a_proof)
{
    const outcome got =
        run("tipsy prove ruin:n 'E(d) = d' --certificate proof.gp; test -e proof.gp");
    cr_expect(got.code == 1 && strstr(got.err, "not written"), "%s", got.err);
}
