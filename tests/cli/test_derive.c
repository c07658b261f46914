/* tipsy derive, as a user runs it. */
#include "algebra/expr.h"
#include "base/memory.h"
#include "support/run.h"

/* The formula at d = 1, ..., last, joined by spaces, with c = 1/7, r = 3/11 and p = 5/13. */
static void append_values(strbuf *out, const char *formula, slong last)
{
    static const char *const names[] = {"c", "r", "p", "D", "n", "k"};
    static const slong numbers[][2] = {{1, 7}, {3, 11}, {5, 13}, {5, 1}, {13, 1}, {9, 1}};
    expr_pool pool = {0};
    context ctx = {0};
    const expr *e = NULL;
    cr_assert_eq(expr_parse(&e, &pool, formula, &ctx), TIPSY_OK, "%s", formula);
    for (slong i = 0; i < COUNT_OF(names); i++) {
        e = expr_substitute(&pool, e, names[i],
                            expr_fraction(&pool, numbers[i][0], (ulong)numbers[i][1]));
    }
    for (slong d = 1; d <= last; d++) {
        strbuf_add(out, d > 1 ? " " : "");
        expr_append(out, expr_substitute(&pool, e, "d", expr_fraction(&pool, d, 1)));
    }
    expr_pool_clear(&pool);
    context_clear(&ctx);
}

Test(cli_derive, agrees_with_the_solver_at_larger_sizes)
{
    static const struct {
        const char *general, *special;
        slong last;
    } games[] = {
        {"ruin:n", "ruin:13 p=5/13", 12},
        {"ruin:n p=1/2", "ruin:13 p=1/2", 12},
        {"ruin:n p=0", "ruin:13 p=0", 12},
        {"ruin:n p=1", "ruin:13 p=1", 12},
        {"ruin:13", "ruin:13 p=5/13", 12},
        {"tree:D,n r=3/11", "tree:5,13 c=1/7 r=3/11", 12},
        {"cycle:2k", "cycle:18 c=1/7 r=3/11", 9},
        {"cycle:2k+1", "cycle:19 c=1/7 r=3/11", 9},
        {"cycle:2k+1 r=c", "cycle:19 c=1/7 r=1/7", 9},
        {"ruin:inf p=1", "ruin:inf p=1 --from 1", 1},
        {"ruin:inf", "ruin:inf p=5/13 --from 1 --from 2 --from 3", 3},
    };
    static const char *const measures[] = {"E", "C", "R", "Var"};
    for (slong i = 0; i < COUNT_OF(games) * COUNT_OF(measures); i++) {
        const slong g = i / COUNT_OF(measures);
        const char *what = measures[i % COUNT_OF(measures)];
        const outcome got = run("tipsy derive %s %s --format json", games[g].general, what);
        cr_assert_eq(got.code, 0, "%s %s: %s%s", games[g].general, what, got.out, got.err);
        const char *formulas = json_values(got.out, "exact");
        char *first = string_copy_span(formulas, strcspn(formulas, " "));
        strbuf values = {0}, arguments = {0};
        append_values(&values, first, games[g].last);
        strbuf_printf(&arguments, "%s %s", games[g].special, what);
        expect_exact(arguments.data, values.data);
        strbuf_clear(&values);
        strbuf_clear(&arguments);
        flint_free(first);
    }
}

Test(cli_derive, gives_each_case_its_conditions)
{
    expect_output("tipsy derive ruin:n R --format json", 0, "\"conditions\": [\"1-2*p != 0\"]");
    cr_expect(strstr(json_values(run("tipsy derive ruin:n R --format json").out, "exact"), " d/n"));
    expect_output("tipsy derive ruin:inf E", 0, "where 1-2*p > 0\n\nE(d) = inf");
    expect_output("tipsy derive ruin:inf C", 0, "C(d) = min(1,((1-p)/p)^d)");
    expect_output("tipsy derive ruin:n p=1/2 R --format latex", 0, "R(d) = \\frac{d}{n}");
}

Test(cli_derive, says_what_it_does_not_offer)
{
    expect_error("tipsy derive petersen E", "solve --symbolic");
    expect_error("tipsy derive cycle:K E", "cycle:2k+1");
    expect_error("tipsy derive ruin:n p=d/n E", "free of d");
    expect_error("tipsy derive ruin:n G_3", "E, Var, C or R");
}
