/* Many rounds of the recurrence in one matrix, as a function of the round they start in. */
#ifndef ENGINES_ROUNDS_SUMMING_ROUND_BLOCK_H
#define ENGINES_ROUNDS_SUMMING_ROUND_BLOCK_H

#include "base/numbers.h"

#include ARB_HEADER

/* For all m >= 2^from_bits of its phase, the affine map from v_(m + 2^length_bits) to v_m on the
 * live states lies in a polynomial with ball coefficients, taken at y = 2^from_bits / m. */
typedef struct {
    slong size, terms;
    slong length_bits, from_bits;
    arb_ptr cells; /* see round_block_cell */
} round_block;

/* The coefficient of y^term. Column `size` is the constant of the map. */
arb_ptr round_block_cell(const round_block *s, slong row, slong term, slong column);

/* All zero, with the shape and the range of `like`. */
void round_block_init(round_block *s, const round_block *like);
void round_block_clear(round_block *s);

/* Appends the rounds of `second`, which are as many and hold on the same range. It may be `first`.
 */
void round_block_extend(round_block *first, const round_block *second, slong precision);
/* Initialises `out` to `s` on the range from twice as far. */
void round_block_init_later(round_block *out, const round_block *s);

/* Replaces v_(m + length) by v_m, for m = count * length. `live` has the state of each row. */
void round_block_apply(arb_ptr v, const slong *live, const round_block *s, slong count,
                       slong precision);

#endif
