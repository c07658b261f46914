/* The arithmetic of quotients of exponential polynomials. */
#include "engines/rounds/forms/exp_ratio.h"

void exp_ratio_clear(exp_ratio *f)
{
    exp_poly_clear(&f->top);
    exp_poly_clear(&f->bottom);
}

void exp_ratio_set(exp_ratio *out, const exp_ratio *f)
{
    exp_ratio_clear(out);
    exp_poly_accumulate(&out->top, &f->top, 1);
    exp_poly_accumulate(&out->bottom, &f->bottom, 1);
}

void exp_ratio_set_poly(exp_ratio *out, const fmpq_poly_t poly)
{
    exp_ratio_clear(out);
    fmpq_poly_t one;
    fmpq_poly_init(one);
    fmpq_poly_one(one);
    exp_poly_add_term(&out->top, poly, NULL);
    exp_poly_add_term(&out->bottom, one, NULL);
    fmpq_poly_clear(one);
}

void exp_ratio_set_geometric(exp_ratio *out, const fmpq_t factor, const fmpq *base)
{
    fmpq_poly_t constant;
    fmpq_poly_init(constant);
    fmpq_poly_set_fmpq(constant, factor);
    exp_ratio_set_poly(out, constant);
    if (base != NULL && !exp_ratio_is_zero(out)) {
        fmpq_set(out->top.terms[0].base, base);
    }
    fmpq_poly_clear(constant);
}

static void leading_coefficient(fmpq_t out, const exp_poly *f)
{
    fmpq_poly_get_coeff_fmpq(out, f->terms[0].poly, fmpq_poly_degree(f->terms[0].poly));
}

/* Cancels the common polynomial factor, if its coefficients show it positive for m >= 1. */
static void cancel_factor(exp_ratio *f)
{
    exp_poly *sides[] = {&f->bottom, &f->top};
    fmpq_poly_t common;
    fmpq_poly_init(common);
    for (slong side = 0; side < 2; side++) {
        for (slong i = 0; i < sides[side]->count && common->length != 1; i++) {
            fmpq_poly_gcd(common, common, sides[side]->terms[i].poly);
        }
    }
    bool cancel = common->length > 1;
    for (slong k = 0; k < common->length; k++) {
        cancel = cancel && fmpz_sgn(common->coeffs + k) >= 0;
    }
    for (slong side = 0; cancel && side < 2; side++) {
        for (slong i = 0; i < sides[side]->count; i++) {
            fmpq_poly_div(sides[side]->terms[i].poly, sides[side]->terms[i].poly, common);
        }
    }
    fmpq_poly_clear(common);
}

/* Writes a constant as one, so that constants are known by their form. */
static void simplify_constant(exp_ratio *f)
{
    fmpq_t quotient, lead;
    fmpq_init(quotient);
    fmpq_init(lead);
    exp_poly multiple = {0};
    if (f->top.count == f->bottom.count) {
        leading_coefficient(quotient, &f->top);
        leading_coefficient(lead, &f->bottom);
        fmpq_div(quotient, quotient, lead);
        exp_poly_accumulate(&multiple, &f->bottom, 1);
        exp_poly_scale(&multiple, quotient, NULL);
    }
    if (exp_poly_equal(&multiple, &f->top)) {
        exp_ratio_set_geometric(f, quotient, NULL);
    }
    exp_poly_clear(&multiple);
    fmpq_clear(quotient);
    fmpq_clear(lead);
}

/* Tidies `raw` and moves it to `out`. */
static void finish(exp_ratio *out, exp_ratio *raw)
{
    simplify_constant(raw);
    cancel_factor(raw);
    fmpq_t factor, base;
    fmpq_init(factor);
    fmpq_init(base);
    leading_coefficient(factor, &raw->bottom);
    fmpq_abs(factor, factor);
    fmpq_inv(factor, factor);
    fmpq_inv(base, raw->bottom.terms[0].base);
    exp_poly_scale(&raw->top, factor, base);
    exp_poly_scale(&raw->bottom, factor, base);
    fmpq_clear(factor);
    fmpq_clear(base);
    exp_ratio_clear(out);
    *out = *raw;
}

void exp_ratio_add(exp_ratio *out, const exp_ratio *f, const exp_ratio *g, slong sign)
{
    exp_ratio sum = {0};
    if (exp_poly_equal(&f->bottom, &g->bottom)) {
        exp_ratio_set(&sum, f);
        exp_poly_accumulate(&sum.top, &g->top, sign);
    } else {
        exp_poly_addmul(&sum.top, &g->top, &f->bottom);
        exp_poly_scale(&sum.top, &(fmpq){sign, 1}, NULL);
        exp_poly_addmul(&sum.top, &f->top, &g->bottom);
        exp_poly_addmul(&sum.bottom, &f->bottom, &g->bottom);
    }
    finish(out, &sum);
}

void exp_ratio_mul(exp_ratio *out, const exp_ratio *f, const exp_ratio *g)
{
    exp_ratio product = {0};
    exp_poly_addmul(&product.top, &f->top, &g->top);
    exp_poly_addmul(&product.bottom, &f->bottom, &g->bottom);
    finish(out, &product);
}

void exp_ratio_invert(exp_ratio *out, const exp_ratio *f, slong sign)
{
    exp_ratio inverse = {0};
    exp_poly_accumulate(&inverse.top, &f->bottom, sign);
    exp_poly_accumulate(&inverse.bottom, &f->top, sign);
    finish(out, &inverse);
}

bool exp_ratio_is_zero(const exp_ratio *f)
{
    return f->top.count == 0;
}

bool exp_ratio_equal(const exp_ratio *f, const exp_ratio *g)
{
    return exp_poly_equal(&f->top, &g->top) && exp_poly_equal(&f->bottom, &g->bottom);
}

bool exp_ratio_get_poly(fmpq_poly_t out, const exp_ratio *f)
{
    fmpq_poly_zero(out);
    if (exp_ratio_is_zero(f)) {
        return true;
    }
    if (f->top.count > 1 || !fmpq_is_one(f->top.terms[0].base) || exp_poly_order(&f->bottom) > 1) {
        return false;
    }
    fmpq_poly_div(out, f->top.terms[0].poly, f->bottom.terms[0].poly);
    return true;
}
