/* One step of lifting: in words if the entries are small, and else in large integers. */
#include "linalg/exact/lift.h"

/* A row sums in size to at most twice its diagonal; below this the residual stays under p / 2. */
enum {
    MOST_NARROW_BITS = VECTOR_BITS - 4
};

void lift_plan_complete(lift_plan *plan, const int_system *system)
{
    const submatrix *a = &system->shape;
    memory_pool *memory = &plan->places.memory;
    plan->size = a->size;
    plan->lower = factor_rows_of(plan->places.lower, a->size, vector_available(), memory);
    plan->upper = factor_rows_of(plan->places.upper, a->size, vector_available(), memory);
    plan->rows.first = POOL_ARRAY(memory, slong, a->size + 1);
    plan->rows.column = POOL_ARRAY(memory, int32_t, a->entries);
    plan->entry = POOL_ARRAY(memory, fmpz, a->entries);
    plan->right = POOL_ARRAY(memory, fmpz, a->size);
    plan->weights = POOL_ARRAY(memory, ulong, a->size);
    plan->narrow = FLINT_ABS(_fmpz_vec_max_bits(system->entry, a->entries)) <= MOST_NARROW_BITS;
    flint_rand_t random;
    flint_rand_init(random);
    for (slong at = 0, count = 0; at < a->size; plan->rows.first[++at] = count) {
        const slong i = plan->places.order[at];
        for (slong k = a->first[i]; k < a->first[i + 1]; k++) {
            plan->rows.column[count] = (int32_t)plan->places.place[a->column[k]];
            plan->entry[count++] = system->entry[k];
        }
        plan->right[at] = system->right[i];
        plan->weights[at] = 1 + (n_randlimb(random) >> (FLINT_BITS - PROBE_WEIGHT_BITS));
    }
    flint_rand_clear(random);
}

/* Finitely many primes divide a leading minor, so the search ends. */
void lifter_init(lifter *l, const lift_plan *plan, ulong from)
{
    *l = (lifter){.plan = plan, .lu.prime = from};
    while (!factors_find(&l->lu, plan, n_nextprime(l->lu.prime, 1), &l->memory)) {
        pool_clear(&l->memory);
    }
    l->modulus = pool_fmpz(&l->memory, 1);
    l->probe = pool_fmpz(&l->memory, 1);
    l->x = POOL_ARRAY(&l->memory, ulong, plan->size);
    l->wide = pool_fmpz(&l->memory, plan->size);
    l->narrow = POOL_ARRAY(&l->memory, slong, plan->size);
    fmpz_one(l->modulus);
    _fmpz_vec_set(l->wide, plan->right, plan->size);
    lifter_step(l);
}

void lifter_clear(lifter *l)
{
    flint_free(l->digits);
    pool_clear(&l->memory);
}

static void feed_digit(lifter *l, slong size)
{
    fmpz_t prime, digit;
    fmpz_init_set_ui(prime, l->lu.prime);
    fmpz_init(digit);
    for (slong at = 0; at < size; at++) {
        fmpz_fdiv_qr(&l->wide[at], digit, &l->wide[at], prime);
        l->narrow[at] += fmpz_get_si(digit);
    }
    l->wide_is_zero = _fmpz_vec_is_zero(l->wide, size);
    fmpz_clear(prime);
    fmpz_clear(digit);
}

/* The division by p is exact and its result fits a word, so all of it can be done modulo 2^64. */
static void step_narrow(lifter *l, slong size)
{
    if (!l->wide_is_zero) {
        feed_digit(l, size);
    }
    const slong prime = (slong)l->lu.prime;
    const ulong inverse = l->lu.inverse;
    const triangle rows = l->plan->rows;
    const ulong *words = (const ulong *)l->plan->entry; /* a small fmpz is its value */
    slong *restrict residual = l->narrow;
    ulong *x = l->x;
    for (slong at = 0; at < size; at++) {
        const slong lowered = residual[at] - (prime & -(slong)(residual[at] >= prime));
        x[at] = (ulong)(lowered + (prime & -(slong)(lowered < 0)));
    }
    factors_solve(x, &l->lu, l->plan);
    for (slong at = 0; at < size; at++) {
        ulong rest = (ulong)residual[at];
        for (slong k = rows.first[at]; k < rows.first[at + 1]; k++) {
            rest -= words[k] * x[rows.column[k]];
        }
        residual[at] = (slong)(rest * inverse);
    }
}

static void step_wide(lifter *l, slong size)
{
    const triangle rows = l->plan->rows;
    for (slong at = 0; at < size; at++) {
        l->x[at] = fmpz_fdiv_ui(&l->wide[at], l->lu.prime);
    }
    factors_solve(l->x, &l->lu, l->plan);
    for (slong at = 0; at < size; at++) {
        for (slong k = rows.first[at]; k < rows.first[at + 1]; k++) {
            fmpz_submul_ui(&l->wide[at], &l->plan->entry[k], l->x[rows.column[k]]);
        }
        fmpz_divexact_ui(&l->wide[at], &l->wide[at], l->lu.prime);
    }
}

void lifter_step(lifter *l)
{
    const lift_plan *plan = l->plan;
    (plan->narrow ? step_narrow : step_wide)(l, plan->size);
    RESERVE(l->digits, l->capacity, (l->steps + 1) * plan->seed_count);
    ulong *run = l->digits + l->steps++ * plan->seed_count;
    for (slong i = 0; i < plan->seed_count; i++) {
        run[i] = l->x[plan->places.place[plan->seeds[i]]];
    }
    double_word sum = 0;
    for (slong at = 0; at < plan->size; at++) {
        sum += (double_word)plan->weights[at] * l->x[at];
    }
    fmpz_t term;
    fmpz_init(term);
    fmpz_set_uiui(term, (ulong)(sum >> FLINT_BITS), (ulong)sum);
    fmpz_addmul(l->probe, l->modulus, term);
    fmpz_mul_ui(l->modulus, l->modulus, l->lu.prime);
    fmpz_clear(term);
}
