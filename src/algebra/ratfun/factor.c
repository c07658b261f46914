/* Factoring for reading: in full where that is quick, else by the cheap steps alone. */
#include "algebra/ratfun/coprime.h"
#include "algebra/ratfun/order.h"

#include <flint/fmpz_mpoly_factor.h>

void ratfun_factors_clear(ratfun_factors *factors, const ratfun_ring *ring)
{
    for (slong i = 0; i < factors->count; i++) {
        fmpz_mpoly_clear(factors->polys + i, ring->polys);
    }
    flint_free(factors->polys);
    flint_free(factors->powers);
    fmpz_clear(factors->unit);
    strbuf_clear(&factors->digits);
    index_list_clear(&factors->starts);
}

void ratfun_factors_keep_digits(ratfun_factors *factors)
{
    for (slong i = 0; i < factors->count; i++) {
        for (slong k = 0; k < factors->polys[i].length; k++) {
            index_list_push(&factors->starts, factors->digits.length);
            strbuf_add_fmpz(&factors->digits, factors->polys[i].coeffs + k);
        }
    }
    index_list_push(&factors->starts, factors->digits.length);
}

/* Short factors come first, and c before r. */
static bool comes_before(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const ratfun_ring *ring)
{
    if (a->length != b->length) {
        return a->length < b->length;
    }
    const slong rise =
        fmpz_mpoly_total_degree_si(b, ring->polys) - fmpz_mpoly_total_degree_si(a, ring->polys);
    return rise != 0 ? rise > 0 : fmpz_mpoly_cmp(a, b, ring->polys) > 0;
}

static void scale_unit(ratfun_factors *out, const fmpz_t base, slong power)
{
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_pow_ui(factor, base, (ulong)power);
    fmpz_mul(out->unit, out->unit, factor);
    fmpz_clear(factor);
}

/* Multiplies by poly^power, which is coprime to the factors so far. It uses `poly` up. */
static void push(ratfun_factors *out, fmpz_mpoly_t poly, slong power, const ratfun_ring *ring)
{
    fmpz_t content;
    fmpz_init(content);
    _fmpz_vec_content(content, poly->coeffs, poly->length);
    fmpz_mul_si(content, content, ratfun_end_sign(poly, false, ring));
    scale_unit(out, content, power);
    if (!fmpz_mpoly_is_fmpz(poly, ring->polys)) {
        fmpz_mpoly_t normal;
        fmpz_mpoly_init(normal, ring->polys);
        fmpz_mpoly_swap(normal, poly, ring->polys);
        fmpz_mpoly_scalar_divexact_fmpz(normal, normal, content, ring->polys);
        slong at = out->count++;
        out->polys = flint_realloc(out->polys, (size_t)out->count * sizeof *out->polys);
        out->powers = flint_realloc(out->powers, (size_t)out->count * sizeof *out->powers);
        for (; at > 0 && comes_before(normal, out->polys + at - 1, ring); at--) {
            out->polys[at] = out->polys[at - 1];
            out->powers[at] = out->powers[at - 1];
        }
        out->polys[at] = *normal;
        out->powers[at] = power;
    }
    fmpz_clear(content);
}

static bool is_small(const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    return poly->length <= LIMIT_FACTOR_TERMS &&
           fmpz_mpoly_total_degree_si(poly, ring->polys) <= LIMIT_FACTOR_DEGREE &&
           FLINT_ABS(fmpz_mpoly_max_bits(poly)) <= LIMIT_FACTOR_BITS;
}

/* Pushes a small polynomial's irreducible factors, and a large one's squarefree parts. If FLINT
 * gives up, the polynomial stays whole. */
static void push_split(ratfun_factors *out, fmpz_mpoly_t poly, slong power, const ratfun_ring *ring)
{
    const bool small = is_small(poly, ring);
    fmpz_mpoly_factor_t parts;
    fmpz_mpoly_factor_init(parts, ring->polys);
    if (fmpz_mpoly_total_degree_si(poly, ring->polys) <= 1 ||
        (!small && ratfun_surely_squarefree(poly, ring)) ||
        !(small ? fmpz_mpoly_factor : fmpz_mpoly_factor_squarefree)(parts, poly, ring->polys)) {
        push(out, poly, power, ring);
    } else {
        scale_unit(out, parts->constant, power);
        for (slong i = 0; i < parts->num; i++) {
            const bool splits = !small && is_small(parts->poly + i, ring);
            (splits ? push_split : push)(out, parts->poly + i, power * fmpz_get_si(parts->exp + i),
                                         ring);
        }
    }
    fmpz_mpoly_factor_clear(parts, ring->polys);
}

static void push_monomial(ratfun_factors *out, fmpz_mpoly_t rest, const ratfun_ring *ring)
{
    fmpz_mpoly_t monomial;
    fmpz_mpoly_t part;
    fmpz_mpoly_init(monomial, ring->polys);
    fmpz_mpoly_init(part, ring->polys);
    fmpz_mpoly_term_content(monomial, rest, ring->polys);
    const bool divided = !fmpz_mpoly_is_fmpz(monomial, ring->polys) &&
                         fmpz_mpoly_divides(part, rest, monomial, ring->polys);
    if (divided) {
        fmpz_mpoly_swap(rest, part, ring->polys);
        scale_unit(out, monomial->coeffs, 1);
    }
    for (slong i = 0; divided && i < ring->names.count; i++) {
        const slong power = fmpz_mpoly_degree_si(monomial, i, ring->polys);
        if (power > 0) {
            fmpz_mpoly_gen(part, i, ring->polys);
            push(out, part, power, ring);
        }
    }
    fmpz_mpoly_clear(part, ring->polys);
    fmpz_mpoly_clear(monomial, ring->polys);
}

static bool is_zero_at_ones(const fmpz_mpoly_t poly)
{
    fmpz_t sum;
    fmpz_init(sum);
    _fmpz_vec_sum(sum, poly->coeffs, poly->length);
    const bool zero = fmpz_is_zero(sum);
    fmpz_clear(sum);
    return zero;
}

/* The powers of each 1-x. */
static void push_complements(ratfun_factors *out, fmpz_mpoly_t rest, const ratfun_ring *ring)
{
    fmpz_mpoly_t complement;
    fmpz_mpoly_t quotient;
    fmpz_mpoly_init(complement, ring->polys);
    fmpz_mpoly_init(quotient, ring->polys);
    for (slong i = 0; i < ring->names.count && is_zero_at_ones(rest); i++) {
        slong power = 0;
        fmpz_mpoly_gen(complement, i, ring->polys);
        fmpz_mpoly_sub_ui(complement, complement, 1, ring->polys);
        for (; fmpz_mpoly_divides(quotient, rest, complement, ring->polys); power++) {
            fmpz_mpoly_swap(rest, quotient, ring->polys);
        }
        if (power > 0) {
            push(out, complement, power, ring);
        }
    }
    fmpz_mpoly_clear(quotient, ring->polys);
    fmpz_mpoly_clear(complement, ring->polys);
}

void ratfun_factor(ratfun_factors *out, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    *out = (ratfun_factors){0};
    if (fmpz_mpoly_is_fmpz(poly, ring->polys)) {
        fmpz_mpoly_get_fmpz(out->unit, poly, ring->polys);
        return;
    }
    fmpz_one(out->unit);
    fmpz_mpoly_t rest;
    fmpz_mpoly_init(rest, ring->polys);
    fmpz_mpoly_set(rest, poly, ring->polys);
    push_monomial(out, rest, ring);
    push_complements(out, rest, ring);
    push_split(out, rest, 1, ring);
    fmpz_mpoly_clear(rest, ring->polys);
}
