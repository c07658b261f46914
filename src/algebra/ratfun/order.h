/* The order in which a polynomial's terms are printed. */
#ifndef ALGEBRA_RATFUN_ORDER_H
#define ALGEBRA_RATFUN_ORDER_H

#include "algebra/ratfun.h"

typedef struct {
    slong index; /* in the polynomial, whose own order breaks ties */
    slong size_degree, other_degree;
} ranked_term;

/* The terms as they are printed, or with `by_others` by their degree outside the sizes alone. The
 * caller frees the array. */
ranked_term *ratfun_rank_terms(const fmpz_mpoly_t poly, bool by_others, const ratfun_ring *ring);
/* The signs of the first and the last printed term of a polynomial that is not 0. */
void ratfun_end_signs(int *first, int *last, const fmpz_mpoly_t poly, const ratfun_ring *ring);

#endif
