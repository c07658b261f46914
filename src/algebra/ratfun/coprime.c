/* Gcds of the images of polynomials modulo one prime. */
#include "algebra/ratfun/coprime.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#define LEAST_TERMS 16
#define PRIME UWORD(1000000007)

static bool is_long(const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    return ring->names.count == 1 && poly->length >= LEAST_TERMS;
}

/* Initialises `image`, and says whether it kept its degree: then so does every factor. */
static bool init_image(nmod_poly_t image, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    nmod_poly_init(image, PRIME);
    for (slong k = 0; k < poly->length; k++) {
        nmod_poly_set_coeff_ui(image, fmpz_mpoly_get_term_var_exp_si(poly, k, 0, ring->polys),
                               fmpz_fdiv_ui(poly->coeffs + k, PRIME));
    }
    return fmpz_fdiv_ui(poly->coeffs, PRIME) != 0;
}

bool ratfun_surely_coprime(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const ratfun_ring *ring)
{
    if (!is_long(a, ring) || !is_long(b, ring)) {
        return false;
    }
    nmod_poly_t left;
    nmod_poly_t right;
    const bool faithful = init_image(left, a, ring);
    init_image(right, b, ring);
    nmod_poly_gcd(left, left, right);
    const bool coprime = faithful && nmod_poly_degree(left) == 0;
    nmod_poly_clear(right);
    nmod_poly_clear(left);
    return coprime;
}

bool ratfun_surely_squarefree(const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    if (!is_long(poly, ring)) {
        return false;
    }
    nmod_poly_t image;
    const bool squarefree = init_image(image, poly, ring) && nmod_poly_is_squarefree(image);
    nmod_poly_clear(image);
    return squarefree;
}
