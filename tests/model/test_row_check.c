/* Telling a transposed matrix. */
#include <criterion/criterion.h>

#include "model/row_check.h"

static bool looks_transposed(const slong quarters[4])
{
    line_sums sums;
    line_sums_init(&sums, 2);
    fmpq_t entry;
    fmpq_init(entry);
    for (slong i = 0; i < 4; i++) {
        fmpq_set_si(entry, quarters[i], 4);
        line_sums_add(&sums, i / 2, i % 2, entry);
    }
    const bool transposed = line_sums_look_transposed(&sums);
    fmpq_clear(entry);
    line_sums_clear(&sums);
    return transposed;
}

Test(model, a_matrix_is_transposed_if_its_columns_alone_are_chances)
{
    cr_expect(looks_transposed((slong[]){1, 2, 3, 2}));
    cr_expect(looks_transposed((slong[]){1, 0, 3, 0}), "an end's column is empty");
    cr_expect_not(looks_transposed((slong[]){1, 3, 2, 2}));
    cr_expect_not(looks_transposed((slong[]){1, 3, 3, 1}), "both ways are chances");
    cr_expect_not(looks_transposed((slong[]){-1, 2, 5, 2}), "a negative entry is no chance");
    cr_expect_not(looks_transposed((slong[]){1, 1, 3, 2}));
}
