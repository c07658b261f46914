#include <criterion/criterion.h>

#include "base/decimal.h"

static void expect_decimal(slong numerator, ulong denominator, slong digits, rounding mode,
                           const char *expected)
{
    fmpq_t x;
    strbuf text = {0};
    fmpq_init(x);
    fmpq_set_si(x, numerator, denominator);
    decimal_append(&text, x, digits, mode);
    cr_expect_str_eq(strbuf_text(&text), expected);
    strbuf_clear(&text);
    fmpq_clear(x);
}

Test(base, spellings)
{
    expect_decimal(0, 1, 10, ROUND_NEAREST, "0");
    expect_decimal(36, 1, 10, ROUND_NEAREST, "36");
    expect_decimal(1200, 1, 10, ROUND_NEAREST, "1200");
    expect_decimal(1, 8, 2, ROUND_NEAREST, "0.12");
    expect_decimal(3, 8, 2, ROUND_NEAREST, "0.38");
    expect_decimal(9999, 1000, 3, ROUND_NEAREST, "10.0");
    expect_decimal(123456, 1, 3, ROUND_NEAREST, "1.23e5");
    expect_decimal(1, 30000, 3, ROUND_NEAREST, "0.0000333");
    expect_decimal(1, 3000000, 3, ROUND_CEILING, "3.34e-7");
    expect_decimal(-2, 3, 3, ROUND_CEILING, "-0.666");
    expect_decimal(-1, 3, 3, ROUND_FLOOR, "-0.334");
}

static void round_to(fmpq_t out, const fmpq_t x, slong digits, rounding mode)
{
    fmpz_t mantissa;
    slong exponent = 0;
    fmpz_init(mantissa);
    decimal_round(mantissa, &exponent, x, digits, mode);
    decimal_to_fmpq(out, mantissa, exponent);
    fmpz_abs(mantissa, mantissa);
    cr_assert_eq(fmpz_flog_ui(mantissa, 10), digits - 1);
    fmpz_clear(mantissa);
}

Test(base, the_nearest_is_the_closer_of_floor_and_ceiling)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpq *v = _fmpq_vec_init(4);
    for (slong trial = 0; trial < 3000; trial++) {
        fmpq_randtest_not_zero(&v[0], random, 200);
        round_to(&v[1], &v[0], 1 + trial % 25, ROUND_FLOOR);
        round_to(&v[2], &v[0], 1 + trial % 25, ROUND_CEILING);
        round_to(&v[3], &v[0], 1 + trial % 25, ROUND_NEAREST);
        cr_assert(fmpq_cmp(&v[1], &v[0]) <= 0 && fmpq_cmp(&v[0], &v[2]) <= 0);
        const bool down = fmpq_equal(&v[3], &v[1]);
        cr_assert(down || fmpq_equal(&v[3], &v[2]));
        fmpq_sub(&v[1], &v[0], &v[1]);
        fmpq_sub(&v[2], &v[2], &v[0]);
        cr_assert(down ? fmpq_cmp(&v[1], &v[2]) <= 0 : fmpq_cmp(&v[2], &v[1]) <= 0);
    }
    _fmpq_vec_clear(v, 4);
    flint_rand_clear(random);
}
