/* The monomials within bounds on each degree and on the total. A polynomial on such a set is fixed
 * by its values at as many points: exponents e stand for the point origin + e. */
#ifndef LINALG_POLYNOMIAL_GRID_H
#define LINALG_POLYNOMIAL_GRID_H

#include "base/memory.h"
#include "base/vector.h"

/* The primes are the first that have as many bits as fmpz_comb_init asks for. So two words hold
 * nearly 16 products, and a trimmed sum is about as large as 4. */
enum {
    GRID_PRIME_BITS = FLINT_BITS - 1,
    PRODUCTS_PER_TRIM = 8
};

/* A congruent sum whose high word is below the prime. */
static inline double_word wide_trim(double_word sum, ulong prime)
{
    ulong high = (ulong)(sum >> FLINT_BITS);
    high = FLINT_MIN(high, high - 2 * prime);
    high = FLINT_MIN(high, high - prime);
    return (double_word)high << FLINT_BITS | (ulong)sum;
}

static inline ulong wide_reduce(double_word sum, nmod_t modulus)
{
    ulong residue;
    modulus.norm = FLINT_BITS - GRID_PRIME_BITS; /* as it is; the shifts become constant */
    NMOD_RED2(residue, (ulong)(wide_trim(sum, modulus.n) >> FLINT_BITS), (ulong)sum, modulus);
    return residue;
}

typedef struct {
    slong axes;      /* at least 1 */
    slong *variable; /* size axes: increasing indices into the ring */
    slong *bound;    /* size axes */
    slong total;
    slong points;     /* in lexicographic order, so the last axis varies fastest */
    slong *exponents; /* size points * axes */
    slong *by_line;   /* size axes * points: for each axis, the points line by line along it */
} monomial_grid;

/* Takes the bounds, and leaves out the variables whose bound is 0. */
void grid_init(monomial_grid *grid, const slong *bounds, slong variables, slong total);
/* How many points there will be; cheap even if they are too many. */
double grid_count(const monomial_grid *grid);
/* Sets `points`, `exponents` and `by_line`. */
void grid_fill(monomial_grid *grid);
void grid_clear(monomial_grid *grid);

/* Turns `count` runs of values at the points into runs of coefficients. */
void grid_interpolate(ulong *runs, slong count, const monomial_grid *grid, const ulong *origin,
                      nmod_t modulus);

#endif
