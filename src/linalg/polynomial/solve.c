/* Picks between elimination and interpolation, and words their failures. */
#include "linalg/polynomial/solve.h"

#include "linalg/polynomial/cramer.h"

#define LIMIT_ELIMINATION_WORK 2e9
#define LAST_RESORT_WORK 3e8 /* with few symbols, what defeats interpolation is rarely sparse */
#define FEW_SYMBOLS 3
#define LIMIT_INTERPOLATION_WORK 2e11
#define NEGLIGIBLE_WORK 1e6
#define TRIAL_SHARE 32 /* elimination is tried for this fraction of the work of interpolation */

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
