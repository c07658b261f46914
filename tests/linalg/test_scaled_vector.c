/* Lowest terms in batches, against a gcd for each fraction. */
#include <stdlib.h>

#include "linalg/montgomery.h"
#include "linalg/scaled_vector.h"
#include "linalg/stand_in.h"

#define montgomery_product stand_in_product
#define scaled_vector_init stand_in_init
#define scaled_vector_clear stand_in_clear
#define scaled_vector_export stand_in_export
#include "linalg/montgomery.c"    // NOLINT(bugprone-suspicious-include)
#include "linalg/scaled_vector.c" // NOLINT(bugprone-suspicious-include)
#undef montgomery_product
#undef scaled_vector_init
#undef scaled_vector_clear
#undef scaled_vector_export

enum {
    COUNT = 45,
    PLANTED = 4
};

static slong every[COUNT];

/* Large and small factors of the denominator are planted in a few numerators. */
static void planted_init(scaled_vector *x, flint_rand_t random, slong bits)
{
    fmpz_t factor;
    fmpz_init(factor);
    scaled_vector_init(x, COUNT);
    for (slong i = 0; i < COUNT; i++) {
        every[i] = i;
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

typedef void exporter(value *, const scaled_vector *, const slong *, slong, bool, context *);
typedef bool kernel(fmpz_t, const fmpz *, const slong *, slong, const fmpz_t);

static void expect_lowest_terms(exporter *export, const scaled_vector *x)
{
    fmpq_t expected;
    fmpq_init(expected);
    value *reduced = values_new(COUNT);
    export(reduced, x, every, COUNT, false, &(context){.threads = 1});
    for (slong i = 0; i < COUNT; i++) {
        fmpq_set_fmpz_frac(expected, &x->numerators[i], x->denominator);
        cr_assert(fmpq_equal(reduced[i].number, expected), "value %ld", i);
    }
    values_free(reduced, COUNT);
    fmpq_clear(expected);
}

static bool passes_check(kernel *multiply, const scaled_vector *x)
{
    fmpz_t product;
    fmpz_init(product);
    const bool passed = multiply(product, x->numerators, every, COUNT, x->denominator);
    fmpz_clear(product);
    return passed;
}

/* A kernel that is given must not have left the work to the portable routine. */
static void compare_with_flint(exporter *export, kernel *multiply, slong most_bits)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong bits = 500; bits < most_bits; bits += bits < 620 ? 1 : bits / 2) {
        scaled_vector x;
        planted_init(&x, random, bits);
        expect_lowest_terms(export, &x);
        const bool hides_errors = fmpz_fdiv_ui(x.numerators, CHECK_PRIME) == 0;
        cr_assert(multiply == NULL || passes_check(multiply, &x) == !hides_errors, "%ld bits",
                  bits);
        scaled_vector_clear(&x);
    }
    flint_rand_clear(random);
}

Test(linalg, portable_batches_give_lowest_terms)
{
    setenv("TIPSY_PORTABLE", "1", 1);
    compare_with_flint(scaled_vector_export, NULL, 110000);
}

Test(linalg, batches_in_vectors_give_lowest_terms)
{
    need_vectors();
    compare_with_flint(scaled_vector_export, REAL(montgomery_product), 110000);
}

/* The last size is past STEPS_PER_CARRY limbs. */
Test(linalg, batches_in_stand_in_vectors_give_lowest_terms)
{
    compare_with_flint(stand_in_export, stand_in_product, 16000);
}

Test(linalg, a_faulty_instruction_leaves_no_fraction_unreduced)
{
    flint_rand_t random;
    flint_rand_init(random);
    scaled_vector x;
    planted_init(&x, random, 600);
    cr_assert(passes_check(stand_in_product, &x));
    const ulong span = instructions.count;
    slong caught = 0;
    for (slong trial = 0; trial < 300; trial++) {
        plant_fault(random, span);
        caught += !passes_check(stand_in_product, &x);
        instructions.count = 0;
        expect_lowest_terms(stand_in_export, &x);
    }
    cr_assert_gt(caught, 100);
    scaled_vector_clear(&x);
    flint_rand_clear(random);
}
