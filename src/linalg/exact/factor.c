/* Factoring and triangular solves modulo a prime, as sums of products that are reduced once. */
#include "linalg/exact/factor.h"

/* What one factoring keeps beside its result. Entries of A wait in `lower` and `columns`. */
typedef struct {
    factors *lu;
    ulong *columns;      /* U by columns, in the order of plan->lower */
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

static inline ulong add(ulong a, ulong b, ulong prime)
{
    return subtract(a + b, prime, prime);
}

static ulong multiply(const factors *lu, ulong a, ulong b)
{
    return reduce((double_word)a * b, lu->prime, lu->inverse);
}

static ulong add_product(const factors *lu, ulong start, slong row, const ulong *values,
                         const ulong *x)
{
    return add(start,
               reduce(row_product(&lu->plan->lower, row, values, x, false), lu->prime, lu->inverse),
               lu->prime);
}

/* Moves a number out of the row under way. */
static ulong take(workspace *w, slong column)
{
    const ulong entry = w->row[column];
    w->row[column] = 0;
    return entry;
}

/* Puts row k of A where its factors will stand. Entries in earlier blocks are in their last form.
 */
static void load_row(workspace *w, slong k)
{
    factors *lu = w->lu;
    const ordering *places = &lu->plan->places;
    const int_system *system = lu->plan->system;
    const slong i = places->order[k];
    for (slong e = system->shape.first[i]; e < system->shape.first[i + 1]; e++) {
        const slong j = places->place[system->shape.column[e]];
        const ulong entry = fmpz_fdiv_ui(&system->entry[e], lu->prime);
        w->row[j] =
            j < places->block_start[k] ? multiply(lu, entry, lu->prime - w->radix_squared) : entry;
    }
    lu->inverse_pivot[k] = take(w, k);
    for (slong e = places->lower.first[k]; e < places->lower.first[k + 1]; e++) {
        lu->lower[e] = take(w, places->lower.column[e]);
    }
    for (slong e = places->upper.first[k]; e < places->upper.first[k + 1]; e++) {
        w->columns[places->mirror[e]] = take(w, places->upper.column[e]);
    }
}

/* Row k of L and column k of U come from two triangular solves with the rows before them. */
static bool eliminate(workspace *w, slong k)
{
    factors *lu = w->lu;
    const factor_rows *rows = &lu->plan->lower;
    const slong end = rows->first[k + 1];
    slong begin = rows->first[k];
    while (begin < end && rows->column[begin] < lu->plan->places.block_start[k]) {
        begin++;
    }
    for (slong e = begin; e < end; e++) {
        const slong j = rows->column[e];
        w->column[j] = add_product(lu, w->columns[e], j, lu->lower, w->column);
        w->row[j] = add_product(lu, lu->lower[e], j, w->columns, w->row);
        w->columns[e] = multiply(lu, w->column[j], w->scale[j]);
        lu->lower[e] = multiply(lu, w->row[j], w->scale[j]);
    }
    const ulong pivot = add_product(lu, lu->inverse_pivot[k], k, lu->lower, w->column);
    for (slong e = begin; e < end; e++) {
        w->row[rows->column[e]] = w->column[rows->column[e]] = 0;
    }
    if (pivot == 0) {
        return false;
    }
    lu->inverse_pivot[k] = multiply(lu, n_invmod(pivot, lu->prime), w->radix_squared);
    w->scale[k] = multiply(lu, lu->inverse_pivot[k], lu->prime - w->radix_squared);
    return true;
}

/* Each step of Newton's iteration doubles the bits that are right. */
static ulong inverse_modulo_word(ulong odd)
{
    ulong inverse = odd;
    while (inverse * odd != 1) {
        inverse *= 2 - odd * inverse;
    }
    return inverse;
}

bool factors_init(factors *lu, const factor_plan *plan, ulong prime)
{
    const slong size = plan->system->shape.size;
    *lu = (factors){plan,
                    prime,
                    inverse_modulo_word(prime),
                    NEW_ARRAY(ulong, plan->lower.first[size]),
                    NEW_ARRAY(ulong, plan->upper.first[size]),
                    NEW_ARRAY(ulong, size)};
    workspace w = {lu,
                   NEW_ARRAY(ulong, plan->lower.first[size]),
                   NEW_ARRAY(ulong, size),
                   NEW_ARRAY(ulong, size),
                   NEW_ARRAY(ulong, size),
                   n_powmod2(2, WORD(2) * FLINT_BITS, prime)};
    for (slong k = 0; k < size; k++) {
        load_row(&w, k);
    }
    slong done = 0;
    while (done < size && eliminate(&w, done)) {
        done++;
    }
    for (slong e = 0; e < plan->upper.first[size]; e++) {
        lu->upper[e] = w.columns[plan->places.mirror[e]];
    }
    flint_free(w.columns);
    flint_free(w.row);
    flint_free(w.column);
    flint_free(w.scale);
    if (done < size) {
        factors_clear(lu);
    }
    return done == size;
}

void factors_clear(factors *lu)
{
    flint_free(lu->lower);
    flint_free(lu->upper);
    flint_free(lu->inverse_pivot);
}

void factors_solve(ulong *restrict x, const factors *lu)
{
    /* Copies, so that the compiler need not fear that a store to x changes them. */
    const factor_plan plan = *lu->plan;
    const factors f = *lu;
    const slong size = plan.system->shape.size;
    for (slong k = 0; k < size; k++) {
        x[k] = add(x[k], reduce(row_product(&plan.lower, k, f.lower, x, false), f.prime, f.inverse),
                   f.prime);
        if (!ordering_ends_block(&plan.places, k)) {
            continue;
        }
        for (slong j = k; j >= plan.places.block_start[k]; j--) {
            const double_word scaled = (double_word)x[j] * f.inverse_pivot[j];
            x[j] =
                reduce(scaled + row_product(&plan.upper, j, f.upper, x, true), f.prime, f.inverse);
        }
    }
}
