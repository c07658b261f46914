/* Finds y = det(A) A^-1 b and D = det A from their images modulo primes. A is not singular, since
 * it was factored at some point; so the exact check of A y = D b proves that x = y / D. */
#include <stdatomic.h>

#include "algebra/polys.h"
#include "base/parallel.h"
#include "linalg/polynomial/cramer.h"

typedef struct {
    const poly_system *cleared;
    const ratfun_ring *ring;
    ulong *primes;   /* size cleared->primes; an unlucky one is set to 0 */
    ulong *residues; /* for each prime, a run on the grid for each output */
    slong words;     /* for one prime */
    index_list batch;
    fmpz_comb_t comb;
    fmpz_mpoly_struct *outputs;
    atomic_bool wrong;
    ratfun *x;
} interpolation;

static void solve_modulo(void *shared, slong i)
{
    interpolation *job = shared;
    const slong k = job->batch.items[i];
    if (!poly_system_solve_modulo(job->residues + k * job->words, job->cleared, job->primes[k])) {
        job->primes[k] = 0;
    }
}

/* False if so many primes fail that a pivot must be identically 0. */
static bool find_images(interpolation *job, context *ctx)
{
    const slong count = job->cleared->primes;
    const slong threads = context_threads(ctx);
    ulong prime = UWORD(1) << (GRID_PRIME_BITS - 1);
    for (slong tried = 0; tried <= 3 * count + 8 + job->batch.count; tried += job->batch.count) {
        job->batch.count = 0;
        for (slong k = 0; k < count && job->batch.count < 16 * threads; k++) {
            if (job->primes[k] == 0) {
                job->primes[k] = prime = n_nextprime(prime, 1);
                index_list_push(&job->batch, k);
            }
        }
        if (job->batch.count == 0) {
            return true;
        }
        context_progress(ctx, "primes", job->batch.items[0], count);
        parallel_for(job->batch.count, threads, solve_modulo, job);
    }
    return false;
}

static void lift_output(void *shared, slong output)
{
    interpolation *job = shared;
    const monomial_grid *grid = &job->cleared->grid;
    ulong *residues = NEW_ARRAY(ulong, job->cleared->primes);
    ulong *exponents = NEW_ARRAY(ulong, job->ring->names.count + 1);
    fmpz_comb_temp_t scratch;
    fmpz_t coefficient;
    fmpz_comb_temp_init(scratch, job->comb);
    fmpz_init(coefficient);
    for (slong point = grid->points - 1; point >= 0; point--) {
        for (slong k = 0; k < job->cleared->primes; k++) {
            residues[k] = job->residues[k * job->words + output * grid->points + point];
        }
        for (slong axis = 0; axis < grid->axes; axis++) {
            exponents[grid->variable[axis]] = (ulong)grid->exponents[point * grid->axes + axis];
        }
        fmpz_multi_CRT_ui(coefficient, residues, job->comb, scratch, 1);
        if (!fmpz_is_zero(coefficient)) {
            fmpz_mpoly_push_term_fmpz_ui(job->outputs + output, coefficient, exponents,
                                         job->ring->polys);
        }
    }
    fmpz_clear(coefficient);
    fmpz_comb_temp_clear(scratch);
    flint_free(exponents);
    flint_free(residues);
}

static void check_residual(void *shared, slong at)
{
    interpolation *job = shared;
    const poly_system *cleared = job->cleared;
    const ratfun_system *system = cleared->system;
    const fmpz_mpoly_ctx_struct *polys = job->ring->polys;
    const slong i = at / system->columns;
    fmpz_mpoly_struct *sum = polys_new(2, job->ring);
    fmpz_mpoly_mul(sum, job->outputs + cleared->outputs - 1, cleared->polys + cleared->entries + at,
                   polys);
    for (slong k = system->shape.first[i]; k < system->shape.first[i + 1]; k++) {
        fmpz_mpoly_mul(
            sum + 1, cleared->polys + k,
            job->outputs + system->shape.column[k] * system->columns + at % system->columns, polys);
        fmpz_mpoly_sub(sum, sum, sum + 1, polys);
    }
    if (sum->length > 0) {
        job->wrong = true;
    }
    polys_free(sum, 2, job->ring);
}

static void reduce_output(void *shared, slong at)
{
    interpolation *job = shared;
    const ratfun_system *system = job->cleared->system;
    const fmpz_mpoly_struct *determinant = job->outputs + job->cleared->outputs - 1;
    if (system->wanted[system->shape.origin[at / system->columns]] &&
        !ratfun_set_quotient(job->x + at, job->outputs + at, determinant, job->ring)) {
        job->wrong = true;
    }
}

static solve_outcome lift_and_check(interpolation *job, slong threads)
{
    const slong count = job->cleared->outputs;
    job->outputs = polys_new(count, job->ring);
    fmpz_comb_init(job->comb, job->primes, job->cleared->primes);
    parallel_for(count, threads, lift_output, job);
    fmpz_comb_clear(job->comb);
    parallel_for(count - 1, threads, check_residual, job);
    fmpz_mpoly_struct *determinant = job->outputs + count - 1;
    const bool proved = !job->wrong && determinant->length > 0;
    if (proved) {
        fmpz_mpoly_mul(determinant, determinant, job->cleared->scale, job->ring->polys);
        parallel_for(count - 1, threads, reduce_output, job);
    }
    polys_free(job->outputs, count, job->ring);
    return proved && !job->wrong ? SOLVED : SOLVE_WRONG;
}

solve_outcome poly_system_interpolate(ratfun *x, poly_system *cleared, context *ctx)
{
    grid_fill(&cleared->grid);
    interpolation job = {.cleared = cleared, .ring = cleared->system->ring, .x = x};
    job.words = cleared->outputs * cleared->grid.points;
    job.primes = NEW_ARRAY(ulong, cleared->primes);
    job.residues = NEW_ARRAY(ulong, cleared->primes * job.words);
    const solve_outcome outcome =
        find_images(&job, ctx) ? lift_and_check(&job, context_threads(ctx)) : SOLVE_SINGULAR;
    flint_free(job.residues);
    flint_free(job.primes);
    index_list_clear(&job.batch);
    return outcome;
}
