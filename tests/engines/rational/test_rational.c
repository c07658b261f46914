#include <criterion/criterion.h>
#include <stdlib.h>

#include "engines/rational/rational.h"
#include "measures/definition.h"
#include "support/chains.h"

static value *compute(const chain *c, measure what, const bool *goal, context ctx)
{
    slong *starts = NEW_ARRAY(slong, c->states);
    for (slong s = 0; s < c->states; s++) {
        starts[s] = s;
    }
    const task asked = {.goal = goal, .starts = starts, .start_count = c->states};
    const open_engine with = {&rational_engine, (void *)c, .states = c->states};
    value *values = values_new(c->states);
    cr_assert_eq(measure_compute(values, what, &with, asked, &ctx), TIPSY_OK, "%s",
                 strbuf_text(&ctx.error));
    flint_free(starts);
    return values;
}

static void expect_methods_agree(const chain *c, measure_kind kind, const bool *goal, slong threads)
{
    const measure what = {kind, 0};
    value *dense = compute(c, what, goal, (context){.method = METHOD_DENSE, .threads = 1});
    value *sparse = compute(c, what, goal, (context){.method = METHOD_SPARSE, .threads = threads});
    for (slong s = 0; s < c->states; s++) {
        cr_assert_eq(dense[s].kind, sparse[s].kind);
        cr_assert(fmpq_equal(dense[s].number, sparse[s].number));
        cr_assert(fmpq_is_canonical(sparse[s].number));
    }
    values_free(dense, c->states);
    values_free(sparse, c->states);
}

static void compare_on_random_chains(slong trials, slong least_states, slong degree, slong bits)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < trials; trial++) {
        chain c;
        random_chain(&c, random, least_states + (slong)n_randint(random, 30), degree, bits);
        bool *goal = NEW_ARRAY(bool, c.states);
        goal[n_randint(random, (ulong)c.states)] = true;
        expect_methods_agree(&c, MEASURE_E, NULL, 1 + trial % 3);
        expect_methods_agree(&c, MEASURE_VAR, NULL, 1 + trial % 3);
        expect_methods_agree(&c, MEASURE_H, goal, 1 + trial % 3);
        flint_free(goal);
        chain_clear(&c);
    }
    flint_rand_clear(random);
}

Test(engines_rational, dense_and_sparse_agree_on_small_coefficients)
{
    compare_on_random_chains(400, 1, 4, 3);
}

Test(engines_rational, dense_and_sparse_agree_where_entries_outgrow_a_word)
{
    for (slong bits = 44; bits <= 66; bits += 2) {
        compare_on_random_chains(6, 1, 3, bits);
    }
}

Test(engines_rational, dense_and_sparse_agree_on_hundreds_of_bits)
{
    compare_on_random_chains(10, 2, 4, 400);
}

static void expect_column(const chain *c, measure what, const bool *goal, const fmpq_mat_t column)
{
    value *values = compute(c, what, goal, (context){0});
    for (slong s = 0; s < c->states; s++) {
        cr_assert(fmpq_equal(values[s].number, fmpq_mat_entry(column, s, 0)));
    }
    values_free(values, c->states);
}

static void compare_with_products(const chain *c, slong rounds)
{
    fmpq_mat_t p, live, there, sum, next;
    bool *goal = NEW_ARRAY(bool, c->states);
    dense_transitions(p, c);
    fmpq_mat_init(live, c->states, 1);
    fmpq_mat_init_set(there, live);
    fmpq_mat_init_set(sum, live);
    fmpq_mat_init_set(next, live);
    for (slong s = 0; s < c->states; s++) {
        fmpq_set_si(fmpq_mat_entry(live, s, 0), !c->is_end[s], 1);
    }
    goal[0] = true;
    fmpq_one(fmpq_mat_entry(there, 0, 0));
    for (slong round = 0; round < rounds; round++) {
        fmpq_mat_add(sum, sum, live);
        fmpq_mat_mul(next, p, live);
        fmpq_mat_set(live, next);
        fmpq_mat_mul(next, p, there);
        fmpq_mat_set(there, next);
    }
    expect_column(c, (measure){MEASURE_G, rounds}, NULL, live);
    expect_column(c, (measure){MEASURE_P, rounds}, goal, there);
    if (rounds > 0) {
        expect_column(c, (measure){MEASURE_E, rounds}, NULL, sum);
    }
    fmpq_mat_struct *used[] = {p, live, there, sum, next};
    for (slong i = 0; i < COUNT_OF(used); i++) {
        fmpq_mat_clear(used[i]);
    }
    flint_free(goal);
}

/* Few rounds go by steps, and many rounds on few states by squaring. */
Test(engines_rational, powers_equal_repeated_dense_products)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < 90; trial++) {
        const bool squared = trial % 10 == 0;
        chain c;
        random_chain(&c, random, 1 + (slong)n_randint(random, squared ? 4 : 16), 4,
                     trial % 7 == 1 ? 70 : 1 + trial % 3);
        compare_with_products(&c, squared ? 700 + trial : trial % 40);
        chain_clear(&c);
    }
    flint_rand_clear(random);
}
