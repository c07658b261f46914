/* Scales a rational system to integers, and picks the method that solves it. */
#include "linalg/solve.h"

#include "linalg/exact/system.h"

/* Up to here the dense method is the faster; docs/performance.md has the measurement. */
enum {
    MOST_ROWS_FOR_DENSE = 12
};

/* A row of I - T and of b, times the least common denominator of that row of `a`. */
static void fill_row(int_system *system, slong row, const rational_rows *a, const fmpz *right)
{
    const submatrix *shape = &system->shape;
    const slong origin = shape->origin[row];
    fmpz_t scale, term;
    fmpz_init_set_ui(scale, 1);
    fmpz_init(term);
    for (slong k = a->first[origin]; k < a->first[origin + 1]; k++) {
        fmpz_lcm(scale, scale, fmpq_denref(&a->entry[k]));
    }
    fmpz_set(&system->entry[shape->first[row]], scale);
    for (slong k = shape->first[row]; k < shape->first[row + 1]; k++) {
        if (shape->source[k] >= 0) {
            fmpz_divexact(term, scale, fmpq_denref(&a->entry[shape->source[k]]));
            fmpz_submul(&system->entry[k], term, fmpq_numref(&a->entry[shape->source[k]]));
        }
    }
    fmpz_mul(&system->right[row], scale, &right[origin]);
    fmpz_clear(scale);
    fmpz_clear(term);
}

/* Cancels what the scaled right side shares with its denominator, and leaves the rest in `left`. */
static void cancel_denominator(fmpz_t left, fmpz *right, slong size, const fmpz_t denominator)
{
    fmpz_set(left, denominator);
    for (slong i = 0; i < size && !fmpz_is_one(left); i++) {
        fmpz_gcd(left, left, &right[i]);
    }
    _fmpz_vec_scalar_divexact_fmpz(right, right, size, left);
    fmpz_divexact(left, denominator, left);
}

tipsy_status linear_solve(scaled_vector *x, const rational_rows *a, const bool *unknown,
                          const scaled_vector *b, context *ctx)
{
    int_system system;
    submatrix_init(&system.shape, (pattern){a->size, a->first, a->column}, unknown);
    const slong size = system.shape.size;
    system.entry = pool_fmpz(&system.shape.memory, system.shape.entries);
    system.right = pool_fmpz(&system.shape.memory, size);
    for (slong i = 0; i < size; i++) {
        fill_row(&system, i, a, b->numerators);
    }
    cancel_denominator(x->denominator, system.right, size, b->denominator);
    scaled_vector solution;
    scaled_vector_init(&solution, size);
    const bool dense =
        ctx->method == METHOD_DENSE || (ctx->method == METHOD_AUTO && size <= MOST_ROWS_FOR_DENSE);
    const tipsy_status status =
        size > 0 ? (dense ? system_solve_dense : system_solve_sparse)(&solution, &system, ctx)
                 : TIPSY_OK;
    fmpz_mul(x->denominator, x->denominator, solution.denominator);
    for (slong i = 0; i < size; i++) {
        fmpz_swap(&x->numerators[system.shape.origin[i]], &solution.numerators[i]);
    }
    scaled_vector_clear(&solution);
    submatrix_clear(&system.shape);
    return status;
}
