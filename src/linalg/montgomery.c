/* Eight running products modulo an odd N, by Montgomery's method. With R = 2^(52 limbs), each
 * multiplication makes
 *     new product = (product factor + q N) / R
 * for some q. A residue modulo another prime says nothing of a result that is known only modulo N.
 * So q is kept, and it is this identity between integers that is followed modulo CHECK_PRIME. */
#include "linalg/montgomery.h"

#include <string.h>

#include "base/memory.h"

#ifdef VECTOR_KERNEL

#include VECTOR_HEADER

/* A sum gains four 52-bit terms a step, so it is carried before it could pass 2^63. */
enum {
    STEPS_PER_CARRY = 256,
    LEAST_COUNT = 4 * VECTOR_LANES,
    MOST_LIMBS = 2048
};

/* Limb j of lane l is at j * VECTOR_LANES + l. */
typedef struct {
    slong limbs; /* enough for 4N, and for twice any numerator */
    ulong *modulus;
    ulong minus_inverse; /* of N, modulo 2^52 */
    __m512i *product;    /* below 2N */
    __m512i *factor, *sum, *quotient;
    /* The check, modulo CHECK_PRIME. */
    nmod_t prime;
    ulong modulus_residue, inverse_radix;
    ulong expected[VECTOR_LANES]; /* of each product */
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

/* sum = (sum + a product + q N) / 2^52, with the q that makes the division exact. Returns q. */
VECTOR_KERNEL static __m512i add_row(const lanes *l, __m512i a)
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
    return q;
}

VECTOR_KERNEL static void multiply_by_factor(const lanes *l)
{
    memset(l->sum, 0, (size_t)l->limbs * sizeof(__m512i));
    for (slong i = 0; i < l->limbs; i++) {
        l->quotient[i] = add_row(l, l->factor[i]);
        if (i % STEPS_PER_CARRY == STEPS_PER_CARRY - 1) {
            carry_through(l->sum, l->sum, l->limbs);
        }
    }
    carry_through(l->product, l->sum, l->limbs);
}

/* Brings the expected residues past a multiplication by factors that have these residues. */
static void follow_product(lanes *l, const ulong *factors)
{
    const ulong *limbs = (const ulong *)l->quotient;
    ulong q[VECTOR_LANES] = {0};
    for (slong j = l->limbs - 1; j >= 0; j--) {
        for (slong lane = 0; lane < VECTOR_LANES; lane++) {
            q[lane] = check_residue(((double_word)q[lane] << VECTOR_BITS) +
                                    limbs[j * VECTOR_LANES + lane]);
        }
    }
    for (slong lane = 0; lane < VECTOR_LANES; lane++) {
        const ulong sum = nmod_add(nmod_mul(l->expected[lane], factors[lane], l->prime),
                                   nmod_mul(q[lane], l->modulus_residue, l->prime), l->prime);
        l->expected[lane] = nmod_mul(sum, l->inverse_radix, l->prime);
    }
}

/* Returns false after a factor with residue 0, which would hide any error before it. */
static bool multiply_all(lanes *l, const fmpz *y, const slong *picks, slong count)
{
    const fmpz one = 1;
    bool followed = true;
    for (slong lane = 0; lane < VECTOR_LANES; lane++) {
        ((ulong *)l->product)[lane] = l->expected[lane] = 1;
    }
    for (slong first = 0; first < count; first += VECTOR_LANES) {
        ulong residues[VECTOR_LANES];
        for (slong lane = 0, i = first; lane < VECTOR_LANES; lane++, i++) {
            const fmpz *factor = i < count && !fmpz_is_zero(&y[picks[i]]) ? &y[picks[i]] : &one;
            vector_split((ulong *)l->factor + lane, VECTOR_LANES, l->limbs, factor);
            residues[lane] = fmpz_tdiv_ui(factor, CHECK_PRIME);
            followed &= residues[lane] != 0;
        }
        multiply_by_factor(l);
        follow_product(l, residues);
    }
    return followed;
}

/* Multiplies the lanes together. Returns whether each has the residue that is expected. */
static bool join_lanes(fmpz_t out, const lanes *l, const fmpz_t odd)
{
    fmpz_t part;
    fmpz_init(part);
    fmpz_one(out);
    bool right = true;
    for (slong lane = 0; lane < VECTOR_LANES; lane++) {
        vector_join(part, (const ulong *)l->product + lane, VECTOR_LANES, l->limbs, VECTOR_BITS);
        right &= fmpz_fdiv_ui(part, CHECK_PRIME) == l->expected[lane];
        fmpz_mul(part, part, out);
        fmpz_mod(out, part, odd);
    }
    fmpz_clear(part);
    return right;
}

bool montgomery_product(fmpz_t out, const fmpz *y, const slong *picks, slong count,
                        const fmpz_t modulus)
{
    ulong bits = fmpz_bits(modulus) - fmpz_val2(modulus);
    for (slong i = 0; i < count; i++) {
        bits = FLINT_MAX(bits, fmpz_bits(&y[picks[i]]));
    }
    const slong limbs = vector_limbs((slong)bits + 2);
    if (count < LEAST_COUNT || limbs > MOST_LIMBS || !vector_available()) {
        return false;
    }
    void *memory = NULL;
    lanes l = {.limbs = limbs, .modulus = NEW_ARRAY(ulong, limbs + 1)};
    l.product = vector_array(&memory, 4 * (limbs + 1)); /* each ends in a zero limb */
    l.factor = l.product + limbs + 1;
    l.sum = l.factor + limbs + 1;
    l.quotient = l.sum + limbs + 1;
    fmpz_t odd;
    fmpz_init(odd);
    fmpz_tdiv_q_2exp(odd, modulus, fmpz_val2(modulus));
    vector_split(l.modulus, 1, limbs, odd);
    l.minus_inverse = -n_invmod(l.modulus[0], VECTOR_MASK + 1);
    nmod_init(&l.prime, CHECK_PRIME);
    l.modulus_residue = fmpz_fdiv_ui(odd, CHECK_PRIME);
    l.inverse_radix = nmod_pow_ui((CHECK_PRIME + 1) / 2, (ulong)limbs * VECTOR_BITS, l.prime);
    const bool checked = multiply_all(&l, y, picks, count) && join_lanes(out, &l, odd);
    fmpz_mul_2exp(out, out, fmpz_val2(modulus));
    fmpz_clear(odd);
    flint_free(l.modulus);
    flint_free(memory);
    return checked;
}

#endif
