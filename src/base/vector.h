/* What the kernels for AVX-512 IFMA share. Each has a portable twin that gives the same result,
 * and that takes over if the kernel fails its check. */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/numbers.h"

/* The instructions multiply 52 bits in each of 8 lanes. */
enum {
    VECTOR_BITS = 52,
    VECTOR_LANES = 8
};
#define VECTOR_MASK ((UWORD(1) << VECTOR_BITS) - 1)

__extension__ typedef unsigned __int128 double_word;

#if defined(__x86_64__)
#define VECTOR_KERNEL __attribute__((target("avx512f,avx512ifma")))
#define VECTOR_HEADER <immintrin.h>
#endif

/* Whether this processor has them. TIPSY_PORTABLE in the environment turns them off. */
bool vector_available(void);

/* A kernel whose result nothing else checks is followed in plain C modulo this prime. */
#define CHECK_PRIME ((UWORD(1) << 61) - 1)

/* x modulo CHECK_PRIME, for x < 2^121. */
static inline ulong check_residue(double_word x)
{
    const ulong folded = ((ulong)x & CHECK_PRIME) + (ulong)(x >> 61);
    return folded >= CHECK_PRIME ? folded - CHECK_PRIME : folded;
}

/* The 52-bit limbs that hold so many bits. */
slong vector_limbs(slong bits);
/* Sets out[0], out[stride], ... to the lowest `count` such limbs of |x|. */
void vector_split(ulong *out, slong stride, slong count, const fmpz_t x);
/* Sets x to the sum of digits[i * stride] 2^(i * bits), for bits < 64. A digit may pass 2^bits. */
void vector_join(fmpz_t x, const ulong *digits, slong stride, slong count, slong bits);

/* `count` zeroed vectors, aligned. The caller frees *memory. */
void *vector_array(void **memory, slong count);

#endif
