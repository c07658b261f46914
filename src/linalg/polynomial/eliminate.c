/* Sparse Gaussian elimination in the field of rational functions. */
#include "algebra/polys.h"
#include "linalg/polynomial/system.h"

typedef struct {
    const ratfun_system *system;
    ratfun *factors; /* laid out as `fill`; of U only */
    ratfun *row;     /* size `size`: the row under way, and else 0 */
    ratfun product;
    double budget; /* negative once it has given up */
    context quiet;
} elimination;

/* The gcds behind one operation cost about this much for each word, and as much for a few. */
#define GCD_COST 300.0

static void apply(elimination *e, ratfun *out, expr_kind kind, const ratfun *a, const ratfun *b)
{
    const double left = symbolic_words(a->num) + symbolic_words(a->den);
    const double right = symbolic_words(b->num) + symbolic_words(b->den);
    e->budget -= left * right + GCD_COST * (left + right + 4);
    if (e->budget >= 0 && ratfun_apply(out, kind, a, b, e->system->ring, &e->quiet) != TIPSY_OK) {
        e->budget = -1;
    }
}

static void subtract_product(elimination *e, ratfun *out, const ratfun *a, const ratfun *b)
{
    if (a->num->length > 0 && b->num->length > 0) {
        apply(e, &e->product, EXPR_MUL, a, b);
        apply(e, out, EXPR_SUB, out, &e->product);
    }
}

/* Makes row i of U, with a pivot of 1, and applies the same steps to x. */
static bool eliminate_row(elimination *e, ratfun *x, slong i)
{
    const ratfun_system *system = e->system;
    const slong *fill = system->fill.items;
    const slong columns = system->columns;
    for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
        ratfun_set(e->row + system->column[k], system->entry + k, system->ring);
    }
    for (slong k = system->fill_first[i]; k < system->pivot[i] && e->budget >= 0; k++) {
        const slong above = fill[k];
        for (slong u = system->pivot[above] + 1; u < system->fill_first[above + 1]; u++) {
            subtract_product(e, e->row + fill[u], e->row + above, e->factors + u);
        }
        for (slong j = 0; j < columns; j++) {
            subtract_product(e, x + i * columns + j, e->row + above, x + above * columns + j);
        }
    }
    if (e->budget >= 0 && ratfun_is_zero(e->row + i, system->ring)) {
        return false;
    }
    for (slong u = system->pivot[i] + 1; u < system->fill_first[i + 1]; u++) {
        apply(e, e->factors + u, EXPR_DIV, e->row + fill[u], e->row + i);
    }
    for (slong j = i * columns; j < (i + 1) * columns; j++) {
        apply(e, x + j, EXPR_DIV, x + j, e->row + i);
    }
    for (slong k = system->fill_first[i]; k < system->fill_first[i + 1]; k++) {
        ratfun_set_si(e->row + fill[k], 0, system->ring);
    }
    return true;
}

static void substitute_back(elimination *e, ratfun *x)
{
    const ratfun_system *system = e->system;
    const slong columns = system->columns;
    for (slong i = system->size - 1; i >= 0 && e->budget >= 0; i--) {
        for (slong u = system->pivot[i] + 1; u < system->fill_first[i + 1]; u++) {
            for (slong j = 0; j < columns; j++) {
                subtract_product(e, x + i * columns + j, e->factors + u,
                                 x + system->fill.items[u] * columns + j);
            }
        }
    }
}

static bool has_no_residual(elimination *e, const ratfun *x)
{
    const ratfun_system *system = e->system;
    const slong columns = system->columns;
    bool solved = true;
    for (slong at = 0; at < system->size * columns && solved && e->budget >= 0; at++) {
        const slong i = at / columns;
        ratfun_set(e->row, system->right + at, system->ring);
        for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
            subtract_product(e, e->row, system->entry + k,
                             x + system->column[k] * columns + at % columns);
        }
        solved = ratfun_is_zero(e->row, system->ring);
    }
    return solved;
}

solve_outcome ratfun_system_eliminate(ratfun *x, const ratfun_system *system, double budget)
{
    const ratfun_ring *ring = system->ring;
    if (GCD_COST * 8 * (system->steps + (double)system->fill.count) > budget) {
        return SOLVE_TOO_LARGE;
    }
    elimination e = {.system = system,
                     .factors = ratfuns_new(system->fill.count, ring),
                     .row = ratfuns_new(system->size, ring),
                     .budget = budget};
    ratfun_init(&e.product, ring);
    for (slong at = 0; at < system->size * system->columns; at++) {
        ratfun_set(x + at, system->right + at, ring);
    }
    solve_outcome outcome = SOLVED;
    for (slong i = 0; i < system->size && outcome == SOLVED && e.budget >= 0; i++) {
        outcome = eliminate_row(&e, x, i) ? SOLVED : SOLVE_SINGULAR;
    }
    if (outcome == SOLVED) {
        substitute_back(&e, x);
        e.budget += e.budget >= 0 ? 4 * budget : 0; /* a solution is worth its check */
        outcome = has_no_residual(&e, x) ? SOLVED : SOLVE_WRONG;
    }
    context_clear(&e.quiet);
    ratfun_clear(&e.product, ring);
    ratfuns_free(e.row, system->size, ring);
    ratfuns_free(e.factors, system->fill.count, ring);
    return e.budget < 0 ? SOLVE_TOO_LARGE : outcome;
}
