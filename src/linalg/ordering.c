/* Blocks from the strong components, AMD's order within them, and the fill from the elimination
 * tree. */
#include "linalg/ordering.h"

#include <amd.h>
#include <string.h>

#include "linalg/buckets.h"

/* AMD's order, of the entries within components alone. */
static ordering_outcome order_for_low_fill(int *order, const submatrix *a, const slong *component,
                                           slong most_fill)
{
    int *first = NEW_ARRAY(int, a->size + 1);
    int *column = NEW_ARRAY(int, a->entries);
    for (slong i = 0; i < a->size; i++) {
        first[i + 1] = first[i];
        for (slong k = a->first[i] + 1; k < a->first[i + 1]; k++) {
            if (component[a->column[k]] == component[i]) {
                column[first[i + 1]++] = (int)a->column[k];
            }
        }
    }
    double info[AMD_INFO];
    const int status = amd_order((int)a->size, first, column, order, NULL, info);
    flint_free(first);
    flint_free(column);
    if (status < AMD_OK) {
        return ORDERING_OUT_OF_MEMORY;
    }
    return (slong)info[AMD_LNZ] <= most_fill ? ORDERED : ORDERING_TOO_MUCH_FILL;
}

static void place_by_block(ordering *plan, slong size, const int *order, const slong *component,
                           slong blocks)
{
    slong *block = NEW_ARRAY(slong, size);
    for (slong i = 0; i < size; i++) {
        block[i] = component[order[i]];
    }
    buckets by_block;
    buckets_init(&by_block, block, size, blocks);
    plan->order = NEW_ARRAY(slong, size);
    plan->place = NEW_ARRAY(slong, size);
    plan->block_start = NEW_ARRAY(slong, size + 1);
    for (slong k = 0; k < size; k++) {
        const slong row = plan->order[k] = order[by_block.item[k]];
        plan->place[row] = k;
        plan->block_start[k] = by_block.first[component[row]];
    }
    plan->block_start[size] = size;
    buckets_clear(&by_block);
    flint_free(block);
}

/* Row k of L is what the elimination tree reaches from the entries of A in row and column k. The
 * rows come out unsorted, behind their entries in earlier blocks. */
static void trace_lower(ordering *plan, const submatrix *a, const buckets *by_later_place)
{
    triangle *lower = &plan->lower;
    slong *parent = NEW_ARRAY(slong, a->size); /* 0 while a root */
    slong *seen_in = NEW_ARRAY(slong, a->size);
    slong capacity = 0;
    *lower = (triangle){.first = NEW_ARRAY(slong, a->size + 1)};
    for (slong k = 0; k < a->size; k++) {
        slong count = lower->first[k];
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
            }
        }
        lower->first[k + 1] = count;
    }
    flint_free(parent);
    flint_free(seen_in);
}

/* Buckets would take four times the memory, and the fill is what memory is spent on. */
static void transpose_lower(ordering *plan, slong size)
{
    const triangle *lower = &plan->lower;
    slong *first = plan->upper.first = NEW_ARRAY(slong, size + 2);
    plan->upper.column = NEW_ARRAY(int32_t, lower->first[size]);
    for (slong k = 0; k < size; k++) {
        for (slong e = lower->first[k]; e < lower->first[k + 1]; e++) {
            first[lower->column[e] + 2] += lower->column[e] >= plan->block_start[k];
        }
    }
    for (slong k = 0; k < size; k++) {
        first[k + 2] += first[k + 1];
    }
    for (slong k = 0; k < size; k++) {
        for (slong e = lower->first[k]; e < lower->first[k + 1]; e++) {
            if (lower->column[e] >= plan->block_start[k]) {
                plan->upper.column[first[lower->column[e] + 1]++] = (int32_t)k;
            }
        }
    }
}

/* Transposing back sorts the rows of L, and pairs each entry with its mirror. */
static void sort_lower(ordering *plan, slong size)
{
    slong *end = NEW_ARRAY(slong, size);
    memcpy(end, plan->lower.first + 1, (size_t)size * sizeof(slong));
    plan->mirror = NEW_ARRAY(slong, plan->upper.first[size]);
    for (slong j = size - 1; j >= 0; j--) {
        for (slong e = plan->upper.first[j]; e < plan->upper.first[j + 1]; e++) {
            plan->mirror[e] = --end[plan->upper.column[e]];
            plan->lower.column[plan->mirror[e]] = (int32_t)j;
        }
    }
    flint_free(end);
}

static void find_fill(ordering *plan, const submatrix *a)
{
    slong *later_place = NEW_ARRAY(slong, a->entries);
    for (slong e = 0; e < a->entries; e++) {
        later_place[e] = FLINT_MAX(plan->place[a->row[e]], plan->place[a->column[e]]);
    }
    buckets by_later_place;
    buckets_init(&by_later_place, later_place, a->entries, a->size);
    flint_free(later_place);
    trace_lower(plan, a, &by_later_place);
    buckets_clear(&by_later_place);
    transpose_lower(plan, a->size);
    sort_lower(plan, a->size);
}

ordering_outcome ordering_init(ordering *plan, const submatrix *a, slong most_fill)
{
    slong *component = NEW_ARRAY(slong, a->size);
    int *order = NEW_ARRAY(int, a->size);
    const slong blocks = reach_components(component, (pattern){a->size, a->first, a->column});
    const ordering_outcome outcome = order_for_low_fill(order, a, component, most_fill);
    if (outcome == ORDERED) {
        place_by_block(plan, a->size, order, component, blocks);
        find_fill(plan, a);
    }
    flint_free(component);
    flint_free(order);
    return outcome;
}

void ordering_clear(ordering *plan)
{
    flint_free(plan->order);
    flint_free(plan->place);
    flint_free(plan->block_start);
    flint_free(plan->lower.first);
    flint_free(plan->lower.column);
    flint_free(plan->upper.first);
    flint_free(plan->upper.column);
    flint_free(plan->mirror);
}
