/* Clears the denominators of a system, bounds the degrees and coefficients of its determinants,
 * and forecasts the work of interpolating them. */
#include "linalg/polynomial/cramer.h"

#include <math.h>

#include "algebra/polys.h"

#define LIMIT_GRID_UNKNOWNS WORD(65000)
#define LIMIT_GRID_DEGREE WORD(3000)
#define LIMIT_GRID_WORDS 5e8
#define COPIES_TO_SOLVE 2 /* of each output: its residues and its coefficients */
#define COPIES_TO_SHOW 12 /* more of a wanted one: in lowest terms, as text and as LaTeX */

/* Scales row i of A to polynomials, and `right`, its part of b, alike. */
static bool clear_row(poly_system *cleared, ratfun *right, slong i)
{
    const ratfun_system *system = cleared->system;
    const ratfun_ring *ring = system->ring;
    ratfun multiple;
    ratfun_init(&multiple, ring);
    ratfun_set_si(&multiple, 1, ring);
    bool small = true;
    for (slong k = system->shape.first[i]; k < system->shape.first[i + 1] && small; k++) {
        small = poly_lcm(multiple.num, system->entry[k].den, ring);
    }
    for (slong k = system->shape.first[i]; k < system->shape.first[i + 1] && small; k++) {
        small = poly_clear_denominator(cleared->polys + k, system->entry + k, multiple.num, ring);
    }
    for (slong j = 0; j < system->columns && small; j++) {
        small = ratfun_mul(right + j, system->right + i * system->columns + j, &multiple, ring) &&
                poly_lcm(cleared->scale, right[j].den, ring);
    }
    ratfun_clear(&multiple, ring);
    return small;
}

static bool clear_denominators(poly_system *cleared)
{
    const ratfun_system *system = cleared->system;
    const slong count = system->shape.size * system->columns;
    ratfun *right = ratfuns_new(count, system->ring);
    bool small = true;
    for (slong i = 0; i < system->shape.size && small; i++) {
        small = clear_row(cleared, right + i * system->columns, i);
    }
    for (slong k = 0; k < count && small; k++) {
        small = poly_clear_denominator(cleared->polys + cleared->entries + k, right + k,
                                       cleared->scale, system->ring);
    }
    ratfuns_free(right, count, system->ring);
    return small;
}

/* The greatest degree of some polynomials in a variable, or in total for variable -1. */
static slong highest_degree(const fmpz_mpoly_struct *polys, slong count, slong variable,
                            const ratfun_ring *ring)
{
    slong highest = 0;
    for (slong k = 0; k < count; k++) {
        const slong degree = variable < 0 ? fmpz_mpoly_total_degree_si(polys + k, ring->polys)
                                          : fmpz_mpoly_degree_si(polys + k, variable, ring->polys);
        highest = FLINT_MAX(highest, degree);
    }
    return highest;
}

/* Each term of a determinant takes one entry from each row, and at most one of them from b. */
static slong degree_bound(const poly_system *cleared, slong variable)
{
    const ratfun_system *system = cleared->system;
    const fmpz_mpoly_struct *right = cleared->polys + cleared->entries;
    slong sum = 0;
    slong excess = 0;
    for (slong i = 0; i < system->shape.size; i++) {
        const slong in_row = highest_degree(cleared->polys + system->shape.first[i],
                                            system->shape.first[i + 1] - system->shape.first[i],
                                            variable, system->ring);
        const slong in_right =
            highest_degree(right + i * system->columns, system->columns, variable, system->ring);
        sum += in_row;
        excess = FLINT_MAX(excess, in_right - in_row);
    }
    return sum + excess;
}

/* The sum of the squares of the polynomials' 1-norms, or 1 if that is 0. */
static void sum_squared_norms(fmpz_t sum, const fmpz_mpoly_struct *polys, slong count,
                              const ratfun_ring *ring)
{
    fmpz *sizes = _fmpz_vec_init(2);
    fmpz_zero(sum);
    for (slong k = 0; k < count; k++) {
        fmpz_mpoly_heights(sizes, sizes + 1, polys + k, ring->polys);
        fmpz_addmul(sum, sizes + 1, sizes + 1);
    }
    fmpz_add_ui(sum, sum, fmpz_is_zero(sum));
    _fmpz_vec_clear(sizes, 2);
}

/* No coefficient exceeds the greatest value where all |x| = 1, which Hadamard's inequality bounds
 * for det A and its cofactors. An output adds up `size` cofactors times entries of b. Rounding is
 * far below the spare bits, and the residual is checked in any case. */
static slong primes_needed(const poly_system *cleared)
{
    const ratfun_system *system = cleared->system;
    fmpz_t squares;
    fmpz_init(squares);
    sum_squared_norms(squares, cleared->polys + cleared->entries, cleared->outputs - 1,
                      system->ring);
    double twice_log = fmpz_dlog(squares) + log((double)system->shape.size);
    for (slong i = 0; i < system->shape.size; i++) {
        sum_squared_norms(squares, cleared->polys + system->shape.first[i],
                          system->shape.first[i + 1] - system->shape.first[i], system->ring);
        twice_log += fmpz_dlog(squares);
    }
    fmpz_clear(squares);
    return 1 + (slong)(twice_log / log(4) + 3) / (GRID_PRIME_BITS - 1);
}

static double copies_held(const ratfun_system *system)
{
    slong copies = 0;
    for (slong i = 0; i < system->shape.size; i++) {
        copies += COPIES_TO_SOLVE + (system->wanted[system->shape.origin[i]] ? COPIES_TO_SHOW : 0);
    }
    return (double)(copies * system->columns);
}

/* The weights are rough costs of a reduction, a look-up and so on, in products. */
static double forecast_work(const poly_system *cleared)
{
    const ratfun_system *system = cleared->system;
    monomial_grid lines = cleared->grid;
    lines.axes--;
    const double points = grid_count(&cleared->grid);
    const double primes = (double)cleared->primes;
    const double axes = (double)cleared->grid.axes;
    if (points * (primes * copies_held(system) + 2 * axes) > LIMIT_GRID_WORDS) {
        return HUGE_VAL;
    }
    double at_point = system->steps + (double)(system->fill * (8 + system->columns));
    double on_line = 300 * (double)system->shape.size;
    double once = 0;
    for (slong k = 0; k < cleared->count; k++) {
        const slong last = lines.variable[lines.axes];
        at_point += 4 * (double)(1 + highest_degree(cleared->polys + k, 1, last, system->ring));
        on_line += 4 * axes * (double)cleared->polys[k].length;
        once += poly_words(cleared->polys + k);
    }
    for (slong axis = 0; axis < cleared->grid.axes; axis++) {
        at_point += (double)cleared->outputs * (20 + (double)cleared->grid.bound[axis] / axes);
    }
    at_point += (double)cleared->outputs * (100 + sqrt(primes) * 20);
    return primes * (points * at_point + grid_count(&lines) * on_line + once);
}

void poly_system_init(poly_system *cleared, const ratfun_system *system)
{
    const ratfun_ring *ring = system->ring;
    *cleared = (poly_system){.system = system,
                             .entries = system->shape.entries,
                             .outputs = system->shape.size * system->columns + 1,
                             .work = HUGE_VAL};
    cleared->count = cleared->entries + cleared->outputs - 1;
    cleared->polys = polys_new(cleared->count, ring);
    fmpz_mpoly_init(cleared->scale, ring->polys);
    fmpz_mpoly_one(cleared->scale, ring->polys);
    if (system->shape.size > LIMIT_GRID_UNKNOWNS || !clear_denominators(cleared)) {
        return;
    }
    const slong total = degree_bound(cleared, -1);
    if (total > LIMIT_GRID_DEGREE) {
        return;
    }
    slong *bounds = NEW_ARRAY(slong, ring->names.count);
    for (slong v = 0; v < ring->names.count; v++) {
        bounds[v] = degree_bound(cleared, v);
    }
    grid_init(&cleared->grid, bounds, ring->names.count, total);
    flint_free(bounds);
    cleared->primes = primes_needed(cleared);
    cleared->work = forecast_work(cleared);
}

void poly_system_clear(poly_system *cleared)
{
    polys_free(cleared->polys, cleared->count, cleared->system->ring);
    fmpz_mpoly_clear(cleared->scale, cleared->system->ring->polys);
    grid_clear(&cleared->grid);
}
