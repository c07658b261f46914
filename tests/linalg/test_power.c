/* Powers against dense products, and the vector kernel against large integers. */
#include "linalg/matrices.h"
#include "linalg/power.h"
#include "linalg/repeated_products.h"
#include "linalg/stand_in.h"

#define weights_apply stand_in_apply
#define weights_apply_to_indicator stand_in_apply_to_indicator
#include "linalg/repeated_products.c" // NOLINT(bugprone-suspicious-include)
#undef weights_apply
#undef weights_apply_to_indicator

enum {
    MOST_SIZE = 12
};

static void compare_with_products(fmpq_mat_t dense, slong exponent)
{
    const rational_rows a = rows_new(dense);
    bool all[MOST_SIZE], ones[MOST_SIZE];
    fmpq_mat_t power, sum, next;
    fmpq_mat_init(power, a.size, 1);
    fmpq_mat_init(sum, a.size, 1);
    fmpq_mat_init(next, a.size, 1);
    for (slong i = 0; i < a.size; i++) {
        all[i] = true;
        ones[i] = i % 3 != 1;
        fmpq_set_si(fmpq_mat_entry(power, i, 0), ones[i], 1);
        if (a.first[i] == a.first[i + 1]) {
            fmpq_one(fmpq_mat_entry(dense, i, i));
        }
    }
    for (slong k = 0; k < exponent; k++) {
        fmpq_mat_add(sum, sum, power);
        fmpq_mat_mul(next, dense, power);
        fmpq_mat_set(power, next);
    }
    for (int summed = 0; summed < 2; summed++) {
        scaled_vector x;
        scaled_vector_init(&x, a.size);
        cr_assert_eq(power_apply(&x, &a, all, ones, exponent, summed, &(context){0}), TIPSY_OK);
        cr_assert(equals_column(&x, summed ? sum : power));
        scaled_vector_clear(&x);
    }
    fmpq_mat_clear(power);
    fmpq_mat_clear(sum);
    fmpq_mat_clear(next);
    rows_free(a);
}

/* A small exponent goes by products, and a large one on few rows by squaring. */
Test(linalg, powers_equal_repeated_dense_products)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < 40; trial++) {
        const bool squared = trial % 10 == 0;
        fmpq_mat_t dense;
        random_matrix_init(dense, random, 1 + (slong)n_randint(random, squared ? 3 : MOST_SIZE), 0,
                           4, 1 + trial % 3);
        compare_with_products(dense, squared ? 700 + trial : trial);
        fmpq_mat_clear(dense);
    }
    flint_rand_clear(random);
}

typedef bool applier(fmpz *v, const weights *w, slong times, context *ctx);

/* The weights fill their bits. Returns whether the kernel's result was taken. */
static bool expect_as_integers(applier *apply, slong bits, slong times)
{
    const slong most = (WORD(1) << bits) - 1;
    const weights w = {3, (slong[]){0, 2, 3, 5}, (slong[]){0, 1, 2, 0, 2},
                       (fmpz[]){most - 1, 1, most, most / 2, most / 3}, bits};
    fmpz *v = _fmpz_vec_init(6);
    for (slong i = 0; i < 6; i++) {
        fmpz_one(&v[i]);
    }
    weights_apply(v, &w, times, &(context){0});
    const bool in_vectors = apply(v + 3, &w, times, &(context){0});
    cr_assert(_fmpz_vec_equal(v, v + 3, 3), "%ld bits", bits);
    _fmpz_vec_clear(v, 6);
    return in_vectors;
}

static void expect_vectors_up_to_their_bound(applier *apply)
{
    for (slong bits = 2; bits <= MOST_VECTOR_WEIGHT_BITS + 2; bits++) {
        cr_assert_eq(expect_as_integers(apply, bits, 400 + bits), bits <= MOST_VECTOR_WEIGHT_BITS);
    }
}

Test(linalg, products_in_vectors_equal_those_in_integers)
{
    need_vectors();
    expect_vectors_up_to_their_bound(weights_apply_to_indicator);
}

Test(linalg, products_in_stand_in_vectors_equal_those_in_integers)
{
    expect_vectors_up_to_their_bound(stand_in_apply_to_indicator);
}

Test(linalg, a_faulty_instruction_gives_no_wrong_power)
{
    flint_rand_t random;
    flint_rand_init(random);
    cr_assert(expect_as_integers(stand_in_apply_to_indicator, 20, 30));
    const ulong span = instructions.count;
    slong caught = 0;
    for (slong trial = 0; trial < 500; trial++) {
        plant_fault(random, span);
        caught += !expect_as_integers(stand_in_apply_to_indicator, 20, 30);
    }
    cr_assert_gt(caught, 100);
    flint_rand_clear(random);
}
