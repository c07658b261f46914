/* Products along runs of columns, against a plain sum. */
#include "linalg/exact/row_products.h"
#include "linalg/stand_in.h"

#define runs_product stand_in_runs_product
#define factor_rows_of stand_in_rows_of
#include "linalg/exact/row_products.c" // NOLINT(bugprone-suspicious-include)
#undef runs_product
#undef factor_rows_of

/* Long rows of the largest operands are where a lane could overflow. */
static void compare_with_sum(bool vectors, bool stand_in)
{
    enum {
        COLUMNS = 20000
    };
    const ulong largest = (UWORD(1) << VECTOR_BITS) - 1;
    flint_rand_t random;
    flint_rand_init(random);
    for (ulong gaps = 2; gaps < 5000; gaps *= 3) {
        const triangle shape = {.first = NEW_ARRAY(slong, 2),
                                .column = NEW_ARRAY(int32_t, COLUMNS)};
        ulong *values = NEW_ARRAY(ulong, COLUMNS);
        ulong *x = NEW_ARRAY(ulong, COLUMNS);
        double_word expected = 0;
        for (int32_t column = 0; column < COLUMNS; column++) {
            x[column] = largest - n_randint(random, gaps);
            if (n_randint(random, gaps) != 0) {
                values[shape.first[1]] = largest - n_randint(random, largest / gaps);
                expected += (double_word)values[shape.first[1]] * x[column];
                shape.column[shape.first[1]++] = column;
            }
        }
        memory_pool memory = {0};
        const factor_rows rows = factor_rows_of(shape, 1, vectors, &memory);
        cr_assert(gaps < 10 || (rows.first_run[1] > 0) == vectors);
        const double_word found =
            stand_in && rows.first_run[1] > 0
                ? stand_in_runs_product(rows.runs, rows.first_run[1], values, x)
                : row_product(&rows, 0, values, x, gaps < 100);
        cr_assert(found == expected);
        pool_clear(&memory);
        flint_free(shape.first);
        flint_free(shape.column);
        flint_free(values);
        flint_free(x);
    }
    flint_rand_clear(random);
}

Test(linalg_exact, long_rows_are_summed_portably)
{
    compare_with_sum(false, false);
}

Test(linalg_exact, long_rows_are_summed_in_vectors)
{
    need_vectors();
    compare_with_sum(true, false);
}

Test(linalg_exact, long_rows_are_summed_in_stand_in_vectors)
{
    compare_with_sum(true, true);
}
