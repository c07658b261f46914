/* Expressions: their values, their errors, and that they print as they are read. */
#include <criterion/criterion.h>
#include <string.h>

#include "algebra/expr.h"
#include "base/memory.h"

/* The value with p = 1/3 and d = 2, or the message. */
static void evaluate(strbuf *out, const char *text, bool reprint)
{
    expr_pool pool = {0};
    context ctx = {0};
    const binding d = {"d", expr_fraction(&pool, 2, 1)->number, NULL};
    const binding p = {"p", expr_fraction(&pool, 1, 3)->number, &d};
    const expr *e = NULL;
    fmpq_t result;
    fmpq_init(result);
    tipsy_status status = expr_parse(&e, &pool, text, &ctx);
    if (status == TIPSY_OK && reprint) {
        expr_append(out, e);
        status = expr_parse(&e, &pool, strbuf_text(out), &ctx);
        strbuf_truncate(out, 0);
    }
    if (status == TIPSY_OK && expr_evaluate(result, e, &p, &ctx) == TIPSY_OK) {
        strbuf_add_fmpq(out, result);
    }
    strbuf_add(out, strbuf_text(&ctx.error));
    fmpq_clear(result);
    expr_pool_clear(&pool);
    context_clear(&ctx);
}

Test(algebra_expr, values_before_and_after_printing)
{
    static const char *const cases[][2] = {
        {"0.3", "3/10"},
        {".5", "1/2"},
        {"1e-3", "1/1000"},
        {"6E+2", "600"},
        {"40%", "2/5"},
        {"2p", "2/3"},
        {"d(5-d)", "6"},
        {"-d^2", "-4"},
        {"(-d)^2", "4"},
        {"d^-1", "1/2"},
        {"d**3**2", "512"},
        {"1-p-p", "1/3"},
        {"1-(p-d)", "8/3"},
        {"1/p/d", "3/2"},
        {"1/(p d)", "3/2"},
        {"1/2p", "1/6"},
        {"(1/2)^d", "1/4"},
        {"min(d,4,p)", "1/3"},
        {"max(d, -p)", "2"},
        {"1.2^(1-d)", "5/6"},
        {"0^0", "1"},
        {"(-1)^(10^30+1)", "-1"},
        {"1 \xE2\x88\x92 p", "2/3"},
        {"2\xC3\x97p", "2/3"},
        {"[1-p](d)", "4/3"},
        {"d*-p", "-2/3"},
    };
    for (slong i = 0; i < 2 * COUNT_OF(cases); i++) {
        strbuf got = {0};
        evaluate(&got, cases[i / 2][0], i % 2);
        cr_expect_str_eq(strbuf_text(&got), cases[i / 2][1], "%s gave %s", cases[i / 2][0],
                         strbuf_text(&got));
        strbuf_clear(&got);
    }
}

Test(algebra_expr, errors_name_their_cause)
{
    static const char *const cases[][2] = {
        {"", "expected a number"},
        {"1 2", "column 3"},
        {"(1", "expected ')'"},
        {"1+*2", "column 3"},
        {"0*(1/0)", "division by zero"},
        {"0^-1", "division by zero"},
        {"2^p", "no integer"},
        {"2^2^2^2^2^2^2", "limit"},
        {"1e99999999999999999999", "limit"},
        {"q", "'q'"},
        {"sqrt(4)", "no function sqrt"},
        {"min(1)", "second value"},
        {"(0,3)", "with a point"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        strbuf got = {0};
        evaluate(&got, cases[i][0], false);
        cr_expect_not_null(strstr(strbuf_text(&got), cases[i][1]), "%s gave %s", cases[i][0],
                           strbuf_text(&got));
        strbuf_clear(&got);
    }
}
