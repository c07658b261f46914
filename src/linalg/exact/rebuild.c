#include "linalg/exact/rebuild.h"

#include <stdatomic.h>

#include "base/parallel.h"

/* Runs of digits this short are summed by Horner's rule, longer ones by halves. */
enum {
    HORNER_DIGITS = 32,
    MOST_HALVINGS = 32
};

/* Chinese remaindering, with a factor f thrown in at no cost. With M the product of the moduli m,
 *     f x = the sum of ((x weight) mod m) M/m  modulo M,  where weight = f / (M/m) modulo m. */
typedef struct {
    slong count;
    fmpz *moduli, *cofactors, *weights;
    fmpz_t product;
} combiner;

static void combiner_init(combiner *c, const fmpz *moduli, slong count, const fmpz_t factor)
{
    c->count = count;
    c->moduli = NEW_ARRAY(fmpz, 3 * count);
    c->cofactors = c->moduli + count;
    c->weights = c->cofactors + count;
    fmpz_init(c->product);
    _fmpz_vec_set(c->moduli, moduli, count);
    _fmpz_vec_prod(c->product, c->moduli, count);
    for (slong t = 0; t < count; t++) {
        fmpz *weight = &c->weights[t];
        fmpz_divexact(&c->cofactors[t], c->product, &c->moduli[t]);
        fmpz_mod(weight, &c->cofactors[t], &c->moduli[t]);
        fmpz_invmod(weight, weight, &c->moduli[t]);
        fmpz_mul(weight, weight, factor);
        fmpz_mod(weight, weight, &c->moduli[t]);
    }
}

static void combiner_clear(combiner *c)
{
    _fmpz_vec_clear(c->moduli, 3 * c->count);
    fmpz_clear(c->product);
}

/* Adds the term of modulus t. `residue` need not be reduced, and is spoiled. */
static void add_residue(fmpz_t sum, const combiner *c, slong t, fmpz_t residue)
{
    fmpz_mul(residue, residue, &c->weights[t]);
    fmpz_mod(residue, residue, &c->moduli[t]);
    fmpz_addmul(sum, residue, &c->cofactors[t]);
}

/* The fraction congruent to `residue` with numerator below 2^top and denominator below 2^bottom. */
static bool reconstruct(fmpq_t out, const fmpz_t residue, const fmpz_t modulus, slong top,
                        slong bottom)
{
    fmpz_t most_above, most_below;
    fmpz_init(most_above);
    fmpz_init(most_below);
    fmpz_setbit(most_above, (ulong)top);
    fmpz_setbit(most_below, (ulong)bottom);
    const bool found = fmpq_reconstruct_fmpz_2(out, residue, modulus, most_above, most_below);
    fmpz_clear(most_above);
    fmpz_clear(most_below);
    return found && fmpq_sgn(out) >= 0;
}

void probe_snapshot_init(probe_snapshot *seen, const lifter *lifters, slong count)
{
    *seen = (probe_snapshot){.count = count};
    for (slong t = 0; t < count; t++) {
        fmpz_set(&seen->residues[t], lifters[t].probe);
        fmpz_set(&seen->moduli[t], lifters[t].modulus);
    }
}

void probe_snapshot_clear(probe_snapshot *seen)
{
    for (slong t = 0; t < seen->count; t++) {
        fmpz_clear(&seen->residues[t]);
        fmpz_clear(&seen->moduli[t]);
    }
}

bool rebuild_probe(fmpq_t probe, const probe_snapshot *seen, slong spare_bits)
{
    combiner c;
    fmpz_t residue, part;
    fmpz_init(residue);
    fmpz_init_set_ui(part, 1);
    combiner_init(&c, seen->moduli, seen->count, part);
    for (slong t = 0; t < c.count; t++) {
        fmpz_set(part, &seen->residues[t]);
        add_residue(residue, &c, t, part);
    }
    fmpz_mod(residue, residue, c.product);
    fmpz_clear(part);
    const slong bits = (slong)fmpz_bits(c.product) / 2 - spare_bits - 2;
    const bool found = bits > 0 && reconstruct(probe, residue, c.product, bits, bits);
    fmpz_clear(residue);
    combiner_clear(&c);
    return found;
}

typedef struct {
    const lifter *lifters;
    combiner c;
    slong steps[MOST_LIFTERS]; /* the digits of each that are used */
    slong spare_bits;
    const fmpq *probe;
    fmpz *powers; /* for each lifter, MOST_HALVINGS of p^(HORNER_DIGITS * 2^i) */
    fmpq *scaled; /* each seed times the probe's denominator */
    atomic_bool failed;
} seed_job;

/* The number with these `count` digits, which stand `stride` apart. */
static void join_digits(fmpz_t out, const ulong *digits, slong count, slong stride, ulong prime,
                        const fmpz *powers)
{
    if (count <= HORNER_DIGITS) {
        ulong limbs[HORNER_DIGITS + 1] = {0};
        for (slong size = 1; size <= count; size++) {
            limbs[size] = mpn_mul_1(limbs, limbs, size, prime);
            mpn_add_1(limbs, limbs, size + 1, digits[(count - size) * stride]);
        }
        fmpz_set_ui_array(out, limbs, count + 1);
        return;
    }
    slong level = 0;
    slong low = HORNER_DIGITS;
    for (; 2 * low < count; low *= 2) {
        level++;
    }
    fmpz_t high;
    fmpz_init(high);
    join_digits(out, digits, low, stride, prime, powers);
    join_digits(high, digits + low * stride, count - low, stride, prime, powers);
    fmpz_addmul(out, high, &powers[level]);
    fmpz_clear(high);
}

/* Weights are at least 1 and unknowns at least 0, so no unknown exceeds the probe. */
static void rebuild_seed(void *shared, slong seed)
{
    seed_job *job = shared;
    fmpz_t residue, part;
    fmpz_init(residue);
    fmpz_init(part);
    for (slong t = 0; t < job->c.count; t++) {
        const lifter *l = &job->lifters[t];
        join_digits(part, l->digits + seed, job->steps[t], l->problem->seeds->count, l->lu.prime,
                    job->powers + t * MOST_HALVINGS);
        add_residue(residue, &job->c, t, part);
    }
    fmpz_mod(residue, residue, job->c.product);
    fmpz_clear(part);
    const slong top = (slong)fmpz_bits(fmpq_numref(job->probe)) + job->spare_bits;
    if (fmpz_cmp(residue, fmpq_numref(job->probe)) <= 0) {
        fmpz_swap(fmpq_numref(&job->scaled[seed]), residue);
    } else if (!reconstruct(&job->scaled[seed], residue, job->c.product, top, job->spare_bits)) {
        job->failed = true;
    }
    fmpz_clear(residue);
}

static void tabulate_powers(fmpz *powers, ulong prime, slong steps)
{
    fmpz_set_ui(powers, prime);
    fmpz_pow_ui(powers, powers, HORNER_DIGITS);
    for (slong level = 1; ((slong)HORNER_DIGITS << level) < steps; level++) {
        fmpz_mul(&powers[level], &powers[level - 1], &powers[level - 1]);
    }
}

/* A seed has half the bits that the probe needed, so each lifter gives just a part of its digits.
 */
static void choose_digits(seed_job *job, slong count)
{
    const slong bits = (slong)fmpz_bits(fmpq_numref(job->probe)) + 2 * job->spare_bits + 3;
    const slong needed = bits / (VECTOR_BITS - 1) + 1;
    const slong total = lifters_digits(job->lifters, count);
    fmpz *moduli = NEW_ARRAY(fmpz, count);
    for (slong t = 0; t < count; t++) {
        const lifter *l = &job->lifters[t];
        job->steps[t] = FLINT_MIN(l->steps, l->steps * needed / total + 1);
        fmpz_set_ui(&moduli[t], l->lu.prime);
        fmpz_pow_ui(&moduli[t], &moduli[t], (ulong)job->steps[t]);
        tabulate_powers(job->powers + t * MOST_HALVINGS, l->lu.prime, job->steps[t]);
    }
    combiner_init(&job->c, moduli, count, fmpq_denref(job->probe));
    _fmpz_vec_clear(moduli, count);
}

bool rebuild_seeds(scaled_vector *x, const fmpq_t probe, const lifter *lifters, slong count,
                   slong spare_bits, slong threads)
{
    const index_list *seeds = lifters->problem->seeds;
    seed_job job = {.lifters = lifters, .spare_bits = spare_bits, .probe = probe};
    job.powers = NEW_ARRAY(fmpz, count * MOST_HALVINGS);
    job.scaled = _fmpq_vec_init(seeds->count + 1);
    choose_digits(&job, count);
    parallel_for(seeds->count, threads, rebuild_seed, &job);
    for (slong i = 0; i < seeds->count && !job.failed; i++) {
        fmpz_lcm(x->denominator, x->denominator, fmpq_denref(&job.scaled[i]));
    }
    for (slong i = 0; i < seeds->count && !job.failed; i++) {
        fmpz *numerator = &x->numerators[seeds->items[i]];
        fmpz_divexact(numerator, x->denominator, fmpq_denref(&job.scaled[i]));
        fmpz_mul(numerator, numerator, fmpq_numref(&job.scaled[i]));
    }
    fmpz_mul(x->denominator, x->denominator, fmpq_denref(probe));
    combiner_clear(&job.c);
    _fmpq_vec_clear(job.scaled, seeds->count + 1);
    _fmpz_vec_clear(job.powers, count * MOST_HALVINGS);
    return !job.failed;
}
