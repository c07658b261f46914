/* Sorts terms: falling in their degree in the sizes, then rising in their degree in the rest. */
#include "algebra/ratfun/order.h"

#include <stdlib.h>

static int compare_terms(const void *left, const void *right)
{
    const ranked_term *a = left;
    const ranked_term *b = right;
    if (a->size_degree != b->size_degree) {
        return a->size_degree > b->size_degree ? -1 : 1;
    }
    if (a->other_degree != b->other_degree) {
        return a->other_degree < b->other_degree ? -1 : 1;
    }
    return (a->index > b->index) - (a->index < b->index);
}

static ranked_term *measure_terms(const fmpz_mpoly_t poly, bool by_others, const ratfun_ring *ring)
{
    ranked_term *terms = NEW_ARRAY(ranked_term, poly->length);
    slong *exponents = NEW_ARRAY(slong, ring->names.count + 1);
    for (slong k = 0; k < poly->length; k++) {
        fmpz_mpoly_get_term_exp_si(exponents, poly, k, ring->polys);
        terms[k].index = k;
        for (slong i = 0; i < ring->names.count; i++) {
            terms[k].size_degree += ring->is_size[i] && !by_others ? exponents[i] : 0;
            terms[k].other_degree += ring->is_size[i] ? 0 : exponents[i];
        }
    }
    flint_free(exponents);
    return terms;
}

ranked_term *ratfun_rank_terms(const fmpz_mpoly_t poly, bool by_others, const ratfun_ring *ring)
{
    ranked_term *terms = measure_terms(poly, by_others, ring);
    qsort(terms, (size_t)poly->length, sizeof *terms, compare_terms);
    return terms;
}

int ratfun_end_sign(const fmpz_mpoly_t poly, bool last, const ratfun_ring *ring)
{
    ranked_term *terms = measure_terms(poly, false, ring);
    slong end = 0;
    for (slong k = 1; k < poly->length; k++) {
        end = (compare_terms(terms + k, terms + end) > 0) == last ? k : end;
    }
    flint_free(terms);
    return fmpz_sgn(poly->coeffs + end);
}

term_walk term_walk_start(const fmpz_mpoly_t poly, bool negated, const ratfun_ring *ring)
{
    return (term_walk){.exponents = NEW_ARRAY(slong, ring->names.count + 1),
                       .poly = poly,
                       .ring = ring,
                       .terms = ratfun_rank_terms(poly, false, ring),
                       .negated = negated};
}

bool term_walk_next(term_walk *walk)
{
    const fmpz_mpoly_struct *poly = walk->poly;
    if (walk->done == poly->length) {
        flint_free(walk->exponents);
        flint_free(walk->terms);
        return false;
    }
    const ranked_term term =
        walk->terms[walk->negated ? poly->length - 1 - walk->done : walk->done];
    const fmpz *coefficient = poly->coeffs + term.index;
    walk->index = term.index;
    walk->first = walk->done++ == 0;
    walk->negative = (fmpz_sgn(coefficient) < 0) != walk->negated;
    walk->shows_coefficient =
        !fmpz_is_pm1(coefficient) || term.size_degree + term.other_degree == 0;
    fmpz_mpoly_get_term_exp_si(walk->exponents, poly, term.index, walk->ring->polys);
    return true;
}
