/* Both rational solvers, held to the equations in dense arithmetic. */
#include <stdlib.h>

#include "linalg/exact/lift.h"
#include "linalg/matrices.h"
#include "linalg/stand_in.h"

/* The solution is unique, so it is enough that x = T x + b on the unknowns, and 0 elsewhere. */
static void expect_solved(const fmpq_mat_t dense, const bool *unknown, const scaled_vector *b,
                          context ctx)
{
    const rational_rows a = rows_new(dense);
    scaled_vector x;
    scaled_vector_init(&x, a.size);
    cr_assert_eq(linear_solve(&x, &a, unknown, b, &ctx), TIPSY_OK);
    fmpq_mat_t image;
    fmpq_t term;
    fmpq_mat_init(image, a.size, 1);
    fmpq_init(term);
    for (slong i = 0; i < a.size; i++) {
        fmpq_set_fmpz_frac(term, &x.numerators[i], x.denominator);
        for (slong row = 0; row < a.size; row++) {
            if (unknown[row]) {
                fmpq_addmul(fmpq_mat_entry(image, row, 0), fmpq_mat_entry(dense, row, i), term);
            }
        }
        fmpq_set_fmpz_frac(term, &b->numerators[i], b->denominator);
        if (unknown[i]) {
            fmpq_add(fmpq_mat_entry(image, i, 0), fmpq_mat_entry(image, i, 0), term);
        }
    }
    cr_assert(equals_column(&x, image));
    fmpq_clear(term);
    fmpq_mat_clear(image);
    scaled_vector_clear(&x);
    rows_free(a);
}

static void solve_random_systems(slong trials, slong least_size, slong entries, slong bits)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < trials; trial++) {
        const slong size = least_size + (slong)n_randint(random, 30);
        fmpq_mat_t dense;
        random_matrix_init(dense, random, size, entries / 4, entries, bits);
        bool *unknown = NEW_ARRAY(bool, size);
        scaled_vector b;
        scaled_vector_init(&b, size);
        fmpz_set_ui(b.denominator, 1 + n_randint(random, 12));
        for (slong i = 0; i < size; i++) {
            unknown[i] = n_randint(random, 10) > 0;
            fmpz_randtest_unsigned(&b.numerators[i], random, 100);
        }
        expect_solved(dense, unknown, &b, (context){.method = METHOD_DENSE});
        expect_solved(dense, unknown, &b,
                      (context){.method = METHOD_SPARSE, .threads = 1 + trial % 3});
        scaled_vector_clear(&b);
        flint_free(unknown);
        fmpq_mat_clear(dense);
    }
    flint_rand_clear(random);
}

Test(linalg, solves_small_systems_of_many_blocks)
{
    solve_random_systems(200, 1, 3, 3);
}

Test(linalg, solves_where_entries_outgrow_a_word)
{
    solve_random_systems(6, 1, 4, 46);
    solve_random_systems(6, 1, 4, 200);
}

/* With more than one thread these are shared among several primes. */
Test(linalg, solves_with_filled_factors_portably)
{
    setenv("TIPSY_PORTABLE", "1", 1);
    solve_random_systems(3, 110, 16, 16);
}

Test(linalg, solves_with_filled_factors_in_vectors)
{
    need_vectors();
    solve_random_systems(3, 110, 16, 8);
}

/* With T = (0 1; 1/(q+1) 0), the determinant in integers is q. */
Test(linalg, passes_over_primes_that_divide_the_determinant)
{
    fmpq_mat_t dense;
    fmpz_t product;
    fmpq_mat_init(dense, 2, 2);
    fmpq_one(fmpq_mat_entry(dense, 0, 1));
    fmpq_one(fmpq_mat_entry(dense, 1, 0));
    fmpz_init_set_ui(product, 1);
    for (ulong prime = LIFT_PRIMES_FROM, count = 0; count < 4; count++) {
        prime = n_nextprime(prime, 1);
        fmpz_mul_ui(product, product, prime);
        fmpz_add_ui(fmpq_mat_entry_den(dense, 1, 0), product, 1);
        expect_solved(dense, (bool[]){true, true}, &(scaled_vector){2, (fmpz[]){1, 1}, {1}},
                      (context){.method = METHOD_SPARSE});
    }
    fmpz_clear(product);
    fmpq_mat_clear(dense);
}
