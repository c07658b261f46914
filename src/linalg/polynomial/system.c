/* Sets up a system over rational functions, and orders its unknowns. */
#include "linalg/polynomial/system.h"

#define LIMIT_FILL_STEPS 2e8
#define LIMIT_FILL_ENTRIES WORD(2000000)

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
