#include <criterion/criterion.h>

#include "base/memory.h"
#include "linalg/exact/dot.h"

/* Long rows of the largest operands are where a lane could overflow. */
Test(dot, chunks_give_the_sum_that_the_portable_loop_gives)
{
    enum {
        COLUMNS = 20000
    };
    const ulong largest = (UWORD(1) << VECTOR_BITS) - 1;
    flint_rand_t random;
    flint_rand_init(random);
    for (ulong gaps = 2; gaps < 5000; gaps *= 3) {
        dot_rows rows = {.first = NEW_ARRAY(slong, 2), .column = NEW_ARRAY(int32_t, COLUMNS)};
        ulong *values = NEW_ARRAY(ulong, COLUMNS);
        ulong *x = NEW_ARRAY(ulong, COLUMNS);
        double_word expected = 0;
        for (int32_t column = 0; column < COLUMNS; column++) {
            x[column] = largest - n_randint(random, gaps);
            if (n_randint(random, gaps) != 0) {
                values[rows.first[1]] = largest - n_randint(random, largest / gaps);
                expected += (double_word)values[rows.first[1]] * x[column];
                rows.column[rows.first[1]++] = column;
            }
        }
        dot_rows_plan(&rows, 1, vector_available());
        cr_assert(dot_row(&rows, 0, values, x, gaps < 100) == expected);
        cr_assert(gaps < 10 || (rows.first_chunk[1] > 0) == vector_available());
        dot_rows_clear(&rows);
        flint_free(values);
        flint_free(x);
    }
    flint_rand_clear(random);
}
