/* Signs and bounds of closed forms, against exact evaluation. */
#include <criterion/criterion.h>

#include "engines/rounds/forms/piecewise.h"

static void random_exp_poly(exp_poly *f, flint_rand_t random, ulong greatest_base)
{
    fmpq_poly_t poly;
    fmpq_t base;
    fmpq_poly_init(poly);
    fmpq_init(base);
    for (ulong terms = 1 + n_randint(random, 3); terms > 0; terms--) {
        fmpq_poly_zero(poly);
        for (slong k = (slong)n_randint(random, 3); k >= 0; k--) {
            fmpq_poly_set_coeff_si(poly, k, ((slong)n_randint(random, 9) - 4) * (k == 0 ? 12 : 1));
        }
        fmpq_set_si(base, (slong)(greatest_base - n_randint(random, 3)), 8);
        exp_poly_add_term(f, poly, base);
    }
    fmpq_poly_clear(poly);
    fmpq_clear(base);
}

static void evaluate(fmpq_t out, const exp_poly *f, slong m)
{
    const fmpz round = m;
    fmpq_t power, factor;
    fmpq_init(power);
    fmpq_init(factor);
    fmpq_zero(out);
    for (slong i = 0; i < f->count; i++) {
        fmpq_pow_si(power, f->terms[i].base, m);
        fmpq_poly_evaluate_fmpz(factor, f->terms[i].poly, &round);
        fmpq_addmul(out, power, factor);
    }
    fmpq_clear(power);
    fmpq_clear(factor);
}

Test(engines_rounds_forms, runs_match_every_round)
{
    flint_rand_t random;
    flint_rand_init(random);
    fmpq_t at;
    fmpq_init(at);
    slong changes = 0;
    for (slong trial = 0; trial < 400; trial++) {
        const fmpz from = 1 + trial % 3;
        exp_poly f = {0};
        piecewise runs = {0};
        random_exp_poly(&f, random, 9);
        cr_assert(piecewise_set_signs(&runs, &f, &from));
        for (slong m = from, run = 0; m <= 150; m++) {
            run += run + 1 < runs.count && fmpz_equal_si(runs.pieces[run + 1].start, m);
            evaluate(at, &f, m);
            cr_assert_eq(runs.pieces[run].sign, fmpq_sgn(at), "trial %ld, m=%ld", trial, m);
        }
        changes += runs.count - 1;
        piecewise_clear(&runs);
        exp_poly_clear(&f);
    }
    cr_assert_gt(changes, 100);
    fmpq_clear(at);
    flint_rand_clear(random);
}

/* Asserts |f(m)| m^power <= bound for a hundred rounds. */
static void expect_bounded(const exp_ratio *f, slong power, slong from, const mag_t bound)
{
    fmpq_t top, bottom;
    fmpq_init(top);
    fmpq_init(bottom);
    for (slong m = from; m < from + 100; m++) {
        evaluate(top, &f->top, m);
        evaluate(bottom, &f->bottom, m);
        fmpq_div(top, top, bottom);
        fmpq_abs(top, top);
        fmpq_mul_ui(top, top, n_pow((ulong)m, (ulong)power));
        mag_get_fmpq(bottom, bound);
        cr_assert_leq(fmpq_cmp(top, bottom), 0, "m=%ld", m);
    }
    fmpq_clear(top);
    fmpq_clear(bottom);
}

Test(engines_rounds_forms, bounds_hold_in_later_rounds)
{
    flint_rand_t random;
    flint_rand_init(random);
    mag_t bound;
    mag_init(bound);
    slong finite = 0;
    for (slong trial = 0; trial < 400; trial++) {
        const fmpz from = 1 + (slong)n_randint(random, 40);
        exp_ratio f = {0};
        random_exp_poly(&f.top, random, 8);
        random_exp_poly(&f.bottom, random, 8);
        if (f.bottom.count > 0 && fmpq_is_one(f.bottom.terms[0].base)) {
            exp_ratio_bound(bound, &f, trial % 3, &from);
            if (mag_is_finite(bound)) {
                expect_bounded(&f, trial % 3, from, bound);
                finite++;
            }
        }
        exp_ratio_clear(&f);
    }
    cr_assert_gt(finite, 30);
    mag_clear(bound);
    flint_rand_clear(random);
}
