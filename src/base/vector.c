/* Detects the vector instructions, and moves integers into and out of their limbs. */
#include "base/vector.h"

#include <stdlib.h>

#include "base/memory.h"

bool vector_available(void)
{
#ifdef VECTOR_KERNEL
    return __builtin_cpu_supports("avx512ifma") && getenv("TIPSY_PORTABLE") == NULL;
#else
    return false;
#endif
}

slong vector_limbs(slong bits)
{
    return (bits + VECTOR_BITS - 1) / VECTOR_BITS;
}

void vector_split(ulong *out, slong stride, slong count, const fmpz_t x)
{
    const ulong small = (ulong)FLINT_ABS(*x);
    const ulong *words = COEFF_IS_MPZ(*x) ? mpz_limbs_read(COEFF_TO_PTR(*x)) : &small;
    const slong size = (slong)fmpz_size(x);
    for (slong i = 0; i < count; i++) {
        const slong at = i * VECTOR_BITS / FLINT_BITS;
        const double_word high = at + 1 < size ? words[at + 1] : 0;
        const double_word pair = high << FLINT_BITS | (at < size ? words[at] : 0);
        out[i * stride] = (ulong)(pair >> (i * VECTOR_BITS % FLINT_BITS)) & VECTOR_MASK;
    }
}

void vector_join(fmpz_t x, const ulong *digits, slong stride, slong count, slong bits)
{
    const slong size = count * bits / FLINT_BITS + 2;
    ulong *words = NEW_ARRAY(ulong, size);
    for (slong i = 0; i < count; i++) {
        /* The word above holds only the tops of earlier digits, so the sum cannot overflow. */
        ulong *at = words + i * bits / FLINT_BITS;
        const double_word sum = ((double_word)at[1] << FLINT_BITS | at[0]) +
                                ((double_word)digits[i * stride] << (i * bits % FLINT_BITS));
        at[0] = (ulong)sum;
        at[1] = (ulong)(sum >> FLINT_BITS);
    }
    fmpz_set_ui_array(x, words, size);
    flint_free(words);
}

void *vector_array(void **memory, slong count)
{
    const size_t size = VECTOR_LANES * sizeof(ulong);
    *memory = memory_zeroed(count + 1, size);
    return (char *)*memory + (size - (size_t)*memory % size);
}
