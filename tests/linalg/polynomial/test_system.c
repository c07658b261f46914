/* The two methods against each other, and against FLINT's dense solver. */
#include "engines/symbolic/model.h"
#include "linalg/polynomial/grid.h"
#include "linalg/polynomial/system.h"

#include <flint/fmpq_mat.h>

#include "support/run.h"

enum {
    COLUMNS = 2
};

static void open_ring(ratfun_ring *ring, slong variables)
{
    name_table names = {0};
    for (slong i = 0; i < variables; i++) {
        names_add(&names, (char[]){(char)('a' + i), '\0'});
    }
    ratfun_ring_init(ring, &names);
    names_clear(&names);
}

static void random_entry(ratfun *f, const ratfun_ring *ring, flint_rand_t seed)
{
    fmpz_mpoly_randtest_bound(f->num, seed, 2, 1 + n_randint(seed, 70), 2, ring->polys);
    fmpz_mpoly_gen(f->den, (slong)n_randint(seed, (ulong)ring->names.count), ring->polys);
    fmpz_mpoly_scalar_mul_ui(f->den, f->den, n_randint(seed, 4) == 0, ring->polys);
    fmpz_mpoly_add_ui(f->den, f->den, 1009, ring->polys);
    ratfun_set_quotient(f, f->num, f->den, ring);
}

/* Each state leads to the next and to one other. The solvers do not need rows that sum to 1. */
static symbolic_chain random_chain(slong states, const ratfun_ring *ring, flint_rand_t seed)
{
    symbolic_chain c = {.ring = ring,
                        .states = states,
                        .first = NEW_ARRAY(slong, states + 1),
                        .target = NEW_ARRAY(slong, 2 * states),
                        .chance = ratfuns_new(2 * states, ring)};
    for (slong s = 0; s < states; s++) {
        c.first[s + 1] = 2 * s + 2;
        c.target[2 * s] = (s + 1) % states;
        c.target[2 * s + 1] = (s + 2 + (slong)n_randint(seed, (ulong)states - 1)) % states;
        random_entry(c.chance + 2 * s, ring, seed);
        random_entry(c.chance + 2 * s + 1, ring, seed);
    }
    return c;
}

static void expect_dense_solution(const ratfun *x, const ratfun_system *system, flint_rand_t seed)
{
    const ratfun_ring *ring = system->ring;
    fmpq *at = _fmpq_vec_init(ring->names.count + 1);
    fmpq *found = at + ring->names.count;
    for (slong i = 0; i < ring->names.count; i++) {
        fmpq_set_si(at + i, 1 + (slong)n_randint(seed, 999), 1013);
    }
    fmpq_mat_t a;
    fmpq_mat_t b;
    fmpq_mat_t solution;
    fmpq_mat_init(a, system->size, system->size);
    fmpq_mat_init(b, system->size, COLUMNS);
    fmpq_mat_init(solution, system->size, COLUMNS);
    for (slong i = 0; i < system->size; i++) {
        for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
            ratfun_evaluate(fmpq_mat_entry(a, i, system->column[k]), system->entry + k, at, ring);
        }
        for (slong j = 0; j < COLUMNS; j++) {
            ratfun_evaluate(fmpq_mat_entry(b, i, j), system->right + i * COLUMNS + j, at, ring);
        }
    }
    cr_assert(fmpq_mat_solve(solution, a, b));
    for (slong k = 0; k < system->size * COLUMNS; k++) {
        cr_assert(ratfun_evaluate(found, x + k, at, ring) &&
                  fmpq_equal(found, fmpq_mat_entry(solution, k / COLUMNS, k % COLUMNS)));
    }
    fmpq_mat_clear(solution);
    fmpq_mat_clear(b);
    fmpq_mat_clear(a);
    _fmpq_vec_clear(at, ring->names.count + 1);
}

static void expect_methods_agree(const symbolic_chain *c, slong threads, flint_rand_t seed)
{
    const slong count = c->states * COLUMNS;
    bool *all = NEW_ARRAY(bool, c->states);
    ratfun *b = ratfuns_new(3 * count, c->ring);
    for (slong k = 0; k < count; k++) {
        all[k / COLUMNS] = true;
        random_entry(b + k, c->ring, seed);
    }
    context ctx = {.threads = threads};
    ratfun_system system;
    double work;
    cr_assert(ratfun_system_init(&system, SYMBOLIC_ROWS(c), all, b, COLUMNS));
    cr_assert_eq(ratfun_system_eliminate(b + count, &system, 1e12), SOLVED);
    cr_assert_eq(ratfun_system_interpolate(b + 2 * count, &work, &system, all, 1e12, &ctx), SOLVED);
    for (slong k = count; k < 2 * count; k++) {
        cr_assert(ratfun_equal(b + k, b + count + k, c->ring));
    }
    expect_dense_solution(b + count, &system, seed);
    ratfun_system_clear(&system);
    context_clear(&ctx);
    ratfuns_free(b, 3 * count, c->ring);
    flint_free(all);
}

Test(symbolic_system, methods_agree_on_random_systems)
{
    flint_rand_t seed;
    flint_rand_init(seed);
    for (slong round = 0; round < 60; round++) {
        const slong variables = 1 + round % 3;
        ratfun_ring ring;
        open_ring(&ring, variables);
        symbolic_chain c = random_chain(2 + (slong)n_randint(seed, 24 >> variables), &ring, seed);
        expect_methods_agree(&c, 1 + round % 2, seed);
        symbolic_chain_clear(&c);
        ratfun_ring_clear(&ring);
    }
    flint_rand_clear(seed);
}

Test(symbolic_system, passes_over_a_prime_that_divides_a_pivot)
{
    flint_rand_t seed;
    flint_rand_init(seed);
    ratfun_ring ring;
    open_ring(&ring, 1);
    symbolic_chain c = random_chain(2, &ring, seed);
    const ulong first_prime = n_nextprime(UWORD(1) << (GRID_PRIME_BITS - 1), 1);
    for (slong s = 0; s < 2; s++) { /* each stays with chance 1 - first_prime * a */
        ratfun *stay = c.chance + 2 * s + 1;
        cr_assert_eq(c.target[2 * s + 1], s);
        ratfun_set_variable(stay, 0, &ring);
        fmpz_mpoly_scalar_mul_si(stay->num, stay->num, -(slong)first_prime, ring.polys);
        fmpz_mpoly_add_ui(stay->num, stay->num, 1, ring.polys);
    }
    expect_methods_agree(&c, 1, seed);
    symbolic_chain_clear(&c);
    ratfun_ring_clear(&ring);
    flint_rand_clear(seed);
}
