/* Setting up a system, and choosing its method. */
#include "linalg/polynomial/system.h"

#include <amd.h>
#include <stdlib.h>

#define LIMIT_FILL_STEPS 2e8
#define LIMIT_FILL_ENTRIES WORD(2000000)
#define LIMIT_ELIMINATION_WORK 2e9
#define LAST_RESORT_WORK 3e8 /* with few symbols, what defeats interpolation is rarely sparse */
#define FEW_SYMBOLS 3
#define LIMIT_INTERPOLATION_WORK 2e11
#define NEGLIGIBLE_WORK 1e6
#define TRIAL_SHARE 32 /* elimination is tried for this fraction of the work of interpolation */

/* Puts system->state in AMD's order, and sets each unknown's place in it. */
static void order_unknowns(ratfun_system *system, slong *place, const ratfun_rows *a)
{
    const slong size = system->size;
    int *first = NEW_ARRAY(int, size + 1);
    int *column = NEW_ARRAY(int, a->first[a->size]);
    int *order = NEW_ARRAY(int, size);
    slong *ordered = NEW_ARRAY(slong, size);
    for (slong i = 0; i < size; i++) {
        const slong s = system->state[i];
        first[i + 1] = first[i];
        for (slong k = a->first[s]; k < a->first[s + 1]; k++) {
            if (place[a->column[k]] >= 0) {
                column[first[i + 1]++] = (int)place[a->column[k]];
            }
        }
    }
    const bool found = amd_order((int)size, first, column, order, NULL, NULL) >= AMD_OK;
    for (slong i = 0; i < size; i++) {
        ordered[i] = system->state[found ? order[i] : i];
        place[ordered[i]] = i;
    }
    flint_free(system->state);
    system->state = ordered;
    flint_free(order);
    flint_free(column);
    flint_free(first);
}

static void copy_row(ratfun_system *system, slong i, const slong *place, const ratfun_rows *a)
{
    const slong s = system->state[i];
    ratfun *diagonal = system->entry + system->first[i];
    slong at = system->first[i];
    system->column[at++] = i;
    ratfun_init(diagonal, a->ring);
    ratfun_set_si(diagonal, 1, a->ring);
    for (slong k = a->first[s]; k < a->first[s + 1]; k++) {
        if (a->column[k] == s) {
            ratfun_sub(diagonal, diagonal, a->entry + k, a->ring);
        } else if (place[a->column[k]] >= 0) {
            ratfun_init(system->entry + at, a->ring);
            ratfun_neg(system->entry + at, a->entry + k, a->ring);
            system->column[at++] = place[a->column[k]];
        }
    }
    system->first[i + 1] = at;
}

static int increasing(const void *a, const void *b)
{
    return (*(const slong *)a > *(const slong *)b) - (*(const slong *)a < *(const slong *)b);
}

/* Row i of the factors holds A's row, and the rows of U that any of its L entries stands under. */
static void find_fill(ratfun_system *system, slong i, slong *seen_in)
{
    index_list *fill = &system->fill;
    const slong start = fill->count;
    for (slong k = system->first[i]; k < system->first[i + 1]; k++) {
        seen_in[system->column[k]] = i + 1;
        index_list_push(fill, system->column[k]);
    }
    system->pivot[i] = start;
    for (slong k = start; k < fill->count; k++) {
        const slong above = fill->items[k];
        if (above >= i) {
            continue;
        }
        system->pivot[i]++;
        for (slong u = system->pivot[above] + 1; u < system->fill_first[above + 1]; u++) {
            system->steps++;
            if (seen_in[fill->items[u]] != i + 1) {
                seen_in[fill->items[u]] = i + 1;
                index_list_push(fill, fill->items[u]);
            }
        }
    }
    qsort(fill->items + start, (size_t)(fill->count - start), sizeof(slong), increasing);
    system->fill_first[i + 1] = fill->count;
}

static bool find_factor_pattern(ratfun_system *system)
{
    slong *seen_in = NEW_ARRAY(slong, system->size);
    bool small = true;
    RESERVE(system->fill.items, system->fill.capacity, system->first[system->size]);
    system->fill_first = NEW_ARRAY(slong, system->size + 1);
    system->pivot = NEW_ARRAY(slong, system->size);
    for (slong i = 0; i < system->size && small; i++) {
        find_fill(system, i, seen_in);
        small = system->steps <= LIMIT_FILL_STEPS && system->fill.count <= LIMIT_FILL_ENTRIES;
    }
    flint_free(seen_in);
    return small;
}

bool ratfun_system_init(ratfun_system *system, const ratfun_rows *a, const bool *unknown,
                        const ratfun *b, slong columns)
{
    *system = (ratfun_system){.ring = a->ring, .columns = columns};
    slong *place = NEW_ARRAY(slong, a->size);
    system->state = NEW_ARRAY(slong, a->size);
    for (slong s = 0; s < a->size; s++) {
        place[s] = unknown[s] ? system->size : -1;
        if (unknown[s]) {
            system->state[system->size++] = s;
        }
    }
    order_unknowns(system, place, a);
    system->first = NEW_ARRAY(slong, system->size + 1);
    system->column = NEW_ARRAY(slong, system->size + a->first[a->size]);
    system->entry = NEW_ARRAY(ratfun, system->size + a->first[a->size]);
    system->right = ratfuns_new(system->size * columns, a->ring);
    for (slong i = 0; i < system->size; i++) {
        copy_row(system, i, place, a);
        for (slong j = 0; j < columns; j++) {
            ratfun_set(system->right + i * columns + j, b + system->state[i] * columns + j,
                       a->ring);
        }
    }
    flint_free(place);
    return find_factor_pattern(system);
}

void ratfun_system_clear(ratfun_system *system)
{
    ratfuns_free(system->entry, system->first[system->size], system->ring);
    ratfuns_free(system->right, system->size * system->columns, system->ring);
    flint_free(system->state);
    flint_free(system->first);
    flint_free(system->column);
    flint_free(system->fill_first);
    flint_free(system->pivot);
    index_list_clear(&system->fill);
}

/* The cost of interpolation is known beforehand. That of elimination is not, but is far lower when
 * the solution is sparse or much cancels, so it gets a short trial. */
static solve_outcome solve_by_best_method(ratfun *x, const ratfun_system *system,
                                          const bool *wanted, context *ctx)
{
    double work = 0;
    solve_outcome outcome =
        ratfun_system_interpolate(x, &work, system, wanted, NEGLIGIBLE_WORK, ctx);
    if (outcome == SOLVE_TOO_LARGE) {
        const bool hopeless =
            work > LIMIT_INTERPOLATION_WORK && system->ring->names.count <= FEW_SYMBOLS;
        const double most = hopeless ? LAST_RESORT_WORK : LIMIT_ELIMINATION_WORK;
        outcome = ratfun_system_eliminate(x, system, FLINT_MIN(work / TRIAL_SHARE, most));
    }
    if (outcome == SOLVE_TOO_LARGE && work <= LIMIT_INTERPOLATION_WORK) {
        outcome = ratfun_system_interpolate(x, &work, system, wanted, work, ctx);
    }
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
    ratfun_system system;
    const bool small = ratfun_system_init(&system, a, unknown, b, columns);
    const slong size = system.size;
    solve_outcome outcome = small ? SOLVED : SOLVE_TOO_LARGE;
    if (small && size > 0) {
        ratfun *solution = ratfuns_new(size * columns, a->ring);
        outcome = solve_by_best_method(solution, &system, wanted, ctx);
        for (slong at = 0; at < size * columns; at++) {
            ratfun_swap(x + system.state[at / columns] * columns + at % columns, solution + at);
        }
        ratfuns_free(solution, size * columns, a->ring);
    }
    ratfun_system_clear(&system);
    return report(outcome, size, ctx);
}
