/* The benchmark's peers: FLINT's dense routines on the same chains. It prints the seconds that the
 * routine alone took, and a fingerprint of its answer.
 *
 *     bench_peer solve|power|print|poly ROUNDS GAME NAME=VALUE... */
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <tipsy/tipsy.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>

typedef struct {
    const char *game;
    char **words;
    int word_count;
    ulong rounds;
} problem;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static void require(tipsy_status status, const tipsy_query *query)
{
    if (status != TIPSY_OK) {
        fprintf(stderr, "bench_peer: %s\n", tipsy_query_error(query));
        exit(2);
    }
}

static tipsy_query *query_of(const problem *p, const char *extra)
{
    tipsy_query *query = tipsy_query_new(p->game);
    for (int i = 0; i < p->word_count; i++) {
        require(tipsy_query_add(query, p->words[i]), query);
    }
    if (extra != NULL) {
        require(tipsy_query_add(query, extra), query);
    }
    return query;
}

static tipsy_matrix *transient_matrix(const problem *p, const char *extra)
{
    tipsy_query *query = query_of(p, extra);
    tipsy_matrix *matrix = NULL;
    require(tipsy_matrix_new(&matrix, query, TIPSY_MATRIX_T), query);
    tipsy_query_free(query);
    return matrix;
}

static void report(double seconds, const fmpq_t first_value)
{
    printf("%.6f ", seconds);
    fmpq_print(first_value);
    putchar('\n');
}

static void time_solve(const problem *p)
{
    tipsy_matrix *t = transient_matrix(p, NULL);
    const slong n = fmpq_mat_nrows(tipsy_matrix_entries(t));
    fmpq_mat_t a, ones, x;
    fmpq_mat_init(a, n, n);
    fmpq_mat_init(ones, n, 1);
    fmpq_mat_init(x, n, 1);
    fmpq_mat_one(a);
    fmpq_mat_sub(a, a, tipsy_matrix_entries(t));
    tipsy_matrix_free(t);
    for (slong i = 0; i < n; i++) {
        fmpq_one(fmpq_mat_entry(ones, i, 0));
    }
    const double start = now();
    fmpq_mat_solve(x, a, ones);
    report(now() - start, fmpq_mat_entry(x, 0, 0));
    fmpq_mat_clear(a);
    fmpq_mat_clear(ones);
    fmpq_mat_clear(x);
}

static void time_power(const problem *p)
{
    tipsy_matrix *t = transient_matrix(p, NULL);
    const slong n = fmpq_mat_nrows(tipsy_matrix_entries(t));
    fmpz_mat_t scaled, power;
    fmpq_t first;
    fmpz_mat_init(scaled, n, n);
    fmpz_mat_init(power, n, n);
    fmpq_init(first);
    fmpq_mat_get_fmpz_mat_matwise(scaled, fmpq_denref(first), tipsy_matrix_entries(t));
    const double start = now();
    fmpz_mat_pow(power, scaled, p->rounds);
    const double seconds = now() - start;
    for (slong j = 0; j < n; j++) {
        fmpz_add(fmpq_numref(first), fmpq_numref(first), fmpz_mat_entry(power, 0, j));
    }
    fmpz_pow_ui(fmpq_denref(first), fmpq_denref(first), p->rounds);
    fmpq_canonicalise(first);
    report(seconds, first);
    fmpq_clear(first);
    fmpz_mat_clear(scaled);
    fmpz_mat_clear(power);
    tipsy_matrix_free(t);
}

/* Only GMP's conversion of the numerators to decimal is timed. */
static void time_print(const problem *p)
{
    tipsy_query *query = query_of(p, NULL);
    tipsy_results *results = NULL;
    require(tipsy_solve(&results, query), query);
    fmpq_t value;
    fmpq_init(value);
    double seconds = 0;
    for (size_t row = tipsy_results_count(results); row-- > 0;) {
        tipsy_results_exact(value, results, row);
        const double start = now();
        flint_free(fmpz_get_str(NULL, 10, fmpq_numref(value)));
        seconds += now() - start;
    }
    report(seconds, value);
    fmpq_clear(value);
    tipsy_results_free(results);
    tipsy_query_free(query);
}

/* T is linear in r, so T(r) = T(0) + 2r (T(1/2) - T(0)). Sets a = scale (I - T(r)). */
static void polynomial_system(fmpz_poly_mat_t a, fmpz_t scale, const fmpq_mat_t at_0,
                              const fmpq_mat_t at_half)
{
    const slong n = fmpq_mat_nrows(at_0);
    fmpq_mat_t both;
    fmpz_mat_t cleared;
    fmpq_mat_init(both, n, 2 * n);
    fmpz_mat_init(cleared, n, 2 * n);
    for (slong k = 0; k < n * n; k++) {
        const slong i = k / n;
        const slong j = k % n;
        fmpq_sub_si(fmpq_mat_entry(both, i, j), fmpq_mat_entry(at_0, i, j), i == j);
        fmpq_sub(fmpq_mat_entry(both, i, n + j), fmpq_mat_entry(at_half, i, j),
                 fmpq_mat_entry(at_0, i, j));
        fmpq_mul_2exp(fmpq_mat_entry(both, i, n + j), fmpq_mat_entry(both, i, n + j), 1);
    }
    fmpq_mat_get_fmpz_mat_matwise(cleared, scale, both);
    fmpz_mat_neg(cleared, cleared);
    for (slong k = 0; k < 2 * n * n; k++) {
        const slong j = k % (2 * n);
        fmpz_poly_set_coeff_fmpz(fmpz_poly_mat_entry(a, k / (2 * n), j % n), j / n,
                                 fmpz_mat_entry(cleared, k / (2 * n), j));
    }
    fmpq_mat_clear(both);
    fmpz_mat_clear(cleared);
}

/* E in the symbol r. The fingerprint is its value at r = 0. */
static void time_poly(const problem *p)
{
    tipsy_matrix *at_0 = transient_matrix(p, "r=0");
    tipsy_matrix *at_half = transient_matrix(p, "r=1/2");
    const slong n = fmpq_mat_nrows(tipsy_matrix_entries(at_0));
    fmpz_poly_mat_t a, right, x;
    fmpz_poly_t denominator;
    fmpq_t first;
    fmpz_poly_mat_init(a, n, n);
    fmpz_poly_mat_init(right, n, 1);
    fmpz_poly_mat_init(x, n, 1);
    fmpz_poly_init(denominator);
    fmpq_init(first);
    polynomial_system(a, fmpq_numref(first), tipsy_matrix_entries(at_0),
                      tipsy_matrix_entries(at_half));
    for (slong i = 0; i < n; i++) {
        fmpz_poly_set_fmpz(fmpz_poly_mat_entry(right, i, 0), fmpq_numref(first));
    }
    const double start = now();
    fmpz_poly_mat_solve(x, denominator, a, right);
    const double seconds = now() - start;
    fmpz_poly_get_coeff_fmpz(fmpq_numref(first), fmpz_poly_mat_entry(x, 0, 0), 0);
    fmpz_poly_get_coeff_fmpz(fmpq_denref(first), denominator, 0);
    fmpq_canonicalise(first);
    report(seconds, first);
    fmpq_clear(first);
    fmpz_poly_clear(denominator);
    fmpz_poly_mat_clear(a);
    fmpz_poly_mat_clear(right);
    fmpz_poly_mat_clear(x);
    tipsy_matrix_free(at_0);
    tipsy_matrix_free(at_half);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(const problem *p);
    } peers[] = {
        {"solve", time_solve}, {"power", time_power}, {"print", time_print}, {"poly", time_poly}};
    for (size_t i = 0; argc >= 4 && i < sizeof peers / sizeof peers[0]; i++) {
        if (strcmp(argv[1], peers[i].name) == 0) {
            peers[i].run(&(problem){argv[3], argv + 4, argc - 4, strtoul(argv[2], NULL, 10)});
            return 0;
        }
    }
    fputs("usage: bench_peer solve|power|print|poly ROUNDS GAME NAME=VALUE...\n", stderr);
    return 2;
}
