/* The planned factors, against an elimination on a dense table of flags. */
#include <criterion/criterion.h>

#include "linalg/matrices.h"
#include "linalg/ordering.h"

enum {
    SIZE = 40
};

static void eliminate_flags(bool filled[SIZE][SIZE], const submatrix *a, const ordering *plan)
{
    for (slong e = 0; e < a->entries; e++) {
        const slong i = plan->place[a->row[e]];
        const slong j = plan->place[a->column[e]];
        cr_assert_leq(plan->block_start[j], plan->block_start[i]);
        filled[i][j] = true;
        filled[j][i] |= plan->block_start[j] == plan->block_start[i];
    }
    for (slong k = 0; k < a->size; k++) {
        for (slong i = k + 1; i < a->size; i++) {
            for (slong j = k + 1; j < a->size; j++) {
                filled[i][j] |= filled[k][i] && filled[k][j];
            }
        }
    }
}

/* Each planned entry must strike out a flag, and none may be left. */
static void expect_exact_fill(const submatrix *a, const ordering *plan)
{
    bool filled[SIZE][SIZE] = {{false}};
    eliminate_flags(filled, a, plan);
    for (slong k = 0; k < a->size; k++) {
        cr_assert_eq(plan->place[plan->order[k]], k);
        for (slong e = plan->lower.first[k]; e < plan->lower.first[k + 1]; e++) {
            filled[k][plan->lower.column[e]] ^= true;
        }
        for (slong e = plan->upper.first[k]; e < plan->upper.first[k + 1]; e++) {
            const slong j = plan->upper.column[e];
            filled[k][j] ^= true;
            cr_assert(plan->mirror[e] >= plan->lower.first[j] &&
                      plan->mirror[e] < plan->lower.first[j + 1] &&
                      plan->lower.column[plan->mirror[e]] == k);
        }
        for (slong j = 0; j < a->size; j++) {
            cr_assert_eq(filled[k][j], j == k);
        }
    }
}

Test(linalg, the_ordering_plans_just_the_fill_that_elimination_makes)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < 40; trial++) {
        fmpq_mat_t dense;
        random_matrix_init(dense, random, SIZE, 0, 2 + trial % 5, 2);
        const rational_rows whole = rows_new(dense);
        bool kept[SIZE];
        for (slong i = 0; i < SIZE; i++) {
            kept[i] = n_randint(random, 8) > 0;
        }
        submatrix a;
        ordering plan;
        submatrix_init(&a, (pattern){SIZE, whole.first, whole.column}, kept);
        cr_assert_eq(ordering_init(&plan, &a, WORD_MAX), ORDERED);
        expect_exact_fill(&a, &plan);
        const slong fill = plan.upper.first[a.size];
        ordering_clear(&plan);
        cr_assert_eq(ordering_init(&plan, &a, fill - 1), ORDERING_TOO_MUCH_FILL);
        submatrix_clear(&a);
        rows_free(whole);
        fmpq_mat_clear(dense);
    }
    flint_rand_clear(random);
}
