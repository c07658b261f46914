/* Joins digits into residues, residues by Chinese remaindering, and reconstructs fractions. */
#include "linalg/exact/lift.h"

#include <flint/fmpz_poly.h>
#include <stdatomic.h>

#include "base/parallel.h"

/* Runs of so many digits are summed in limbs by Horner's rule, and the runs by FLINT. */
enum {
    HORNER_DIGITS = 32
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

bool rebuild_probe(fmpq_t probe, const fmpz *residues, const fmpz *moduli, slong count,
                   slong spare_bits)
{
    fmpz_t residue, modulus;
    fmpz_init(residue);
    fmpz_init(modulus);
    _fmpz_vec_prod(modulus, moduli, count);
    const slong bits = (slong)fmpz_bits(modulus) / 2 - spare_bits - 2;
    const bool found = bits > 0 && fmpz_multi_CRT(residue, moduli, residues, count, 0) &&
                       reconstruct(probe, residue, modulus, bits, bits);
    fmpz_clear(residue);
    fmpz_clear(modulus);
    return found;
}

typedef struct {
    const lifter *lifters;
    slong count;
    slong *steps;   /* the digits of each lifter that are used */
    fmpz_t modulus; /* the product of their moduli */
    fmpz
        *basis; /* for each lifter: the probe's denominator modulo its own, and 0 modulo the rest */
    slong spare_bits;
    const fmpq *probe;
    fmpq *scaled; /* each seed times the probe's denominator */
    atomic_bool failed;
} seed_job;

/* The number that a seed's first `steps` digits make. */
static void join_digits(fmpz_t out, const lifter *l, slong seed, slong steps)
{
    const slong count = (steps - 1) / HORNER_DIGITS + 1;
    fmpz *runs = NEW_ARRAY(fmpz, count + 1);
    for (slong run = 0; run < count; run++) {
        ulong limbs[HORNER_DIGITS + 1] = {0};
        slong k = FLINT_MIN(steps, (run + 1) * HORNER_DIGITS);
        for (slong size = 1; k-- > run * HORNER_DIGITS; size++) {
            limbs[size] = mpn_mul_1(limbs, limbs, size, l->lu.prime);
            mpn_add_1(limbs, limbs, size + 1, l->digits[k * l->problem->seeds->count + seed]);
        }
        fmpz_set_ui_array(&runs[run], limbs, HORNER_DIGITS + 1);
    }
    fmpz *radix = &runs[count];
    fmpz_set_ui(radix, l->lu.prime);
    fmpz_pow_ui(radix, radix, count > 1 ? HORNER_DIGITS : 1);
    _fmpz_poly_evaluate_fmpz(out, runs, count, radix);
    _fmpz_vec_clear(runs, count + 1);
}

/* Weights are at least 1 and unknowns at least 0, so no unknown exceeds the probe. */
static void rebuild_seed(void *shared, slong seed)
{
    seed_job *job = shared;
    fmpz_t residue, part;
    fmpz_init(residue);
    fmpz_init(part);
    for (slong t = 0; t < job->count; t++) {
        join_digits(part, &job->lifters[t], seed, job->steps[t]);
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

/* Chinese remaindering is linear, so it is done once for each lifter and not for each seed. */
static bool find_basis(seed_job *job, const fmpz *moduli)
{
    fmpz *residues = NEW_ARRAY(fmpz, job->count);
    fmpz_multi_CRT_t remaindering;
    fmpz_multi_CRT_init(remaindering);
    const bool coprime = fmpz_multi_CRT_precompute(remaindering, moduli, job->count);
    for (slong t = 0; t < job->count && coprime; t++) {
        fmpz_mod(&residues[t], fmpq_denref(job->probe), &moduli[t]);
        fmpz_multi_CRT_precomp(&job->basis[t], remaindering, residues, 0);
        fmpz_zero(&residues[t]);
    }
    _fmpz_vec_clear(residues, job->count);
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
    job.steps = NEW_ARRAY(slong, count);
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
    flint_free(job.steps);
    return !job.failed;
}
