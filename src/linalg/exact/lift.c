/* One step of lifting: in words if the entries are small, and else in large integers. */
#include "linalg/exact/lift.h"

/* A row sums in size to at most twice its diagonal; below this the residual stays under p / 2. */
enum {
    MOST_NARROW_BITS = VECTOR_BITS - 4
};

static void copy_as_words(lift_problem *problem)
{
    const factor_plan *plan = problem->plan;
    const int_system *system = plan->system;
    triangle *rows = &problem->rows;
    rows->first = NEW_ARRAY(slong, system->shape.size + 1);
    rows->column = NEW_ARRAY(int32_t, system->shape.entries);
    problem->words = NEW_ARRAY(ulong, system->shape.entries);
    for (slong at = 0, count = 0; at < system->shape.size; rows->first[++at] = count) {
        const slong i = plan->places.order[at];
        for (slong k = system->shape.first[i]; k < system->shape.first[i + 1]; k++) {
            rows->column[count] = (int32_t)plan->places.place[system->shape.column[k]];
            problem->words[count++] = (ulong)fmpz_get_si(&system->entry[k]);
        }
    }
}

void lift_problem_init(lift_problem *problem, const factor_plan *plan, const index_list *seeds)
{
    const int_system *system = plan->system;
    *problem = (lift_problem){
        .plan = plan, .seeds = seeds, .weights = NEW_ARRAY(ulong, system->shape.size)};
    flint_rand_t random;
    flint_rand_init(random);
    for (slong i = 0; i < system->shape.size; i++) {
        problem->weights[i] = 1 + (n_randlimb(random) >> (FLINT_BITS - PROBE_WEIGHT_BITS));
    }
    flint_rand_clear(random);
    if (FLINT_ABS(_fmpz_vec_max_bits(system->entry, system->shape.entries)) <= MOST_NARROW_BITS) {
        copy_as_words(problem);
    }
}

void lift_problem_clear(lift_problem *problem)
{
    flint_free(problem->rows.first);
    flint_free(problem->rows.column);
    flint_free(problem->words);
    flint_free(problem->weights);
}

bool lifter_init(lifter *l, const lift_problem *problem, ulong prime)
{
    const factor_plan *plan = problem->plan;
    const slong size = plan->system->shape.size;
    *l = (lifter){.problem = problem};
    if (!factors_init(&l->lu, plan, prime)) {
        return false;
    }
    l->x = NEW_ARRAY(ulong, size);
    l->wide = NEW_ARRAY(fmpz, size);
    l->narrow = NEW_ARRAY(slong, size);
    fmpz_one(l->modulus);
    for (slong at = 0; at < size; at++) {
        fmpz_set(&l->wide[at], &plan->system->right[plan->places.order[at]]);
    }
    return true;
}

void lifter_clear(lifter *l)
{
    _fmpz_vec_clear(l->wide, l->problem->plan->system->shape.size);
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
    const triangle rows = l->problem->rows;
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
    const factor_plan *plan = l->problem->plan;
    const int_system *system = plan->system;
    for (slong at = 0; at < size; at++) {
        l->x[at] = fmpz_fdiv_ui(&l->wide[at], l->lu.prime);
    }
    factors_solve(l->x, &l->lu);
    for (slong at = 0; at < size; at++) {
        const slong i = plan->places.order[at];
        for (slong k = system->shape.first[i]; k < system->shape.first[i + 1]; k++) {
            fmpz_submul_ui(&l->wide[at], &system->entry[k],
                           l->x[plan->places.place[system->shape.column[k]]]);
        }
        fmpz_divexact_ui(&l->wide[at], &l->wide[at], l->lu.prime);
    }
}

static void record_digits(lifter *l, slong size)
{
    const index_list *seeds = l->problem->seeds;
    ulong *run = l->digits + l->steps * seeds->count;
    for (slong i = 0; i < seeds->count; i++) {
        run[i] = l->x[l->problem->plan->places.place[seeds->items[i]]];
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
    const slong size = l->problem->plan->system->shape.size;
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
