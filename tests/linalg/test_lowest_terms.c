#include <criterion/criterion.h>
#include <stdlib.h>

#include "linalg/solve.h"

enum {
    COUNT = 45,
    PLANTED = 4
};

/* Large and small factors of the denominator are planted in a few numerators. */
static void fill(scaled_vector *x, flint_rand_t random, slong bits)
{
    fmpz_t factor;
    fmpz_init(factor);
    for (slong i = 0; i < COUNT; i++) {
        fmpz_randbits(&x->numerators[i], random, (ulong)bits / 2);
        fmpz_abs(&x->numerators[i], &x->numerators[i]);
    }
    fmpz_one(&x->numerators[0]); /* all ones */
    fmpz_mul_2exp(&x->numerators[0], &x->numerators[0], (ulong)bits);
    fmpz_sub_ui(&x->numerators[0], &x->numerators[0], 1);
    fmpz_zero(&x->numerators[1]);
    for (slong k = 0; k < PLANTED; k++) {
        fmpz_randbits(factor, random, (ulong)bits / PLANTED);
        fmpz_abs(factor, factor);
        fmpz_mul(x->denominator, x->denominator, factor);
        fmpz *numerator = &x->numerators[2 + n_randint(random, COUNT - 2)];
        fmpz_mul(numerator, numerator, factor);
    }
    fmpz_clear(factor);
}

static void compare_with_flint(void)
{
    flint_rand_t random;
    flint_rand_init(random);
    slong picks[COUNT];
    for (slong i = 0; i < COUNT; i++) {
        picks[i] = i;
    }
    fmpq_t expected;
    fmpq_init(expected);
    for (slong bits = 500; bits < 110000; bits += bits < 620 ? 1 : bits / 2) {
        scaled_vector x;
        scaled_vector_init(&x, COUNT);
        fill(&x, random, bits);
        value *reduced = values_new(COUNT);
        scaled_vector_export(reduced, &x, picks, COUNT, false, &(context){.threads = 1});
        for (slong i = 0; i < COUNT; i++) {
            fmpq_set_fmpz_frac(expected, &x.numerators[i], x.denominator);
            cr_assert(fmpq_equal(reduced[i].number, expected), "%ld bits, value %ld", bits, i);
        }
        values_free(reduced, COUNT);
        scaled_vector_clear(&x);
    }
    fmpq_clear(expected);
    flint_rand_clear(random);
}

Test(lowest_terms, batches_agree_with_a_gcd_for_each)
{
    compare_with_flint();
}

Test(lowest_terms, and_so_do_portable_batches)
{
    setenv("TIPSY_PORTABLE", "1", 1);
    compare_with_flint();
}
