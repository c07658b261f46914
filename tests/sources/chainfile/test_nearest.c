/* --nearest, against the C library's doubles. */
#include <stdlib.h>

#include "sources/chainfile/chances.h"
#include "support/saved.h"

#define THIRD "3.333333333333333148e-01 "
#define DOUBLES THIRD THIRD THIRD "\n1.428571428571428492e-01 0 8.571428571428570953e-01\n0 0 1.0\n"

Test(sources_chainfile, doubles_are_fractions_only_when_asked)
{
    expect_refused(DOUBLES, "", "so give --nearest");
    expect_exact("chain:f --nearest", "28/13 17/13");
    expect_refused("0.30000000000000004,0\n0.7,1\n", "", "not 1; correct it");
    expect_refused("0.1428571428571428492,0\n0.8571428571428570953,1\n", "",
                   "give --transpose; and these look like doubles");
    expect_saved("0.142857142857143,0.857142857142857\n0,1\n", "--nearest", "0>0=1/7 0>1=6/7 1>1=1",
                 "14 or 15 digits");
    expect_refused("0.333333,0.666666\n0,1\n", "--nearest", "row 0 sums to 0.999999");
    expect_refused("0.5.5,0.75\n0,1\n", "--nearest", "cannot read the chance");
}

static void take_nearest(fmpq_t out, double x)
{
    strbuf text = {0};
    strbuf_printf(&text, "%.18e", x);
    chance_to_nearest(&text);
    strbuf_truncate(&text, text.length - 1);
    cr_assert_eq(fmpq_set_str(out, text.data + 1, 10), 0, "%s", text.data);
    strbuf_clear(&text);
}

/* Two fractions with such denominators lie further apart than doubles do. */
Test(sources_chainfile, a_simple_fraction_comes_back_from_its_double)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpq_t made, found;
    fmpq_init(made);
    fmpq_init(found);
    for (slong i = 0; i < 2000; i++) {
        const ulong below = 1 + n_randint(random, UWORD(2) << i % 23),
                    above = n_randint(random, 2 * below);
        fmpq_set_ui(made, above, below);
        take_nearest(found, (double)above / (double)below);
        cr_assert(fmpq_equal(made, found), "%lu/%lu", above, below);
    }
    fmpq_clear(made);
    fmpq_clear(found);
    flint_rand_clear(random);
}

static double quotient_of(const fmpq_t x)
{
    return fmpz_get_d(fmpq_numref(x)) / fmpz_get_d(fmpq_denref(x));
}

/* A fraction's two parents in the Stern-Brocot tree are the nearest simpler ones on each side. */
Test(sources_chainfile, the_fraction_rounds_to_the_double_and_no_simpler_one_does)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpq *x = _fmpq_vec_init(3);
    for (slong i = 0; i < 2000; i++) {
        /* The first are the neighbours of 1/2, where the spacing changes. */
        const double unit = 1.0 / (double)(UWORD(1) << 53);
        const double wanted =
            i < 2 ? 0.5 + (i == 0 ? 2 * unit : -unit)
                  : unit * (double)((UWORD(1) << 45) + n_randint(random, UWORD(1) << 52));
        take_nearest(x, wanted);
        fmpq_farey_neighbors(x + 1, x + 2, x, fmpq_denref(x));
        cr_assert(quotient_of(x) == wanted, "%.18e", wanted);
        cr_assert(quotient_of(x + 1) < wanted && wanted < quotient_of(x + 2), "%.18e", wanted);
    }
    _fmpq_vec_clear(x, 3);
    flint_rand_clear(random);
}
