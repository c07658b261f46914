#include "linalg/solve.h"

#include "linalg/exact/system.h"

/* Up to here the dense method is the faster; docs/performance.md has the measurement. */
enum {
    MOST_STATES_FOR_DENSE = 12
};

void scaled_vector_init(scaled_vector *x, slong length)
{
    x->length = length;
    x->numerators = NEW_ARRAY(fmpz, length);
    fmpz_init_set_ui(x->denominator, 1);
}

void scaled_vector_clear(scaled_vector *x)
{
    _fmpz_vec_clear(x->numerators, x->length);
    fmpz_clear(x->denominator);
}

/* Row `row` is that of state s, times the least common denominator of its chances. */
static void fill_row(int_system *system, slong row, const rational_rows *a, slong s,
                     const slong *row_of, const fmpz_t right)
{
    slong at = system->first[row];
    fmpz *diagonal = &system->entry[at];
    fmpz_t scale, term;
    fmpz_init_set_ui(scale, 1);
    fmpz_init(term);
    for (slong k = a->first[s]; k < a->first[s + 1]; k++) {
        fmpz_lcm(scale, scale, fmpq_denref(&a->entry[k]));
    }
    fmpz_set(diagonal, scale);
    system->column[at++] = row;
    for (slong k = a->first[s]; k < a->first[s + 1]; k++) {
        if (row_of[a->column[k]] < 0) {
            continue;
        }
        fmpz_divexact(term, scale, fmpq_denref(&a->entry[k]));
        if (a->column[k] != s) {
            system->column[at++] = row_of[a->column[k]];
        }
        fmpz_submul(a->column[k] == s ? diagonal : &system->entry[at - 1], term,
                    fmpq_numref(&a->entry[k]));
    }
    fmpz_mul(&system->right[row], scale, right);
    system->first[row + 1] = at;
    fmpz_clear(scale);
    fmpz_clear(term);
}

static void system_init(int_system *system, const rational_rows *a, const slong *row_of, slong size,
                        const fmpz *right)
{
    system->size = size;
    system->first = NEW_ARRAY(slong, size + 1);
    system->column = NEW_ARRAY(slong, size + a->first[a->size]);
    system->entry = NEW_ARRAY(fmpz, size + a->first[a->size]);
    system->right = NEW_ARRAY(fmpz, size);
    for (slong s = 0; s < a->size; s++) {
        if (row_of[s] >= 0) {
            fill_row(system, row_of[s], a, s, row_of, &right[s]);
        }
    }
}

static void system_clear(int_system *system)
{
    _fmpz_vec_clear(system->entry, system->first[system->size]);
    _fmpz_vec_clear(system->right, system->size);
    flint_free(system->first);
    flint_free(system->column);
}

static tipsy_status solve_system(scaled_vector *x, const int_system *system, context *ctx)
{
    const bool dense = ctx->method == METHOD_DENSE ||
                       (ctx->method == METHOD_AUTO && system->size <= MOST_STATES_FOR_DENSE);
    return dense ? system_solve_dense(x, system, ctx) : system_solve_sparse(x, system, ctx);
}

/* Cancels what the scaled right side shares with its denominator, and leaves the rest in `left`. */
static void cancel_denominator(fmpz_t left, int_system *system, const fmpz_t denominator)
{
    fmpz_set(left, denominator);
    for (slong i = 0; i < system->size && !fmpz_is_one(left); i++) {
        fmpz_gcd(left, left, &system->right[i]);
    }
    _fmpz_vec_scalar_divexact_fmpz(system->right, system->right, system->size, left);
    fmpz_divexact(left, denominator, left);
}

tipsy_status linear_solve(scaled_vector *x, const rational_rows *a, const bool *unknown,
                          const scaled_vector *b, context *ctx)
{
    slong *row_of = NEW_ARRAY(slong, a->size);
    slong size = 0;
    for (slong s = 0; s < a->size; s++) {
        row_of[s] = unknown[s] ? size++ : -1;
    }
    int_system system;
    scaled_vector solution;
    system_init(&system, a, row_of, size, b->numerators);
    scaled_vector_init(&solution, size);
    cancel_denominator(x->denominator, &system, b->denominator);
    const tipsy_status status = size > 0 ? solve_system(&solution, &system, ctx) : TIPSY_OK;
    fmpz_mul(x->denominator, x->denominator, solution.denominator);
    for (slong s = 0; s < a->size; s++) {
        if (unknown[s]) {
            fmpz_swap(&x->numerators[s], &solution.numerators[row_of[s]]);
        }
    }
    scaled_vector_clear(&solution);
    system_clear(&system);
    flint_free(row_of);
    return status;
}
