/* The printer's notations, on names, trees and typed text. */
#include <criterion/criterion.h>
#include <string.h>

#include "algebra/conditions.h"
#include "algebra/parsed_formula.h"

static void expect_text(strbuf *shown, const char *wanted)
{
    cr_expect_str_eq(strbuf_text(shown), wanted);
    strbuf_clear(shown);
}

Test(algebra_print, a_name_has_one_spelling)
{
    static const char *const names[][2] = {
        {"p", "p"},
        {"lambda", "\\lambda"},
        {"pi", "\\pi"},
        {"Delta", "\\Delta"},
        {"tc", "t_c"},
        {"share", "\\mathit{share}"},
        {"p12", "p_{12}"},
        {"mu2", "\\mu_{2}"},
        {"my_p", "\\mathit{my\\_p}"},
        {"p_1", "\\mathit{p\\_1}"},
        {"\xCE\xBB", "\\text{\\ensuremath{\\lambda}}"},
        {"\xC3\xA9t", "\\text{\xC3\xA9t}"},
        {"\xD0\xB6", "\\text{[U+0436]}"},
    };
    strbuf shown = {0};
    for (slong i = 0; i < COUNT_OF(names); i++) {
        struct formula *alone = parsed_formula(names[i][0]);
        for (notation style = NOTATION_LATEX; style <= NOTATION_LATEX_BREAKABLE; style++) {
            formula_append(&shown, alone, style);
            expect_text(&shown, names[i][1]);
        }
        notation_append_text(&shown, names[i][0], NOTATION_LATEX_LINE);
        expect_text(&shown, names[i][1]);
        formula_free(alone);
    }
}

Test(algebra_print, trees_in_each_notation)
{
    static const char *const cases[][3] = {
        {"a/(b+c)*d", "\\frac{a}{b+c} d", "a/(b+c)\\cdot d"},
        {"a-(b/c)^2", "a-\\left(\\frac{b}{c}\\right)^{2}", "a-(b/c)^{2}"},
        {"min(a,1/2)", "\\min\\left(a,1/2\\right)", "\\min(a,1/2)"},
        {"pi*x^(n-1)*2", "\\pi x^{n-1} \\cdot 2", "\\pi\\,x^{n-1}\\cdot 2"},
    };
    expr_pool pool = {0};
    context ctx = {0};
    strbuf shown = {0};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        const expr *e = NULL;
        cr_assert_eq(expr_parse(&e, &pool, cases[i][0], &ctx), TIPSY_OK);
        for (notation style = NOTATION_PLAIN; style <= NOTATION_LATEX_LINE; style++) {
            expr_append_in(&shown, e, style);
            expect_text(&shown, cases[i][style]);
        }
    }
    expr_pool_clear(&pool);
    context_clear(&ctx);
}

Test(algebra_print, text_may_break_outside_exponents)
{
    strbuf shown = {0};
    notation_append_text(&shown, "a/b*c^(d/e) >= 1.5e-30", NOTATION_LATEX_BREAKABLE);
    expect_text(&shown,
                "a/\\allowbreak b\\cdot \\penalty1000\\relax c^{d/e}\\geq 1.5\\times10^{-30}");
    notation_append_text(&shown, "123456789012345678901", NOTATION_LATEX_BREAKABLE);
    expect_text(&shown, "1234567890\\allowbreak 1234567890\\allowbreak 1");
}

Test(algebra_print, conditions_are_distinct_and_outlive_their_source)
{
    condition_list first = {0};
    condition_list all = {0};
    conditions_add(&first, parsed_formula("1-2lambda"));
    conditions_add(&first, parsed_formula("p"));
    conditions_add(&all, parsed_formula("p"));
    conditions_merge(&all, &first);
    conditions_clear(&first);
    cr_assert_eq(conditions_count(&all), 2);
    cr_expect_str_eq(conditions_text(&all, 1), "1-2*lambda != 0");
    strbuf shown = {0};
    conditions_append(&shown, &all, 1, NOTATION_LATEX_LINE);
    expect_text(&shown, "1-2\\,\\lambda\\neq 0");
    conditions_clear(&all);
}

Test(algebra_print, a_formula_is_read_into_another_ring)
{
    name_table names = {0};
    names_add(&names, "z");
    names_add(&names, "q");
    ratfun_ring ring;
    ratfun_ring_init(&ring, &names);
    ratfun *f = ratfuns_new(1, &ring);
    const fmpq three = {3, 1};
    context ctx = {0};
    struct formula *made = parsed_formula("(p+q)/(1-q)");
    cr_expect_eq(formula_length(made), (slong)strlen("(p+q)/(1-q)"));
    cr_expect_eq(formula_to_ratfun(f, made, NULL, &ring, &ctx), TIPSY_ERROR_NAME);
    cr_assert_eq(formula_to_ratfun(f, made, &(binding){"p", &three, NULL}, &ring, &ctx), TIPSY_OK);
    strbuf shown = {0};
    ratfun_append_terms(&shown, f, NOTATION_PLAIN, &ring);
    expect_text(&shown, "(3+q)/(1-q)");
    formula_free(made);
    context_clear(&ctx);
    ratfuns_free(f, 1, &ring);
    ratfun_ring_clear(&ring);
    names_clear(&names);
}
