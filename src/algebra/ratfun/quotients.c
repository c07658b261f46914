/* Lays a rational function out: which quotients it is the sum of, and where their signs go. */
#include "algebra/ratfun/quotients.h"

#include "algebra/ratfun/order.h"

void quotients_clear(quotients *shape)
{
    for (slong i = 0; i < shape->count; i++) {
        ratfun_factors_clear(&shape->items[i].above.factors, shape->ring);
        if (!shape->items[i].borrows_below) {
            ratfun_factors_clear(&shape->items[i].below.factors, shape->ring);
        }
    }
    flint_free(shape->items);
}

bool quotient_side_shows_unit(const quotient_side *side)
{
    return side->factors.count == 0 || !fmpz_is_pm1(side->factors.unit);
}

bool quotient_side_is_one(const quotient_side *side)
{
    return side->factors.count == 0 && fmpz_is_pm1(side->factors.unit);
}

bool quotient_is_bare(const quotients *shape, const signed_quotient *q)
{
    const ratfun_factors *above = &q->above.factors;
    return !shape->by_terms && !q->minus && quotient_side_is_one(&q->below) && above->count == 1 &&
           above->powers[0] == 1 && fmpz_is_pm1(above->unit);
}

/* Finds a factor that still starts with a plus when it is negated. */
static bool absorb_minus(quotient_side *side, const ratfun_ring *ring)
{
    for (slong i = side->factors.count - 1; i >= 0 && side->negated < 0; i--) {
        if (side->factors.powers[i] % 2 == 1 &&
            ratfun_end_sign(side->factors.polys + i, true, ring) < 0) {
            side->negated = i;
        }
    }
    return side->negated >= 0;
}

void quotients_add(quotients *shape, const ratfun *f, const ratfun_factors *den)
{
    const ratfun_ring *ring = shape->ring;
    signed_quotient q = {.above.negated = -1, .below.negated = -1, .borrows_below = den != NULL};
    ratfun_factor(&q.above.factors, f->num, ring);
    if (den != NULL) {
        q.below.factors = *den;
    } else {
        ratfun_factor(&q.below.factors, f->den, ring);
    }
    q.minus = fmpz_sgn(q.above.factors.unit) * fmpz_sgn(q.below.factors.unit) < 0 &&
              (shape->by_terms || !(absorb_minus(&q.above, ring) || absorb_minus(&q.below, ring)));
    shape->items = flint_realloc(shape->items, (size_t)(shape->count + 1) * sizeof q);
    shape->items[shape->count++] = q;
}

/* Sets `alike` to the terms that differ from term `index` in the sizes alone, and marks them. */
static void gather(fmpz_mpoly_t alike, bool *taken, const fmpz_mpoly_t poly, slong index,
                   const ratfun_ring *ring)
{
    ulong *wanted = NEW_ARRAY(ulong, ring->names.count + 1);
    ulong *found = NEW_ARRAY(ulong, ring->names.count + 1);
    fmpz_mpoly_get_term_exp_ui(wanted, poly, index, ring->polys);
    fmpz_mpoly_zero(alike, ring->polys);
    for (slong k = 0; k < poly->length; k++) {
        bool same = true;
        fmpz_mpoly_get_term_exp_ui(found, poly, k, ring->polys);
        for (slong i = 0; i < ring->names.count; i++) {
            same = same && (ring->is_size[i] || found[i] == wanted[i]);
        }
        if (same) {
            fmpz_mpoly_push_term_fmpz_ui(alike, poly->coeffs + k, found, ring->polys);
            taken[k] = true;
        }
    }
    flint_free(found);
    flint_free(wanted);
}

static bool reads_as_terms(const ratfun *f, const ratfun_ring *ring)
{
    bool readable = f->num->length > 1 && f->num->length <= LIMIT_FACTOR_TERMS;
    for (slong i = 0; i < ring->names.count && readable; i++) {
        readable = ring->is_size[i] || fmpz_mpoly_degree_si(f->den, i, ring->polys) == 0;
    }
    return readable;
}

void quotients_add_terms(quotients *shape, const ratfun *f)
{
    const ratfun_ring *ring = shape->ring;
    shape->by_terms = reads_as_terms(f, ring);
    if (!shape->by_terms) {
        quotients_add(shape, f, NULL);
        return;
    }
    ranked_term *terms = ratfun_rank_terms(f->num, true, ring);
    bool *taken = NEW_ARRAY(bool, f->num->length);
    ratfun summand;
    ratfun_init(&summand, ring);
    for (slong k = 0; k < f->num->length; k++) {
        if (!taken[terms[k].index]) {
            gather(summand.num, taken, f->num, terms[k].index, ring);
            ratfun_set_quotient(&summand, summand.num, f->den, ring);
            quotients_add(shape, &summand, NULL);
        }
    }
    ratfun_clear(&summand, ring);
    flint_free(taken);
    flint_free(terms);
}
