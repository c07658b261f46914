/* Joins digits into residues, residues by Chinese remaindering, and reconstructs fractions. */
#include "linalg/exact/rebuild.h"

#include <stdatomic.h>

#include "base/parallel.h"

/* Runs of digits this short are summed by Horner's rule, longer ones by halves. */
enum {
    HORNER_DIGITS = 32,
    MOST_HALVINGS = 32
};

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
    fmpz_t residue, modulus;
    fmpz_init(residue);
    fmpz_init(modulus);
    _fmpz_vec_prod(modulus, seen->moduli, seen->count);
    const slong bits = (slong)fmpz_bits(modulus) / 2 - spare_bits - 2;
    const bool found = bits > 0 &&
                       fmpz_multi_CRT(residue, seen->moduli, seen->residues, seen->count, 0) &&
                       reconstruct(probe, residue, modulus, bits, bits);
    fmpz_clear(residue);
    fmpz_clear(modulus);
    return found;
}

typedef struct {
    const lifter *lifters;
    slong count;
    slong steps[MOST_LIFTERS]; /* the digits of each that are used */
    fmpz_t modulus;            /* the product of their moduli */
    fmpz
        *basis; /* for each lifter: the probe's denominator modulo its own, and 0 modulo the rest */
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
    for (slong t = 0; t < job->count; t++) {
        const lifter *l = &job->lifters[t];
        join_digits(part, l->digits + seed, job->steps[t], l->problem->seeds->count, l->lu.prime,
                    job->powers + t * MOST_HALVINGS);
        fmpz_addmul(residue, part, &job->basis[t]);
    }
    fmpz_mod(residue, residue, job->modulus);
    fmpz_clear(part);
    const slong top = (slong)fmpz_bits(fmpq_numref(job->probe)) + job->spare_bits;
    if (fmpz_cmp(residue, fmpq_numref(job->probe)) <= 0) {
        fmpz_swap(fmpq_numref(&job->scaled[seed]), residue);
    } else if (!reconstruct(&job->scaled[seed], residue, job->modulus, top, job->spare_bits)) {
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

/* Chinese remaindering is linear, so it is done once for each lifter and not for each seed. */
static bool find_basis(seed_job *job, const fmpz *moduli)
{
    fmpz_multi_CRT_t remaindering;
    fmpz_multi_CRT_init(remaindering);
    const bool coprime = fmpz_multi_CRT_precompute(remaindering, moduli, job->count);
    for (slong t = 0; t < job->count && coprime; t++) {
        fmpz residues[MOST_LIFTERS] = {0};
        fmpz_mod(&residues[t], fmpq_denref(job->probe), &moduli[t]);
        fmpz_multi_CRT_precomp(&job->basis[t], remaindering, residues, 0);
        fmpz_clear(&residues[t]);
    }
    fmpz_multi_CRT_clear(remaindering);
    return coprime;
}

/* A seed has half the bits that the probe needed, so a part of each lifter's digits will do. */
static void choose_digits(seed_job *job)
{
    const slong count = job->count;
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
    _fmpz_vec_prod(job->modulus, moduli, count);
    job->failed = !find_basis(job, moduli);
    _fmpz_vec_clear(moduli, count);
}

bool rebuild_seeds(scaled_vector *x, const fmpq_t probe, const lifter *lifters, slong count,
                   slong spare_bits, slong threads)
{
    const index_list *seeds = lifters->problem->seeds;
    seed_job job = {.lifters = lifters, .count = count, .spare_bits = spare_bits, .probe = probe};
    job.powers = NEW_ARRAY(fmpz, count * MOST_HALVINGS);
    job.scaled = _fmpq_vec_init(seeds->count + 1);
    job.basis = NEW_ARRAY(fmpz, count);
    choose_digits(&job);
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
    fmpz_clear(job.modulus);
    _fmpz_vec_clear(job.basis, count);
    _fmpq_vec_clear(job.scaled, seeds->count + 1);
    _fmpz_vec_clear(job.powers, count * MOST_HALVINGS);
    return !job.failed;
}
