/* Sparse rows times a dense vector of words: the inner loop of factoring and of lifting.
 * Operands have VECTOR_BITS bits, so 2^24 products fit in a double word. */
#ifndef LINALG_EXACT_ROW_PRODUCTS_H
#define LINALG_EXACT_ROW_PRODUCTS_H

#include "base/vector.h"
#include "linalg/ordering.h"

/* Adjacent columns that one vector instruction handles. */
typedef struct {
    int32_t column;
    uint8_t length, mask; /* mask = 2^length - 1 */
} column_run;

/* The pattern of a triangular factor; its values stand apart, in the order of `column`. */
typedef struct {
    const slong *first;    /* borrowed */
    const int32_t *column; /* borrowed */
    slong *first_run;      /* size rows + 1; a row with no runs takes the portable loop */
    column_run *runs;
} factor_rows;

/* With `vectors`, the rows where it pays are cut into runs. */
factor_rows factor_rows_of(triangle shape, slong count, bool vectors, memory_pool *memory);

double_word runs_product(const column_run *runs, slong count, const ulong *values, const ulong *x);

/* The portable loop goes `backwards` for U, so that the unknown found last is needed last. */
static inline double_word row_product(const factor_rows *rows, slong row, const ulong *values,
                                      const ulong *x, bool backwards)
{
    const slong first = rows->first[row];
    const slong count = rows->first[row + 1] - first;
#ifdef VECTOR_KERNEL
    const slong run = rows->first_run[row];
    if (rows->first_run[row + 1] > run) {
        return runs_product(rows->runs + run, rows->first_run[row + 1] - run, values + first, x);
    }
#endif
    double_word sum = 0;
    for (slong i = 0; i < count; i++) {
        const slong k = first + (backwards ? count - 1 - i : i);
        sum += (double_word)values[k] * x[rows->column[k]];
    }
    return sum;
}

#endif
