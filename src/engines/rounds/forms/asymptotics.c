/* Quotients of exponential polynomials as m grows: their series in 1/m, and bounds on them. */
#include "engines/rounds/forms/exp_ratio.h"

slong exp_ratio_decay(const exp_ratio *f)
{
    const int growth = exp_ratio_is_zero(f) ? -1 : fmpq_cmp_ui(f->top.terms[0].base, 1);
    if (growth != 0) {
        return growth < 0 ? WORD_MAX : -1;
    }
    const slong decay = f->bottom.terms[0].poly->length - f->top.terms[0].poly->length;
    return FLINT_MAX(decay, -1);
}

void exp_ratio_expand(fmpq *coefficients, exp_ratio *rest, const exp_ratio *f, slong length)
{
    fmpq_poly_t series, bottom;
    fmpq_poly_init(series);
    fmpq_poly_init(bottom);
    if (exp_ratio_decay(f) < length) {
        const slong size = f->bottom.terms[0].poly->length;
        fmpq_poly_reverse(series, f->top.terms[0].poly, size);
        fmpq_poly_reverse(bottom, f->bottom.terms[0].poly, size);
        fmpq_poly_div_series(series, series, bottom, length);
    }
    for (slong k = 0; k < length; k++) {
        fmpq_poly_get_coeff_fmpq(coefficients + k, series, k);
    }
    if (rest != NULL) {
        fmpq_poly_reverse(series, series, length);
        exp_ratio_set_poly(rest, series);
        fmpq_poly_shift_left(rest->bottom.terms[0].poly, rest->bottom.terms[0].poly, length - 1);
        exp_ratio_add(rest, f, rest, -1);
    }
    fmpq_poly_clear(series);
    fmpq_poly_clear(bottom);
}

/* An upper bound on m^power e^(-rate m) over m >= from, for a rate that is positive or just 0. */
static void bound_monomial(mag_t bound, slong power, const arb_t rate, const fmpz_t from)
{
    if (power > 0 && !arb_is_positive(rate)) {
        mag_inf(bound);
        return;
    }
    const slong precision = 64 + (slong)fmpz_bits(from);
    arb_t peak, height;
    arb_init(peak);
    arb_init(height);
    arb_set_fmpz(peak, from);
    if (power > 0) { /* it rises until power/rate */
        arb_ui_div(height, (ulong)power, rate, precision);
        arb_max(peak, peak, height, precision);
    }
    arb_log(height, peak, precision);
    arb_mul_si(height, height, power, precision);
    arb_submul(height, rate, peak, precision);
    arb_exp(height, height, precision);
    arb_get_mag(bound, height);
    arb_clear(peak);
    arb_clear(height);
}

/* An upper bound over m >= from on the sum of |c| m^(k + shift) b^m, over the monomials c m^k b^m
 * of f whose sign is not `ignored`. No base may pass 1. */
static void bound_monomials(mag_t sum, const exp_poly *f, slong shift, int ignored,
                            const fmpz_t from)
{
    arb_t rate, coefficient;
    mag_t size, factor;
    arb_init(rate);
    arb_init(coefficient);
    mag_init(size);
    mag_init(factor);
    mag_zero(sum);
    for (slong i = 0; i < f->count; i++) {
        const exp_term *term = &f->terms[i];
        const slong precision = 64 + (slong)(fmpq_height_bits(term->base) + fmpz_bits(from));
        arb_set_fmpq(rate, term->base, precision);
        arb_log(rate, rate, precision);
        arb_neg(rate, rate);
        for (slong k = 0; k < term->poly->length; k++) {
            const int sign = fmpz_sgn(term->poly->coeffs + k);
            if (sign != 0 && sign != ignored) {
                arb_fmpz_div_fmpz(coefficient, term->poly->coeffs + k, term->poly->den, MAG_BITS);
                arb_get_mag(size, coefficient);
                bound_monomial(factor, k + shift, rate, from);
                mag_addmul(sum, size, factor);
            }
        }
    }
    arb_clear(rate);
    arb_clear(coefficient);
    mag_clear(size);
    mag_clear(factor);
}

void exp_ratio_bound(mag_t bound, const exp_ratio *f, slong power, const fmpz_t from)
{
    if (exp_ratio_is_zero(f) || exp_ratio_decay(f) < 0) {
        (exp_ratio_is_zero(f) ? mag_zero : mag_inf)(bound);
        return;
    }
    const fmpq_poly_struct *lead = f->bottom.terms[0].poly;
    const slong degree = lead->length - 1;
    arb_t coefficient;
    mag_t least, opposed;
    arb_init(coefficient);
    mag_init(least);
    mag_init(opposed);
    arb_fmpz_div_fmpz(coefficient, lead->coeffs + degree, lead->den, MAG_BITS);
    arb_get_mag_lower(least, coefficient);
    bound_monomials(opposed, &f->bottom, -degree, exp_poly_final_sign(&f->bottom), from);
    mag_sub_lower(least, least, opposed);
    bound_monomials(bound, &f->top, power - degree, 0, from);
    mag_div(bound, bound, least);
    arb_clear(coefficient);
    mag_clear(least);
    mag_clear(opposed);
}
