/* Quotients of exponential polynomials, and how they behave as m grows. */
#ifndef ENGINES_ROUNDS_FORMS_EXP_RATIO_H
#define ENGINES_ROUNDS_FORMS_EXP_RATIO_H

#include "engines/rounds/forms/exp_poly.h"

#include ARB_HEADER

/* The bottom is never zero, and its greatest base is 1. No operation changes the bottom's sign at
 * any m >= 1 but by multiplying, so a positive bottom stays positive. {0} is not a ratio, but may
 * be cleared or be an output. The result of arithmetic may be an operand. */
typedef struct {
    exp_poly top, bottom;
} exp_ratio;

void exp_ratio_clear(exp_ratio *f);
void exp_ratio_set(exp_ratio *out, const exp_ratio *f);
/* out = factor * base^m; a NULL base is 1. */
void exp_ratio_set_geometric(exp_ratio *out, const fmpq_t factor, const fmpq *base);
void exp_ratio_set_poly(exp_ratio *out, const fmpq_poly_t poly);

/* out = f + sign * g. */
void exp_ratio_add(exp_ratio *out, const exp_ratio *f, const exp_ratio *g, slong sign);
void exp_ratio_mul(exp_ratio *out, const exp_ratio *f, const exp_ratio *g);
/* out = 1/f, where the top of f has this sign, which is not 0. */
void exp_ratio_invert(exp_ratio *out, const exp_ratio *f, slong sign);

bool exp_ratio_is_zero(const exp_ratio *f);
bool exp_ratio_equal(const exp_ratio *f, const exp_ratio *g);
/* Sets `out` and returns true, if f is a polynomial. */
bool exp_ratio_get_poly(fmpq_poly_t out, const exp_ratio *f);

/* The k with f ~ c/m^k; WORD_MAX if f falls faster than every power, -1 if it is unbounded. */
slong exp_ratio_decay(const exp_ratio *f);
/* The first `length` coefficients of a bounded f in powers of 1/m. `rest`, unless it is NULL, gets
 * f less those terms. */
void exp_ratio_expand(fmpq *coefficients, exp_ratio *rest, const exp_ratio *f, slong length);
/* An upper bound on |f(m)| m^power over all m >= from >= 1; it may be infinite. */
void exp_ratio_bound(mag_t bound, const exp_ratio *f, slong power, const fmpz_t from);

#endif
