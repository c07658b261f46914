/* Newton's interpolation, axis by axis. A divided difference needs only the points before it, and
 * a Newton polynomial has only lower monomials, so neither step leaves the grid. */
#include "linalg/polynomial/grid.h"

#include <string.h>

#include "linalg/buckets.h"

void grid_init(monomial_grid *grid, const slong *bounds, slong variables, slong total)
{
    *grid = (monomial_grid){.variable = NEW_ARRAY(slong, variables + 1),
                            .bound = NEW_ARRAY(slong, variables + 1),
                            .total = total};
    for (slong v = 0; v < variables; v++) {
        if (bounds[v] > 0) {
            grid->variable[grid->axes] = v;
            grid->bound[grid->axes++] = FLINT_MIN(bounds[v], total);
        }
    }
    grid->axes = FLINT_MAX(grid->axes, 1);
}

void grid_clear(monomial_grid *grid)
{
    flint_free(grid->variable);
    flint_free(grid->bound);
    flint_free(grid->exponents);
    flint_free(grid->by_line);
}

double grid_count(const monomial_grid *grid)
{
    const double plenty = 1e12;                        /* so that the sums stay exact */
    double *ways = NEW_ARRAY(double, grid->total + 1); /* of at most each degree */
    for (slong k = 0; k <= grid->total; k++) {
        ways[k] = 1;
    }
    for (slong axis = 0; axis < grid->axes && ways[grid->total] < plenty; axis++) {
        for (slong k = 1; k <= grid->total; k++) {
            ways[k] += ways[k - 1];
        }
        for (slong k = grid->total; k > grid->bound[axis]; k--) {
            ways[k] -= ways[k - grid->bound[axis] - 1];
        }
    }
    const double count = ways[grid->total];
    flint_free(ways);
    return count;
}

static void list_exponents(monomial_grid *grid)
{
    const slong axes = grid->axes;
    slong degree = 0;
    for (slong point = 1; point < grid->points; point++) {
        slong *e = grid->exponents + point * axes;
        memcpy(e, e - axes, (size_t)axes * sizeof *e);
        slong axis = axes - 1;
        for (; e[axis] == grid->bound[axis] || degree == grid->total; axis--) {
            degree -= e[axis];
            e[axis] = 0;
        }
        e[axis]++;
        degree++;
    }
}

/* A stable sort by the axis that varies fastest leaves the one before it varying fastest. */
void grid_fill(monomial_grid *grid)
{
    const slong axes = grid->axes;
    const slong points = grid->points = (slong)grid_count(grid);
    grid->exponents = NEW_ARRAY(slong, points * axes);
    grid->by_line = NEW_ARRAY(slong, axes * points);
    list_exponents(grid);
    slong *keys = NEW_ARRAY(slong, points);
    for (slong axis = axes - 1; axis >= 0; axis--) {
        slong *order = grid->by_line + axis * points;
        buckets sorted;
        buckets_init(&sorted, keys, points, grid->total + 1);
        for (slong i = 0; i < points; i++) {
            order[i] = axis == axes - 1 ? i : order[points + sorted.item[i]];
            keys[i] = grid->exponents[order[i] * axes + axis];
        }
        buckets_clear(&sorted);
    }
    flint_free(keys);
}

/* On and below the diagonal, row k holds the weights of the k-th divided difference at the nodes
 * origin + j, which are (-1)^(k-j) / (j! (k-j)!). Above it, column k holds the coefficients of the
 * k-th Newton polynomial, which is monic. */
static ulong *newton_table(slong size, ulong origin, nmod_t modulus)
{
    ulong *table = NEW_ARRAY(ulong, size * size);
    ulong *inverse = NEW_ARRAY(ulong, size); /* of each factorial */
    ulong *newton = NEW_ARRAY(ulong, size + 1);
    inverse[size - 1] =
        n_invmod(n_factorial_mod2_preinv((ulong)size - 1, modulus.n, modulus.ninv), modulus.n);
    for (slong k = size - 1; k > 0; k--) {
        inverse[k - 1] = nmod_mul(inverse[k], (ulong)k, modulus);
    }
    newton[0] = 1;
    for (slong k = 0; k < size; k++) {
        const ulong root = nmod_neg(nmod_add(origin, (ulong)k, modulus), modulus);
        for (slong j = k; j >= 0; j--) {
            const ulong weight = nmod_mul(inverse[j], inverse[k - j], modulus);
            table[j * size + k] = newton[j];
            table[k * size + j] = (k - j) % 2 == 0 ? weight : nmod_neg(weight, modulus);
            newton[j + 1] = nmod_add(newton[j + 1], newton[j], modulus);
            newton[j] = nmod_mul(newton[j], root, modulus);
        }
    }
    flint_free(newton);
    flint_free(inverse);
    return table;
}

static inline double_word dot(const ulong *a, const ulong *b, slong length, ulong prime)
{
    double_word sum = 0;
    slong i = 0;
    for (; i + PRODUCTS_PER_TRIM <= length; i += PRODUCTS_PER_TRIM) {
        for (slong j = 0; j < PRODUCTS_PER_TRIM; j++) {
            sum += (double_word)a[i + j] * b[i + j];
        }
        sum = wide_trim(sum, prime);
    }
    for (; i < length; i++) {
        sum += (double_word)a[i] * b[i];
    }
    return sum;
}

/* One of the two triangular steps, along one axis. */
static void sweep(ulong *run, const monomial_grid *grid, slong axis, const ulong *table,
                  bool to_monomials, nmod_t modulus)
{
    const slong size = grid->bound[axis] + 1;
    const slong *at = grid->by_line + axis * grid->points;
    const slong *end = at + grid->points;
    ulong *line = NEW_ARRAY(ulong, size);
    while (at < end) {
        slong length = 0;
        do {
            line[length] = run[at[length]];
        } while (at + ++length < end && grid->exponents[at[length] * grid->axes + axis] > 0);
        for (slong k = 0; k < length; k++) {
            const ulong *row = table + k * size;
            const double_word sum =
                to_monomials ? line[k] + dot(row + k + 1, line + k + 1, length - k - 1, modulus.n)
                             : dot(row, line, k + 1, modulus.n);
            run[*at++] = wide_reduce(sum, modulus);
        }
    }
    flint_free(line);
}

void grid_interpolate(ulong *runs, slong count, const monomial_grid *grid, const ulong *origin,
                      nmod_t modulus)
{
    const slong axes = grid->axes;
    ulong **tables = NEW_ARRAY(ulong *, axes);
    for (slong axis = 0; axis < axes; axis++) {
        tables[axis] = newton_table(grid->bound[axis] + 1, origin[axis], modulus);
    }
    for (ulong *run = runs; run < runs + count * grid->points; run += grid->points) {
        for (slong pass = 0; pass < 2 * axes; pass++) {
            sweep(run, grid, pass % axes, tables[pass % axes], pass >= axes, modulus);
        }
    }
    for (slong axis = 0; axis < axes; axis++) {
        flint_free(tables[axis]);
    }
    flint_free(tables);
}
