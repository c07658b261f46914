/* Sparse Gaussian elimination in the field of rational functions. */
#include "algebra/polys.h"
#include "linalg/polynomial/system.h"

typedef struct {
    const ratfun_system *system;
    ratfun *upper; /* U, laid out as in the ordering */
    ratfun *row;   /* by place: the row under way, and else 0 */
    ratfun product;
    double budget; /* negative once it has given up */
    context quiet;
} elimination;

/* The gcds behind one operation cost about this much for each word, and as much for a few. */
#define GCD_COST 300.0

static void apply(elimination *e, ratfun *out, expr_kind kind, const ratfun *a, const ratfun *b)
{
    const double left = poly_words(a->num) + poly_words(a->den);
    const double right = poly_words(b->num) + poly_words(b->den);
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

/* Subtracts `factor` times the row of x at place j from that at place k. */
static void subtract_solved(elimination *e, ratfun *x, slong k, const ratfun *factor, slong j)
{
    const slong *order = e->system->plan.order;
    const slong columns = e->system->columns;
    for (slong c = 0; c < columns; c++) {
        subtract_product(e, x + order[k] * columns + c, factor, x + order[j] * columns + c);
    }
}

/* Makes row k of U, with a pivot of 1, and applies the same steps to x. */
static bool eliminate_row(elimination *e, ratfun *x, slong k)
{
    const ratfun_system *system = e->system;
    const ordering *plan = &system->plan;
    const slong i = plan->order[k];
    for (slong at = system->shape.first[i]; at < system->shape.first[i + 1]; at++) {
        ratfun_set(e->row + plan->place[system->shape.column[at]], system->entry + at,
                   system->ring);
    }
    for (slong l = plan->lower.first[k]; l < plan->lower.first[k + 1] && e->budget >= 0; l++) {
        const slong j = plan->lower.column[l];
        if (j >= plan->block_start[k]) { /* an earlier block is solved already */
            for (slong u = plan->upper.first[j]; u < plan->upper.first[j + 1]; u++) {
                subtract_product(e, e->row + plan->upper.column[u], e->row + j, e->upper + u);
            }
        }
        subtract_solved(e, x, k, e->row + j, j);
        ratfun_set_si(e->row + j, 0, system->ring);
    }
    if (e->budget >= 0 && ratfun_is_zero(e->row + k, system->ring)) {
        return false;
    }
    for (slong u = plan->upper.first[k]; u < plan->upper.first[k + 1]; u++) {
        ratfun_swap(e->upper + u, e->row + plan->upper.column[u]);
        if (e->upper[u].num->length > 0) {
            apply(e, e->upper + u, EXPR_DIV, e->upper + u, e->row + k);
        }
    }
    for (slong at = i * system->columns; at < (i + 1) * system->columns; at++) {
        apply(e, x + at, EXPR_DIV, x + at, e->row + k);
    }
    ratfun_set_si(e->row + k, 0, system->ring);
    return true;
}

/* Solves the block that ends at place `last`. */
static void substitute_back(elimination *e, ratfun *x, slong last)
{
    const ordering *plan = &e->system->plan;
    for (slong k = last; k >= plan->block_start[last] && e->budget >= 0; k--) {
        for (slong u = plan->upper.first[k]; u < plan->upper.first[k + 1]; u++) {
            subtract_solved(e, x, k, e->upper + u, plan->upper.column[u]);
        }
    }
}

static bool has_no_residual(elimination *e, const ratfun *x)
{
    const ratfun_system *system = e->system;
    const slong columns = system->columns;
    bool solved = true;
    for (slong at = 0; at < system->shape.size * columns && solved && e->budget >= 0; at++) {
        const slong i = at / columns;
        ratfun_set(e->row, system->right + at, system->ring);
        for (slong k = system->shape.first[i]; k < system->shape.first[i + 1]; k++) {
            subtract_product(e, e->row, system->entry + k,
                             x + system->shape.column[k] * columns + at % columns);
        }
        solved = ratfun_is_zero(e->row, system->ring);
    }
    return solved;
}

solve_outcome ratfun_system_eliminate(ratfun *x, const ratfun_system *system, double budget)
{
    const ratfun_ring *ring = system->ring;
    if (GCD_COST * 8 * (system->steps + (double)system->fill) > budget) {
        return SOLVE_TOO_LARGE;
    }
    elimination e = {.system = system,
                     .upper = ratfuns_new(system->plan.upper.first[system->shape.size], ring),
                     .row = ratfuns_new(system->shape.size, ring),
                     .budget = budget};
    ratfun_init(&e.product, ring);
    for (slong at = 0; at < system->shape.size * system->columns; at++) {
        ratfun_set(x + at, system->right + at, ring);
    }
    solve_outcome outcome = SOLVED;
    for (slong k = 0; k < system->shape.size && outcome == SOLVED && e.budget >= 0; k++) {
        if (!eliminate_row(&e, x, k)) {
            outcome = SOLVE_SINGULAR;
        } else if (ordering_ends_block(&system->plan, k)) {
            substitute_back(&e, x, k);
        }
    }
    if (outcome == SOLVED) {
        e.budget += e.budget >= 0 ? 4 * budget : 0; /* a solution is worth its check */
        outcome = has_no_residual(&e, x) ? SOLVED : SOLVE_WRONG;
    }
    context_clear(&e.quiet);
    ratfun_clear(&e.product, ring);
    ratfuns_free(e.row, system->shape.size, ring);
    ratfuns_free(e.upper, system->plan.upper.first[system->shape.size], ring);
    return e.budget < 0 ? SOLVE_TOO_LARGE : outcome;
}
