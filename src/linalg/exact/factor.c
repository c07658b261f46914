/* Factoring and triangular solves modulo a prime, as sums of products that are reduced once. */
#include "linalg/exact/lift.h"

/* What one factoring keeps beside its result. */
typedef struct {
    const lift_plan *plan;
    factors lu;
    ulong *columns;      /* U by columns, in the order of plan->lower; entries of A wait there */
    ulong *row, *column; /* size n: the row and column under way, else zero */
    ulong *scale;        /* size n: -2^128 / pivot */
    ulong radix_squared; /* 2^128 */
} workspace;

/* a - b modulo the prime, for a - b in [-prime, prime). A branch here could not be predicted. */
static inline ulong subtract(ulong a, ulong b, ulong prime)
{
    return a - b + (prime & (ulong)((slong)(a - b) >> (FLINT_BITS - 1)));
}

/* sum / 2^64 modulo the prime. */
static inline ulong reduce(double_word sum, ulong prime, ulong inverse)
{
    ulong high = (ulong)(sum >> FLINT_BITS);
    if (high >= prime) { /* only in rows of thousands of entries */
        high %= prime;   // NOLINT(clang-analyzer-core.DivideZero): a prime is not 0
    }
    const ulong correction = (ulong)(((double_word)((ulong)sum * inverse) * prime) >> FLINT_BITS);
    return subtract(high, correction, prime);
}

static inline ulong multiply(const factors *lu, ulong a, ulong b)
{
    return reduce((double_word)a * b, lu->prime, lu->inverse);
}

/* start + a row of `values` times x, where they have the pattern of L. */
static inline ulong add_product(const factors *lu, const lift_plan *plan, ulong start, slong row,
                                const ulong *values, const ulong *x)
{
    const double_word sum = row_product(&plan->lower, row, values, x, false);
    return subtract(start + reduce(sum, lu->prime, lu->inverse), lu->prime, lu->prime);
}

/* Spreads out row k of A, but for its part right of the diagonal, which waits for its columns. */
static void load_row(const workspace *w, slong k)
{
    const lift_plan *plan = w->plan;
    for (slong e = plan->rows.first[k]; e < plan->rows.first[k + 1]; e++) {
        w->row[plan->rows.column[e]] = fmpz_fdiv_ui(&plan->entry[e], w->lu.prime);
    }
    for (slong e = plan->upper.first[k]; e < plan->upper.first[k + 1]; e++) {
        w->columns[plan->places.mirror[e]] = w->row[plan->upper.column[e]];
        w->row[plan->upper.column[e]] = 0;
    }
}

/* Row k of L and column k of U come from two triangular solves with the rows before them. */
static bool eliminate(const workspace *w, slong k)
{
    const lift_plan *plan = w->plan;
    const factors *lu = &w->lu;
    const slong begin = plan->lower.first[k], end = plan->lower.first[k + 1];
    load_row(w, k);
    for (slong e = begin; e < end; e++) {
        const slong j = plan->lower.column[e];
        if (j < plan->places.block_start[k]) { /* an earlier block is solved before this one */
            lu->lower[e] = multiply(lu, w->row[j], lu->prime - w->radix_squared);
            continue;
        }
        w->column[j] = add_product(lu, plan, w->columns[e], j, lu->lower, w->column);
        w->row[j] = add_product(lu, plan, w->row[j], j, w->columns, w->row);
        w->columns[e] = multiply(lu, w->column[j], w->scale[j]);
        lu->lower[e] = multiply(lu, w->row[j], w->scale[j]);
    }
    const ulong pivot = add_product(lu, plan, w->row[k], k, lu->lower, w->column);
    w->row[k] = 0;
    for (slong e = begin; e < end; e++) {
        w->row[plan->lower.column[e]] = w->column[plan->lower.column[e]] = 0;
    }
    if (pivot == 0) {
        return false;
    }
    lu->inverse_pivot[k] = multiply(lu, n_invmod(pivot, lu->prime), w->radix_squared);
    w->scale[k] = multiply(lu, lu->inverse_pivot[k], lu->prime - w->radix_squared);
    return true;
}

bool factors_find(factors *lu, const lift_plan *plan, ulong prime, memory_pool *memory)
{
    const slong size = plan->size, fill = plan->lower.first[size];
    *lu = (factors){prime, prime, POOL_ARRAY(memory, ulong, fill),
                    POOL_ARRAY(memory, ulong, plan->upper.first[size]),
                    POOL_ARRAY(memory, ulong, size)};
    while (lu->inverse * prime != 1) { /* each step of Newton's doubles the bits that are right */
        lu->inverse *= 2 - prime * lu->inverse;
    }
    memory_pool scratch = {0};
    workspace w = {plan, *lu, .radix_squared = n_powmod2(2, WORD(2) * FLINT_BITS, prime)};
    w.columns = POOL_ARRAY(&scratch, ulong, fill);
    w.row = POOL_ARRAY(&scratch, ulong, size);
    w.column = POOL_ARRAY(&scratch, ulong, size);
    w.scale = POOL_ARRAY(&scratch, ulong, size);
    slong done = 0;
    while (done < size && eliminate(&w, done)) {
        done++;
    }
    for (slong e = 0; e < plan->upper.first[size]; e++) {
        lu->upper[e] = w.columns[plan->places.mirror[e]];
    }
    pool_clear(&scratch);
    return done == size;
}

void factors_solve(ulong *restrict x, const factors *lu, const lift_plan *plan)
{
    /* Copies, so that the compiler need not fear that a store to x changes them. */
    const lift_plan p = *plan;
    const factors f = *lu;
    for (slong k = 0; k < p.size; k++) {
        x[k] = add_product(&f, &p, x[k], k, f.lower, x);
        if (!ordering_ends_block(&p.places, k)) {
            continue;
        }
        for (slong j = k; j >= p.places.block_start[k]; j--) {
            const double_word scaled = (double_word)x[j] * f.inverse_pivot[j];
            x[j] = reduce(scaled + row_product(&p.upper, j, f.upper, x, true), f.prime, f.inverse);
        }
    }
}
