/* Many rounds of the recurrence in one matrix, as a function of the round they start in. */
#ifndef ENGINES_ROUNDS_STRIDE_H
#define ENGINES_ROUNDS_STRIDE_H

#include "engines/rounds/late_rounds.h"

/* For all m >= 2^from_bits of its phase, the affine map from v_(m + 2^length_bits) to v_m on the
 * live states lies in a polynomial with ball coefficients, taken at y = 2^from_bits / m. */
typedef struct {
    slong size, terms;
    slong length_bits, from_bits;
    arb_ptr cells; /* see stride_cell */
} stride;

/* The coefficient of y^term. Column `size` is the constant of the map. */
arb_ptr stride_cell(const stride *s, slong row, slong term, slong column);

/* All zero, with the shape and the range of `like`. */
void stride_init(stride *s, const stride *like);
void stride_clear(stride *s);

/* Initialises `out` to the rounds of `first` and then those of `second`, which are as many and
 * hold on the same range. */
void stride_init_joined(stride *out, const stride *first, const stride *second, slong precision);
/* Initialises `out` to `s` on the range from twice as far. */
void stride_init_later(stride *out, const stride *s);

/* Replaces v_(m + length) by v_m, for m = count * length. */
void stride_apply(arb_ptr v, const stride *s, slong count, slong precision);

#endif
