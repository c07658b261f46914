/* Many fractions y_i / D in lowest terms, without a large gcd for each. With
 *     G = gcd(D, the product of all y_i),
 * gcd(y_i, D) = gcd(y_i, G). A product modulo D costs far less than a gcd, and G is mostly small.
 */
#include "linalg/scaled_vector.h"

#include "base/parallel.h"
#include "linalg/montgomery.h"

/* Below this a gcd costs no more than the bookkeeping, and threads do not pay. */
enum {
    LEAST_LIMBS_TO_BATCH = 8,
    LEAST_COUNT_TO_BATCH = 4,
    VALUES_PER_PIECE = 128
};

void scaled_vector_init(scaled_vector *x, slong length)
{
    x->length = length;
    x->numerators = NEW_ARRAY(fmpz, length);
    fmpz_init_set_ui(x->denominator, 1);
}

void scaled_vector_clear(scaled_vector *x)
{
    _fmpz_vec_clear(x->numerators, x->length);
    fmpz_clear(x->denominator);
}

/* Its gcd with D is G, or G with all of D's factors 2. */
static void product_modulo_denominator(fmpz_t out, const scaled_vector *x, const slong *picks,
                                       slong count)
{
#ifdef VECTOR_KERNEL
    if (montgomery_product(out, x->numerators, picks, count, x->denominator)) {
        return;
    }
#endif
    fmpz_t product;
    fmpz_init(product);
    fmpz_one(out);
    for (slong i = 0; i < count; i++) {
        if (!fmpz_is_zero(&x->numerators[picks[i]])) {
            fmpz_mul(product, out, &x->numerators[picks[i]]);
            fmpz_mod(out, product, x->denominator);
        }
    }
    fmpz_clear(product);
}

typedef struct {
    value *out;
    const scaled_vector *x;
    const slong *picks;
    slong count, pieces;
    bool batched;
} reduction;

static void reduce_piece(void *shared_work, slong piece)
{
    const reduction *work = shared_work;
    const slong begin = piece * work->count / work->pieces;
    const slong end = (piece + 1) * work->count / work->pieces;
    fmpz_t shared, common;
    fmpz_init_set(shared, work->x->denominator);
    fmpz_init(common);
    if (work->batched) {
        product_modulo_denominator(shared, work->x, work->picks + begin, end - begin);
        fmpz_gcd(shared, shared, work->x->denominator);
    }
    for (slong i = begin; i < end; i++) {
        const fmpz *numerator = &work->x->numerators[work->picks[i]];
        if (!fmpz_is_zero(numerator)) {
            fmpz_gcd(common, numerator, shared);
            fmpz_divexact(fmpq_numref(work->out[i].number), numerator, common);
            fmpz_divexact(fmpq_denref(work->out[i].number), work->x->denominator, common);
        }
    }
    fmpz_clear(shared);
    fmpz_clear(common);
}

void scaled_vector_export(value *out, const scaled_vector *x, const slong *picks, slong count,
                          bool decimals_only, context *ctx)
{
    for (slong i = 0; i < count && decimals_only; i++) {
        out[i].kind = VALUE_UNREDUCED;
        fmpz_set(fmpq_numref(out[i].number), &x->numerators[picks[i]]);
        fmpz_set(fmpq_denref(out[i].number), x->denominator);
    }
    if (decimals_only) {
        return;
    }
    const bool large = fmpz_size(x->denominator) >= LEAST_LIMBS_TO_BATCH;
    const slong threads = large ? context_threads(ctx) : 1;
    reduction work = {
        out,  x, picks, count, FLINT_MAX(FLINT_MIN(count, threads), count / VALUES_PER_PIECE),
        false};
    work.batched = large && count >= LEAST_COUNT_TO_BATCH * work.pieces;
    context_progress(ctx, "reducing fractions", 0, 0);
    parallel_for(work.pieces, threads, reduce_piece, &work);
}
