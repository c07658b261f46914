/* Points are taken line by line along the grid's last axis, where each entry is a polynomial in
 * one variable, and several at a time, so that they share their inversions. */
#include "linalg/polynomial/modular.h"

#include <string.h>

#define LANES 24

typedef ulong lanes[LANES];
typedef wide_sum wide_lanes[LANES];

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
    lanes *factors;  /* laid out as `fill`: L, the inverse of the pivot, and -U */
    lanes *solution; /* size `size` */
    wide_lanes *row; /* size `size` */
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
    for (slong axis = 0; axis < grid->axes; axis++) { /* anywhere that no chain favours */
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
    e->factors = NEW_ARRAY(lanes, cleared->system->fill.count);
    e->solution = NEW_ARRAY(lanes, cleared->system->size);
    e->row = NEW_ARRAY(wide_lanes, cleared->system->size);
}

static void evaluator_clear(evaluator *e)
{
    void *const arrays[] = {e->origin,  e->coefficient, e->exponents, e->slot,     e->first,
                            e->on_line, e->powers,      e->factors,   e->solution, e->row};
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
static void evaluate(wide_sum *out, const evaluator *e, slong poly)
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
            out[lane] = (wide_sum)above * e->at[lane] + coefficients[k];
        }
    }
}

static void add_products(wide_sum *restrict sum, const ulong *restrict a, const ulong *restrict b,
                         slong width)
{
    for (slong lane = 0; lane < width; lane++) {
        sum[lane] += (wide_sum)a[lane] * b[lane];
    }
}

/* Inverts all the lanes with one inversion, unless one is 0. */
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
    product = n_invmod(product, e->modulus.n);
    for (slong lane = e->width; lane-- > 0;) {
        const ulong inverse = nmod_mul(product, before[lane], e->modulus);
        product = nmod_mul(product, x[lane], e->modulus);
        x[lane] = inverse;
    }
    return true;
}

static bool factor_row(evaluator *e, slong i)
{
    const ratfun_system *system = e->cleared->system;
    const slong *fill = system->fill.items;
    const nmod_t modulus = e->modulus;
    const slong width = e->width;
    for (slong k = system->fill_first[i]; k < system->fill_first[i + 1]; k++) {
        memset(e->row[fill[k]], 0, (size_t)width * sizeof(wide_sum));
    }
    for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
        evaluate(e->row[system->column[k]], e, k);
    }
    for (slong k = system->fill_first[i]; k < system->pivot[i]; k++) {
        const slong above = system->pivot[fill[k]];
        for (slong lane = 0; lane < width; lane++) {
            e->factors[k][lane] = nmod_mul(wide_reduce(e->row[fill[k]][lane], modulus),
                                           e->factors[above][lane], modulus);
        }
        for (slong u = above + 1; u < system->fill_first[fill[k] + 1]; u++) {
            add_products(e->row[fill[u]], e->factors[k], e->factors[u], width);
        }
    }
    for (slong u = system->pivot[i] + 1; u < system->fill_first[i + 1]; u++) {
        for (slong lane = 0; lane < width; lane++) {
            e->factors[u][lane] = modulus.n - wide_reduce(e->row[fill[u]][lane], modulus);
        }
    }
    ulong *pivot = e->factors[system->pivot[i]];
    for (slong lane = 0; lane < width; lane++) {
        pivot[lane] = wide_reduce(e->row[i][lane], modulus);
        e->determinant[lane] = nmod_mul(i > 0 ? e->determinant[lane] : 1, pivot[lane], modulus);
    }
    return invert(pivot, e);
}

static void add_solved(wide_sum *sum, const evaluator *e, slong from, slong to)
{
    for (slong k = from; k < to; k++) {
        add_products(sum, e->factors[k], e->solution[e->cleared->system->fill.items[k]], e->width);
    }
}

/* Solves for one column of b. The forward pass keeps its results negated, so that it only adds. */
static void solve_column(ulong *runs, evaluator *e, slong column)
{
    const ratfun_system *system = e->cleared->system;
    const nmod_t modulus = e->modulus;
    wide_sum *sum = e->row[0];
    for (slong i = 0; i < system->size; i++) {
        evaluate(sum, e, e->cleared->entries + i * system->columns + column);
        add_solved(sum, e, system->fill_first[i], system->pivot[i]);
        for (slong lane = 0; lane < e->width; lane++) {
            e->solution[i][lane] = modulus.n - wide_reduce(sum[lane], modulus);
        }
    }
    for (slong i = system->size - 1; i >= 0; i--) {
        ulong *run = runs + (i * system->columns + column) * e->cleared->grid.points;
        for (slong lane = 0; lane < e->width; lane++) {
            sum[lane] = modulus.n - e->solution[i][lane];
        }
        add_solved(sum, e, system->pivot[i] + 1, system->fill_first[i + 1]);
        for (slong lane = 0; lane < e->width; lane++) {
            e->solution[i][lane] = nmod_mul(wide_reduce(sum[lane], modulus),
                                            e->factors[system->pivot[i]][lane], modulus);
            run[lane] = nmod_mul(e->solution[i][lane], e->determinant[lane], modulus);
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
        e->at[e->width] =
            nmod_add(e->origin[last], (ulong)(exponents[last] + e->width), e->modulus);
    } while (++e->width < LANES && grid->next[(point + e->width - 1) * grid->axes + last] >= 0);
    for (slong i = 0; i < system->size; i++) {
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
