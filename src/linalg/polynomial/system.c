/* Sets up a system over rational functions, and picks between elimination and interpolation. */
#include "linalg/polynomial/system.h"

#include "linalg/polynomial/cramer.h"

#define LIMIT_FILL_STEPS 2e8
#define LIMIT_FILL_ENTRIES WORD(2000000)
#define LIMIT_ELIMINATION_WORK 2e9
#define LAST_RESORT_WORK 3e8 /* with few symbols, what defeats interpolation is rarely sparse */
#define FEW_SYMBOLS 3
#define LIMIT_INTERPOLATION_WORK 2e11
#define NEGLIGIBLE_WORK 1e6
#define TRIAL_SHARE 32 /* elimination is tried for this fraction of the work of interpolation */

/* Orders the unknowns and counts the work of factoring. False if that is past a limit. */
static bool plan_factors(ratfun_system *system)
{
    const slong size = system->shape.size;
    ordering *plan = &system->plan;
    if (ordering_init(plan, &system->shape, LIMIT_FILL_ENTRIES) != ORDERED) {
        return false;
    }
    system->fill = plan->lower.first[size] + size + plan->upper.first[size];
    for (slong k = 0; k < size; k++) {
        const double length = (double)(plan->upper.first[k + 1] - plan->upper.first[k]);
        system->steps += length * length;
    }
    const bool small = system->steps <= LIMIT_FILL_STEPS && system->fill <= LIMIT_FILL_ENTRIES;
    if (!small) {
        ordering_clear(plan);
    }
    return small;
}

bool ratfun_system_init(ratfun_system *system, const ratfun_rows *a, const bool *unknown,
                        const bool *wanted, const ratfun *b, slong columns)
{
    *system = (ratfun_system){.ring = a->ring, .columns = columns, .wanted = wanted};
    submatrix *shape = &system->shape;
    submatrix_init(shape, (pattern){a->size, a->first, a->column}, unknown);
    if (!plan_factors(system)) {
        submatrix_clear(shape);
        return false;
    }
    system->entry = ratfuns_new(shape->entries, a->ring);
    for (slong k = 0; k < shape->entries; k++) {
        ratfun *entry = system->entry + k;
        if (shape->source[k] >= 0) {
            ratfun_neg(entry, a->entry + shape->source[k], a->ring);
        }
        if (shape->row[k] == shape->column[k]) { /* adding 1 keeps it in lowest terms */
            fmpz_mpoly_add(entry->num, entry->num, entry->den, a->ring->polys);
        }
    }
    system->right = ratfuns_new(shape->size * columns, a->ring);
    for (slong at = 0; at < shape->size * columns; at++) {
        ratfun_set(system->right + at, b + shape->origin[at / columns] * columns + at % columns,
                   a->ring);
    }
    return true;
}

void ratfun_system_clear(ratfun_system *system)
{
    ratfuns_free(system->entry, system->shape.entries, system->ring);
    ratfuns_free(system->right, system->shape.size * system->columns, system->ring);
    ordering_clear(&system->plan);
    submatrix_clear(&system->shape);
}

/* The cost of interpolation is known beforehand. That of elimination is not, but is far lower when
 * the solution is sparse or much cancels, so it gets a short trial. */
static solve_outcome solve_by_best_method(ratfun *x, const ratfun_system *system, context *ctx)
{
    poly_system cleared;
    poly_system_init(&cleared, system);
    const bool feasible = cleared.work <= LIMIT_INTERPOLATION_WORK;
    solve_outcome outcome = SOLVE_TOO_LARGE;
    if (cleared.work > NEGLIGIBLE_WORK) {
        const bool hopeless = !feasible && system->ring->names.count <= FEW_SYMBOLS;
        const double most = hopeless ? LAST_RESORT_WORK : LIMIT_ELIMINATION_WORK;
        outcome = ratfun_system_eliminate(x, system, FLINT_MIN(cleared.work / TRIAL_SHARE, most));
    }
    if (outcome == SOLVE_TOO_LARGE && feasible) {
        outcome = poly_system_interpolate(x, &cleared, ctx);
    }
    poly_system_clear(&cleared);
    return outcome;
}

static tipsy_status report(solve_outcome outcome, slong size, context *ctx)
{
    switch (outcome) {
    case SOLVED:
        return TIPSY_OK;
    case SOLVE_TOO_LARGE:
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the formulas for %ld states would pass the limit of size; ask for one state "
                    "with --from, keep fewer names as symbols, or sweep them instead",
                    size);
    case SOLVE_SINGULAR:
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "no values of the symbols make every chance positive; check their signs");
    default:
        return FAIL(ctx, TIPSY_ERROR_INTERNAL, "a symbolic solution failed its exact check");
    }
}

tipsy_status ratfun_solve(ratfun *x, const ratfun_rows *a, const bool *unknown, const bool *wanted,
                          const ratfun *b, slong columns, context *ctx)
{
    slong size = 0;
    for (slong i = 0; i < a->size; i++) {
        size += unknown[i];
    }
    if (size == 0) {
        return TIPSY_OK;
    }
    ratfun_system system;
    if (!ratfun_system_init(&system, a, unknown, wanted, b, columns)) {
        return report(SOLVE_TOO_LARGE, size, ctx);
    }
    ratfun *solution = ratfuns_new(size * columns, a->ring);
    const solve_outcome outcome = solve_by_best_method(solution, &system, ctx);
    for (slong at = 0; at < size * columns; at++) {
        ratfun_swap(x + system.shape.origin[at / columns] * columns + at % columns, solution + at);
    }
    ratfuns_free(solution, size * columns, a->ring);
    ratfun_system_clear(&system);
    return report(outcome, size, ctx);
}
