#include "linalg/shared_factor.h"

#include <string.h>

#include "base/vector.h"

static void product_portable(fmpz_t out, const scaled_vector *x, const slong *picks, slong count)
{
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

#ifdef VECTOR_KERNEL

#include <immintrin.h>

/* A sum gains four 52-bit terms a step, so it is carried before it could pass 2^63. */
enum {
    STEPS_PER_CARRY = 256,
    LEAST_COUNT = 4 * VECTOR_LANES,
    MOST_LIMBS = 2048
};

/* Eight running products modulo the odd part N of the denominator, by Montgomery's method. Its
 * stray powers of 2 change no gcd with N. Limb j of lane l is at j * VECTOR_LANES + l. */
typedef struct {
    slong limbs; /* enough for 4N, and for twice any numerator */
    ulong *modulus;
    ulong minus_inverse; /* of N, modulo 2^52 */
    __m512i *product;    /* below 2N */
    __m512i *factor, *sum;
} lanes;

VECTOR_KERNEL static void carry_through(__m512i *out, const __m512i *sum, slong limbs)
{
    __m512i carry = _mm512_setzero_si512();
    for (slong j = 0; j < limbs; j++) { /* the number is below 4N, so no carry is left over */
        const __m512i total = _mm512_add_epi64(sum[j], carry);
        carry = _mm512_srli_epi64(total, VECTOR_BITS);
        out[j] = _mm512_and_si512(total, _mm512_set1_epi64((slong)VECTOR_MASK));
    }
}

/* sum = (sum + a product + q N) / 2^52, with the q that makes the division exact. */
VECTOR_KERNEL static void add_row(const lanes *l, __m512i a)
{
    const __m512i zero = _mm512_setzero_si512();
    const __m512i *restrict b = l->product;
    const ulong *restrict modulus = l->modulus;
    __m512i *restrict sum = l->sum;
    const slong limbs = l->limbs;
    __m512i n = _mm512_set1_epi64((slong)modulus[0]);
    const __m512i lowest = _mm512_madd52lo_epu64(sum[0], a, b[0]);
    const __m512i q =
        _mm512_madd52lo_epu64(zero, lowest, _mm512_set1_epi64((slong)l->minus_inverse));
    sum[1] = _mm512_add_epi64(sum[1],
                              _mm512_srli_epi64(_mm512_madd52lo_epu64(lowest, q, n), VECTOR_BITS));
    for (slong j = 1; j <= limbs; j++) {
        const __m512i high =
            _mm512_madd52hi_epu64(_mm512_madd52hi_epu64(sum[j], a, b[j - 1]), q, n);
        n = _mm512_set1_epi64((slong)modulus[j]);
        sum[j - 1] = _mm512_madd52lo_epu64(_mm512_madd52lo_epu64(high, a, b[j]), q, n);
    }
}

VECTOR_KERNEL static void multiply_by_factor(const lanes *l)
{
    memset(l->sum, 0, (size_t)l->limbs * sizeof(__m512i));
    for (slong i = 0; i < l->limbs; i++) {
        add_row(l, l->factor[i]);
        if (i % STEPS_PER_CARRY == STEPS_PER_CARRY - 1) {
            carry_through(l->sum, l->sum, l->limbs);
        }
    }
    carry_through(l->product, l->sum, l->limbs);
}

/* Leaves the product of all lanes in each. */
VECTOR_KERNEL static void multiply_lanes(const lanes *l)
{
    for (slong flip = 1; flip < VECTOR_LANES; flip *= 2) {
        const __m512i other =
            _mm512_xor_si512(_mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7), _mm512_set1_epi64(flip));
        for (slong j = 0; j < l->limbs; j++) {
            l->factor[j] = _mm512_permutexvar_epi64(other, l->product[j]);
        }
        multiply_by_factor(l);
    }
}

static void multiply_all(const lanes *l, const scaled_vector *x, const slong *picks, slong count)
{
    const fmpz one = 1;
    for (slong lane = 0; lane < VECTOR_LANES; lane++) {
        vector_split((ulong *)l->product + lane, VECTOR_LANES, l->limbs, &one);
    }
    for (slong first = 0; first < count; first += VECTOR_LANES) {
        for (slong lane = 0; lane < VECTOR_LANES; lane++) {
            const fmpz *y = first + lane < count ? &x->numerators[picks[first + lane]] : &one;
            vector_split((ulong *)l->factor + lane, VECTOR_LANES, l->limbs,
                         fmpz_is_zero(y) ? &one : y);
        }
        multiply_by_factor(l);
    }
    multiply_lanes(l);
}

static void product_in_lanes(fmpz_t out, const scaled_vector *x, const slong *picks, slong count,
                             slong limbs)
{
    const ulong twos = fmpz_val2(x->denominator);
    void *memory = NULL;
    __m512i *aligned = vector_array(&memory, 3 * (limbs + 1)); /* each ends in a zero limb */
    lanes l = {limbs,   NEW_ARRAY(ulong, limbs + 1), 0,
               aligned, aligned + limbs + 1,         aligned + 2 * (limbs + 1)};
    fmpz_tdiv_q_2exp(out, x->denominator, twos);
    vector_split(l.modulus, 1, limbs, out);
    l.minus_inverse = -n_invmod(l.modulus[0], VECTOR_MASK + 1);
    multiply_all(&l, x, picks, count);
    vector_join(out, (const ulong *)l.product, VECTOR_LANES, limbs, VECTOR_BITS);
    fmpz_mul_2exp(out, out, twos);
    flint_free(l.modulus);
    flint_free(memory);
}

#endif

static void product_modulo_denominator(fmpz_t out, const scaled_vector *x, const slong *picks,
                                       slong count)
{
#ifdef VECTOR_KERNEL
    ulong bits = fmpz_bits(x->denominator) - fmpz_val2(x->denominator);
    for (slong i = 0; i < count; i++) {
        bits = FLINT_MAX(bits, fmpz_bits(&x->numerators[picks[i]]));
    }
    const slong limbs = vector_limbs((slong)bits + 2);
    if (count >= LEAST_COUNT && limbs <= MOST_LIMBS && vector_available()) {
        product_in_lanes(out, x, picks, count, limbs);
        return;
    }
#endif
    product_portable(out, x, picks, count);
}

void shared_factor(fmpz_t out, const scaled_vector *x, const slong *picks, slong count)
{
    product_modulo_denominator(out, x, picks, count);
    fmpz_gcd(out, out, x->denominator);
}
