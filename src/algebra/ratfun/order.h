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
/* The sign of the first printed term, or of the last, of a polynomial that is not 0. */
int ratfun_end_sign(const fmpz_mpoly_t poly, bool last, const ratfun_ring *ring);

/* The terms as they are printed. It frees itself at its end, so it must be walked that far. */
typedef struct {
    slong index; /* in the polynomial */
    bool first, negative;
    bool shows_coefficient; /* it is not 1 or -1, or there is no variable */
    slong *exponents;

    const fmpz_mpoly_struct *poly;
    const ratfun_ring *ring;
    ranked_term *terms;
    bool negated;
    slong done;
} term_walk;

/* With `negated` they are those of -poly, last term first: 2*p-1 for 1-2*p. */
term_walk term_walk_start(const fmpz_mpoly_t poly, bool negated, const ratfun_ring *ring);
bool term_walk_next(term_walk *walk);

#endif
