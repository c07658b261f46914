/* Powers by repeated products or by squaring. With L the common denominator of A, W = L A is an
 * integer matrix, and A^M v = W^M v / L^M. */
#include "linalg/power.h"

#include "base/limits.h"
#include "linalg/repeated_products.h"
#include "linalg/submatrix.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>

/* Word operations; about an hour. */
#define LIMIT_POWER_WORK 1e13
#define LIMIT_POWER_BITS (WORD(1) << 30)

static void add_weight(weights *w, slong row, slong column, const fmpz_t scale, const fmpq *entry)
{
    const slong at = w->first[row + 1]++;
    w->column[at] = column;
    fmpz_set(&w->weight[at], scale);
    if (entry != NULL) {
        fmpz_divexact(&w->weight[at], scale, fmpq_denref(entry));
        fmpz_mul(&w->weight[at], &w->weight[at], fmpq_numref(entry));
    }
}

/* A sum is a power too: one more entry stays at 1, and each product adds it to the rows `fed`. */
static void weights_init(weights *w, const rational_rows *a, const submatrix *part,
                         const fmpz_t scale, const bool *fed)
{
    w->size = part->size + (fed != NULL);
    w->first = NEW_ARRAY(slong, w->size + 1);
    w->column = NEW_ARRAY(slong, part->entries + w->size);
    w->weight = NEW_ARRAY(fmpz, part->entries + w->size);
    w->bits = (slong)fmpz_bits(scale) + (fed != NULL);
    for (slong row = 0; row < part->size; row++) {
        w->first[row + 1] = w->first[row];
        for (slong k = part->first[row]; k < part->first[row + 1]; k++) {
            if (part->source[k] >= 0) {
                add_weight(w, row, part->column[k], scale, &a->entry[part->source[k]]);
            }
        }
        if (w->first[row + 1] == w->first[row]) {
            add_weight(w, row, row, scale, NULL);
        }
        if (fed != NULL && fed[part->origin[row]]) {
            add_weight(w, row, part->size, scale, NULL);
        }
    }
    if (fed != NULL) {
        w->first[w->size] = w->first[part->size];
        add_weight(w, part->size, part->size, scale, NULL);
    }
}

static void weights_clear(weights *w)
{
    _fmpz_vec_clear(w->weight, w->first[w->size]);
    flint_free(w->first);
    flint_free(w->column);
}

/* Sets `remainder` to z^exponent modulo the characteristic polynomial of W. */
static void reduce_power(fmpz_poly_t remainder, const weights *w, slong exponent, context *ctx)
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
    for (slong bit = (slong)FLINT_BIT_COUNT(exponent) - 1; bit >= 0; bit--) {
        context_progress(ctx, "squaring", exponent >> (bit + 1), exponent);
        fmpz_poly_sqr(remainder, remainder);
        fmpz_poly_shift_left(remainder, remainder, (exponent >> bit) & 1);
        fmpz_poly_rem_basecase(remainder, remainder, characteristic);
    }
    fmpz_poly_clear(characteristic);
    fmpz_mat_clear(matrix);
}

/* By Cayley-Hamilton, W^M is that remainder at W: squaring a polynomial, not a matrix. */
static void apply_by_squaring(fmpz *v, const weights *w, slong exponent, context *ctx)
{
    fmpz_poly_t remainder;
    fmpz_poly_init(remainder);
    reduce_power(remainder, w, exponent, ctx);
    fmpz *sum = NEW_ARRAY(fmpz, w->size);
    for (slong k = 0; k < fmpz_poly_length(remainder); k++) {
        _fmpz_vec_scalar_addmul_fmpz(sum, v, w->size, fmpz_poly_get_coeff_ptr(remainder, k));
        weights_apply(v, w, 1, ctx);
    }
    _fmpz_vec_swap(v, sum, w->size);
    _fmpz_vec_clear(sum, w->size);
    fmpz_poly_clear(remainder);
}

/* Estimates in word operations. They choose between exact methods, and decide no result. */
static double cost_of_steps(const weights *w, slong exponent)
{
    const double limbs = (double)w->bits / FLINT_BITS;
    return (double)w->first[w->size] * (double)exponent *
           (10 + (double)exponent * limbs / 2 * (1 + limbs));
}

static double cost_of_squaring(const weights *w, slong exponent)
{
    const double n = (double)w->size;
    const double limbs = (double)w->bits / FLINT_BITS;
    const double characteristic = 2 * n * n * n * (1 + n * limbs);
    return characteristic + n * (double)exponent * limbs * (500 + 2 * n * (1 + n * limbs));
}

static tipsy_status apply_weights(fmpz *v, const weights *w, slong exponent, context *ctx)
{
    const double steps = cost_of_steps(w, exponent);
    const double squaring = cost_of_squaring(w, exponent);
    if (exponent * w->bits > LIMIT_POWER_BITS ||
        exponent * w->bits / 8 > LIMIT_WORK_BYTES / 4 / w->size ||
        FLINT_MIN(steps, squaring) > LIMIT_POWER_WORK) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld rounds on %ld states, in fractions of up to %ld bits, are past the limit "
                    "on work; ask for fewer rounds or a smaller game",
                    exponent, w->size, exponent * w->bits);
    }
    if (steps <= squaring) {
        weights_apply_to_indicator(v, w, exponent, ctx);
    } else {
        apply_by_squaring(v, w, exponent, ctx);
    }
    return TIPSY_OK;
}

tipsy_status power_apply(scaled_vector *x, const rational_rows *a, const bool *wanted,
                         const bool *ones, slong exponent, bool summed, context *ctx)
{
    submatrix part;
    submatrix_init(&part, (pattern){a->size, a->first, a->column}, wanted);
    const slong size = part.size;
    fmpz *v = NEW_ARRAY(fmpz, size + 1);
    for (slong row = 0; row < size; row++) {
        const slong i = part.origin[row];
        for (slong k = a->first[i]; k < a->first[i + 1]; k++) {
            fmpz_lcm(x->denominator, x->denominator, fmpq_denref(&a->entry[k]));
        }
        fmpz_set_ui(&v[row], ones[i] && !summed);
    }
    fmpz_one(&v[size]);
    weights w;
    weights_init(&w, a, &part, x->denominator, summed ? ones : NULL);
    const tipsy_status status = size > 0 ? apply_weights(v, &w, exponent, ctx) : TIPSY_OK;
    if (status == TIPSY_OK) {
        fmpz_pow_ui(x->denominator, x->denominator, (ulong)exponent);
    }
    for (slong row = 0; row < size; row++) {
        fmpz_swap(&x->numerators[part.origin[row]], &v[row]);
    }
    weights_clear(&w);
    _fmpz_vec_clear(v, size + 1);
    submatrix_clear(&part);
    return status;
}
