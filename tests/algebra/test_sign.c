/* The signs of polynomials under facts, against their values on a grid. */
#include <criterion/criterion.h>

#include "algebra/sign.h"

/* Chances c and r that share 1, a size n, and a distance below it. */
static const struct {
    const char *text;
    sign_set signs;
} domain[] = {{"c", SIGN_POSITIVE},
              {"r", SIGN_POSITIVE},
              {"1-c", SIGN_POSITIVE},
              {"1-c-r", SIGN_POSITIVE},
              {"4r+2-c n", SIGN_NOT_NEGATIVE},
              {"n-2", SIGN_NOT_NEGATIVE},
              {"d-1", SIGN_NOT_NEGATIVE},
              {"n-1-d", SIGN_NOT_NEGATIVE}};

static ratfun_ring ring;
static facts known;
static ratfun poly;
static expr_pool pool;
static context ctx;

static const expr *read_poly(const char *text)
{
    const expr *e = NULL;
    cr_assert_eq(expr_parse(&e, &pool, text, &ctx), TIPSY_OK, "%s", text);
    cr_assert_eq(ratfun_from_expr(&poly, e, NULL, &ring, &ctx), TIPSY_OK, "%s", text);
    return e;
}

static const expr *domain_trees[COUNT_OF(domain)];

static void state_facts(void)
{
    name_table names = {0};
    names_add(&names, "n");
    names_add(&names, "c");
    names_add(&names, "r");
    names_add(&names, "d");
    ratfun_ring_init(&ring, &names);
    names_clear(&names);
    ratfun_init(&poly, &ring);
    known = (facts){.ring = &ring};
    for (slong i = 0; i < COUNT_OF(domain); i++) {
        domain_trees[i] = read_poly(domain[i].text);
        facts_push(&known, &poly, domain[i].signs);
    }
}

static void drop_facts(void)
{
    facts_clear(&known);
    ratfun_clear(&poly, &ring);
    ratfun_ring_clear(&ring);
    expr_pool_clear(&pool);
    context_clear(&ctx);
}

TestSuite(algebra_signs, .init = state_facts, .fini = drop_facts);

Test(algebra_signs, settles_what_proofs_need)
{
    static const struct {
        const char *text;
        sign_set signs;
    } cases[] = {
        {"c n + 1-c-r", SIGN_POSITIVE},
        {"1 - c + c^2", SIGN_POSITIVE},
        {"1 - 2c", SIGN_ANY},
        {"100c^2 - 100c + 26", SIGN_POSITIVE},
        {"n - d - 1", SIGN_NOT_NEGATIVE},
        {"d - n", SIGN_NEGATIVE},
        {"4r + 3 - c n", SIGN_POSITIVE},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        read_poly(cases[i].text);
        cr_expect_eq(facts_sign(&known, &poly), cases[i].signs, "%s", cases[i].text);
    }
}

static sign_set sign_in_scope(const expr *e, const binding *scope)
{
    fmpq_t x;
    fmpq_init(x);
    cr_assert_eq(expr_evaluate(x, e, scope, &ctx), TIPSY_OK);
    const sign_set sign = sign_of(fmpq_sgn(x));
    fmpq_clear(x);
    return sign;
}

/* Every sign that occurs on a grid, which holds the bounds that may be touched. */
static sign_set signs_on_grid(const expr *e)
{
    fmpq *v = _fmpq_vec_init(4);
    const binding n = {"n", v, NULL}, d = {"d", v + 1, &n}, c = {"c", v + 2, &d};
    const binding r = {"r", v + 3, &c};
    sign_set seen = 0;
    for (slong i = 0; i < WORD(4) * 4 * 5 * 5; i++) {
        fmpq_set_si(v, 2 + i % 4, 1);
        fmpq_set_si(v + 1, 1 + i / 4 % 4, 1);
        fmpq_set_si(v + 2, (const slong[]){1, 6, 8, 12, 22}[i / 16 % 5], 24);
        fmpq_set_si(v + 3, (const slong[]){1, 6, 8, 12, 22}[i / 80], 24);
        bool inside = true;
        for (slong k = 0; k < COUNT_OF(domain) && inside; k++) {
            inside = sign_within(sign_in_scope(domain_trees[k], &r), domain[k].signs);
        }
        seen |= inside ? sign_in_scope(e, &r) : 0;
    }
    _fmpq_vec_clear(v, 4);
    return seen;
}

Test(algebra_signs, never_leaves_out_a_sign_that_occurs)
{
    static const char *const pieces[] = {"c",   "r",     "1",     "2",     "d",       "n",
                                         "c^2", "(1-c)", "(n-d)", "(d-1)", "(1-c-r)", "c*n"};
    flint_rand_t random;
    flint_rand_init(random);
    slong settled = 0;
    for (slong round = 0; round < 100; round++) {
        strbuf text = {0};
        for (ulong i = 0, count = 2 + n_randint(random, 4); i < count; i++) {
            strbuf_printf(&text, "%c%s", i == 0 ? ' ' : "+--**"[n_randint(random, 5)],
                          pieces[n_randint(random, COUNT_OF(pieces))]);
        }
        const expr *e = read_poly(text.data);
        const sign_set proved = facts_sign(&known, &poly);
        cr_expect(sign_within(signs_on_grid(e), proved), "%s", text.data);
        settled += proved != SIGN_ANY;
        strbuf_clear(&text);
    }
    cr_expect_gt(settled, 30);
    flint_rand_clear(random);
}
