/* Finds the runs of adjacent columns in sparse rows, and multiplies along them in vectors. */
#include "linalg/exact/row_products.h"

/* Summing the lanes costs about as much as this many scalar products, and a run as much as 2. */
enum {
    COST_OF_LANE_SUM = 16,
    COST_OF_RUN = 2
};

#ifdef VECTOR_KERNEL

#include VECTOR_HEADER

/* So many 52-bit halves can be summed over all lanes within a signed word. */
enum {
    RUNS_PER_SUM = (1 << (FLINT_BITS - 1 - VECTOR_BITS)) / VECTOR_LANES
};

VECTOR_KERNEL double_word runs_product(const column_run *runs, slong count, const ulong *values,
                                       const ulong *x)
{
    double_word sum = 0;
    for (slong done = 0; done < count;) {
        __m512i low = _mm512_setzero_si512();
        __m512i high = _mm512_setzero_si512();
        for (const slong end = FLINT_MIN(count, done + RUNS_PER_SUM); done < end; done++) {
            const __m512i a = _mm512_maskz_loadu_epi64(runs[done].mask, values);
            const __m512i b = _mm512_maskz_loadu_epi64(runs[done].mask, x + runs[done].column);
            low = _mm512_madd52lo_epu64(low, a, b);
            high = _mm512_madd52hi_epu64(high, a, b);
            values += runs[done].length;
        }
        sum += (ulong)_mm512_reduce_add_epi64(low);
        sum += (double_word)(ulong)_mm512_reduce_add_epi64(high) << VECTOR_BITS;
    }
    return sum;
}

#endif

factor_rows factor_rows_of(triangle shape, slong count, bool vectors, memory_pool *memory)
{
    slong *first_run = POOL_ARRAY(memory, slong, count + 1);
    column_run *runs = POOL_ARRAY(memory, column_run, vectors * shape.first[count]);
    for (slong row = 0; row < count && vectors; row++) {
        const slong end = shape.first[row + 1];
        slong next = first_run[row];
        for (slong k = shape.first[row]; k < end; k += runs[next++].length) {
            uint8_t length = 1;
            while (length < VECTOR_LANES && k + length < end &&
                   shape.column[k + length] == shape.column[k] + length) {
                length++;
            }
            runs[next] = (column_run){shape.column[k], length, (uint8_t)((1U << length) - 1)};
        }
        const slong cost = COST_OF_LANE_SUM + COST_OF_RUN * (next - first_run[row]);
        first_run[row + 1] = cost < end - shape.first[row] ? next : first_run[row];
    }
    return (factor_rows){shape.first, shape.column, first_run, runs};
}
