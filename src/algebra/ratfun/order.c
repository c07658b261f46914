#include "algebra/ratfun/order.h"

#include <stdlib.h>

#include "base/memory.h"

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

void ratfun_end_signs(int *first, int *last, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    ranked_term *terms = measure_terms(poly, false, ring);
    slong least = 0;
    slong greatest = 0;
    for (slong k = 1; k < poly->length; k++) {
        least = compare_terms(terms + k, terms + least) < 0 ? k : least;
        greatest = compare_terms(terms + k, terms + greatest) > 0 ? k : greatest;
    }
    *first = fmpz_sgn(poly->coeffs + least);
    *last = fmpz_sgn(poly->coeffs + greatest);
    flint_free(terms);
}
