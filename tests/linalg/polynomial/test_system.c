/* The two methods against each other, and against FLINT's dense solver. */
#include "linalg/polynomial/cramer.h"

#include <criterion/criterion.h>
#include <flint/fmpq_mat.h>

enum {
    COLUMNS = 2,
    MOST_VARIABLES = 3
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

typedef struct {
    const ratfun_ring *ring;
    slong size;
    slong *first, *column;
    ratfun *entry;
} matrix;

/* Each row has `width` entries, in columns that follow one another from a random one. With few of
 * them the matrix falls into blocks. The solvers do not need rows that sum to 1. */
static void random_matrix_init(matrix *m, slong size, slong width, const ratfun_ring *ring,
                               flint_rand_t seed)
{
    *m = (matrix){ring, size, NEW_ARRAY(slong, size + 1), NEW_ARRAY(slong, width * size),
                  ratfuns_new(width * size, ring)};
    for (slong i = 0; i < size; i++) {
        const slong start = (slong)n_randint(seed, (ulong)size);
        m->first[i + 1] = m->first[i] + width;
        for (slong k = m->first[i]; k < m->first[i + 1]; k++) {
            m->column[k] = (start + k) % size;
            random_entry(m->entry + k, ring, seed);
        }
    }
}

static void matrix_clear(matrix *m)
{
    ratfuns_free(m->entry, m->first[m->size], m->ring);
    flint_free(m->first);
    flint_free(m->column);
}

static void evaluate(fmpq_t out, const ratfun *f, const fmpz *at, const ratfun_ring *ring)
{
    fmpz *values[MOST_VARIABLES];
    for (slong i = 0; i < MOST_VARIABLES; i++) {
        values[i] = (fmpz *)at + i;
    }
    cr_assert(fmpz_mpoly_evaluate_all_fmpz(fmpq_numref(out), f->num, values, ring->polys) &&
              fmpz_mpoly_evaluate_all_fmpz(fmpq_denref(out), f->den, values, ring->polys) &&
              !fmpz_is_zero(fmpq_denref(out)));
    fmpq_canonicalise(out);
}

static void expect_dense_solution(const ratfun *x, const matrix *m, const ratfun *right,
                                  flint_rand_t seed)
{
    const ratfun_ring *ring = m->ring;
    fmpz at[MOST_VARIABLES];
    for (slong i = 0; i < MOST_VARIABLES; i++) {
        at[i] = 1000 + (slong)n_randint(seed, 100000);
    }
    fmpq_t found;
    fmpq_init(found);
    fmpq_mat_t a;
    fmpq_mat_t b;
    fmpq_mat_t solution;
    fmpq_mat_init(a, m->size, m->size);
    fmpq_mat_init(b, m->size, COLUMNS);
    fmpq_mat_init(solution, m->size, COLUMNS);
    for (slong i = 0; i < m->size; i++) {
        for (slong k = m->first[i]; k < m->first[i + 1]; k++) {
            evaluate(found, m->entry + k, at, ring);
            fmpq_neg(fmpq_mat_entry(a, i, m->column[k]), found);
        }
        fmpq_add_si(fmpq_mat_entry(a, i, i), fmpq_mat_entry(a, i, i), 1);
        for (slong j = 0; j < COLUMNS; j++) {
            evaluate(fmpq_mat_entry(b, i, j), right + i * COLUMNS + j, at, ring);
        }
    }
    cr_assert(fmpq_mat_solve(solution, a, b));
    for (slong k = 0; k < m->size * COLUMNS; k++) {
        evaluate(found, x + k, at, ring);
        cr_assert(fmpq_equal(found, fmpq_mat_entry(solution, k / COLUMNS, k % COLUMNS)));
    }
    fmpq_mat_clear(solution);
    fmpq_mat_clear(b);
    fmpq_mat_clear(a);
    fmpq_clear(found);
}

static void expect_methods_agree(const matrix *m, slong threads, flint_rand_t seed)
{
    const slong count = m->size * COLUMNS;
    bool *all = NEW_ARRAY(bool, m->size);
    ratfun *b = ratfuns_new(3 * count, m->ring);
    for (slong k = 0; k < count; k++) {
        all[k / COLUMNS] = true;
        random_entry(b + k, m->ring, seed);
    }
    context ctx = {.threads = threads};
    ratfun_system system;
    poly_system cleared;
    const ratfun_rows rows = {m->ring, m->size, m->first, m->column, m->entry};
    cr_assert(ratfun_system_init(&system, &rows, all, all, b, COLUMNS));
    cr_assert_eq(ratfun_system_eliminate(b + count, &system, 1e12), SOLVED);
    poly_system_init(&cleared, &system);
    cr_assert_eq(poly_system_interpolate(b + 2 * count, &cleared, &ctx), SOLVED);
    poly_system_clear(&cleared);
    for (slong k = count; k < 2 * count; k++) {
        cr_assert(ratfun_equal(b + k, b + count + k, m->ring));
    }
    expect_dense_solution(b + count, m, b, seed);
    ratfun_system_clear(&system);
    context_clear(&ctx);
    ratfuns_free(b, 3 * count, m->ring);
    flint_free(all);
}

Test(linalg_polynomial, methods_agree_on_random_systems)
{
    flint_rand_t seed;
    flint_rand_init(seed);
    for (slong trial = 0; trial < 60; trial++) {
        const slong variables = 1 + trial % MOST_VARIABLES;
        ratfun_ring ring;
        open_ring(&ring, variables);
        matrix m;
        random_matrix_init(&m, 2 + (slong)n_randint(seed, 24 >> variables), 1 + (trial % 5 > 0),
                           &ring, seed);
        expect_methods_agree(&m, 1 + trial % 2, seed);
        matrix_clear(&m);
        ratfun_ring_clear(&ring);
    }
    flint_rand_clear(seed);
}

Test(linalg_polynomial, passes_over_a_prime_that_divides_a_pivot)
{
    flint_rand_t seed;
    flint_rand_init(seed);
    ratfun_ring ring;
    open_ring(&ring, 1);
    matrix m;
    random_matrix_init(&m, 2, 2, &ring, seed);
    const ulong first_prime = n_nextprime(UWORD(1) << (GRID_PRIME_BITS - 1), 1);
    for (slong i = 0; i < 2; i++) { /* the diagonal of I - T is first_prime * a */
        ratfun *diagonal = m.entry + 2 * i + (m.column[2 * i] != i);
        ratfun_set_variable(diagonal, 0, &ring);
        fmpz_mpoly_scalar_mul_si(diagonal->num, diagonal->num, -(slong)first_prime, ring.polys);
        fmpz_mpoly_add_ui(diagonal->num, diagonal->num, 1, ring.polys);
    }
    expect_methods_agree(&m, 1, seed);
    matrix_clear(&m);
    ratfun_ring_clear(&ring);
    flint_rand_clear(seed);
}

/* Products of full size, many more of them than two words hold. */
Test(linalg_polynomial, long_sums_do_not_overflow)
{
    enum {
        SIZE = 90
    };
    flint_rand_t seed;
    flint_rand_init(seed);
    ratfun_ring ring;
    open_ring(&ring, 1);
    matrix m;
    random_matrix_init(&m, SIZE, 12, &ring, seed);
    ratfun *b = ratfuns_new(WORD(2) * SIZE * COLUMNS, &ring);
    bool all[SIZE];
    for (slong k = 0; k < m.first[SIZE]; k++) {
        ratfun_set_si(m.entry + k, 5 + k % 97, &ring);
    }
    for (slong i = 0; i < SIZE; i++) {
        all[i] = true;
        ratfun_set_variable(m.entry + m.first[i], 0, &ring);
        ratfun_set_si(b + i * COLUMNS + i % COLUMNS, 1, &ring);
    }
    const ratfun_rows rows = {&ring, SIZE, m.first, m.column, m.entry};
    ratfun *x = b + (slong)SIZE * COLUMNS;
    cr_assert_eq(ratfun_solve(x, &rows, all, all, b, COLUMNS, &(context){0}), TIPSY_OK);
    expect_dense_solution(x, &m, b, seed);
    ratfuns_free(b, WORD(2) * SIZE * COLUMNS, &ring);
    matrix_clear(&m);
    ratfun_ring_clear(&ring);
    flint_rand_clear(seed);
}
