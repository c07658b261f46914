/* Blocks from the strong components, AMD's order within them, and the fill from the elimination
 * tree. */
#include "linalg/ordering.h"

#include <amd.h>

#include "linalg/buckets.h"

/* AMD's order, of the entries within components alone. */
static ordering_outcome order_for_low_fill(int *order, const submatrix *a, const slong *component,
                                           slong most_fill, memory_pool *scratch)
{
    int *first = POOL_ARRAY(scratch, int, a->size + 1);
    int *column = POOL_ARRAY(scratch, int, a->entries);
    for (slong i = 0; i < a->size; i++) {
        first[i + 1] = first[i];
        for (slong k = a->first[i] + 1; k < a->first[i + 1]; k++) {
            if (component[a->column[k]] == component[i]) {
                column[first[i + 1]++] = (int)a->column[k];
            }
        }
    }
    double info[AMD_INFO];
    if (amd_order((int)a->size, first, column, order, NULL, info) < AMD_OK) {
        return ORDERING_OUT_OF_MEMORY;
    }
    return (slong)info[AMD_LNZ] <= most_fill ? ORDERED : ORDERING_TOO_MUCH_FILL;
}

static void place_by_block(ordering *plan, slong size, const int *order, const slong *component)
{
    slong *filled = POOL_ARRAY(&plan->memory, slong, size); /* of the block that starts there */
    plan->order = POOL_ARRAY(&plan->memory, slong, size);
    plan->place = POOL_ARRAY(&plan->memory, slong, size);
    plan->block_start = POOL_ARRAY(&plan->memory, slong, size + 1);
    buckets blocks;
    buckets_init(&blocks, component, size, size);
    for (slong i = 0; i < size; i++) {
        const slong row = order[i], start = blocks.first[component[row]];
        const slong k = plan->place[row] = start + filled[start]++;
        plan->order[k] = row;
        plan->block_start[k] = start;
    }
    plan->block_start[size] = size;
    buckets_clear(&blocks);
}

/* Row k of L is what the elimination tree reaches from the entries of A in row and column k. The
 * rows come out unsorted. The length of row j of U is counted in upper.first[j + 2]. */
static void trace_lower(ordering *plan, const submatrix *a, const buckets *by_later_place,
                        memory_pool *scratch)
{
    triangle *lower = &plan->lower;
    slong *parent = POOL_ARRAY(scratch, slong, a->size); /* 0 while a root */
    slong *seen_in = POOL_ARRAY(scratch, slong, a->size);
    for (slong k = 0, count = 0, capacity = 0; k < a->size; lower->first[++k] = count) {
        RESERVE(lower->column, capacity, count + k + 1);
        for (slong e = a->first[plan->order[k]]; e < a->first[plan->order[k] + 1]; e++) {
            if (plan->place[a->column[e]] < plan->block_start[k]) {
                lower->column[count++] = (int32_t)plan->place[a->column[e]];
            }
        }
        seen_in[k] = k;
        for (slong i = by_later_place->first[k]; i < by_later_place->first[k + 1]; i++) {
            const slong e = by_later_place->item[i];
            for (slong j = FLINT_MIN(plan->place[a->row[e]], plan->place[a->column[e]]);
                 j >= plan->block_start[k] && seen_in[j] != k; j = parent[j]) {
                seen_in[j] = k;
                parent[j] = parent[j] == 0 ? k : parent[j];
                lower->column[count++] = (int32_t)j;
                plan->upper.first[j + 2]++;
            }
        }
    }
}

/* Transposing L gives the sorted rows of U. Transposing back sorts those of L, and pairs each entry
 * with its mirror. Buckets would take four times the memory, and the fill is what it is spent on.
 */
static void transpose_twice(ordering *plan, slong size, memory_pool *scratch)
{
    const triangle lower = plan->lower;
    slong *first = plan->upper.first, *end = POOL_ARRAY(scratch, slong, size);
    for (slong k = 0; k < size; k++) {
        first[k + 2] += first[k + 1];
    }
    plan->upper.column = POOL_ARRAY(&plan->memory, int32_t, first[size + 1]);
    plan->mirror = POOL_ARRAY(&plan->memory, slong, first[size + 1]);
    for (slong k = 0; k < size; k++) {
        end[k] = lower.first[k + 1];
        for (slong e = lower.first[k]; e < end[k]; e++) {
            if (lower.column[e] >= plan->block_start[k]) {
                plan->upper.column[first[lower.column[e] + 1]++] = (int32_t)k;
            }
        }
    }
    for (slong j = size - 1; j >= 0; j--) {
        for (slong e = first[j]; e < first[j + 1]; e++) {
            plan->mirror[e] = --end[plan->upper.column[e]];
            lower.column[plan->mirror[e]] = (int32_t)j;
        }
    }
}

static void find_fill(ordering *plan, const submatrix *a, memory_pool *scratch)
{
    slong *later_place = POOL_ARRAY(scratch, slong, a->entries);
    for (slong e = 0; e < a->entries; e++) {
        later_place[e] = FLINT_MAX(plan->place[a->row[e]], plan->place[a->column[e]]);
    }
    buckets by_later_place;
    buckets_init(&by_later_place, later_place, a->entries, a->size);
    plan->lower.first = POOL_ARRAY(&plan->memory, slong, a->size + 1);
    plan->upper.first = POOL_ARRAY(&plan->memory, slong, a->size + 2);
    trace_lower(plan, a, &by_later_place, scratch);
    buckets_clear(&by_later_place);
    transpose_twice(plan, a->size, scratch);
}

ordering_outcome ordering_init(ordering *plan, const submatrix *a, slong most_fill)
{
    memory_pool scratch = {0};
    slong *component = POOL_ARRAY(&scratch, slong, a->size);
    int *order = POOL_ARRAY(&scratch, int, a->size);
    reach_components(component, (pattern){a->size, a->first, a->column});
    const ordering_outcome outcome = order_for_low_fill(order, a, component, most_fill, &scratch);
    if (outcome == ORDERED) {
        *plan = (ordering){0};
        place_by_block(plan, a->size, order, component);
        find_fill(plan, a, &scratch);
    }
    pool_clear(&scratch);
    return outcome;
}

void ordering_clear(ordering *plan)
{
    flint_free(plan->lower.column);
    pool_clear(&plan->memory);
}
