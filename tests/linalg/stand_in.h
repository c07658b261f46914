/* Plain C in place of the AVX-512 instructions, so that the kernels run on any processor and can be
 * made to go wrong. A test includes this, renames a kernel's functions, and includes its source.
 * That tests the kernel's logic; only the tests that call need_vectors() run the instructions. */
#ifndef TESTS_LINALG_STAND_IN_H
#define TESTS_LINALG_STAND_IN_H

#include <criterion/criterion.h>
#include <stdint.h>
#include <string.h>

#include "base/vector.h"

/* A function that exists only where the real kernels are compiled. */
#ifdef VECTOR_KERNEL
#define REAL(function) function
#else
#define REAL(function) NULL
#endif

static inline void need_vectors(void)
{
    if (!vector_available()) {
        cr_skip_test("AVX-512 IFMA is missing or turned off");
    }
}

#undef VECTOR_KERNEL
#undef VECTOR_HEADER
#define VECTOR_KERNEL
#define VECTOR_HEADER "linalg/stand_in.h"
#define vector_available() true

/* The instructions run so far, and the one whose result is to have a bit flipped (0 for none). */
static struct {
    ulong count, faulty, bit;
} instructions;

/* Of the next `span` instructions, one goes wrong. */
static inline void plant_fault(flint_rand_t random, ulong span)
{
    instructions.count = 0;
    instructions.faulty = 1 + n_randint(random, span);
    instructions.bit = n_randint(random, (ulong)VECTOR_LANES * FLINT_BITS);
}

// NOLINTBEGIN(bugprone-reserved-identifier): these are the names that the kernels use

typedef union {
    ulong word[VECTOR_LANES];
    uint32_t half[2 * VECTOR_LANES];
} __m512i;

/* The body of an instruction that sets each word, or each half, i of its result. */
#define EACH(part, value)                                                                          \
    __m512i result;                                                                                \
    for (size_t i = 0; i < sizeof result / sizeof result.part[0]; i++) {                           \
        result.part[i] = (value);                                                                  \
    }                                                                                              \
    if (++instructions.count == instructions.faulty) {                                             \
        result.word[instructions.bit / FLINT_BITS] ^= UWORD(1) << instructions.bit % FLINT_BITS;   \
    }                                                                                              \
    return result

#define PRODUCT_52(a, b) ((double_word)((a)&VECTOR_MASK) * ((b)&VECTOR_MASK))

// clang-format off
static inline __m512i _mm512_setzero_si512(void) { EACH(word, 0); }
static inline __m512i _mm512_set1_epi64(slong x) { EACH(word, (ulong)x); }
static inline __m512i _mm512_set1_epi32(int x) { EACH(half, (uint32_t)x); }
static inline __m512i _mm512_loadu_si512(const ulong *at) { EACH(word, at[i]); }
static inline void _mm512_storeu_si512(ulong *at, __m512i a) { memcpy(at, &a, sizeof a); }
static inline __m512i _mm512_and_si512(__m512i a, __m512i b) { EACH(word, a.word[i] & b.word[i]); }
static inline __m512i _mm512_or_si512(__m512i a, __m512i b) { EACH(word, a.word[i] | b.word[i]); }
static inline __m512i _mm512_add_epi64(__m512i a, __m512i b) { EACH(word, a.word[i] + b.word[i]); }
static inline __m512i _mm512_sub_epi32(__m512i a, __m512i b) { EACH(half, a.half[i] - b.half[i]); }
static inline __m512i _mm512_slli_epi64(__m512i a, unsigned n) { EACH(word, a.word[i] << n); }
static inline __m512i _mm512_srli_epi64(__m512i a, unsigned n) { EACH(word, a.word[i] >> n); }
static inline __m512i _mm512_srli_epi32(__m512i a, unsigned n) { EACH(half, a.half[i] >> n); }
// clang-format on

static inline __m512i _mm512_srlv_epi64(__m512i a, __m512i n)
{
    EACH(word, n.word[i] < FLINT_BITS ? a.word[i] >> n.word[i] : 0);
}

static inline __m512i _mm512_mullo_epi32(__m512i a, __m512i b)
{
    EACH(half, a.half[i] * b.half[i]);
}

static inline __m512i _mm512_mul_epu32(__m512i a, __m512i b)
{
    EACH(word, (a.word[i] & UINT32_MAX) * (b.word[i] & UINT32_MAX));
}

static inline __m512i _mm512_madd52lo_epu64(__m512i sum, __m512i a, __m512i b)
{
    EACH(word, sum.word[i] + ((ulong)PRODUCT_52(a.word[i], b.word[i]) & VECTOR_MASK));
}

static inline __m512i _mm512_madd52hi_epu64(__m512i sum, __m512i a, __m512i b)
{
    EACH(word, sum.word[i] + (ulong)(PRODUCT_52(a.word[i], b.word[i]) >> VECTOR_BITS));
}

static inline __m512i _mm512_alignr_epi64(__m512i high, __m512i low, size_t n)
{
    EACH(word, (i + n < VECTOR_LANES ? low : high).word[(i + n) % VECTOR_LANES]);
}

static inline __m512i _mm512_maskz_loadu_epi64(uint8_t mask, const ulong *at)
{
    EACH(word, mask >> i & 1 ? at[i] : 0);
}

static inline slong _mm512_reduce_add_epi64(__m512i a)
{
    ulong sum = 0;
    for (slong i = 0; i < VECTOR_LANES; i++) {
        sum += a.word[i];
    }
    return (slong)sum;
}

// NOLINTEND(bugprone-reserved-identifier)

#endif
