/* Sparse products in large integers, or in vectors of digits with the carries put off. */
#include "linalg/repeated_products.h"

#include "base/memory.h"
#include "base/parallel.h"
#include "base/vector.h"

/* Multiplications in one product; fewer are not worth handing to a thread. */
enum {
    LEAST_WORK_PER_THREAD = 65536
};

/* One product: out = W in. */
typedef struct {
    const weights *w;
    void *out, *in;
    slong stride; /* of the vector kernel: the vectors set aside for each number */
    slong length; /* the words, or vectors, that a number has come to */
    slong pieces;
} step;

/* Each word or vector of a number holds `bits_each` bits. The result is left in s->in. */
static void repeat(step *s, void (*multiply)(void *, slong), slong times, slong bits_each,
                   context *ctx)
{
    for (slong taken = 0; taken < times; taken++) {
        context_progress(ctx, "playing rounds", taken, times);
        s->length = (taken + 1) * s->w->bits / bits_each + 1;
        s->pieces = FLINT_MIN(context_threads(ctx),
                              s->w->first[s->w->size] * s->length / LEAST_WORK_PER_THREAD + 1);
        parallel_for(s->pieces, s->pieces, multiply, s);
        void *done = s->out;
        s->out = s->in;
        s->in = done;
    }
}

static slong first_row(const step *s, slong piece)
{
    return piece * s->w->size / s->pieces;
}

static void multiply_integers(void *shared, slong piece)
{
    const step s = *(const step *)shared;
    const weights *w = s.w;
    const fmpz *in = s.in;
    fmpz *out = s.out;
    for (slong i = first_row(&s, piece); i < first_row(&s, piece + 1); i++) {
        fmpz_mul(&out[i], &in[w->column[w->first[i]]], &w->weight[w->first[i]]);
        for (slong k = w->first[i] + 1; k < w->first[i + 1]; k++) {
            fmpz_addmul(&out[i], &in[w->column[k]], &w->weight[k]);
        }
    }
}

void weights_apply(fmpz *v, const weights *w, slong times, context *ctx)
{
    fmpz *spare = NEW_ARRAY(fmpz, w->size);
    step s = {.w = w, .out = spare, .in = v};
    repeat(&s, multiply_integers, times, FLINT_BITS, ctx);
    if (s.in == spare) {
        _fmpz_vec_swap(v, spare, w->size);
    }
    _fmpz_vec_clear(spare, w->size);
}

#ifdef VECTOR_KERNEL

#include VECTOR_HEADER

/* Numbers are written in base 2^B with B = 51 - bits, and a digit may be up to 2^(B+1). Then a
 * row's sum stays below 2^52, and moving each carry just one place restores the bound, provided
 * bits < B. So no carry runs along a number, and its digits can go side by side. */
enum {
    MOST_VECTOR_WEIGHT_BITS = 25,
    BLOCK = 2 /* vectors of a number that share one pass over the row */
};

static slong digit_bits(const weights *w)
{
    return VECTOR_BITS - 1 - w->bits;
}

VECTOR_KERNEL static void multiply_digits(void *shared, slong piece)
{
    const step s = *(const step *)shared;
    const weights w = *s.w;
    const __m512i shift = _mm512_set1_epi64(digit_bits(&w));
    const __m512i mask = _mm512_set1_epi64((WORD(1) << digit_bits(&w)) - 1);
    const __m512i *in = s.in;
    __m512i *out = s.out;
    for (slong i = first_row(&s, piece), end = first_row(&s, piece + 1); i < end; i++) {
        const slong first = w.first[i];
        const slong last = w.first[i + 1];
        __m512i earlier = _mm512_setzero_si512();
        for (slong j = 0; j < s.length; j += BLOCK) {
            __m512i sum[BLOCK] = {0};
            for (slong k = first; k < last; k++) {
                const __m512i weight = _mm512_set1_epi64(w.weight[k]);
                for (slong b = 0; b < BLOCK; b++) {
                    sum[b] =
                        _mm512_madd52lo_epu64(sum[b], weight, in[w.column[k] * s.stride + j + b]);
                }
            }
            for (slong b = 0; b < BLOCK; b++) {
                const __m512i carries = _mm512_srlv_epi64(sum[b], shift);
                out[i * s.stride + j + b] =
                    _mm512_add_epi64(_mm512_and_si512(sum[b], mask),
                                     _mm512_alignr_epi64(carries, earlier, VECTOR_LANES - 1));
                earlier = carries;
            }
        }
    }
}

/* The residues of W^times v, by the same products modulo CHECK_PRIME. The caller frees them. */
static ulong *expected_residues(const fmpz *v, const weights *w, slong times)
{
    ulong *residues = NEW_ARRAY(ulong, 2 * w->size);
    ulong *in = residues + times % 2 * w->size;
    for (slong i = 0; i < w->size; i++) {
        in[i] = fmpz_get_ui(&v[i]);
    }
    for (slong left = times - 1; left >= 0; left--) {
        ulong *restrict out = residues + left % 2 * w->size;
        for (slong i = 0; i < w->size; i++) {
            double_word sum = 0;
            for (slong k = w->first[i]; k < w->first[i + 1]; k++) {
                sum += (double_word)(ulong)w->weight[k] * in[w->column[k]];
            }
            out[i] = check_residue(sum);
        }
        in = out;
    }
    return residues;
}

/* Leaves v as it is, and returns false, if the result has a wrong residue. */
static bool apply_in_digits(fmpz *v, const weights *w, slong times, context *ctx)
{
    const slong bits_each = digit_bits(w) * VECTOR_LANES;
    const slong stride =
        (times * w->bits / bits_each + BLOCK) | 1; /* odd, to spread over the cache */
    void *memory = NULL;
    __m512i *digits = vector_array(&memory, 2 * w->size * stride);
    for (slong i = 0; i < w->size; i++) {
        *(ulong *)&digits[i * stride] = fmpz_get_ui(&v[i]);
    }
    step s = {.w = w, .out = digits + w->size * stride, .in = digits, .stride = stride};
    repeat(&s, multiply_digits, times, bits_each, ctx);
    ulong *expected = expected_residues(v, w, times);
    fmpz *result = NEW_ARRAY(fmpz, w->size);
    bool right = true;
    for (slong i = 0; i < w->size; i++) {
        vector_join(&result[i], (const ulong *)s.in + i * stride * VECTOR_LANES, 1,
                    stride * VECTOR_LANES, digit_bits(w));
        right &= fmpz_fdiv_ui(&result[i], CHECK_PRIME) == expected[i];
    }
    if (right) {
        _fmpz_vec_swap(v, result, w->size);
    }
    _fmpz_vec_clear(result, w->size);
    flint_free(expected);
    flint_free(memory);
    return right;
}

#endif

bool weights_apply_to_indicator(fmpz *v, const weights *w, slong times, context *ctx)
{
#ifdef VECTOR_KERNEL
    if (w->bits <= MOST_VECTOR_WEIGHT_BITS && times * w->bits > FLINT_BITS && vector_available() &&
        apply_in_digits(v, w, times, ctx)) {
        return true;
    }
#endif
    weights_apply(v, w, times, ctx);
    return false;
}
