/* The table's digits, against GMP's. */
#include <stdlib.h>

#include "linalg/stand_in.h"
#include "report/digits.h"

#define digit_table_init stand_in_table_init
#define digit_table_clear stand_in_table_clear
#define digit_table_try stand_in_try
#define digit_table_append stand_in_append
#include "report/digits.c" // NOLINT(bugprone-suspicious-include)
#undef digit_table_init
#undef digit_table_clear
#undef digit_table_try
#undef digit_table_append

typedef struct {
    void (*init)(digit_table *, slong, slong);
    bool (*try)(strbuf *, const digit_table *, const fmpz_t);
    void (*append)(strbuf *, const digit_table *, const fmpz_t);
    digit_table table;
} speller;

static void expect_appended(const speller *s, const fmpz_t x)
{
    strbuf ours = {0};
    strbuf gmp = {0};
    s->append(&ours, &s->table, x);
    strbuf_add_fmpz(&gmp, x);
    cr_assert_str_eq(strbuf_text(&ours), strbuf_text(&gmp));
    strbuf_clear(&ours);
    strbuf_clear(&gmp);
}

static bool passes_check(const speller *s, const fmpz_t x)
{
    strbuf text = {0};
    const bool passed = s->try(&text, &s->table, x);
    strbuf_clear(&text);
    return passed;
}

/* A number that the table serves must not have been left to GMP. */
static void expect_as_gmp(const speller *s, const fmpz_t x)
{
    const slong limbs = vector_limbs((slong)fmpz_bits(x));
    expect_appended(s, x);
    cr_assert_eq(passes_check(s, x),
                 fmpz_sgn(x) > 0 && limbs >= LEAST_LIMBS && limbs <= s->table.limbs);
}

static void expect_around_power(const speller *s, fmpz_t x, ulong base, slong exponent)
{
    fmpz_set_ui(x, base);
    fmpz_pow_ui(x, x, (ulong)exponent);
    expect_as_gmp(s, x);
    fmpz_sub_ui(x, x, 1);
    expect_as_gmp(s, x);
}

/* All ones give the largest sums, and all nines the longest carries. */
static void compare_with_gmp(speller *s, slong trials)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpz_t x;
    fmpz_init(x);
    for (slong limbs = 16; limbs <= 2048; limbs += limbs < 130 ? 1 : 959) {
        const slong bits = limbs * VECTOR_BITS;
        s->init(&s->table, bits, 1000);
        cr_assert_eq(s->table.limbs, limbs);
        expect_around_power(s, x, 2, bits);
        for (slong trial = 0; trial < trials; trial++) {
            expect_around_power(s, x, 10, (slong)n_randint(random, (ulong)bits / 3));
            fmpz_randtest(x, random, (ulong)bits);
            expect_as_gmp(s, x);
            fmpz_randbits(x, random, (ulong)(bits - trial));
            fmpz_abs(x, x);
            expect_as_gmp(s, x);
        }
        digit_table_clear(&s->table);
    }
    fmpz_clear(x);
    flint_rand_clear(random);
}

Test(report, digits_in_vectors_are_those_of_gmp)
{
    need_vectors();
    compare_with_gmp(&(speller){digit_table_init, REAL(digit_table_try), digit_table_append, {0}},
                     30);
}

Test(report, digits_in_stand_in_vectors_are_those_of_gmp)
{
    compare_with_gmp(&(speller){stand_in_table_init, stand_in_try, stand_in_append, {0}}, 1);
}

Test(report, portable_digits_are_left_to_gmp)
{
    setenv("TIPSY_PORTABLE", "1", 1);
    speller s = {.append = digit_table_append};
    digit_table_init(&s.table, 2000, 1000);
    cr_assert_eq(s.table.limbs, 0);
    fmpz_t x;
    fmpz_init(x);
    fmpz_fac_ui(x, 250);
    expect_appended(&s, x);
    fmpz_clear(x);
    digit_table_clear(&s.table);
}

Test(report, a_faulty_instruction_gives_no_wrong_digit)
{
    flint_rand_t random;
    flint_rand_init(random);
    speller s = {.try = stand_in_try, .append = stand_in_append};
    stand_in_table_init(&s.table, 2000, 1000);
    fmpz_t x;
    fmpz_init(x);
    fmpz_fac_ui(x, 280);
    cr_assert(passes_check(&s, x));
    const ulong span = instructions.count;
    slong caught = 0;
    for (slong trial = 0; trial < 1000; trial++) {
        plant_fault(random, span);
        caught += !passes_check(&s, x);
        instructions.count = 0;
        expect_appended(&s, x);
    }
    cr_assert_gt(caught, 500);
    fmpz_clear(x);
    digit_table_clear(&s.table);
    flint_rand_clear(random);
}

/* "0:" has the value of "10", and so its residue. */
Test(report, the_check_of_digits_takes_nothing_but_digits)
{
    const char *texts[] = {"0000000000000010", "000000000000000:", "0000000000000011"};
    for (slong i = 0; i < COUNT_OF(texts); i++) {
        cr_assert_eq(spells(texts[i], texts[i] + 16, &(fmpz){10}), i == 0);
    }
}
