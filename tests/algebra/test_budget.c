/* The limit on the bits of all the numbers in one expression. */
#include "support/run.h"

static outcome solve_with_sum(const char *term, int count)
{
    strbuf sum = {0};
    for (int i = 0; i < count; i++) {
        strbuf_printf(&sum, "+%s", term);
    }
    const outcome got = run("tipsy solve ruin:2 x=2^3000000 'p=1/2+0*(x%s)'", strbuf_text(&sum));
    strbuf_clear(&sum);
    return got;
}

Test(algebra_expr, many_large_numbers_are_refused_however_they_are_spelled)
{
    static const char *const terms[] = {"1e999999", "2^3000000", "x", "-x"};
    for (size_t i = 0; i < sizeof terms / sizeof terms[0]; i++) {
        cr_expect_eq(solve_with_sum(terms[i], 2).code, 0, "%s", terms[i]);
        const outcome got = solve_with_sum(terms[i], 500);
        cr_expect(got.code == 2 && strstr(got.err, "40000000 bits"), "%s: %s", terms[i], got.err);
    }
}
