/* The monomials within bounds on each degree and on the total. A polynomial on such a set is fixed
 * by its values at as many points: exponents e stand for the point origin + e. */
#ifndef LINALG_POLYNOMIAL_GRID_H
#define LINALG_POLYNOMIAL_GRID_H

#include "base/memory.h"

/* Primes have this many bits, so that 2^16 products add up in two words. */
#define GRID_PRIME_BITS 56
#define GRID_MOST_PRODUCTS WORD(65000)

typedef unsigned __int128 wide_sum;

static inline ulong wide_reduce(wide_sum sum, nmod_t modulus)
{
    ulong high = (ulong)(sum >> FLINT_BITS);
    ulong residue;
    if (high >= modulus.n) {
        high %= modulus.n;
    }
    NMOD_RED2(residue, high, (ulong)sum, modulus);
    return residue;
}

typedef struct {
    slong axes;      /* at least 1 */
    slong *variable; /* size axes: increasing indices into the ring */
    slong *bound;    /* size axes */
    slong total;
    slong points;     /* in lexicographic order, so the last axis varies fastest */
    slong *exponents; /* size points * axes */
    slong *next;      /* size points * axes: the point one further along each axis, or -1 */
} monomial_grid;

/* Takes the bounds, and leaves out the variables whose bound is 0. */
void grid_init(monomial_grid *grid, const slong *bounds, slong variables, slong total);
/* How many points there will be; cheap even if they are too many. */
double grid_count(const monomial_grid *grid);
/* Sets `points`, `exponents` and `next`. */
void grid_fill(monomial_grid *grid);
void grid_clear(monomial_grid *grid);

/* Turns `count` runs of values at the points into runs of coefficients. */
void grid_interpolate(ulong *runs, slong count, const monomial_grid *grid, const ulong *origin,
                      nmod_t modulus);

#endif
