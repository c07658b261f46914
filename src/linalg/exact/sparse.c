/* The tuned method: factor modulo one prime a thread, lift until the probe shows the denominator,
 * rebuild the seeds, substitute for the other unknowns, and check. docs/methods.md says why. */
#include "base/parallel.h"
#include "linalg/exact/lift.h"
#include "linalg/exact/substitution.h"

enum {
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
    const int_system *system;
    lift_plan plan;
    substitution route;
    lifting all;
    slong bound; /* on the bits of the probe's numerator and denominator */
    bool trial;

    /* Of one pass of lifting: */
    fmpz *residues, *moduli; /* of the probe, as it begins */
    bool fitted;
    atomic_long digits_left;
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

/* Each lifter has a range of primes to itself. */
static void start_lifter(void *shared, slong t)
{
    solver *s = shared;
    lifter_init(&s->all.lifters[t], &s->plan,
                LIFT_PRIMES_FROM + (ulong)t * (UINT32_MAX / MOST_LIFTERS));
    s->all.digits++;
}

/* The lifters share out the next digits as they get to them, so that none waits for another. The
 * first begins by trying the probe on the digits so far, and ends the pass if it fits. */
static void take_part(void *shared, slong t)
{
    solver *s = shared;
    if (t == 0 && (s->fitted = rebuild_probe(&s->all, s->residues, s->moduli))) {
        s->digits_left = 0;
    }
    while (s->digits_left-- > 0) {
        lifter_step(&s->all.lifters[t]);
        s->all.digits++;
    }
}

static void fit_or_lift(solver *s, slong more_digits)
{
    for (slong t = 0; t < s->all.count; t++) {
        fmpz_set(&s->residues[t], s->all.lifters[t].probe);
        fmpz_set(&s->moduli[t], s->all.lifters[t].modulus);
    }
    s->digits_left = more_digits;
    parallel_for(s->all.count, s->all.count, take_part, s);
}

/* A candidate fails when the probe fitted by accident, or lost a factor of more than spare_bits.
 * Each failure doubles the spare bits; once they pass the bound, neither can happen. */
static tipsy_status lift_until_solved(scaled_vector *x, solver *s, context *ctx)
{
    lifting *all = &s->all;
    for (all->spare_bits = FIRST_SPARE_BITS;;) {
        const slong enough = 2 * (s->bound + all->spare_bits + 4) / (VECTOR_BITS - 1) + 1;
        const slong digits = all->digits;
        context_progress(ctx, "lifting digits", digits, enough);
        fit_or_lift(s, FLINT_MIN(digits / GROWTH_DIVISOR + 2 * all->count, enough - digits));
        if (s->fitted && rebuild_seeds(x, all) &&
            substitution_complete(x, &s->route, s->system, all->spare_bits, all->threads) &&
            system_is_solved(s->system, x, all->threads)) {
            return TIPSY_OK;
        }
        if (s->trial && digits >= TRIAL_DIGITS) {
            return refuse_as_too_large(s->system, ctx);
        }
        if (digits >= enough && all->spare_bits > s->bound) {
            return FAIL(ctx, TIPSY_ERROR_INTERNAL, SYSTEM_UNSOLVED);
        }
        all->spare_bits *= s->fitted || digits >= enough ? 2 : 1;
    }
}

static tipsy_status solve_in_order(scaled_vector *x, solver *s, context *ctx)
{
    lift_plan_complete(&s->plan, s->system);
    substitution_init(&s->route, &s->system->shape);
    s->plan.seeds = s->route.waves.item;
    s->plan.seed_count = s->route.waves.first[1];
    const slong fill = s->plan.lower.first[x->length] + x->length;
    const slong steps = 2 * s->bound / VECTOR_BITS + 1;
    s->all.threads = steps > LEAST_WORK_FOR_THREADS / (2 * fill) ? context_threads(ctx) : 1;
    s->all.count = FLINT_MIN(FLINT_MIN(s->all.threads, MOST_LIFTERS),
                             FLINT_MAX(1, LIMIT_WORK_BYTES / BYTES_PER_FILL / fill - 1));
    s->all.probe = pool_fmpq(&s->plan.places.memory, 1);
    s->residues = pool_fmpz(&s->plan.places.memory, s->all.count);
    s->moduli = pool_fmpz(&s->plan.places.memory, s->all.count);
    context_progress(ctx, "factoring", 0, 0);
    parallel_for(s->all.count, s->all.count, start_lifter, s);
    const tipsy_status status = lift_until_solved(x, s, ctx);
    for (slong t = 0; t < s->all.count; t++) {
        lifter_clear(&s->all.lifters[t]);
    }
    substitution_clear(&s->route);
    return status;
}

tipsy_status system_solve_sparse(scaled_vector *x, const int_system *system, context *ctx)
{
    solver s = {.system = system, .bound = probe_bits(system)};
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
