/* Arrays of polynomials, and common multiples of denominators. */
#include "algebra/polys.h"

double poly_words(const fmpz_mpoly_t poly)
{
    const slong limbs = 1 + FLINT_ABS(fmpz_mpoly_max_bits(poly)) / FLINT_BITS;
    return (double)(poly->length * limbs);
}

bool poly_lcm(fmpz_mpoly_t multiple, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    if (fmpz_mpoly_is_one(poly, ring->polys) || fmpz_mpoly_equal(multiple, poly, ring->polys)) {
        return true;
    }
    ratfun *parts = ratfuns_new(2, ring);
    context quiet = {0};
    ratfun_set_quotient(parts, poly, multiple, ring);
    fmpz_mpoly_one(parts->den, ring->polys);
    ratfun_set_poly(parts + 1, multiple, ring);
    const bool small = ratfun_apply(parts, EXPR_MUL, parts, parts + 1, ring, &quiet) == TIPSY_OK;
    if (small) {
        fmpz_mpoly_swap(multiple, parts->num, ring->polys);
    }
    context_clear(&quiet);
    ratfuns_free(parts, 2, ring);
    return small;
}

bool poly_clear_denominator(fmpz_mpoly_t out, const ratfun *f, const fmpz_mpoly_t multiple,
                            const ratfun_ring *ring)
{
    const bool divides =
        f->num->length == 0 || fmpz_mpoly_divides(out, multiple, f->den, ring->polys);
    fmpz_mpoly_mul(out, out, f->num, ring->polys);
    return divides;
}

fmpz_mpoly_struct *polys_new(slong count, const ratfun_ring *ring)
{
    fmpz_mpoly_struct *polys = NEW_ARRAY(fmpz_mpoly_struct, count);
    for (slong i = 0; i < count; i++) {
        fmpz_mpoly_init(polys + i, ring->polys);
    }
    return polys;
}

void polys_free(fmpz_mpoly_struct *polys, slong count, const ratfun_ring *ring)
{
    for (slong i = 0; i < count; i++) {
        fmpz_mpoly_clear(polys + i, ring->polys);
    }
    flint_free(polys);
}
