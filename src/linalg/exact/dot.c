#include "linalg/exact/dot.h"

#include "base/memory.h"

/* Summing the lanes costs about as much as this many scalar products, and a chunk as much as 2. */
enum {
    COST_OF_LANE_SUM = 16,
    COST_OF_CHUNK = 2
};

#ifdef VECTOR_KERNEL

#include <immintrin.h>

/* So many 52-bit halves can be summed over all lanes within a signed word. */
enum {
    CHUNKS_PER_SUM = (1 << (FLINT_BITS - 1 - VECTOR_BITS)) / VECTOR_LANES
};

VECTOR_KERNEL double_word dot_chunks(const dot_chunk *chunks, slong count, const ulong *values,
                                     const ulong *x)
{
    double_word sum = 0;
    for (slong done = 0; done < count;) {
        __m512i low = _mm512_setzero_si512();
        __m512i high = _mm512_setzero_si512();
        for (const slong end = FLINT_MIN(count, done + CHUNKS_PER_SUM); done < end; done++) {
            const __m512i a = _mm512_maskz_loadu_epi64(chunks[done].mask, values);
            const __m512i b = _mm512_maskz_loadu_epi64(chunks[done].mask, x + chunks[done].column);
            low = _mm512_madd52lo_epu64(low, a, b);
            high = _mm512_madd52hi_epu64(high, a, b);
            values += chunks[done].length;
        }
        sum += (ulong)_mm512_reduce_add_epi64(low);
        sum += (double_word)(ulong)_mm512_reduce_add_epi64(high) << VECTOR_BITS;
    }
    return sum;
}

#else

double_word dot_chunks(const dot_chunk *chunks, slong count, const ulong *values, const ulong *x)
{
    double_word sum = 0;
    for (slong i = 0; i < count; i++) {
        for (slong lane = 0; lane < chunks[i].length; lane++) {
            sum += (double_word)*values++ * x[chunks[i].column + lane];
        }
    }
    return sum;
}

#endif

void dot_rows_plan(dot_rows *rows, slong count, bool vectors)
{
    slong capacity = 0;
    rows->first_chunk = NEW_ARRAY(slong, count + 1);
    for (slong row = 0; row < count && vectors; row++) {
        const slong end = rows->first[row + 1];
        slong chunks = rows->first_chunk[row];
        for (slong k = rows->first[row]; k < end;) {
            uint8_t length = 1;
            while (length < VECTOR_LANES && k + length < end &&
                   rows->column[k + length] == rows->column[k] + length) {
                length++;
            }
            RESERVE(rows->chunks, capacity, chunks + 1);
            rows->chunks[chunks++] =
                (dot_chunk){rows->column[k], length, (uint8_t)((1U << length) - 1)};
            k += length;
        }
        const slong cost = COST_OF_LANE_SUM + COST_OF_CHUNK * (chunks - rows->first_chunk[row]);
        rows->first_chunk[row + 1] =
            cost < end - rows->first[row] ? chunks : rows->first_chunk[row];
    }
}

void dot_rows_clear(dot_rows *rows)
{
    flint_free(rows->first);
    flint_free(rows->column);
    flint_free(rows->first_chunk);
    flint_free(rows->chunks);
}
