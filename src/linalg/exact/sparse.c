/* The tuned method: factor modulo one prime a thread, lift until the probe shows the denominator,
 * rebuild the seeds, substitute for the other unknowns, and check. docs/methods.md says why. */
#include <stdatomic.h>

#include "base/parallel.h"
#include "linalg/exact/lift.h"
#include "linalg/exact/substitution.h"

enum {
    MOST_LIFTERS = 8, /* each holds factors of its own */
    FIRST_SPARE_BITS = 24,
    BYTES_PER_FILL = 24, /* for the ordering, and again for each lifter */
    GROWTH_DIVISOR = 6,  /* the probe is tried whenever the digits have grown by a sixth */
    /* A system whose bound is past the limit may yet have a small solution.
     * It gets a try if that is cheap: little fill, and few digits. */
    TRIAL_FILL_PER_ROW = 4,
    TRIAL_DIGITS = 32
};

/* Products in all the lifting, about a millisecond: below it a thread costs more than it saves. */
#define LEAST_WORK_FOR_THREADS WORD(2000000)

typedef struct {
    factor_plan plan;
    substitution route;
    lift_problem problem;
    lifter lifters[MOST_LIFTERS];
    ulong primes[MOST_LIFTERS];
    bool factored[MOST_LIFTERS];
    slong count, threads;
    slong bound; /* on the bits of the probe's numerator and denominator */
    bool trial;
    fmpq_t probe;
    slong spare_bits;
} solver;

static tipsy_status refuse_as_too_large(const int_system *system, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "an exact solution on %ld states may need more than the limit of %ld GiB; use a "
                "smaller game or simpler chances",
                system->shape.size, LIMIT_WORK_BYTES >> 30);
}

/* Cramer's rule: det A and every cofactor are at most the product of the diagonal. An unknown adds
 * up a cofactor times each entry of b, and the probe a weight times each unknown. */
static slong probe_bits(const int_system *system)
{
    slong bits = FLINT_ABS(_fmpz_vec_max_bits(system->right, system->shape.size)) +
                 PROBE_WEIGHT_BITS + 2 * (slong)FLINT_BIT_COUNT(system->shape.size);
    for (slong i = 0; i < system->shape.size; i++) {
        bits += (slong)fmpz_bits(&system->entry[system->shape.first[i]]);
    }
    return bits;
}

static void factor_one(void *shared, slong t)
{
    solver *s = shared;
    if (!s->factored[t] && lifter_init(&s->lifters[t], &s->problem, s->primes[t])) {
        s->factored[t] = true;
        lifter_step(&s->lifters[t]);
    }
}

/* Finitely many primes divide a leading minor, so this ends. */
static void factor_all(solver *s)
{
    ulong prime = FACTOR_PRIMES_FROM;
    for (bool unfinished = true; unfinished;) {
        unfinished = false;
        for (slong t = 0; t < s->count; t++) {
            if (!s->factored[t]) {
                s->primes[t] = prime = n_nextprime(prime, 1);
            }
        }
        parallel_for(s->count, s->count, factor_one, s);
        for (slong t = 0; t < s->count; t++) {
            unfinished |= !s->factored[t];
        }
    }
}

/* The lifters share out the next digits as they get to them, so that none waits for another. The
 * first begins by trying the probe on the digits so far, and ends the pass if it fits. */
typedef struct {
    solver *s;
    fmpz residues[MOST_LIFTERS], moduli[MOST_LIFTERS]; /* of the probe, as the pass begins */
    bool fitted;
    atomic_long digits_left;
} lift_pass;

static void take_part(void *shared, slong t)
{
    lift_pass *pass = shared;
    solver *s = pass->s;
    if (t == 0 && rebuild_probe(s->probe, pass->residues, pass->moduli, s->count, s->spare_bits)) {
        pass->fitted = true;
        pass->digits_left = 0;
    }
    while (pass->digits_left-- > 0) {
        lifter_step(&s->lifters[t]);
    }
}

static bool fit_or_lift(solver *s, slong more_digits)
{
    lift_pass pass = {.s = s, .digits_left = more_digits};
    for (slong t = 0; t < s->count; t++) {
        fmpz_set(&pass.residues[t], s->lifters[t].probe);
        fmpz_set(&pass.moduli[t], s->lifters[t].modulus);
    }
    parallel_for(s->count, s->count, take_part, &pass);
    for (slong t = 0; t < s->count; t++) {
        fmpz_clear(&pass.residues[t]);
        fmpz_clear(&pass.moduli[t]);
    }
    return pass.fitted;
}

static bool try_candidate(scaled_vector *x, const solver *s)
{
    _fmpz_vec_zero(x->numerators, x->length);
    fmpz_one(x->denominator);
    return rebuild_seeds(x, s->probe, s->lifters, s->count, s->spare_bits, s->threads) &&
           substitution_complete(x, &s->route, s->plan.system, s->spare_bits, s->threads) &&
           system_is_solved(s->plan.system, x, s->threads);
}

/* A candidate fails when the probe fitted by chance, or lost a factor of more than spare_bits.
 * Each failure doubles the spare bits; once they pass the bound, neither can happen. */
static tipsy_status lift_until_solved(scaled_vector *x, solver *s, context *ctx)
{
    for (s->spare_bits = FIRST_SPARE_BITS;;) {
        const slong enough = 2 * (s->bound + s->spare_bits + 4) / (VECTOR_BITS - 1) + 1;
        const slong digits = lifters_digits(s->lifters, s->count);
        const slong more = FLINT_MIN(digits / GROWTH_DIVISOR + 2 * s->count, enough - digits);
        context_progress(ctx, "lifting digits", digits, enough);
        const bool fitted = fit_or_lift(s, more);
        if (fitted && try_candidate(x, s)) {
            return TIPSY_OK;
        }
        if (s->trial && digits >= TRIAL_DIGITS) {
            return refuse_as_too_large(s->plan.system, ctx);
        }
        if (digits >= enough && s->spare_bits > s->bound) {
            return FAIL(ctx, TIPSY_ERROR_INTERNAL, SYSTEM_UNSOLVED);
        }
        s->spare_bits *= fitted || digits >= enough ? 2 : 1;
    }
}

static void choose_threads(solver *s, const context *ctx)
{
    const slong fill = s->plan.lower.first[s->plan.system->shape.size] + s->plan.system->shape.size;
    const slong steps = 2 * s->bound / VECTOR_BITS + 1;
    s->threads = steps > LEAST_WORK_FOR_THREADS / (2 * fill) ? context_threads(ctx) : 1;
    s->count = FLINT_MIN(FLINT_MIN(s->threads, MOST_LIFTERS),
                         FLINT_MAX(1, LIMIT_WORK_BYTES / BYTES_PER_FILL / fill - 1));
}

static tipsy_status solve_in_order(scaled_vector *x, solver *s, context *ctx)
{
    factor_plan *plan = &s->plan;
    factor_rows_init(&plan->lower, plan->places.lower, x->length, vector_available());
    factor_rows_init(&plan->upper, plan->places.upper, x->length, vector_available());
    substitution_init(&s->route, &plan->system->shape);
    lift_problem_init(&s->problem, plan, &s->route.seeds);
    choose_threads(s, ctx);
    context_progress(ctx, "factoring", 0, 0);
    factor_all(s);
    fmpq_init(s->probe);
    const tipsy_status status = lift_until_solved(x, s, ctx);
    fmpq_clear(s->probe);
    for (slong t = 0; t < s->count; t++) {
        lifter_clear(&s->lifters[t]);
    }
    lift_problem_clear(&s->problem);
    substitution_clear(&s->route);
    factor_rows_clear(&plan->lower);
    factor_rows_clear(&plan->upper);
    return status;
}

tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx)
{
    solver s = {.plan.system = system, .bound = probe_bits(system)};
    s.trial = s.bound / 8 > LIMIT_WORK_BYTES / system->shape.size;
    const slong most_fill =
        s.trial ? TRIAL_FILL_PER_ROW * system->shape.size : LIMIT_WORK_BYTES / BYTES_PER_FILL / 2;
    const ordering_outcome outcome = ordering_init(&s.plan.places, &system->shape, most_fill);
    if (outcome == ORDERING_OUT_OF_MEMORY) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "out of memory while ordering the states; try a smaller game");
    }
    if (outcome == ORDERING_TOO_MUCH_FILL) {
        return refuse_as_too_large(system, ctx);
    }
    const tipsy_status status = solve_in_order(x, &s, ctx);
    ordering_clear(&s.plan.places);
    return status;
}
