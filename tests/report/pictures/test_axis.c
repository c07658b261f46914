/* The scales and ticks of axes. */
#include <math.h>

#include "base/decimal.h"
#include "report/pictures/axis.h"
#include "support/run.h"

static void expect_ticks(const double *values, slong count, bool has_infinity, const char *wanted)
{
    magnitude numbers[8] = {{0}};
    for (slong i = 0; i < count; i++) {
        numbers[i] = (magnitude){(values[i] > 0) - (values[i] < 0), values[i] == floor(values[i]),
                                 log10(fabs(values[i]))};
    }
    axis a;
    cr_assert(axis_init(&a, numbers, count, has_infinity, true));
    strbuf labels = {0};
    for (slong i = 0; i < a.tick_count; i++) {
        strbuf_printf(&labels, "%s%s", i > 0 ? " " : "", a.ticks[i].label);
    }
    cr_expect_str_eq(strbuf_text(&labels), wanted);
    strbuf_clear(&labels);
}

Test(report_pictures, ticks_are_round)
{
    expect_ticks((double[]){0, 0.3, 0.5}, 3, false, "0 0.1 0.2 0.3 0.4 0.5");
    expect_ticks((double[]){-1, 37}, 2, true, "-10 0 10 20 30 40 inf");
    expect_ticks((double[]){0, 0.02, 1, 900}, 4, false, "0.01 0.1 1 10 100 1000 0");
    expect_ticks((double[]){1}, 1, false, "0.9 0.95 1 1.05 1.1");
    expect_ticks((double[]){2, 3, 4}, 3, false, "2 3 4");
    expect_ticks(NULL, 0, true, "0 0.2 0.4 0.6 0.8 1 inf");
}

Test(report_pictures, every_number_lies_inside_and_in_order)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpq *x = _fmpq_vec_init(2);
    fmpz_t mantissa;
    fmpz_init(mantissa);
    for (slong trial = 0; trial < 3000; trial++) {
        const ulong spread = UWORD(1) << (trial % 12);
        const slong centre = (slong)n_randint(random, 801) - 400;
        magnitude numbers[2];
        for (slong i = 0; i < 2; i++) {
            fmpz_set_ui(mantissa, n_randint(random, 20));
            decimal_to_fmpq(x + i, mantissa, centre + (slong)n_randint(random, spread));
            numbers[i] = magnitude_of(x + i);
        }
        axis a;
        cr_assert(axis_init(&a, numbers, 2, trial % 5 == 0, true));
        const double first = axis_fraction(&a, axis_coordinate(&a, numbers[0]));
        const double second = axis_fraction(&a, axis_coordinate(&a, numbers[1]));
        const int order = fmpq_cmp(x, x + 1);
        cr_assert(first > 0 && first < 1 && second > 0 && second < 1 && a.tick_count >= 2 &&
                      (order == 0 || (order < 0) == (first < second)),
                  "trial %ld: %g %g", trial, first, second);
    }
    fmpz_clear(mantissa);
    _fmpq_vec_clear(x, 2);
    flint_rand_clear(random);
}
