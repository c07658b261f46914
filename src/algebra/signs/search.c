/* Variables go one at a time. If L < x < U, then x = (L + U y)/(1 + y) for some y > 0, and a
 * polynomial of degree at most k has the sign of (1 + y)^k f = sum of b_i y^i. Where all the b_i,
 * Bernstein's coefficients, share a sign, f has it. They are free of x, so the rest is recursion,
 * with U - L > 0 in place of the bounds, as Fourier and Motzkin eliminate. */
#include "algebra/sign.h"

#include <flint/fmpz_poly.h>

enum {
    MOST_SUBSTITUTIONS = 400,
    MOST_DEGREE = 80,
    MOST_TERMS = 2000,
    MOST_BOUNDS = 6 /* on each side of one variable */
};

typedef struct {
    ratfun value;
    bool strict;
} bound;

typedef struct {
    bound items[MOST_BOUNDS];
    slong count;
} bounds;

typedef struct {
    const ratfun_ring *ring;
    slong substitutions;
    context quiet;
} sign_search;

static sign_set search_sign(sign_search *s, const facts *known, const ratfun *poly);

/* Of the numerator, which has the sign of the whole. */
static void coefficient(ratfun *out, const ratfun *poly, slong variable, slong power,
                        const ratfun_ring *ring)
{
    const ulong exponent = (ulong)power;
    fmpz_mpoly_get_coeff_vars_ui(out->num, poly->num, &variable, &exponent, 1, ring->polys);
    fmpz_mpoly_one(out->den, ring->polys);
}

static sign_set leading_sign(const ratfun *poly)
{
    return poly->num->length == 0 ? SIGN_ZERO : sign_of(fmpz_sgn(poly->num->coeffs));
}

/* What the facts about constant multiples of `poly` say. */
static sign_set stated_sign(const facts *known, const ratfun *poly)
{
    const fmpz_mpoly_ctx_struct *polys = known->ring->polys;
    sign_set signs = SIGN_ANY;
    fmpz_mpoly_t a, b;
    fmpz_mpoly_init(a, polys);
    fmpz_mpoly_init(b, polys);
    for (slong i = 0; i < known->count; i++) {
        const ratfun *other = &known->items[i].poly;
        if (other->num->length != poly->num->length) {
            continue;
        }
        fmpz_mpoly_scalar_mul_fmpz(a, poly->num, other->num->coeffs, polys);
        fmpz_mpoly_scalar_mul_fmpz(b, other->num, poly->num->coeffs, polys);
        if (fmpz_mpoly_equal(a, b, polys)) {
            const sign_set ratio = sign_product(leading_sign(poly), leading_sign(other));
            signs &= sign_product(ratio, known->items[i].signs);
        }
    }
    fmpz_mpoly_clear(a, polys);
    fmpz_mpoly_clear(b, polys);
    return signs;
}

/* Files an inequality a x + b, with a constant, as a bound on x. */
static void file_bound(bounds *lower, bounds *upper, const fact *f, slong x,
                       const ratfun_ring *ring)
{
    ratfun slope;
    ratfun_init(&slope, ring);
    coefficient(&slope, &f->poly, x, 1, ring);
    const sign_set side = sign_product(leading_sign(&slope), f->signs);
    bounds *list = sign_within(side, SIGN_NOT_NEGATIVE)   ? lower
                   : sign_within(side, SIGN_NOT_POSITIVE) ? upper
                                                          : NULL;
    if (list != NULL && list->count < MOST_BOUNDS && ratfun_is_constant(&slope, ring) &&
        fmpz_mpoly_degree_si(f->poly.num, x, ring->polys) == 1) {
        bound *added = &list->items[list->count++];
        added->strict = !(f->signs & SIGN_ZERO);
        ratfun_init(&added->value, ring);
        coefficient(&added->value, &f->poly, x, 0, ring);
        ratfun_div(&added->value, &added->value, &slope, ring);
        ratfun_neg(&added->value, &added->value, ring);
    }
    ratfun_clear(&slope, ring);
}

/* Fills the bounds on x, and `rest` with facts that are free of x. */
static void eliminate(facts *rest, bounds *lower, bounds *upper, const facts *known, slong x)
{
    const ratfun_ring *ring = known->ring;
    for (slong i = 0; i < known->count; i++) {
        if (ratfun_mentions(&known->items[i].poly, x, ring)) {
            file_bound(lower, upper, &known->items[i], x, ring);
        } else {
            facts_push(rest, &known->items[i].poly, known->items[i].signs);
        }
    }
    ratfun gap;
    ratfun_init(&gap, ring);
    for (slong i = 0; i < lower->count * upper->count; i++) {
        const bound *low = &lower->items[i / upper->count], *high = &upper->items[i % upper->count];
        ratfun_sub(&gap, &high->value, &low->value, ring);
        facts_push(rest, &gap, low->strict || high->strict ? SIGN_POSITIVE : SIGN_NOT_NEGATIVE);
    }
    ratfun_clear(&gap, ring);
}

/* Sets `out` to the sum of b_i y^i, with y in the place of x. One bound may be NULL: then x is
 * L + y, or U - y. */
static bool stretch(ratfun *out, sign_search *s, const ratfun *poly, slong x, const bound *low,
                    const bound *high, slong degree)
{
    const ratfun_ring *ring = s->ring;
    ratfun image, scale;
    ratfun_init(&image, ring);
    ratfun_init(&scale, ring);
    ratfun_set_variable(&image, x, ring);
    ratfun_set_si(&scale, 1, ring);
    if (low == NULL) {
        ratfun_sub(&image, &high->value, &image, ring);
    } else if (high == NULL) {
        ratfun_add(&image, &low->value, &image, ring);
    } else {
        ratfun_add(&scale, &scale, &image, ring);
        ratfun_mul(&image, &image, &high->value, ring);
        ratfun_add(&image, &image, &low->value, ring);
        ratfun_div(&image, &image, &scale, ring);
    }
    const bool fits = ratfun_substitute(out, poly, x, &image, ring, &s->quiet) == TIPSY_OK &&
                      ratfun_pow(&scale, &scale, degree, ring, &s->quiet) == TIPSY_OK &&
                      ratfun_apply(out, EXPR_MUL, out, &scale, ring, &s->quiet) == TIPSY_OK;
    ratfun_clear(&image, ring);
    ratfun_clear(&scale, ring);
    return fits;
}

/* Whether g is a polynomial in y alone, not 0, with no root y > 0: by Sturm's count for g(z^2). */
static bool lacks_positive_root(const ratfun *g, slong y, const ratfun_ring *ring)
{
    fmpz_poly_t f, repeated;
    fmpz_poly_init(f);
    fmpz_poly_init(repeated);
    bool lacks = g->num->length > 0;
    for (slong v = 0; v < ring->names.count; v++) {
        lacks = lacks && (v == y || !ratfun_mentions(g, v, ring));
    }
    for (slong i = 0; lacks && i < g->num->length; i++) {
        const slong lowest =
            fmpz_mpoly_get_term_var_exp_si(g->num, g->num->length - 1, y, ring->polys);
        const slong power = fmpz_mpoly_get_term_var_exp_si(g->num, i, y, ring->polys);
        fmpz_poly_set_coeff_fmpz(f, 2 * (power - lowest), g->num->coeffs + i);
    }
    if (lacks && fmpz_poly_degree(f) > 0) {
        fmpz_poly_derivative(repeated, f);
        fmpz_poly_gcd(repeated, f, repeated);
        fmpz_poly_div(f, f, repeated);
        lacks = fmpz_poly_num_real_roots_sturm(f) == 0;
    }
    fmpz_poly_clear(f);
    fmpz_poly_clear(repeated);
    return lacks;
}

static sign_set coefficient_sign(sign_search *s, const facts *rest, const ratfun *g, slong y,
                                 slong power)
{
    ratfun b;
    ratfun_init(&b, s->ring);
    coefficient(&b, g, y, power, s->ring);
    const sign_set signs = search_sign(s, rest, &b);
    ratfun_clear(&b, s->ring);
    return signs;
}

/* The signs of g for y > 0. */
static sign_set inner_sign(sign_search *s, const facts *rest, const ratfun *g, slong y)
{
    sign_set all = 0;
    bool may_vanish = true;
    for (slong i = fmpz_mpoly_degree_si(g->num, y, s->ring->polys); i >= 0; i--) {
        const sign_set signs = coefficient_sign(s, rest, g, y, i);
        all |= signs & SIGN_NOT_ZERO;
        may_vanish = may_vanish && (signs & SIGN_ZERO);
        if (all == SIGN_NOT_ZERO) {
            return lacks_positive_root(g, y, s->ring) ? leading_sign(g) : SIGN_ANY;
        }
    }
    return all | (may_vanish ? SIGN_ZERO : 0);
}

/* The signs of `poly` with x between two bounds, of which one may be NULL. */
static sign_set sign_between(sign_search *s, const facts *rest, const ratfun *poly, slong x,
                             const bound *low, const bound *high)
{
    const slong degree = fmpz_mpoly_total_degree_si(poly->num, s->ring->polys);
    const bound *near = low != NULL ? low : high;
    sign_set signs = SIGN_ANY;
    ratfun g;
    ratfun_init(&g, s->ring);
    if (near != NULL && s->substitutions++ < MOST_SUBSTITUTIONS &&
        stretch(&g, s, poly, x, low, high, degree)) {
        signs = inner_sign(s, rest, &g, x);
        if (signs != SIGN_ANY && !near->strict) {
            signs |= coefficient_sign(s, rest, &g, x, 0);
        }
        if (signs != SIGN_ANY && low != NULL && high != NULL && !high->strict) {
            signs |= coefficient_sign(s, rest, &g, x, degree);
        }
    }
    ratfun_clear(&g, s->ring);
    return signs;
}

static bool is_settled(sign_set signs)
{
    return (signs & (signs - 1)) == 0;
}

static sign_set sign_by_variable(sign_search *s, const facts *known, const ratfun *poly, slong x)
{
    facts rest = {.ring = s->ring};
    bounds sides[2] = {0};
    const bounds *lower = &sides[0], *upper = &sides[1];
    eliminate(&rest, &sides[0], &sides[1], known, x);
    sign_set signs = SIGN_ANY;
    for (slong i = 0; i < FLINT_MAX(lower->count, 1); i++) {
        for (slong j = 0; j < FLINT_MAX(upper->count, 1) && !is_settled(signs); j++) {
            signs &= sign_between(s, &rest, poly, x, lower->count > 0 ? &lower->items[i] : NULL,
                                  upper->count > 0 ? &upper->items[j] : NULL);
        }
    }
    for (slong side = 0; side < 2; side++) {
        for (slong i = 0; i < sides[side].count; i++) {
            ratfun_clear(&sides[side].items[i].value, s->ring);
        }
    }
    facts_clear(&rest);
    return signs;
}

static sign_set search_sign(sign_search *s, const facts *known, const ratfun *poly)
{
    if (ratfun_is_constant(poly, s->ring)) {
        return leading_sign(poly);
    }
    sign_set signs = stated_sign(known, poly);
    const bool small = poly->num->length <= MOST_TERMS &&
                       fmpz_mpoly_total_degree_si(poly->num, s->ring->polys) <= MOST_DEGREE;
    for (slong x = 0; small && x < s->ring->names.count && !is_settled(signs); x++) {
        if (s->substitutions < MOST_SUBSTITUTIONS && ratfun_mentions(poly, x, s->ring)) {
            signs &= sign_by_variable(s, known, poly, x);
        }
    }
    return signs;
}

/* A fact that is not linear bounds no variable. It may still be most of `poly`: this takes away the
 * multiple of it that has the same leading coefficient, and adds the signs of the two parts. */
static sign_set sign_beside(sign_search *s, const facts *known, const ratfun *poly, const fact *f)
{
    const ratfun_ring *ring = s->ring;
    ratfun rest, multiple;
    ratfun_init(&rest, ring);
    ratfun_init(&multiple, ring);
    fmpz_mpoly_scalar_mul_fmpz(rest.num, poly->num, f->poly.num->coeffs, ring->polys);
    fmpz_mpoly_scalar_mul_fmpz(multiple.num, f->poly.num, poly->num->coeffs, ring->polys);
    ratfun_sub(&rest, &rest, &multiple, ring);
    sign_set sum = SIGN_ANY;
    if (rest.num->length < poly->num->length) {
        s->substitutions = 0;
        const sign_set a = sign_product(leading_sign(poly), f->signs);
        const sign_set b = search_sign(s, known, &rest);
        if (((a | b) & SIGN_NOT_ZERO) != SIGN_NOT_ZERO) {
            sum = ((a | b) & SIGN_NOT_ZERO) | (a & b & SIGN_ZERO);
        }
    }
    ratfun_clear(&rest, ring);
    ratfun_clear(&multiple, ring);
    return sign_product(leading_sign(&f->poly), sum);
}

sign_set facts_sign(const facts *known, const ratfun *poly)
{
    sign_search s = {.ring = known->ring};
    sign_set signs = search_sign(&s, known, poly);
    for (slong i = 0; i < known->count && !is_settled(signs); i++) {
        if (fmpz_mpoly_total_degree_si(known->items[i].poly.num, s.ring->polys) > 1) {
            signs &= sign_beside(&s, known, poly, &known->items[i]);
        }
    }
    context_clear(&s.quiet);
    /* No sign at all means that the facts contradict each other; nothing is built on that. */
    return signs != 0 ? signs : SIGN_ANY;
}
