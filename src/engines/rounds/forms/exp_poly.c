/* The arithmetic of exponential polynomials. */
#include "engines/rounds/forms/exp_poly.h"

#include <string.h>

#include <flint/fmpz_poly.h>

#include "base/memory.h"

static void term_clear(exp_term *term)
{
    fmpq_clear(term->base);
    fmpq_poly_clear(term->poly);
}

void exp_poly_clear(exp_poly *f)
{
    for (slong i = 0; i < f->count; i++) {
        term_clear(&f->terms[i]);
    }
    flint_free(f->terms);
    *f = (exp_poly){0};
}

/* The term with this base, inserted as 0 if there was none. */
static exp_term *term_with_base(exp_poly *f, const fmpq_t base)
{
    slong at = 0;
    while (at < f->count && fmpq_cmp(f->terms[at].base, base) > 0) {
        at++;
    }
    if (at == f->count || !fmpq_equal(f->terms[at].base, base)) {
        RESERVE(f->terms, f->capacity, f->count + 1);
        memmove(f->terms + at + 1, f->terms + at, (size_t)(f->count++ - at) * sizeof(exp_term));
        fmpq_init(f->terms[at].base);
        fmpq_set(f->terms[at].base, base);
        fmpq_poly_init(f->terms[at].poly);
    }
    return f->terms + at;
}

void exp_poly_add_term(exp_poly *f, const fmpq_poly_t poly, const fmpq *base)
{
    const fmpq one = {1, 1};
    exp_term *term = term_with_base(f, base != NULL ? base : &one);
    fmpq_poly_add(term->poly, term->poly, poly);
    if (fmpq_poly_is_zero(term->poly)) {
        term_clear(term);
        memmove(term, term + 1, (size_t)(--f->count - (term - f->terms)) * sizeof(exp_term));
    }
}

void exp_poly_accumulate(exp_poly *f, const exp_poly *g, slong sign)
{
    fmpq_poly_t signed_poly;
    fmpq_poly_init(signed_poly);
    for (slong i = 0; i < g->count; i++) {
        fmpq_poly_scalar_mul_si(signed_poly, g->terms[i].poly, sign);
        exp_poly_add_term(f, signed_poly, g->terms[i].base);
    }
    fmpq_poly_clear(signed_poly);
}

void exp_poly_addmul(exp_poly *sum, const exp_poly *f, const exp_poly *g)
{
    exp_term term;
    fmpq_init(term.base);
    fmpq_poly_init(term.poly);
    for (slong i = 0; i < f->count; i++) {
        for (slong j = 0; j < g->count; j++) {
            fmpq_mul(term.base, f->terms[i].base, g->terms[j].base);
            fmpq_poly_mul(term.poly, f->terms[i].poly, g->terms[j].poly);
            exp_poly_add_term(sum, term.poly, term.base);
        }
    }
    term_clear(&term);
}

void exp_poly_scale(exp_poly *f, const fmpq_t factor, const fmpq *base)
{
    for (slong i = 0; i < f->count; i++) {
        fmpq_poly_scalar_mul_fmpq(f->terms[i].poly, f->terms[i].poly, factor);
        if (base != NULL) {
            fmpq_mul(f->terms[i].base, f->terms[i].base, base);
        }
    }
}

bool exp_poly_equal(const exp_poly *f, const exp_poly *g)
{
    bool equal = f->count == g->count;
    for (slong i = 0; equal && i < f->count; i++) {
        equal = fmpq_equal(f->terms[i].base, g->terms[i].base) &&
                fmpq_poly_equal(f->terms[i].poly, g->terms[i].poly);
    }
    return equal;
}

slong exp_poly_order(const exp_poly *f)
{
    slong order = 0;
    for (slong i = 0; i < f->count; i++) {
        order += fmpq_poly_length(f->terms[i].poly);
    }
    return order;
}

slong exp_poly_bits(const exp_poly *f)
{
    slong most = 0;
    for (slong i = 0; i < f->count; i++) {
        const fmpq_poly_struct *poly = f->terms[i].poly;
        const slong top = _fmpz_vec_max_bits(poly->coeffs, poly->length);
        const slong bottom = (slong)fmpz_bits(poly->den);
        const slong base = (slong)fmpq_height_bits(f->terms[i].base);
        most = FLINT_MAX(FLINT_MAX(most, base), FLINT_MAX(FLINT_ABS(top), bottom));
    }
    return most;
}

int exp_poly_final_sign(const exp_poly *f)
{
    return f->count == 0 ? 0 : fmpz_sgn(f->terms[0].poly->coeffs + f->terms[0].poly->length - 1);
}

void polynomial_shift_by_one(fmpq_poly_t p)
{
    const fmpz one = 1;
    _fmpz_poly_taylor_shift(p->coeffs, &one, p->length);
}
