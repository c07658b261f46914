/* Sparse rows times a dense vector of words: the inner loop of factoring and of lifting.
 * Operands have VECTOR_BITS bits, so 2^24 products fit in a double word. */
#ifndef LINALG_EXACT_DOT_H
#define LINALG_EXACT_DOT_H

#include <stdint.h>

#include "base/vector.h"

/* Adjacent columns that one vector instruction handles. */
typedef struct {
    int32_t column;
    uint8_t length, mask; /* mask = 2^length - 1 */
} dot_chunk;

/* The pattern of a triangular factor; its values stand apart, in the order of `column`. */
typedef struct {
    slong *first;       /* size rows + 1 */
    int32_t *column;    /* size first[rows] */
    slong *first_chunk; /* size rows + 1; a row with no chunks takes the portable loop */
    dot_chunk *chunks;
} dot_rows;

/* Once `first` and `column` are set, gives chunks to the rows where they pay, if `vectors`. */
void dot_rows_plan(dot_rows *rows, slong count, bool vectors);
void dot_rows_clear(dot_rows *rows);

double_word dot_chunks(const dot_chunk *chunks, slong count, const ulong *values, const ulong *x);

/* The portable loop goes `backwards` for U, so that the unknown found last is needed last. */
static inline double_word dot_row(const dot_rows *rows, slong row, const ulong *values,
                                  const ulong *x, bool backwards)
{
    const slong chunk = rows->first_chunk[row];
    const slong first = rows->first[row];
    const slong count = rows->first[row + 1] - first;
    if (rows->first_chunk[row + 1] > chunk) {
        return dot_chunks(rows->chunks + chunk, rows->first_chunk[row + 1] - chunk, values + first,
                          x);
    }
    double_word sum = 0;
    for (slong i = 0; i < count; i++) {
        const slong k = first + (backwards ? count - 1 - i : i);
        sum += (double_word)values[k] * x[rows->column[k]];
    }
    return sum;
}

#endif
