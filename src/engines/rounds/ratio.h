/* Quotients of exponential polynomials, and how they behave as m grows. */
#ifndef ENGINES_ROUNDS_RATIO_H
#define ENGINES_ROUNDS_RATIO_H

#include "engines/rounds/exppoly.h"

#include ARB_HEADER

/* The bottom is never zero, and its greatest base is 1. No operation changes the bottom's sign at
 * any m >= 1 but by multiplying, so a positive bottom stays positive. {0} is not a ratio, but may
 * be cleared or be an output. An output may be an operand. */
typedef struct {
    exppoly top, bottom;
} ratio;

void ratio_clear(ratio *f);
void ratio_set(ratio *out, const ratio *f);
/* out = factor * base^m; a NULL base is 1. */
void ratio_set_geometric(ratio *out, const fmpq_t factor, const fmpq *base);
void ratio_set_polys(ratio *out, const fmpq_poly_t top, const fmpq_poly_t bottom);

/* out = f + sign * g. */
void ratio_add(ratio *out, const ratio *f, const ratio *g, slong sign);
void ratio_mul(ratio *out, const ratio *f, const ratio *g);
/* out = 1/f, where the top of f has this sign, which is not 0. */
void ratio_invert(ratio *out, const ratio *f, slong sign);

bool ratio_is_zero(const ratio *f);
bool ratio_equal(const ratio *f, const ratio *g);
/* Sets `out` and returns true, if f is a polynomial. */
bool ratio_get_poly(fmpq_poly_t out, const ratio *f);
/* The greater order, and the longest number, of its top and bottom. */
slong ratio_order(const ratio *f);
slong ratio_bits(const ratio *f);

/* The k with f ~ c/m^k; WORD_MAX if f falls faster than every power, -1 if it is unbounded. */
slong ratio_decay(const ratio *f);
/* The first `length` coefficients of a bounded f in powers of 1/m. */
void ratio_expand(fmpq *coefficients, const ratio *f, slong length);
/* An upper bound on |f(m)| m^power over all m >= from >= 1; it may be infinite. */
void ratio_bound(mag_t bound, const ratio *f, slong power, const fmpz_t from);

#endif
