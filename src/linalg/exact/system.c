/* The exact check of a solution, and the plain way to one: FLINT's dense solver. */
#include "linalg/exact/system.h"

#include <flint/fmpq_mat.h>
#include <stdatomic.h>

#include "base/parallel.h"

enum {
    ROWS_PER_PIECE = 256
};

void system_residual(fmpz_t out, const int_system *system, const scaled_vector *x, slong row)
{
    fmpz_mul(out, x->denominator, &system->right[row]);
    for (slong k = system->shape.first[row]; k < system->shape.first[row + 1]; k++) {
        fmpz_submul(out, &x->numerators[system->shape.column[k]], &system->entry[k]);
    }
}

typedef struct {
    const int_system *system;
    const scaled_vector *x;
    atomic_bool failed;
} residual_check;

static void check_rows(void *shared, slong piece)
{
    residual_check *check = shared;
    const int_system *system = check->system;
    const slong end = FLINT_MIN(system->shape.size, (piece + 1) * ROWS_PER_PIECE);
    fmpz_t residual;
    fmpz_init(residual);
    for (slong i = piece * ROWS_PER_PIECE; i < end; i++) {
        system_residual(residual, system, check->x, i);
        if (!fmpz_is_zero(residual)) {
            check->failed = true;
        }
    }
    fmpz_clear(residual);
}

bool system_is_solved(const int_system *system, const scaled_vector *x, slong threads)
{
    residual_check check = {system, x, false};
    parallel_for(system->shape.size / ROWS_PER_PIECE + 1, threads, check_rows, &check);
    return fmpz_sgn(x->denominator) > 0 && !check.failed;
}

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
