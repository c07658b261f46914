/* A derived formula is proved as a tree. What a reader gets, in either notation, must be that. */
#include "prove/proof.h"
#include "support/run.h"
#include "text/tex/formula.h"

static const expr *parsed(expr_pool *pool, const char *text)
{
    context ctx = {0};
    const expr *e = NULL;
    cr_assert_eq(expr_parse(&e, pool, text, &ctx), TIPSY_OK, "%s", text);
    context_clear(&ctx);
    return e;
}

/* A number, or the name "inf". */
static const expr *at_a_point(expr_pool *pool, const expr *e)
{
    static const char *const point[][2] = {{"c", "1/7"},  {"r", "3/11"}, {"p", "5/13"},
                                           {"x", "-2/3"}, {"D", "5"},    {"n", "13"},
                                           {"k", "9"},    {"d", "4"}};
    for (slong i = 0; i < COUNT_OF(point); i++) {
        e = expr_substitute(pool, e, point[i][0], parsed(pool, point[i][1]));
    }
    cr_assert(e->kind == EXPR_NUMBER || strcmp(expr_text(pool, e), "inf") == 0, "%s",
              expr_text(pool, e));
    return e;
}

static void expect_reads_back(const proof *p)
{
    expr_pool pool = {0};
    context ctx = {0};
    strbuf plain = {0};
    const expr *exact = parsed(&pool, p->exact);
    cr_expect_str_eq(expr_pool_printf(&pool, "%s(d) = %s", p->measure, expr_text(&pool, exact)),
                     p->claim);
    cr_assert_eq(latex_to_plain(&plain, p->latex, NULL, &ctx), TIPSY_OK, "%s", p->latex);
    cr_expect(expr_equal(at_a_point(&pool, parsed(&pool, plain.data)), at_a_point(&pool, exact)),
              "%s", p->latex);
    strbuf_clear(&plain);
    context_clear(&ctx);
    expr_pool_clear(&pool);
}

Test(prove, a_derived_formula_reads_back_as_what_was_proved)
{
    static const char *const games[][2] = {
        {"ruin:n", "p=1/3,1/2,2/3,0,1"}, {"ruin:n", "--symbolic=p"},   {"ruin:2k", "p=1/(1-2x)"},
        {"ruin:inf", "--symbolic=p"},    {"ruin:inf", "p=1/(1-2x)"},   {"tree:D,n", "r=1/4"},
        {"tree:D,inf", "--symbolic=c"},  {"cycle:2k", "--symbolic=c"}, {"cycle:2k+1", "c=0.3"}};
    for (slong i = 0; i < COUNT_OF(games); i++) {
        const char *const arguments[] = {games[i][0], games[i][1], "E", "Var", "C", "R"};
        context ctx = {0};
        statement said;
        proof_list proofs = {0};
        cr_assert_eq(statement_read(&said, arguments, COUNT_OF(arguments), &ctx), TIPSY_OK);
        cr_assert_eq(proofs_derive(&proofs, &said, &ctx), TIPSY_OK, "%s", strbuf_text(&ctx.error));
        slong shown = 0;
        for (const proof *p = proofs.items; p < proofs.items + proofs.count; p++) {
            cr_assert_eq(p->exact != NULL, p->verdict == PROOF_PROVED);
            if (p->exact != NULL) {
                expect_reads_back(p);
                shown++;
            }
        }
        cr_expect_geq(shown, 4, "%s %s", games[i][0], games[i][1]);
        proofs_clear(&proofs);
        statement_clear(&said);
        context_clear(&ctx);
    }
}

Test(prove, a_derived_formula_may_hold_a_symbol_that_is_spelled_as_a_measure)
{
    expect_output("tipsy derive ruin:inf p=C E", 0, "E(d) = d/(1-2*C)");
}
