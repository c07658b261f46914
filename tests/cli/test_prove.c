/* tipsy prove, as a user runs it. */
#include "base/memory.h"
#include "support/run.h"

#define BIASED "'R(d) = (1-((1-p)/p)^d)/(1-((1-p)/p)^n)'"

/* `conditions` is the inside of the JSON list. */
static void expect_proved(const char *arguments, const char *conditions)
{
    const outcome got = run("tipsy prove %s --format json", arguments);
    strbuf wanted = {0};
    strbuf_printf(&wanted, "\"verdict\": \"proved\", \"conditions\": [%s]", conditions);
    cr_expect(got.code == 0 && strstr(got.out, wanted.data), "%s: %s%s", arguments, got.out,
              got.err);
    strbuf_clear(&wanted);
}

static void expect_verdict(const char *arguments, int code, const char *part)
{
    const outcome got = run("tipsy prove %s --format json", arguments);
    cr_expect(got.code == code && strstr(got.out, part), "%s: %s%s", arguments, got.out, got.err);
}

Test(cli_prove, decides_the_stored_claims)
{
    expect_output("tipsy prove --file \"$SOURCE_DIR/tables/paper.claims\"", 0,
                  "20 proved, 0 refuted, 0 undecided");
    expect_output("tipsy prove --file \"$SOURCE_DIR/tables/slips.claims\"", 0,
                  "0 proved, 18 refuted (18 as expected), 0 undecided");
}

Test(cli_prove, states_the_conditions_of_the_claim_as_written)
{
    expect_proved("ruin:n " BIASED, "\"1-2*p != 0\"");
    expect_proved("ruin:n 'p=x/y' " BIASED, "\"2*x-y != 0\"");
    expect_proved("ruin:100 " BIASED, "\"1-2*p != 0\"");
    expect_proved("ruin:n p=1/3 " BIASED, "");
    expect_proved("ruin:n 'p > 1/2' " BIASED, "\"p > 1/2\"");
    expect_proved("ruin:n 'R(d) + C(d) = 1'", "");
    expect_proved("ruin:n 'R(d) + C(d) = (1-3p)/(1-3p)'", "\"1-3*p != 0\"");
    expect_proved("ruin:n p=1/2 'E(d) = d(n-d)(d-2)/(d-2)'", "\"d-2 != 0\"");
    expect_proved("ruin:n p=1/2 'E(d) = d^2(n-d)/d'", "");
    expect_proved("ruin:n p=1/2 'E(3) = 3(n-3)'", "\"n-3 >= 0\"");
    expect_proved("ruin:n 'R(d) + C(d) = (1-3p)^d (1-3p)^(-d)'", "\"1-3*p != 0\"");
}

Test(cli_prove, takes_latex)
{
    expect_proved("tree:D,n '$$C(d) = 1 - \\frac{\\left(\\frac{c+t/\\Delta}{r+t\\frac{\\Delta-1}"
                  "{\\Delta}}\\right)^{d}-1}{\\left(\\frac{1-p}{p}\\right)^\\R-1}.$$' 'p \\le 1/3'",
                  "\"p <= 1/3\"");
    expect_proved("ruin:n 'p=\\frac12' 'E\\left(d\\right) &= nd - d^2 \\\\ &= d(\\R-d)'", "");
    expect_proved("friendship:k '\\G_{1}(1cc) = 1 - c - t_r/2 - \\frac{t_c}{2k}'", "");
}

Test(cli_prove, relates_measures_and_starts)
{
    expect_proved("ruin:n '(1-2p) E(d) = d - n R(d)'", "");
    expect_proved("ruin:n 'E(d) = 1 + p E(d+1) + (1-p) E(d-1)'", "");
    expect_proved("ruin:n p=1/2 'E(d) = E(n-d)'", "");
    expect_proved("ruin:n p=1/2 'R(d)/C(d) = d/(n-d)'", "");
    expect_proved("ruin:n p=1/2 'Var(d) = d(n-d)(d^2+(n-d)^2-2)/3'", "");
    expect_proved("ruin:n p=1/2 'E = n-1' --from 1", "");
    expect_proved("ruin:n p=1 'E(d) = n-d'", "");
    expect_proved("ruin:n p=1 " BIASED, "");
}

Test(cli_prove, covers_cycles_of_both_parities)
{
    expect_proved("cycle:2k c=0 r=0 'E(d) = d(2k-d)'", "");
    expect_proved("cycle:K c=0 r=0 'E(d) = d(K-d)'", "");
    expect_proved("cycle:K 'C(d) = 1'", "");
    expect_verdict("cycle:K c=0 r=0 'E(d) = d(2n-d)'", 1, "{\"K\": \"3\", \"d\": \"1\"}");
    expect_verdict("cycle:2k c=0 r=1 'C(d) = 1'", 1, "\"true\": \"0\"");
}

Test(cli_prove, takes_spinners_that_mention_d_n_and_m)
{
    expect_proved("tree:D,n 't=(d-1)/n' 'R(d) + C(d) = 1'", "");
    expect_proved("tree:4,n 't=(1-1.2^(1-d))/(1+1.2^(1-d))' share=1/2 'R(d) + C(d) = 1'", "");
    expect_proved("ruin:n 'p=(d+2)/(2d+2)' 'R(d) = d(n+1)/(n(d+1))'", "");
    expect_proved("ruin:3 'p=x/m' 'G_2(1) = x(1-x/2)'", "");
    expect_verdict("cycle:6 't=4/(m+3)' share=1/2 'E(1) = 5'", 3, "only enclosed");
}

Test(cli_prove, minds_the_least_solution)
{
    expect_proved("ruin:inf 'E(d) = d/(1-2p)'", "\"1-2*p > 0\"");
    expect_proved("ruin:inf 'C(d) = min(1, ((1-p)/p)^d)'", "");
    expect_proved("ruin:inf 'C(d) = 1 for p <= 1/2'", "\"p <= 1/2\"");
    expect_proved("ruin:inf --assume 'p >= 1/2' 'E(d) = inf'", "\"p >= 1/2\"");
    expect_verdict("ruin:inf p=2/3 'E(d) = d/(1-2p)'", 1, "\"claimed\": \"-3\", \"true\": \"inf\"");
    expect_verdict("ruin:inf 'p < 3/4' 'E(d) = d/(1-2p)'", 1, "\"true\": \"inf\"");
    expect_verdict("ruin:inf 'C(d) = 1'", 1, "\"true\": \"1/2\"");
}

Test(cli_prove, decides_fixed_games)
{
    expect_proved("ruin:2 'E(d) = 1'", "");
    expect_proved("cycle:6 'G_1(1) = r + t/2'", "");
    expect_proved("complete:K 'E(1) = 1/(c + t/(K-1))'", "");
    expect_proved("petersen t=1/2 r=1/2 'E(1) = 36'", "");
    expect_proved("torus:3 'C(1,1) = 1'", "");
    expect_proved("ruin:4 'H(1,2) = p'", "");
    expect_verdict("petersen t=1/2 r=1/2 'E(1) = 40'", 1, "\"true\": \"36\"");
    expect_verdict("friendship:k 'G_1(d) = 1'", 1, "\"state\": ");
    expect_proved("ruin:3 --terms 2 'E(1) = 1 + p'", "");
    expect_proved("cycle:6 --together 'C(d) = 1'", "");
    expect_proved("ruin:3 'p=x(d-1)' 'E(1) = 1'", "");
    write_file("triangle.edges", "a b\nb c\nc a\n");
    expect_proved("graph:triangle.edges 'E(a,b) = 1/(c+t/2)'", "");
    write_file("coin.csv", ",toss,done\ntoss,1-q,q\ndone,0,1\n");
    expect_proved("chain:coin.csv 'E(toss) = 1/q'", "");
}

Test(cli_prove, refutes_at_a_smallest_point)
{
    expect_verdict("ruin:n 'E(d) = d(n-d)'", 1,
                   "{\"at\": {\"n\": \"3\", \"d\": \"1\", \"p\": \"1/3\"}, \"claimed\": \"2\", "
                   "\"true\": \"12/7\"}");
    expect_verdict("ruin:n p=1/2 'E(d) = d(n-d) + max(0, n-30)'", 1, "\"n\": \"31\"");
    expect_verdict("ruin:n p=1/2 'E(d) = d(n-d) + max(0, n-500)'", 1, "refuted");
    expect_verdict("ruin:n 'R(d) + C(d) = 1 + (2p-1)(3p-1)(3p-2)(4p-1)(4p-3)'", 1, "refuted");
    expect_verdict("torus:n 'C(d) = 1/2'", 1, "\"n\": \"3\"");
}

Test(cli_prove, never_takes_samples_for_proof)
{
    expect_verdict("ruin:n p=1/2 'E(d) = min(d(n-d), 10^9)'", 3, "undecided");
    expect_verdict("hypercube:n c=1/2 r=0 'C(d) = 1'", 3, "undecided");
    expect_verdict("ruin:n 'p < 0' 'E(d) = 0'", 3, "no valid values");
}

Test(cli_prove, decides_each_point_of_a_sweep)
{
    expect_output("tipsy prove ruin:n p=1/3,1/2 'E(d) = d(n-d)'", 1, "1 proved, 1 refuted");
    expect_output("tipsy prove ruin:n p=1/3,1/2 " BIASED, 3, "1 proved, 0 refuted, 1 undecided");
    expect_output("tipsy prove ruin:n n=2:1:5 p=1/2 'E(d) = d(n-d)'", 0, "4 proved");
}

Test(cli_prove, refuses_bad_input)
{
    static const char *const cases[][2] = {
        {"", "game is missing"},
        {"ruin:n", "claim is missing"},
        {"ruin:n 'E(d)'", "an equation with a measure"},
        {"ruin:n 'E(d) = d(n-d'", "side 2"},
        {"ruin:n 'E(d) = d(N-d)'", "'N' is no name of this game"},
        {"ruin:n 'E(d) < n^2'", "only equations"},
        {"ruin:n 'E(x) = 1'", "no state 'x'"},
        {"ruin:n 'H(d) = 1'", "needs a target"},
        {"ruin:n p=2 'E(d) = 1'", "outside [0,1]"},
        {"ruin:n q=1/2 'E(d) = 1'", "never used"},
        {"ruin:n p=1/2 " BIASED, "division by zero"},
        {"tree:4,n c=0.3 r=0.4 p=1/2 'E(d) = d(n-d)'", "assigning it does not change"},
        {"ruin:n 'E(d) = (1+p)^1000000000'", "limit"},
        {"ruin:n 'E(d) = 1' --format csv", "text, json or latex"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        const outcome got = run("tipsy prove %s", cases[i][0]);
        cr_expect(got.code == 2 && strstr(got.err, cases[i][1]), "%s: %s", cases[i][0], got.err);
    }
}

Test(cli_prove, reads_files_of_claims)
{
    run("mkdir notes && printf 'a b\\n' > notes/edge.edges");
    write_file("notes/mine.claims", "\xEF\xBB\xBFtipsy-claims 1\r\n\r\n# mine\r\n"
                                    "graph:edge.edges r=0 \"E(a,b) = 1\" # beside this file\r\n"
                                    "refute ruin:n \xE2\x80\x98R(d) = d/n\xE2\x80\x99\r\n");
    expect_output("tipsy prove --file notes/mine.claims", 0, "1 proved, 1 refuted (1 as expected)");
    write_file("wrong.claims", "refute ruin:n p=1/2 'R(d) = d/n'\n");
    expect_output("tipsy prove --file wrong.claims", 1, "though it should be refuted");
    write_file("later.claims", "tipsy-claims 2\nruin:n 'E(d) = 1'\n");
    expect_error("tipsy prove --file later.claims", "later release");
    write_file("open.claims", "\nruin:n 'E(d) = 1\n");
    expect_error("tipsy prove --file open.claims", "line 2");
    write_file("empty.claims", "# nothing\n");
    expect_error("tipsy prove --file empty.claims", "no claim");
}
