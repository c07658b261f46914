/* The field of rational functions. docs/symbolic.md says why it is not FLINT's fmpz_mpoly_q. */
#include "algebra/ratfun.h"

#include "algebra/ratfun/coprime.h"

void ratfun_init(ratfun *f, const ratfun_ring *ring)
{
    fmpz_mpoly_init(f->num, ring->polys);
    fmpz_mpoly_init(f->den, ring->polys);
    fmpz_mpoly_one(f->den, ring->polys);
}

void ratfun_clear(ratfun *f, const ratfun_ring *ring)
{
    fmpz_mpoly_clear(f->num, ring->polys);
    fmpz_mpoly_clear(f->den, ring->polys);
}

ratfun *ratfuns_new(slong count, const ratfun_ring *ring)
{
    ratfun *fs = NEW_ARRAY(ratfun, count);
    for (slong i = 0; i < count; i++) {
        ratfun_init(fs + i, ring);
    }
    return fs;
}

void ratfuns_free(ratfun *fs, slong count, const ratfun_ring *ring)
{
    for (slong i = 0; i < count; i++) {
        ratfun_clear(fs + i, ring);
    }
    flint_free(fs);
}

void ratfun_swap(ratfun *a, ratfun *b)
{
    const ratfun kept = *a;
    *a = *b;
    *b = kept;
}

void ratfun_set(ratfun *out, const ratfun *f, const ratfun_ring *ring)
{
    fmpz_mpoly_set(out->num, f->num, ring->polys);
    fmpz_mpoly_set(out->den, f->den, ring->polys);
}

void ratfun_set_si(ratfun *out, slong x, const ratfun_ring *ring)
{
    fmpz_mpoly_set_si(out->num, x, ring->polys);
    fmpz_mpoly_one(out->den, ring->polys);
}

void ratfun_set_fmpq(ratfun *out, const fmpq_t x, const ratfun_ring *ring)
{
    fmpz_mpoly_set_fmpz(out->num, fmpq_numref(x), ring->polys);
    fmpz_mpoly_set_fmpz(out->den, fmpq_denref(x), ring->polys);
}

void ratfun_set_variable(ratfun *out, slong variable, const ratfun_ring *ring)
{
    fmpz_mpoly_gen(out->num, variable, ring->polys);
    fmpz_mpoly_one(out->den, ring->polys);
}

void ratfun_set_poly(ratfun *out, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    fmpz_mpoly_set(out->num, poly, ring->polys);
    fmpz_mpoly_one(out->den, ring->polys);
}

void ratfun_normalise_sign(ratfun *f, const ratfun_ring *ring)
{
    if (fmpz_sgn(f->den->coeffs) < 0) {
        fmpz_mpoly_neg(f->num, f->num, ring->polys);
        fmpz_mpoly_neg(f->den, f->den, ring->polys);
    }
}

static void cancel_content(ratfun *out, const fmpz_mpoly_t num, const fmpz_mpoly_t den,
                           const ratfun_ring *ring)
{
    fmpz_t content;
    fmpz_init(content);
    fmpz_gcd(content, num->coeffs, den->coeffs + den->length - 1);
    _fmpz_vec_content_chained(content, num->coeffs, num->length, content);
    _fmpz_vec_content_chained(content, den->coeffs, den->length, content);
    fmpz_mpoly_scalar_divexact_fmpz(out->num, num, content, ring->polys);
    fmpz_mpoly_scalar_divexact_fmpz(out->den, den, content, ring->polys);
    fmpz_clear(content);
}

/* Initialises `out` to num / den with their common factor taken out of both. If FLINT finds no gcd
 * they stay as they are, and it returns false. */
static bool init_cancelled(ratfun *out, const fmpz_mpoly_t num, const fmpz_mpoly_t den,
                           const ratfun_ring *ring)
{
    ratfun_init(out, ring);
    if (fmpz_mpoly_is_one(den, ring->polys) || fmpz_mpoly_is_zero(num, ring->polys)) {
        fmpz_mpoly_set(out->num, num, ring->polys);
        return true;
    }
    if (ratfun_surely_coprime(num, den, ring)) {
        cancel_content(out, num, den, ring);
        return true;
    }
    fmpz_mpoly_t common;
    fmpz_mpoly_init(common, ring->polys);
    const bool found = fmpz_mpoly_gcd_cofactors(common, out->num, out->den, num, den, ring->polys);
    if (!found) {
        fmpz_mpoly_set(out->num, num, ring->polys);
        fmpz_mpoly_set(out->den, den, ring->polys);
    }
    fmpz_mpoly_clear(common, ring->polys);
    return found;
}

/* Moves `result` into `out`, and clears it. */
static void take(ratfun *out, ratfun *result, const ratfun_ring *ring)
{
    ratfun_normalise_sign(result, ring);
    ratfun_swap(out, result);
    ratfun_clear(result, ring);
}

bool ratfun_set_quotient(ratfun *out, const fmpz_mpoly_t num, const fmpz_mpoly_t den,
                         const ratfun_ring *ring)
{
    ratfun result;
    const bool lowest = init_cancelled(&result, num, den, ring);
    take(out, &result, ring);
    return lowest;
}

bool ratfun_is_zero(const ratfun *f, const ratfun_ring *ring)
{
    return fmpz_mpoly_is_zero(f->num, ring->polys);
}

bool ratfun_is_one(const ratfun *f, const ratfun_ring *ring)
{
    return fmpz_mpoly_is_one(f->num, ring->polys) && fmpz_mpoly_is_one(f->den, ring->polys);
}

bool ratfun_is_constant(const ratfun *f, const ratfun_ring *ring)
{
    return fmpz_mpoly_is_fmpz(f->num, ring->polys) && fmpz_mpoly_is_fmpz(f->den, ring->polys);
}

bool ratfun_equal(const ratfun *a, const ratfun *b, const ratfun_ring *ring)
{
    return fmpz_mpoly_equal(a->num, b->num, ring->polys) &&
           fmpz_mpoly_equal(a->den, b->den, ring->polys);
}

bool ratfun_mentions(const ratfun *f, slong variable, const ratfun_ring *ring)
{
    return fmpz_mpoly_degree_si(f->num, variable, ring->polys) > 0 ||
           fmpz_mpoly_degree_si(f->den, variable, ring->polys) > 0;
}

bool ratfun_get_fmpq(fmpq_t out, const ratfun *f, const ratfun_ring *ring)
{
    if (!ratfun_is_constant(f, ring)) {
        return false;
    }
    fmpz_mpoly_get_fmpz(fmpq_numref(out), f->num, ring->polys);
    fmpz_mpoly_get_fmpz(fmpq_denref(out), f->den, ring->polys);
    return true;
}

void ratfun_neg(ratfun *out, const ratfun *f, const ratfun_ring *ring)
{
    fmpz_mpoly_neg(out->num, f->num, ring->polys);
    fmpz_mpoly_set(out->den, f->den, ring->polys);
}

/* With a->den / b->den = u / v in lowest terms, the sum is (a->num v + b->num u) / (a->den v). */
static bool add_or_subtract(ratfun *out, const ratfun *a, const ratfun *b, bool subtract,
                            const ratfun_ring *ring)
{
    ratfun ratio;
    ratfun sum;
    init_cancelled(&ratio, a->den, b->den, ring); /* any equal ratio gives the same sum */
    ratfun_init(&sum, ring);
    fmpz_mpoly_mul(sum.num, a->num, ratio.den, ring->polys);
    fmpz_mpoly_mul(sum.den, b->num, ratio.num, ring->polys);
    (subtract ? fmpz_mpoly_sub : fmpz_mpoly_add)(sum.num, sum.num, sum.den, ring->polys);
    fmpz_mpoly_mul(sum.den, a->den, ratio.den, ring->polys);
    const bool lowest = ratfun_set_quotient(out, sum.num, sum.den, ring);
    ratfun_clear(&sum, ring);
    ratfun_clear(&ratio, ring);
    return lowest;
}

bool ratfun_add(ratfun *out, const ratfun *a, const ratfun *b, const ratfun_ring *ring)
{
    return add_or_subtract(out, a, b, false, ring);
}

bool ratfun_sub(ratfun *out, const ratfun *a, const ratfun *b, const ratfun_ring *ring)
{
    return add_or_subtract(out, a, b, true, ring);
}

/* a * num / den, where num and den are coprime, so only crosswise factors can cancel. */
static bool scale(ratfun *out, const ratfun *a, const fmpz_mpoly_t num, const fmpz_mpoly_t den,
                  const ratfun_ring *ring)
{
    ratfun left;
    ratfun right;
    const bool left_lowest = init_cancelled(&left, a->num, den, ring);
    const bool right_lowest = init_cancelled(&right, num, a->den, ring);
    fmpz_mpoly_mul(left.num, left.num, right.num, ring->polys);
    fmpz_mpoly_mul(left.den, left.den, right.den, ring->polys);
    if (ratfun_is_zero(&left, ring)) {
        fmpz_mpoly_one(left.den, ring->polys);
    }
    ratfun_clear(&right, ring);
    take(out, &left, ring);
    return left_lowest && right_lowest;
}

bool ratfun_mul(ratfun *out, const ratfun *a, const ratfun *b, const ratfun_ring *ring)
{
    return scale(out, a, b->num, b->den, ring);
}

bool ratfun_div(ratfun *out, const ratfun *a, const ratfun *b, const ratfun_ring *ring)
{
    return scale(out, a, b->den, b->num, ring);
}

void ratfun_mul_fmpq(ratfun *out, const ratfun *f, const fmpq_t x, const ratfun_ring *ring)
{
    ratfun factor;
    ratfun_init(&factor, ring);
    ratfun_set_fmpq(&factor, x, ring);
    ratfun_mul(out, f, &factor, ring);
    ratfun_clear(&factor, ring);
}
