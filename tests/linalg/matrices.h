/* Random sparse matrices of rationals, and their dense copies. */
#ifndef TESTS_LINALG_MATRICES_H
#define TESTS_LINALG_MATRICES_H

#include "linalg/solve.h"

#include <flint/fmpq_mat.h>

/* Each row has from `least` to `most` tries at an entry, and sums to less than 1. */
static inline void random_matrix_init(fmpq_mat_t dense, flint_rand_t random, slong size,
                                      slong least, slong most, slong bits)
{
    fmpq_mat_init(dense, size, size);
    fmpz_t total;
    fmpz_init(total);
    for (slong i = 0; i < size; i++) {
        for (slong k = least + (slong)n_randint(random, (ulong)(most - least + 1)); k > 0; k--) {
            fmpz *entry = fmpq_mat_entry_num(dense, i, (slong)n_randint(random, (ulong)size));
            fmpz_randbits(entry, random, (ulong)bits);
            fmpz_abs(entry, entry);
        }
        fmpz_set_ui(total, 1 + n_randint(random, 3));
        for (slong j = 0; j < size; j++) {
            fmpz_add(total, total, fmpq_mat_entry_num(dense, i, j));
        }
        for (slong j = 0; j < size; j++) {
            fmpq_div_fmpz(fmpq_mat_entry(dense, i, j), fmpq_mat_entry(dense, i, j), total);
        }
    }
    fmpz_clear(total);
}

/* It borrows the numbers of `dense`. */
static inline rational_rows rows_new(const fmpq_mat_t dense)
{
    const slong size = fmpq_mat_nrows(dense);
    slong *first = NEW_ARRAY(slong, size + 1);
    slong *column = NEW_ARRAY(slong, size * size);
    fmpq *entry = NEW_ARRAY(fmpq, size * size);
    for (slong i = 0, count = 0; i < size; first[++i] = count) {
        for (slong j = 0; j < size; j++) {
            column[count] = j;
            entry[count] = *fmpq_mat_entry(dense, i, j);
            count += !fmpq_is_zero(&entry[count]);
        }
    }
    return (rational_rows){size, first, column, entry};
}

static inline void rows_free(rational_rows a)
{
    flint_free((void *)a.first);
    flint_free((void *)a.column);
    flint_free((void *)a.entry);
}

static inline bool equals_column(const scaled_vector *x, const fmpq_mat_t column)
{
    fmpq_t entry;
    fmpq_init(entry);
    bool equal = true;
    for (slong i = 0; i < x->length; i++) {
        fmpq_set_fmpz_frac(entry, &x->numerators[i], x->denominator);
        equal &= fmpq_equal(entry, fmpq_mat_entry(column, i, 0));
    }
    fmpq_clear(entry);
    return equal;
}

#endif
