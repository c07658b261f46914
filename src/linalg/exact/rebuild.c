/* Joins digits into residues, residues by Chinese remaindering, and reconstructs fractions. */
#include "linalg/exact/lift.h"

#include <flint/fmpz_poly.h>

#include "base/parallel.h"

/* The fraction congruent to `residue` with numerator below 2^top and denominator below 2^bottom. */
static bool reconstruct(fmpq_t out, const fmpz_t residue, const fmpz_t modulus, slong top,
                        slong bottom, memory_pool *scratch)
{
    fmpz *most_above = pool_fmpz(scratch, 1), *most_below = pool_fmpz(scratch, 1);
    fmpz_setbit(most_above, (ulong)top);
    fmpz_setbit(most_below, (ulong)bottom);
    return fmpq_reconstruct_fmpz_2(out, residue, modulus, most_above, most_below) &&
           fmpq_sgn(out) >= 0;
}

bool rebuild_probe(const lifting *all, const fmpz *residues, const fmpz *moduli)
{
    memory_pool scratch = {0};
    fmpz *residue = pool_fmpz(&scratch, 1), *modulus = pool_fmpz(&scratch, 1);
    _fmpz_vec_prod(modulus, moduli, all->count);
    const slong bits = (slong)fmpz_bits(modulus) / 2 - all->spare_bits - 2;
    const bool found = bits > 0 && fmpz_multi_CRT(residue, moduli, residues, all->count, 0) &&
                       reconstruct(all->probe, residue, modulus, bits, bits, &scratch);
    pool_clear(&scratch);
    return found;
}

typedef struct {
    const lifting *all;
    slong steps[MOST_LIFTERS]; /* the digits of each lifter that are used */
    fmpz *modulus;             /* the product of their moduli */
    fmpz_multi_CRT_t remaindering;
    fmpq *scaled; /* each seed times the probe's denominator */
    atomic_bool failed;
} seed_job;

/* The number that a seed's first `steps` digits make. */
static void join_digits(fmpz_t out, const lifter *l, slong seed, slong steps, memory_pool *scratch)
{
    fmpz *digits = POOL_ARRAY(scratch, fmpz, steps); /* each is small, as the prime is */
    for (slong k = 0; k < steps; k++) {
        digits[k] = (fmpz)l->digits[k * l->plan->seed_count + seed];
    }
    _fmpz_poly_evaluate_fmpz(out, digits, steps, &(fmpz){(fmpz)l->lu.prime});
}

/* Weights are at least 1 and unknowns at least 0, so no unknown exceeds the probe. */
static void rebuild_seed(void *shared, slong seed)
{
    seed_job *job = shared;
    const lifting *all = job->all;
    memory_pool scratch = {0};
    fmpz *residue = pool_fmpz(&scratch, 1), *parts = pool_fmpz(&scratch, all->count);
    for (slong t = 0; t < all->count; t++) {
        join_digits(&parts[t], &all->lifters[t], seed, job->steps[t], &scratch);
    }
    fmpz_multi_CRT_precomp(residue, job->remaindering, parts, 0);
    fmpz_mul(residue, residue, fmpq_denref(all->probe));
    fmpz_mod(residue, residue, job->modulus);
    const slong top = (slong)fmpz_bits(fmpq_numref(all->probe)) + all->spare_bits;
    if (fmpz_cmp(residue, fmpq_numref(all->probe)) <= 0) {
        fmpz_swap(fmpq_numref(&job->scaled[seed]), residue);
    } else if (!reconstruct(&job->scaled[seed], residue, job->modulus, top, all->spare_bits,
                            &scratch)) {
        job->failed = true;
    }
    pool_clear(&scratch);
}

/* A seed has half the bits that the probe needed, so a part of each lifter's digits will do. */
static bool choose_digits(seed_job *job, memory_pool *scratch)
{
    const lifting *all = job->all;
    const slong bits = (slong)fmpz_bits(fmpq_numref(all->probe)) + 2 * all->spare_bits + 3;
    const slong needed = bits / (VECTOR_BITS - 1) + 1;
    fmpz *moduli = pool_fmpz(scratch, all->count);
    for (slong t = 0; t < all->count; t++) {
        const lifter *l = &all->lifters[t];
        job->steps[t] = FLINT_MIN(l->steps, l->steps * needed / all->digits + 1);
        fmpz_set_ui(&moduli[t], l->lu.prime);
        fmpz_pow_ui(&moduli[t], &moduli[t], (ulong)job->steps[t]);
    }
    _fmpz_vec_prod(job->modulus, moduli, all->count);
    return fmpz_multi_CRT_precompute(job->remaindering, moduli, all->count);
}

bool rebuild_seeds(scaled_vector *x, const lifting *all)
{
    const lift_plan *plan = all->lifters->plan;
    memory_pool scratch = {0};
    seed_job job = {.all = all, .modulus = pool_fmpz(&scratch, 1)};
    job.scaled = pool_fmpq(&scratch, plan->seed_count);
    fmpz_multi_CRT_init(job.remaindering);
    job.failed = !choose_digits(&job, &scratch);
    parallel_for(job.failed ? 0 : plan->seed_count, all->threads, rebuild_seed, &job);
    if (!job.failed) {
        fmpz *numerators = pool_fmpz(&scratch, plan->seed_count);
        _fmpq_vec_get_fmpz_vec_fmpz(numerators, x->denominator, job.scaled, plan->seed_count);
        fmpz_mul(x->denominator, x->denominator, fmpq_denref(all->probe));
        _fmpz_vec_zero(x->numerators, x->length);
        for (slong i = 0; i < plan->seed_count; i++) {
            fmpz_swap(&x->numerators[plan->seeds[i]], &numerators[i]);
        }
    }
    fmpz_multi_CRT_clear(job.remaindering);
    pool_clear(&scratch);
    return !job.failed;
}
