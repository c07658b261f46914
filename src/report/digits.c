/* Builds the table of powers, spells numbers by it in vectors, and checks their digits. */
#include "report/digits.h"

#include <string.h>

#include "base/memory.h"
#include "base/vector.h"

#define GROUP_BASE UWORD(1000000000000000)
#define MOST_HIGH_SUM ((UWORD(1) << 61) - 1) /* above MOST_LIMBS * GROUP_BASE */

enum {
    GROUP_DIGITS = 15,
    GROUP_BITS = 49, /* that a group holds, at the least */
    BLOCK_VECTORS = 4,
    BLOCK_GROUPS = BLOCK_VECTORS * VECTOR_LANES,
    LEAST_LIMBS = 16,
    MOST_LIMBS = 2048, /* so that the carry from one group to the next fits a word */
    LEAST_COUNT = 64   /* the table costs about as much as 30 of GMP's conversions */
};

static slong groups_for(slong limbs)
{
    return limbs * VECTOR_BITS / GROUP_BITS + 1;
}

static ulong *power_at(const digit_table *table, slong block, slong limb)
{
    return table->powers + (block * table->limbs + limb) * BLOCK_GROUPS;
}

/* Returns total mod 10^15, and leaves the quotient in *carry. */
static ulong split_group(ulong *carry, double_word total)
{
    ulong quotient = 0;
    ulong group = 0;
    udiv_qrnnd(quotient, group, (ulong)(total >> FLINT_BITS), (ulong)total, GROUP_BASE);
    *carry = quotient;
    return group;
}

void digit_table_init(digit_table *table, slong bits, slong count)
{
    const slong limbs = vector_limbs(bits);
    *table = (digit_table){0};
    if (limbs < LEAST_LIMBS || limbs > MOST_LIMBS || count < LEAST_COUNT || !vector_available()) {
        return;
    }
    table->limbs = limbs;
    const slong blocks = groups_for(limbs) / BLOCK_GROUPS + 1;
    table->powers = NEW_ARRAY(ulong, blocks * limbs * BLOCK_GROUPS);
    table->powers[0] = 1;
    for (slong limb = 1; limb < limbs; limb++) {
        ulong carry = 0;
        for (slong group = 0; group < groups_for(limb); group++) {
            ulong *entry = power_at(table, group / BLOCK_GROUPS, limb) + group % BLOCK_GROUPS;
            *entry =
                split_group(&carry, ((double_word)entry[-BLOCK_GROUPS] << VECTOR_BITS) + carry);
        }
    }
}

void digit_table_clear(digit_table *table)
{
    flint_free(table->powers);
}

#ifdef VECTOR_KERNEL

#include VECTOR_HEADER

/* Below this limb the powers are too small to reach the block, and their pages stay untouched. */
static slong first_limb_of(slong block)
{
    return block * BLOCK_GROUPS * GROUP_BITS / VECTOR_BITS;
}

/* The block's groups before carrying are low + 2^52 high. */
VECTOR_KERNEL static void sum_block(ulong *low, ulong *high, const ulong *powers,
                                    const ulong *limbs, slong count)
{
    __m512i lows[BLOCK_VECTORS] = {0};
    __m512i highs[BLOCK_VECTORS] = {0};
    for (slong i = 0; i < count; i++) {
        const __m512i limb = _mm512_set1_epi64((slong)limbs[i]);
        for (slong v = 0; v < BLOCK_VECTORS; v++) {
            const __m512i power = _mm512_loadu_si512(powers + i * BLOCK_GROUPS + v * VECTOR_LANES);
            lows[v] = _mm512_madd52lo_epu64(lows[v], limb, power);
            highs[v] = _mm512_madd52hi_epu64(highs[v], limb, power);
        }
    }
    for (slong v = 0; v < BLOCK_VECTORS; v++) {
        _mm512_storeu_si512(low + v * VECTOR_LANES, lows[v]);
        _mm512_storeu_si512(high + v * VECTOR_LANES, highs[v]);
    }
}

/* Splits each field of `bits` * 2 bits into its quotient by `divisor`, which is given, and above
 * that its remainder. */
VECTOR_KERNEL static __m512i halve_fields(__m512i fields, __m512i quotients, int divisor,
                                          unsigned bits)
{
    const __m512i taken = _mm512_mullo_epi32(quotients, _mm512_set1_epi32(divisor));
    return _mm512_or_si512(quotients, _mm512_slli_epi64(_mm512_sub_epi32(fields, taken), bits));
}

/* Replaces each number below 10^8 by its eight digits, as the bytes of a word. The divisions are
 * multiplications by reciprocals, exact over these ranges. */
VECTOR_KERNEL static void spell_eights(ulong *numbers, slong count)
{
    for (slong i = 0; i < count; i += VECTOR_LANES) {
        __m512i x = _mm512_loadu_si512(numbers + i);
        __m512i q = _mm512_srli_epi64(_mm512_mul_epu32(x, _mm512_set1_epi64(3518437209)), 45);
        x = halve_fields(x, q, 10000, 32);
        q = _mm512_srli_epi32(_mm512_mullo_epi32(x, _mm512_set1_epi32(10486)), 20);
        x = halve_fields(x, q, 100, 16);
        q = _mm512_srli_epi32(_mm512_mullo_epi32(x, _mm512_set1_epi32(103)), 10);
        x = halve_fields(x, _mm512_and_si512(q, _mm512_set1_epi32(0x000F000F)), 10, 8);
        _mm512_storeu_si512(numbers + i, _mm512_or_si512(x, _mm512_set1_epi32(0x30303030)));
    }
}

/* Writes the groups from the last backwards. Each is spelled as 16 digits, and the next one
 * overwrites the leading zero. Returns where the text starts. */
static char *spell_groups(char *end, const digit_table *table, const ulong *limbs, slong count)
{
    ulong carry = 0;
    for (slong block = 0; block * BLOCK_GROUPS < groups_for(count); block++) {
        ulong low[BLOCK_GROUPS], high[BLOCK_GROUPS];
        const slong first = FLINT_MIN(first_limb_of(block), count - 1);
        sum_block(low, high, power_at(table, block, first), limbs + first, count - first);
        for (slong i = 0; i < BLOCK_GROUPS; i++) {
            high[i] &= MOST_HIGH_SUM; /* so that not even a faulty sum overflows the division */
            const ulong group =
                split_group(&carry, ((double_word)high[i] << VECTOR_BITS) + low[i] + carry);
            low[i] = group % 100000000;
            high[i] = group / 100000000;
        }
        spell_eights(low, BLOCK_GROUPS);
        spell_eights(high, BLOCK_GROUPS);
        for (slong i = 0; i < BLOCK_GROUPS; i++, end -= GROUP_DIGITS) {
            memcpy(end - sizeof(ulong), &low[i], sizeof(ulong));
            memcpy(end - 2 * sizeof(ulong), &high[i], sizeof(ulong));
        }
    }
    return end;
}

/* The number that eight characters spell. Sets a bit in *strays unless they are all digits. */
static ulong read_eight(const char *text, ulong *strays)
{
    const ulong bytes = UWORD(0x0101010101010101);
    ulong word = 0;
    memcpy(&word, text, sizeof word);
    word ^= '0' * bytes;
    *strays |= (word | (word + 6 * bytes)) & 0xF0 * bytes;
    word = (word * (10 << 8 | 1)) >> 8 & UWORD(0x00FF00FF00FF00FF);
    word = (word * (100 << 16 | 1)) >> 16 & UWORD(0x0000FFFF0000FFFF);
    return (word * (UWORD(10000) << 32 | 1)) >> 32;
}

/* Reads the text back, sixteen digits at a time, modulo CHECK_PRIME. That shows any error within
 * 18 adjacent digits, and all but one in 2^61 of the others. */
static bool spells(const char *start, const char *end, const fmpz_t x)
{
    ulong residue = 0;
    ulong strays = 0;
    for (; start < end; start += 16) {
        const ulong next = read_eight(start, &strays) * 100000000 + read_eight(start + 8, &strays);
        residue = check_residue((double_word)residue * (ulong)(10 * GROUP_BASE) + next);
    }
    return strays == 0 && residue == fmpz_fdiv_ui(x, CHECK_PRIME);
}

bool digit_table_try(strbuf *out, const digit_table *table, const fmpz_t x)
{
    const slong count = vector_limbs((slong)fmpz_bits(x));
    if (count < LEAST_LIMBS || count > table->limbs || fmpz_sgn(x) < 0) {
        return false;
    }
    ulong limbs[MOST_LIMBS];
    char text[(MOST_LIMBS * VECTOR_BITS / GROUP_BITS + 2 * BLOCK_GROUPS) * GROUP_DIGITS];
    char *end = text + sizeof text;
    vector_split(limbs, 1, count, x);
    const char *start = spell_groups(end, table, limbs, count);
    if (!spells(start, end, x)) {
        return false;
    }
    while (start < end && *start == '0') {
        start++;
    }
    strbuf_add_span(out, start, end - start);
    return true;
}

#endif

void digit_table_append(strbuf *out, const digit_table *table, const fmpz_t x)
{
#ifdef VECTOR_KERNEL
    if (digit_table_try(out, table, x)) {
        return;
    }
#endif
    (void)table;
    strbuf_add_fmpz(out, x);
}
