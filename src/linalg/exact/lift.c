#include "linalg/exact/lift.h"

/* A row sums in size to at most twice its diagonal; below this the residual stays under p / 2. */
enum {
    MOST_NARROW_BITS = VECTOR_BITS - 4
};

static void copy_as_words(lift_problem *problem)
{
    const analysis *plan = problem->plan;
    const int_system *system = plan->system;
    dot_rows *rows = &problem->rows;
    rows->first = NEW_ARRAY(slong, system->size + 1);
    rows->column = NEW_ARRAY(int32_t, system->first[system->size]);
    problem->words = NEW_ARRAY(ulong, system->first[system->size]);
    for (slong at = 0, count = 0; at < system->size; rows->first[++at] = count) {
        const slong i = plan->order[at];
        for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
            rows->column[count] = (int32_t)plan->place[system->column[k]];
            problem->words[count++] = (ulong)fmpz_get_si(&system->entry[k]);
        }
    }
}

void lift_problem_init(lift_problem *problem, const analysis *plan, const index_list *seeds)
{
    const int_system *system = plan->system;
    *problem =
        (lift_problem){.plan = plan, .seeds = seeds, .weights = NEW_ARRAY(ulong, system->size)};
    flint_rand_t random;
    flint_rand_init(random);
    for (slong i = 0; i < system->size; i++) {
        problem->weights[i] = 1 + (n_randlimb(random) >> (FLINT_BITS - PROBE_WEIGHT_BITS));
    }
    flint_rand_clear(random);
    if (FLINT_ABS(_fmpz_vec_max_bits(system->entry, system->first[system->size])) <=
        MOST_NARROW_BITS) {
        copy_as_words(problem);
    }
}

void lift_problem_clear(lift_problem *problem)
{
    dot_rows_clear(&problem->rows);
    flint_free(problem->words);
    flint_free(problem->weights);
}

bool lifter_init(lifter *l, const lift_problem *problem, ulong prime)
{
    const analysis *plan = problem->plan;
    const slong size = plan->system->size;
    *l = (lifter){.problem = problem,
                  .x = NEW_ARRAY(ulong, size),
                  .wide = NEW_ARRAY(fmpz, size),
                  .narrow = NEW_ARRAY(slong, size)};
    fmpz_one(l->modulus);
    for (slong at = 0; at < size; at++) {
        fmpz_set(&l->wide[at], &plan->system->right[plan->order[at]]);
    }
    return factors_init(&l->lu, plan, prime);
}

void lifter_clear(lifter *l)
{
    _fmpz_vec_clear(l->wide, l->problem->plan->system->size);
    factors_clear(&l->lu);
    fmpz_clear(l->modulus);
    fmpz_clear(l->probe);
    flint_free(l->digits);
    flint_free(l->x);
    flint_free(l->narrow);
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
    const dot_rows rows = l->problem->rows;
    const ulong *words = l->problem->words;
    slong *restrict residual = l->narrow;
    ulong *x = l->x;
    for (slong at = 0; at < size; at++) {
        const slong lowered = residual[at] - (prime & -(slong)(residual[at] >= prime));
        x[at] = (ulong)(lowered + (prime & -(slong)(lowered < 0)));
    }
    factors_solve(x, &l->lu);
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
    const analysis *plan = l->problem->plan;
    const int_system *system = plan->system;
    for (slong at = 0; at < size; at++) {
        l->x[at] = fmpz_fdiv_ui(&l->wide[at], l->lu.prime);
    }
    factors_solve(l->x, &l->lu);
    for (slong at = 0; at < size; at++) {
        const slong i = plan->order[at];
        for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
            fmpz_submul_ui(&l->wide[at], &system->entry[k], l->x[plan->place[system->column[k]]]);
        }
        fmpz_divexact_ui(&l->wide[at], &l->wide[at], l->lu.prime);
    }
}

static void record_digits(lifter *l, slong size)
{
    const index_list *seeds = l->problem->seeds;
    ulong *run = l->digits + l->steps * seeds->count;
    for (slong i = 0; i < seeds->count; i++) {
        run[i] = l->x[l->problem->plan->place[seeds->items[i]]];
    }
    double_word sum = 0;
    for (slong at = 0; at < size; at++) {
        sum += (double_word)l->problem->weights[at] * l->x[at];
    }
    fmpz_t term;
    fmpz_init(term);
    fmpz_set_uiui(term, (ulong)(sum >> FLINT_BITS), (ulong)sum);
    fmpz_addmul(l->probe, l->modulus, term);
    fmpz_mul_ui(l->modulus, l->modulus, l->lu.prime);
    fmpz_clear(term);
}

void lifter_step(lifter *l)
{
    const slong size = l->problem->plan->system->size;
    RESERVE(l->digits, l->capacity, (l->steps + 1) * l->problem->seeds->count);
    (l->problem->words != NULL ? step_narrow : step_wide)(l, size);
    record_digits(l, size);
    l->steps++;
}

slong lifters_digits(const lifter *lifters, slong count)
{
    slong digits = 0;
    for (slong t = 0; t < count; t++) {
        digits += lifters[t].steps;
    }
    return digits;
}
