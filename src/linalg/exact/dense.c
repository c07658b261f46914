/* The plain method: FLINT's dense solver. */
#include "linalg/exact/system.h"

#include <flint/fmpq_mat.h>

tipsy_status system_solve_dense(scaled_vector *x, const int_system *system, context *ctx)
{
    const slong size = system->shape.size;
    if (size > LIMIT_DENSE_STATES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld states are past the limit of %ld for a dense matrix; use --method sparse",
                    size, LIMIT_DENSE_STATES);
    }
    fmpq_mat_t matrix, right, solution;
    fmpq_mat_init(matrix, size, size);
    fmpq_mat_init(right, size, 1);
    fmpq_mat_init(solution, size, 1);
    for (slong k = 0; k < system->shape.entries; k++) {
        fmpz_set(fmpq_mat_entry_num(matrix, system->shape.row[k], system->shape.column[k]),
                 &system->entry[k]);
    }
    for (slong i = 0; i < size; i++) {
        fmpz_set(fmpq_mat_entry_num(right, i, 0), &system->right[i]);
    }
    context_progress(ctx, "solving densely", 0, 0);
    const bool regular = fmpq_mat_solve(solution, matrix, right);
    /* FLINT keeps the entries of a new matrix in one run. */
    _fmpq_vec_get_fmpz_vec_fmpz(x->numerators, x->denominator, fmpq_mat_entry(solution, 0, 0),
                                size);
    fmpq_mat_clear(matrix);
    fmpq_mat_clear(right);
    fmpq_mat_clear(solution);
    return regular && system_is_solved(system, x, 1)
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_INTERNAL, SYSTEM_UNSOLVED);
}
