/* Bounds on an integer system, and the exact check of a solution. */
#include "linalg/exact/system.h"

#include <stdatomic.h>

#include "base/parallel.h"

enum {
    ROWS_PER_PIECE = 256
};

/* Cramer's rule: det A and every cofactor are at most the product of the diagonal. */
slong system_solution_bits(const int_system *system)
{
    slong bits = FLINT_ABS(_fmpz_vec_max_bits(system->right, system->size)) +
                 (slong)FLINT_BIT_COUNT(system->size);
    for (slong i = 0; i < system->size; i++) {
        bits += (slong)fmpz_bits(&system->entry[system->first[i]]);
    }
    return bits;
}

void system_residual(fmpz_t out, const int_system *system, const scaled_vector *x, slong row)
{
    fmpz_mul(out, x->denominator, &system->right[row]);
    for (slong k = system->first[row]; k < system->first[row + 1]; k++) {
        fmpz_submul(out, &x->numerators[system->column[k]], &system->entry[k]);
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
    const slong end = FLINT_MIN(system->size, (piece + 1) * ROWS_PER_PIECE);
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
    parallel_for(system->size / ROWS_PER_PIECE + 1, threads, check_rows, &check);
    return fmpz_sgn(x->denominator) > 0 && !check.failed;
}
