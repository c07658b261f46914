/* Rational functions: their arithmetic, their limits and how they print. */
#include <criterion/criterion.h>

#include "algebra/formula.h"

static ratfun_ring ring;
static context ctx;
static expr_pool pool;
static strbuf shown;
static ratfun *f;

static void open_ring(void)
{
    name_table names = {0};
    const char *const all[] = {"p", "c", "r", "t", "tc", "Delta"};
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        names_add(&names, all[i]);
    }
    ratfun_ring_init(&ring, &names);
    ring.is_size[5] = true;
    names_clear(&names);
    f = ratfuns_new(3, &ring);
}

static void close_ring(void)
{
    ratfuns_free(f, 3, &ring);
    ratfun_ring_clear(&ring);
    context_clear(&ctx);
    expr_pool_clear(&pool);
    strbuf_clear(&shown);
}

TestSuite(algebra_ratfun, .init = open_ring, .fini = close_ring);

static const expr *parsed(const char *text)
{
    const expr *e = NULL;
    cr_assert_eq(expr_parse(&e, &pool, text, &ctx), TIPSY_OK, "%s", text);
    return e;
}

static tipsy_status read_into(ratfun *out, const char *text)
{
    return ratfun_from_expr(out, parsed(text), NULL, &ring, &ctx);
}

static void append_factored(strbuf *out, const ratfun *g, notation style, const ratfun_ring *home)
{
    struct formula *made = formula_new_sum(g, 1, home);
    formula_append(out, made, style);
    formula_free(made);
}

typedef void (*appender)(strbuf *, const ratfun *, notation, const ratfun_ring *);

static const char *show(appender append, notation style)
{
    strbuf_truncate(&shown, 0);
    append(&shown, f, style, &ring);
    return strbuf_text(&shown);
}

static void expect_printed(appender append, const char *typed, const char *text, const char *latex)
{
    cr_assert_eq(read_into(f, typed), TIPSY_OK, "%s", typed);
    cr_expect_str_eq(show(append, NOTATION_PLAIN), text);
    cr_expect_str_eq(show(append, NOTATION_LATEX), latex);
}

Test(algebra_ratfun, prints_factored)
{
    expect_printed(append_factored, "p-p", "0", "0");
    expect_printed(append_factored, "-3/4", "-3/4", "-\\frac{3}{4}");
    expect_printed(append_factored, "-(p-1)", "1-p", "1 - p");
    expect_printed(append_factored, "2p-1", "2*p-1", "2p - 1");
    expect_printed(append_factored, "-1-p", "-(1+p)", "-(1 + p)");
    expect_printed(append_factored, "(p^2-p^3)/(p^2-p+1)", "p^2*(1-p)/(1-p+p^2)",
                   "\\frac{p^{2}(1 - p)}{1 - p + p^{2}}");
    expect_printed(append_factored, "1/(2r*c)", "1/(2*c*r)", "\\frac{1}{2c r}");
    expect_printed(append_factored, "tc*(1-1/Delta)", "tc*(Delta-1)/Delta",
                   "\\frac{t_c(\\Delta - 1)}{\\Delta}");
    expect_printed(append_factored, "p^70*(1-p)^90*(c+r)^80", "p^70*(1-p)^90*(c+r)^80",
                   "p^{70}(1 - p)^{90}(c + r)^{80}");
}

Test(algebra_ratfun, prints_terms)
{
    expect_printed(ratfun_append_terms, "(2t+3r)/3", "r+2*t/3", "r + \\frac{2t}{3}");
    expect_printed(ratfun_append_terms, "r+t-t/Delta", "r+t*(Delta-1)/Delta",
                   "r + \\frac{t(\\Delta - 1)}{\\Delta}");
    expect_printed(ratfun_append_terms, "1-c/r", "(r-c)/r", "\\frac{r - c}{r}");
}

Test(algebra_ratfun, a_variable_stands_for_a_power)
{
    read_into(f + 1, "(1-p)/p");
    read_into(f + 2, "2Delta");
    ratfun_ring_spell_power(&ring, 1, f + 1, f + 2, &pool);
    expect_printed(append_factored, "3c^2", "3*(((1-p)/p)^(2*Delta))^2",
                   "3(\\left(\\frac{1 - p}{p}\\right)^{2\\Delta})^{2}");
    cr_expect(expr_equal(ratfun_to_expr(&pool, f, &ring), parsed("3*(((1-p)/p)^(2*Delta))^2")));
    read_into(f + 1, "2");
    read_into(f + 2, "Delta");
    ratfun_ring_spell_power(&ring, 1, f + 1, f + 2, &pool);
    expect_printed(append_factored, "-3c/r", "-3*2^Delta/r",
                   "-\\frac{3\\left(2\\right)^{\\Delta}}{r}");
}

/* p^(2^70) + rest */
static void set_past_a_word(ratfun *out, const char *rest)
{
    fmpz *powers = _fmpz_vec_init(6);
    fmpz *exponents[6];
    for (slong i = 0; i < 6; i++) {
        exponents[i] = powers + i;
    }
    read_into(out, rest);
    fmpz_setbit(powers, 70);
    fmpz_mpoly_set_coeff_ui_fmpz(out->num, 1, exponents, ring.polys);
    _fmpz_vec_clear(powers, 6);
}

Test(algebra_ratfun, a_gcd_that_fails_leaves_the_right_value)
{
    set_past_a_word(f + 1, "p c + 1");
    set_past_a_word(f + 2, "p + c + 2");
    cr_assert_not(ratfun_div(f, f + 1, f + 2, &ring));
    cr_expect(fmpz_mpoly_equal(f->num, f[1].num, ring.polys));
    cr_expect(fmpz_mpoly_equal(f->den, f[2].num, ring.polys));
}

Test(algebra_ratfun, refuses_what_is_no_small_rational_function)
{
    cr_expect_eq(read_into(f, "(1+p)^1000000000"), TIPSY_ERROR_LIMIT);
    cr_expect_eq(read_into(f, "p^(-10^30)"), TIPSY_ERROR_LIMIT);
    cr_expect_eq(read_into(f, "(1+p+c+r+t)^500"), TIPSY_ERROR_LIMIT);
    cr_expect_eq(read_into(f, "(10^9999+p)^999"), TIPSY_ERROR_LIMIT);
    cr_expect_eq(read_into(f, "(p^999-1)(c^999-1)(r^999-1)/((p-1)(c-1)(r-1))"), TIPSY_ERROR_LIMIT);
    cr_expect_eq(read_into(f, "2^p"), TIPSY_ERROR_UNSUPPORTED);
    cr_expect_eq(read_into(f, "min(p,1)"), TIPSY_ERROR_UNSUPPORTED);
    cr_expect_eq(read_into(f, "p^(1/2)"), TIPSY_ERROR_VALUE);
    cr_expect_eq(read_into(f, "1/(p-p)"), TIPSY_ERROR_VALUE);
    cr_expect_eq(read_into(f, "q"), TIPSY_ERROR_NAME);
}

Test(algebra_ratfun, composes_all_at_once)
{
    read_into(f, "(c-2r)/(1+c*r^2)");
    read_into(f + 1, "1/r");
    read_into(f + 2, "c+p");
    const ratfun *values[6] = {NULL, f + 1, f + 2};
    cr_assert_eq(ratfun_compose(f, f, values, &ring, &ctx), TIPSY_OK);
    read_into(f + 1, "(1/r-2(c+p))/(1+(c+p)^2/r)");
    cr_expect(ratfun_equal(f, f + 1, &ring));
    read_into(f, "1/(1-p)");
    ratfun_set_si(f + 1, 1, &ring);
    cr_expect_eq(ratfun_substitute(f, f, 0, f + 1, &ring, &ctx), TIPSY_ERROR_VALUE);
}

static const expr *random_expr(flint_rand_t seed, slong depth)
{
    if (depth == 0) {
        return n_randint(seed, 3) == 0 ? expr_fraction(&pool, (slong)n_randint(seed, 9) - 4, 2)
                                       : expr_name(&pool, ring.names.items[n_randint(seed, 6)]);
    }
    const expr_kind kind = (expr_kind)(EXPR_ADD + n_randint(seed, 5));
    const expr *left = random_expr(seed, depth - 1);
    return expr_binary(&pool, kind, left,
                       kind == EXPR_POW ? expr_fraction(&pool, (slong)n_randint(seed, 5) - 2, 1)
                                        : random_expr(seed, depth - 1));
}

/* The printers, and the tree that is made without printing, against the parser. */
static void expect_formulas_agree(void)
{
    struct formula *made[3];
    formulas_new(made, f, 1, &ring, 1);
    formulas_new_by_terms(made + 1, f, 1, &ring);
    read_into(f + 1, "2c-1");
    made[2] = formula_new_sum(f, 2, &ring);
    for (slong i = 0; i < 3; i++) {
        if (made[i] == NULL) {
            cr_assert(ratfun_is_constant(f, &ring));
            continue;
        }
        const char *text = formula_plain(made[i]);
        const expr *tree = NULL;
        cr_assert_eq(formula_to_expr(&tree, &pool, made[i], &ctx), TIPSY_OK);
        cr_assert(expr_equal(tree, parsed(text)), "%s", text);
        strbuf typed = {0};
        strbuf_truncate(&shown, 0);
        formula_append(&shown, made[i], NOTATION_LATEX_BREAKABLE);
        notation_append_text(&typed, text, NOTATION_LATEX_BREAKABLE);
        cr_assert_str_eq(strbuf_text(&shown), strbuf_text(&typed), "%s", text);
        strbuf_clear(&typed);
        formula_free(made[i]);
    }
}

Test(algebra_ratfun, agrees_with_rationals_and_reads_back)
{
    flint_rand_t seed;
    flint_rand_init(seed);
    fmpq *at = _fmpq_vec_init(8);
    binding scope[6];
    for (slong i = 0; i < 6; i++) {
        fmpq_set_si(at + i, 1 + (slong)n_randint(seed, 999), 1009);
        scope[i] = (binding){ring.names.items[i], at + i, i < 5 ? scope + i + 1 : NULL};
    }
    for (slong round = 0; round < 400; round++) {
        const expr *e = random_expr(seed, 1 + round % 3);
        const tipsy_status status = ratfun_from_expr(f, e, NULL, &ring, &ctx);
        cr_assert_eq(status, expr_evaluate(at + 6, e, scope, &ctx));
        if (status == TIPSY_OK) {
            cr_assert(expr_evaluate(at + 7, ratfun_to_expr(&pool, f, &ring), scope, &ctx) ==
                          TIPSY_OK &&
                      fmpq_equal(at + 6, at + 7));
            read_into(f + 1, show(append_factored, NOTATION_PLAIN));
            read_into(f + 2, show(ratfun_append_terms, NOTATION_PLAIN));
            cr_assert(ratfun_equal(f, f + 1, &ring) && ratfun_equal(f, f + 2, &ring), "%s",
                      strbuf_text(&shown));
            expect_formulas_agree();
        }
    }
    _fmpq_vec_clear(at, 8);
    flint_rand_clear(seed);
}
