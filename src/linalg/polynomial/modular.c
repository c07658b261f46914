/* Cramer's rule modulo one prime, by factoring at each point of the grid.
 * Points are taken line by line along the grid's last axis, where each entry is a polynomial in
 * one variable, and several at a time, so that they share their inversions. */
#include "linalg/polynomial/cramer.h"

#include <flint/nmod_vec.h>
#include <string.h>

#define LANES 24

typedef ulong lanes[LANES];

/* Sums of products, not yet reduced. */
typedef struct {
    double_word lane[LANES];
    ulong products;
} wide_lanes;

typedef struct {
    const poly_system *cleared;
    nmod_t modulus;
    ulong *origin; /* size axes */

    /* The terms of all the polynomials, in turn. */
    slong terms;
    ulong *coefficient;
    slong *exponents; /* size terms * axes */
    slong *slot;      /* where each adds to `on_line` */
    slong *first;     /* size count + 1: each polynomial's coefficients in `on_line` */
    ulong *on_line;
    ulong *powers; /* size axes * (total + 1): of the line's coordinates */

    slong width; /* the lanes in use */
    lanes at, determinant;
    /* By place, and laid out as in the ordering. The signs are such that every step only adds. */
    lanes *lower; /* -L, and -A in earlier blocks */
    lanes *pivot; /* -1 / the pivot */
    lanes *upper; /* U */
    lanes *solution;
    wide_lanes *row;
} evaluator;

static void list_terms(evaluator *e)
{
    const poly_system *cleared = e->cleared;
    const monomial_grid *grid = &cleared->grid;
    const ratfun_ring *ring = cleared->system->ring;
    slong *all = NEW_ARRAY(slong, ring->names.count + 1);
    slong term = 0;
    for (slong i = 0; i < cleared->count; i++) {
        const fmpz_mpoly_struct *poly = cleared->polys + i;
        e->first[i + 1] = e->first[i];
        for (slong k = 0; k < poly->length; k++, term++) {
            fmpz_mpoly_get_term_exp_si(all, poly, k, ring->polys);
            for (slong axis = 0; axis < grid->axes; axis++) {
                e->exponents[term * grid->axes + axis] = all[grid->variable[axis]];
            }
            e->coefficient[term] = fmpz_fdiv_ui(poly->coeffs + k, e->modulus.n);
            e->slot[term] = e->first[i] + all[grid->variable[grid->axes - 1]];
            e->first[i + 1] = FLINT_MAX(e->first[i + 1], e->slot[term] + 1);
        }
    }
    flint_free(all);
}

static void evaluator_init(evaluator *e, const poly_system *cleared, ulong prime)
{
    const monomial_grid *grid = &cleared->grid;
    *e = (evaluator){.cleared = cleared, .origin = NEW_ARRAY(ulong, grid->axes)};
    nmod_init(&e->modulus, prime);
    for (slong axis = 0; axis < grid->axes; axis++) { /* anywhere that no input favours */
        e->origin[axis] = nmod_pow_ui((ulong)axis + 3, prime / 1009, e->modulus);
    }
    for (slong i = 0; i < cleared->count; i++) {
        e->terms += cleared->polys[i].length;
    }
    e->coefficient = NEW_ARRAY(ulong, e->terms);
    e->exponents = NEW_ARRAY(slong, e->terms * grid->axes);
    e->slot = NEW_ARRAY(slong, e->terms);
    e->first = NEW_ARRAY(slong, cleared->count + 1);
    list_terms(e);
    e->on_line = NEW_ARRAY(ulong, e->first[cleared->count]);
    e->powers = NEW_ARRAY(ulong, grid->axes * (grid->total + 1));
    const ratfun_system *system = cleared->system;
    e->lower = NEW_ARRAY(lanes, system->fill);
    e->pivot = e->lower + system->plan.lower.first[system->shape.size];
    e->upper = e->pivot + system->shape.size;
    e->solution = NEW_ARRAY(lanes, system->shape.size);
    e->row = NEW_ARRAY(wide_lanes, system->shape.size);
}

static void evaluator_clear(evaluator *e)
{
    void *const arrays[] = {e->origin,  e->coefficient, e->exponents, e->slot,     e->first,
                            e->on_line, e->powers,      e->lower,     e->solution, e->row};
    for (slong i = 0; i < COUNT_OF(arrays); i++) {
        flint_free(arrays[i]);
    }
}

static void enter_line(evaluator *e, const slong *point)
{
    const monomial_grid *grid = &e->cleared->grid;
    const slong stride = grid->total + 1;
    for (slong axis = 0; axis + 1 < grid->axes; axis++) {
        const ulong x = nmod_add(e->origin[axis], (ulong)point[axis], e->modulus);
        ulong *powers = e->powers + axis * stride;
        powers[0] = 1;
        for (slong k = 1; k <= grid->bound[axis]; k++) {
            powers[k] = nmod_mul(powers[k - 1], x, e->modulus);
        }
    }
    memset(e->on_line, 0, (size_t)e->first[e->cleared->count] * sizeof *e->on_line);
    for (slong term = 0; term < e->terms; term++) {
        ulong product = e->coefficient[term];
        for (slong axis = 0; axis + 1 < grid->axes; axis++) {
            const slong k = e->exponents[term * grid->axes + axis];
            product = k > 0 ? nmod_mul(product, e->powers[axis * stride + k], e->modulus) : product;
        }
        e->on_line[e->slot[term]] = nmod_add(e->on_line[e->slot[term]], product, e->modulus);
    }
}

/* Horner's rule, with its last step left unreduced. */
static void evaluate(double_word *out, const evaluator *e, slong poly)
{
    const ulong *coefficients = e->on_line + e->first[poly];
    const slong degree = e->first[poly + 1] - e->first[poly] - 1;
    const slong width = e->width;
    for (slong lane = 0; lane < width; lane++) {
        out[lane] = degree >= 0 ? coefficients[degree] : 0;
    }
    for (slong k = degree - 1; k >= 0; k--) {
        for (slong lane = 0; lane < width; lane++) {
            const ulong above =
                k == degree - 1 ? (ulong)out[lane] : wide_reduce(out[lane], e->modulus);
            out[lane] = (double_word)above * e->at[lane] + coefficients[k];
        }
    }
}

static inline void add_products(wide_lanes *restrict sum, const ulong *restrict a,
                                const ulong *restrict b, const evaluator *e)
{
    const slong width = e->width;
    const ulong prime = e->modulus.n;
    if (++sum->products % PRODUCTS_PER_TRIM == 0) {
        for (slong lane = 0; lane < width; lane++) {
            sum->lane[lane] = wide_trim(sum->lane[lane], prime);
        }
    }
    for (slong lane = 0; lane < width; lane++) {
        sum->lane[lane] += (double_word)a[lane] * b[lane];
    }
}

/* Sets `out` to the sums modulo the prime, and leaves them 0. */
static void take_sums(ulong *restrict out, wide_lanes *restrict sum, const evaluator *e)
{
    const slong width = e->width;
    const nmod_t modulus = e->modulus;
    for (slong lane = 0; lane < width; lane++) {
        out[lane] = wide_reduce(sum->lane[lane], modulus);
        sum->lane[lane] = 0;
    }
    sum->products = 0;
}

static void multiply(ulong *out, const ulong *a, const ulong *b, const evaluator *e)
{
    const slong width = e->width;
    const nmod_t modulus = e->modulus;
    for (slong lane = 0; lane < width; lane++) {
        out[lane] = wide_reduce((double_word)a[lane] * b[lane], modulus);
    }
}

/* Replaces each lane x by -1 / x with one inversion, unless one is 0. */
static bool invert(ulong *x, const evaluator *e)
{
    lanes before;
    ulong product = 1;
    for (slong lane = 0; lane < e->width; lane++) {
        before[lane] = product;
        product = nmod_mul(product, x[lane], e->modulus);
    }
    if (product == 0) {
        return false;
    }
    product = e->modulus.n - n_invmod(product, e->modulus.n);
    for (slong lane = e->width; lane-- > 0;) {
        const ulong inverse = nmod_mul(product, before[lane], e->modulus);
        product = nmod_mul(product, x[lane], e->modulus);
        x[lane] = inverse;
    }
    return true;
}

static bool factor_row(evaluator *e, slong k)
{
    const submatrix *shape = &e->cleared->system->shape;
    const ordering *plan = &e->cleared->system->plan;
    for (slong at = shape->first[plan->order[k]]; at < shape->first[plan->order[k] + 1]; at++) {
        evaluate(e->row[plan->place[shape->column[at]]].lane, e, at);
    }
    for (slong l = plan->lower.first[k]; l < plan->lower.first[k + 1]; l++) {
        const slong j = plan->lower.column[l];
        take_sums(e->lower[l], &e->row[j], e);
        if (j < plan->block_start[k]) {
            _nmod_vec_neg(e->lower[l], e->lower[l], e->width, e->modulus);
            continue;
        }
        multiply(e->lower[l], e->lower[l], e->pivot[j], e);
        for (slong u = plan->upper.first[j]; u < plan->upper.first[j + 1]; u++) {
            add_products(&e->row[plan->upper.column[u]], e->lower[l], e->upper[u], e);
        }
    }
    for (slong u = plan->upper.first[k]; u < plan->upper.first[k + 1]; u++) {
        take_sums(e->upper[u], &e->row[plan->upper.column[u]], e);
    }
    take_sums(e->pivot[k], &e->row[k], e);
    multiply(e->determinant, e->determinant, e->pivot[k], e);
    return invert(e->pivot[k], e);
}

/* Sets solution[k] to `sum` plus row k of a factor times the solution. */
static void add_solved(evaluator *e, wide_lanes *sum, const triangle *shape, lanes *values, slong k)
{
    for (slong at = shape->first[k]; at < shape->first[k + 1]; at++) {
        add_products(sum, values[at], e->solution[shape->column[at]], e);
    }
    take_sums(e->solution[k], sum, e);
}

/* Solves for one column of b: forwards through a block, and then backwards. */
static void solve_column(ulong *runs, evaluator *e, slong column)
{
    const ratfun_system *system = e->cleared->system;
    const ordering *plan = &system->plan;
    wide_lanes *sum = e->row;
    for (slong k = 0; k < system->shape.size; k++) {
        evaluate(sum->lane, e, e->cleared->entries + plan->order[k] * system->columns + column);
        add_solved(e, sum, &plan->lower, e->lower, k);
        for (slong j = k; ordering_ends_block(plan, k) && j >= plan->block_start[k]; j--) {
            for (slong lane = 0; lane < e->width; lane++) {
                sum->lane[lane] = e->modulus.n - e->solution[j][lane];
            }
            add_solved(e, sum, &plan->upper, e->upper, j);
            multiply(e->solution[j], e->solution[j], e->pivot[j], e);
            multiply(runs + (plan->order[j] * system->columns + column) * e->cleared->grid.points,
                     e->solution[j], e->determinant, e);
        }
    }
}

/* Solves at `point` and the next few on its line. */
static bool solve_lanes(ulong *runs, evaluator *e, slong point)
{
    const ratfun_system *system = e->cleared->system;
    const monomial_grid *grid = &e->cleared->grid;
    const slong last = grid->axes - 1;
    const slong *exponents = grid->exponents + point * grid->axes;
    if (exponents[last] == 0) {
        enter_line(e, exponents);
    }
    e->width = 0;
    do {
        e->determinant[e->width] = 1;
        e->at[e->width] =
            nmod_add(e->origin[last], (ulong)(exponents[last] + e->width), e->modulus);
    } while (++e->width < LANES && point + e->width < grid->points &&
             exponents[e->width * grid->axes + last] > 0);
    for (slong i = 0; i < system->shape.size; i++) {
        if (!factor_row(e, i)) {
            return false;
        }
    }
    for (slong column = 0; column < system->columns; column++) {
        solve_column(runs + point, e, column);
    }
    memcpy(runs + (e->cleared->outputs - 1) * grid->points + point, e->determinant,
           (size_t)e->width * sizeof(ulong));
    return true;
}

bool poly_system_solve_modulo(ulong *runs, const poly_system *cleared, ulong prime)
{
    evaluator e;
    evaluator_init(&e, cleared, prime);
    bool lucky = true;
    for (slong point = 0; point < cleared->grid.points && lucky; point += e.width) {
        lucky = solve_lanes(runs, &e, point);
    }
    if (lucky) {
        grid_interpolate(runs, cleared->outputs, &cleared->grid, e.origin, e.modulus);
    }
    evaluator_clear(&e);
    return lucky;
}
