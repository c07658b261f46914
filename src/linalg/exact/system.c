/* The exact check of a solution. */
#include "linalg/exact/system.h"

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
