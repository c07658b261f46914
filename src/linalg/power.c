/* With L the common denominator of the chances, W = L P is an integer matrix, and
 * P^M v = W^M v / L^M. */
#include "linalg/power.h"

#include "base/limits.h"
#include "linalg/steps.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

/* Word operations; about an hour. */
#define LIMIT_POWER_WORK 1e13
#define LIMIT_POWER_BITS (WORD(1) << 30)

static void add_weight(weights *w, slong row, slong column, const fmpz_t scale, const fmpq *chance)
{
    const slong at = w->first[row + 1]++;
    w->column[at] = column;
    fmpz_set(&w->weight[at], scale);
    if (chance != NULL) {
        fmpz_divexact(&w->weight[at], scale, fmpq_denref(chance));
        fmpz_mul(&w->weight[at], &w->weight[at], fmpq_numref(chance));
    }
}

/* A sum is a power too: one more state stays at 1, and each round adds it to the states `fed`. */
static void weights_init(weights *w, const rational_rows *a, const slong *row_of, slong size,
                         const fmpz_t scale, const bool *fed)
{
    w->size = size + (fed != NULL);
    w->first = NEW_ARRAY(slong, w->size + 1);
    w->column = NEW_ARRAY(slong, a->first[a->size] + 2 * w->size);
    w->weight = NEW_ARRAY(fmpz, a->first[a->size] + 2 * w->size);
    w->bits = (slong)fmpz_bits(scale) + (fed != NULL);
    for (slong s = 0; s < a->size; s++) {
        const slong row = row_of[s];
        if (row < 0) {
            continue;
        }
        w->first[row + 1] = w->first[row];
        for (slong k = a->first[s]; k < a->first[s + 1]; k++) {
            add_weight(w, row, row_of[a->column[k]], scale, &a->entry[k]);
        }
        if (a->first[s] == a->first[s + 1]) {
            add_weight(w, row, row, scale, NULL);
        }
        if (fed != NULL && fed[s]) {
            add_weight(w, row, size, scale, NULL);
        }
    }
    if (fed != NULL) {
        w->first[size + 1] = w->first[size];
        add_weight(w, size, size, scale, NULL);
    }
}

static void weights_clear(weights *w)
{
    _fmpz_vec_clear(w->weight, w->first[w->size]);
    flint_free(w->first);
    flint_free(w->column);
}

/* Sets `remainder` to z^rounds modulo the characteristic polynomial of W. */
static void reduce_power(fmpz_poly_t remainder, const weights *w, slong rounds, context *ctx)
{
    fmpz_mat_t matrix;
    fmpz_poly_t characteristic;
    fmpz_mat_init(matrix, w->size, w->size);
    fmpz_poly_init(characteristic);
    for (slong i = 0; i < w->size; i++) {
        for (slong k = w->first[i]; k < w->first[i + 1]; k++) {
            fmpz_set(fmpz_mat_entry(matrix, i, w->column[k]), &w->weight[k]);
        }
    }
    fmpz_mat_charpoly(characteristic, matrix);
    fmpz_poly_one(remainder);
    for (slong bit = (slong)FLINT_BIT_COUNT(rounds) - 1; bit >= 0; bit--) {
        context_progress(ctx, "squaring", rounds >> (bit + 1), rounds);
        fmpz_poly_sqr(remainder, remainder);
        fmpz_poly_shift_left(remainder, remainder, (rounds >> bit) & 1);
        fmpz_poly_rem_basecase(remainder, remainder, characteristic);
    }
    fmpz_poly_clear(characteristic);
    fmpz_mat_clear(matrix);
}

/* By Cayley-Hamilton, W^M is that remainder at W: squaring a polynomial, not a matrix. */
static void apply_by_squaring(fmpz *v, const weights *w, slong rounds, context *ctx)
{
    fmpz_poly_t remainder;
    fmpz_poly_init(remainder);
    reduce_power(remainder, w, rounds, ctx);
    fmpz *sum = NEW_ARRAY(fmpz, w->size);
    for (slong k = 0; k < fmpz_poly_length(remainder); k++) {
        _fmpz_vec_scalar_addmul_fmpz(sum, v, w->size, fmpz_poly_get_coeff_ptr(remainder, k));
        steps_apply(v, w, 1, ctx);
    }
    _fmpz_vec_swap(v, sum, w->size);
    _fmpz_vec_clear(sum, w->size);
    fmpz_poly_clear(remainder);
}

/* Estimates in word operations. They choose between exact methods, and decide no result. */
static double cost_of_steps(const weights *w, slong rounds)
{
    const double limbs = (double)w->bits / FLINT_BITS;
    return (double)w->first[w->size] * (double)rounds *
           (10 + (double)rounds * limbs / 2 * (1 + limbs));
}

static double cost_of_squaring(const weights *w, slong rounds)
{
    const double n = (double)w->size;
    const double limbs = (double)w->bits / FLINT_BITS;
    const double characteristic = 2 * n * n * n * (1 + n * limbs);
    return characteristic + n * (double)rounds * limbs * (500 + 2 * n * (1 + n * limbs));
}

static tipsy_status apply_weights(fmpz *v, const weights *w, slong rounds, context *ctx)
{
    const double steps = cost_of_steps(w, rounds);
    const double squaring = cost_of_squaring(w, rounds);
    if (rounds * w->bits > LIMIT_POWER_BITS ||
        rounds * w->bits / 8 > LIMIT_WORK_BYTES / 4 / w->size ||
        FLINT_MIN(steps, squaring) > LIMIT_POWER_WORK) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld rounds on %ld states, in fractions of up to %ld bits, are past the limit "
                    "on work; ask for fewer rounds or a smaller game",
                    rounds, w->size, rounds * w->bits);
    }
    (steps <= squaring ? steps_apply_to_indicator : apply_by_squaring)(v, w, rounds, ctx);
    return TIPSY_OK;
}

tipsy_status power_apply(scaled_vector *x, const rational_rows *a, const bool *wanted,
                         const bool *ones, slong rounds, bool summed, context *ctx)
{
    slong *row_of = NEW_ARRAY(slong, a->size);
    fmpz *v = NEW_ARRAY(fmpz, a->size + 1);
    slong size = 0;
    for (slong s = 0; s < a->size; s++) {
        row_of[s] = wanted[s] ? size++ : -1;
        for (slong k = a->first[s]; k < a->first[s + 1] && wanted[s]; k++) {
            fmpz_lcm(x->denominator, x->denominator, fmpq_denref(&a->entry[k]));
        }
        if (wanted[s]) {
            fmpz_set_ui(&v[row_of[s]], ones[s] && !summed);
        }
    }
    fmpz_one(&v[size]);
    weights w;
    weights_init(&w, a, row_of, size, x->denominator, summed ? ones : NULL);
    const tipsy_status status = size > 0 ? apply_weights(v, &w, rounds, ctx) : TIPSY_OK;
    if (status == TIPSY_OK) {
        fmpz_pow_ui(x->denominator, x->denominator, (ulong)rounds);
    }
    for (slong s = 0; s < a->size; s++) {
        if (wanted[s]) {
            fmpz_swap(&x->numerators[s], &v[row_of[s]]);
        }
    }
    weights_clear(&w);
    _fmpz_vec_clear(v, a->size + 1);
    flint_free(row_of);
    return status;
}
