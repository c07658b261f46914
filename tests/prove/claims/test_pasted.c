/* A claim pasted from LaTeX is read as it is printed, or refused. */
#include "base/memory.h"
#include "support/run.h"

Test(prove_claims, layout_is_no_factor)
{
    static const char *const claims[] = {
        "E(d) &= \\frac{d}{1-2p} \\\\[2pt] &= \\frac{2d}{2-4p}",
        "\\begin{alignat*}{2} E(d) &= \\frac{d}{1-2p} \\end{alignat*}",
        "\\begin{aligned}[t] E(d) &= \\frac{d}{1-2p} \\end{aligned}",
        "\\begin{array}{c} E(d) = \\frac{d}{1-2p} \\end{array}",
        "E(d) = \\frac{d}{1-2p} + 1% a comment\n - 1",
        "E(d) = \\frac{d}{1-2p} \\quad \\text{for} \\quad p < \\frac12",
        "E(d) = d \\\\ &\\quad{} \\times \\frac{1}{1-2p}",
        "E(d) = 2^2\\frac14 \\frac{d}{1-2p}",
    };
    for (slong i = 0; i < COUNT_OF(claims); i++) {
        const outcome got = run("tipsy prove tree:D,inf '%s'", claims[i]);
        cr_expect_eq(got.code, 0, "%s: %s%s", claims[i], got.out, got.err);
    }
}

Test(prove_claims, refuses_a_product_in_doubt)
{
    static const char *const cases[][2] = {
        {"R(d) &= \\frac dn \\\\ C(d) &= 1-\\frac dn", "two formulas"},
        {"$R(d) = d/n$ $C(d) = 1-d/n$", "two formulas"},
        {"E(d) = d(n-d) \\qquad (3)", "two formulas"},
        {"E(d) = d(n-d) \\quad p = \\frac12", "two formulas"},
        {"E(d) = dn - \\\\ - d^2", "write it once"},
        {"E(1) = 2\\frac{1}{2}", "a sum or a product"},
        {"E(d) = \\begin{cases} d(n-d) & p = 1/2 \\end{cases}", "'cases'"},
        {"\\begin{} E(d) = d", "environment"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        const outcome got = run("tipsy prove ruin:n p=1/2 '%s'", cases[i][0]);
        cr_expect(got.code == 2 && strstr(got.err, cases[i][1]), "%s: %s%s", cases[i][0], got.out,
                  got.err);
    }
}
