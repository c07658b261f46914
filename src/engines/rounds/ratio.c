/* The arithmetic of ratios. */
#include "engines/rounds/ratio.h"

void ratio_clear(ratio *f)
{
    exppoly_clear(&f->top);
    exppoly_clear(&f->bottom);
}

static void ratio_take(ratio *out, ratio *from)
{
    exppoly_take(&out->top, &from->top);
    exppoly_take(&out->bottom, &from->bottom);
}

void ratio_set(ratio *out, const ratio *f)
{
    ratio copy = {0};
    exppoly_accumulate(&copy.top, &f->top, 1);
    exppoly_accumulate(&copy.bottom, &f->bottom, 1);
    ratio_take(out, &copy);
}

void ratio_set_geometric(ratio *out, const fmpq_t factor, const fmpq *base)
{
    ratio_clear(out);
    fmpq_poly_t constant;
    fmpq_poly_init(constant);
    fmpq_poly_set_fmpq(constant, factor);
    exppoly_add_term(&out->top, constant, base);
    fmpq_poly_one(constant);
    exppoly_add_term(&out->bottom, constant, NULL);
    fmpq_poly_clear(constant);
}

static void leading_coefficient(fmpq_t out, const exppoly *f)
{
    fmpq_poly_get_coeff_fmpq(out, f->terms[0].poly, fmpq_poly_degree(f->terms[0].poly));
}

/* Cancels the common polynomial factor, if its coefficients show it positive for m >= 1. */
static void cancel_factor(ratio *f)
{
    exppoly *sides[] = {&f->bottom, &f->top};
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
static void simplify_constant(ratio *f)
{
    fmpq_t quotient, lead;
    fmpq_init(quotient);
    fmpq_init(lead);
    exppoly multiple = {0};
    if (f->top.count == f->bottom.count) {
        leading_coefficient(quotient, &f->top);
        leading_coefficient(lead, &f->bottom);
        fmpq_div(quotient, quotient, lead);
        exppoly_accumulate(&multiple, &f->bottom, 1);
        exppoly_scale(&multiple, quotient, NULL);
    }
    if (exppoly_equal(&multiple, &f->top)) {
        ratio_set_geometric(f, quotient, NULL);
    }
    exppoly_clear(&multiple);
    fmpq_clear(quotient);
    fmpq_clear(lead);
}

/* Tidies `raw` and moves it to `out`. */
static void finish(ratio *out, ratio *raw)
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
    exppoly_scale(&raw->top, factor, base);
    exppoly_scale(&raw->bottom, factor, base);
    fmpq_clear(factor);
    fmpq_clear(base);
    ratio_take(out, raw);
}

void ratio_set_polys(ratio *out, const fmpq_poly_t top, const fmpq_poly_t bottom)
{
    ratio_clear(out);
    exppoly_add_term(&out->top, top, NULL);
    exppoly_add_term(&out->bottom, bottom, NULL);
}

void ratio_add(ratio *out, const ratio *f, const ratio *g, slong sign)
{
    ratio sum = {0};
    if (exppoly_equal(&f->bottom, &g->bottom)) {
        ratio_set(&sum, f);
        exppoly_accumulate(&sum.top, &g->top, sign);
    } else {
        exppoly_mul(&sum.top, &f->top, &g->bottom);
        exppoly_mul(&sum.bottom, &g->top, &f->bottom);
        exppoly_accumulate(&sum.top, &sum.bottom, sign);
        exppoly_mul(&sum.bottom, &f->bottom, &g->bottom);
    }
    finish(out, &sum);
}

void ratio_mul(ratio *out, const ratio *f, const ratio *g)
{
    ratio product = {0};
    exppoly_mul(&product.top, &f->top, &g->top);
    exppoly_mul(&product.bottom, &f->bottom, &g->bottom);
    finish(out, &product);
}

void ratio_invert(ratio *out, const ratio *f, slong sign)
{
    ratio inverse = {0};
    exppoly_accumulate(&inverse.top, &f->bottom, sign);
    exppoly_accumulate(&inverse.bottom, &f->top, sign);
    finish(out, &inverse);
}

bool ratio_is_zero(const ratio *f)
{
    return f->top.count == 0;
}

bool ratio_equal(const ratio *f, const ratio *g)
{
    return exppoly_equal(&f->top, &g->top) && exppoly_equal(&f->bottom, &g->bottom);
}

bool ratio_get_poly(fmpq_poly_t out, const ratio *f)
{
    fmpq_poly_zero(out);
    if (ratio_is_zero(f)) {
        return true;
    }
    if (f->top.count > 1 || !fmpq_is_one(f->top.terms[0].base) || exppoly_order(&f->bottom) > 1) {
        return false;
    }
    fmpq_poly_div(out, f->top.terms[0].poly, f->bottom.terms[0].poly);
    return true;
}

slong ratio_order(const ratio *f)
{
    const slong top = exppoly_order(&f->top), bottom = exppoly_order(&f->bottom);
    return FLINT_MAX(top, bottom);
}

slong ratio_bits(const ratio *f)
{
    const slong top = exppoly_bits(&f->top), bottom = exppoly_bits(&f->bottom);
    return FLINT_MAX(top, bottom);
}
