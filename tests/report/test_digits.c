#include <criterion/criterion.h>

#include "base/vector.h"
#include "report/digits.h"

static void expect_as_gmp(const digit_table *table, const fmpz_t x)
{
    strbuf ours = {0};
    strbuf gmp = {0};
    digit_table_append(&ours, table, x);
    strbuf_add_fmpz(&gmp, x);
    cr_assert_str_eq(strbuf_text(&ours), strbuf_text(&gmp));
    strbuf_clear(&ours);
    strbuf_clear(&gmp);
}

static void expect_around_power(const digit_table *table, fmpz_t x, ulong base, slong exponent)
{
    fmpz_set_ui(x, base);
    fmpz_pow_ui(x, x, (ulong)exponent);
    expect_as_gmp(table, x);
    fmpz_sub_ui(x, x, 1);
    expect_as_gmp(table, x);
}

/* All ones give the largest sums, and all nines the longest carries. */
Test(digits, the_table_spells_what_gmp_spells)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpz_t x;
    fmpz_init(x);
    for (slong limbs = 16; limbs <= 2048; limbs += limbs < 130 ? 1 : 959) {
        const slong bits = limbs * VECTOR_BITS;
        digit_table table;
        digit_table_init(&table, bits, 1000);
        cr_assert_eq(table.limbs > 0, vector_available());
        expect_around_power(&table, x, 2, bits);
        for (slong trial = 0; trial < 30; trial++) {
            expect_around_power(&table, x, 10, (slong)n_randint(random, (ulong)bits / 3));
            fmpz_randtest(x, random, (ulong)bits);
            expect_as_gmp(&table, x);
            fmpz_randbits(x, random, (ulong)(bits - trial));
            fmpz_abs(x, x);
            expect_as_gmp(&table, x);
        }
        digit_table_clear(&table);
    }
    fmpz_clear(x);
    flint_rand_clear(random);
}
