/* Exponential polynomials: sums of p(m) b^m, with rational polynomials p and rational b > 0. */
#ifndef ENGINES_ROUNDS_FORMS_EXP_POLY_H
#define ENGINES_ROUNDS_FORMS_EXP_POLY_H

#include "base/numbers.h"

#include <flint/fmpq_poly.h>

typedef struct {
    fmpq_t base;
    fmpq_poly_t poly;
} exp_term;

/* The bases fall and no polynomial is 0, so the form is unique and the first term dominates.
 * {0} is zero. No output may be an operand. */
typedef struct {
    exp_term *terms;
    slong count, capacity;
} exp_poly;

void exp_poly_clear(exp_poly *f);
/* f += poly(m) base^m; a NULL base is 1. */
void exp_poly_add_term(exp_poly *f, const fmpq_poly_t poly, const fmpq *base);
/* f += sign * g. */
void exp_poly_accumulate(exp_poly *f, const exp_poly *g, slong sign);
void exp_poly_addmul(exp_poly *sum, const exp_poly *f, const exp_poly *g);
/* f *= factor * base^m, for a factor that is not 0; a NULL base is 1. */
void exp_poly_scale(exp_poly *f, const fmpq_t factor, const fmpq *base);

bool exp_poly_equal(const exp_poly *f, const exp_poly *g);
/* The coefficients it has, zeros among them: the order of its linear recurrence. */
slong exp_poly_order(const exp_poly *f);
/* The bits of its longest number. */
slong exp_poly_bits(const exp_poly *f);
/* Its sign for all large m. */
int exp_poly_final_sign(const exp_poly *f);

/* Replaces p(m) by p(m+1). */
void polynomial_shift_by_one(fmpq_poly_t p);

#endif
