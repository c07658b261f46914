#include "linalg/exact/analysis.h"

#include <amd.h>
#include <string.h>

#include "base/reach.h"

/* The entries off the diagonal, each filed under the later of its two places. */
typedef struct {
    slong *first;   /* size n + 2 */
    slong *earlier; /* the other place */
    slong *entry;
} edges;

/* AMD's order, of the moves within components alone. Returns the fill that it expects. */
static slong order_for_low_fill(int *order, const int_system *system, const slong *component)
{
    int *first = NEW_ARRAY(int, system->size + 1);
    int *column = NEW_ARRAY(int, system->first[system->size]);
    for (slong i = 0; i < system->size; i++) {
        first[i + 1] = first[i];
        for (slong k = system->first[i] + 1; k < system->first[i + 1]; k++) {
            if (component[system->column[k]] == component[i]) {
                column[first[i + 1]++] = (int)system->column[k];
            }
        }
    }
    double info[AMD_INFO];
    const int outcome = amd_order((int)system->size, first, column, order, NULL, info);
    flint_free(first);
    flint_free(column);
    return outcome >= AMD_OK ? (slong)info[AMD_LNZ] : WORD_MAX;
}

static void place_by_block(analysis *plan, const int *order, const slong *component, slong blocks)
{
    const slong size = plan->system->size;
    slong *start = NEW_ARRAY(slong, blocks + 1);
    slong *filled = NEW_ARRAY(slong, blocks);
    plan->order = NEW_ARRAY(slong, size);
    plan->place = NEW_ARRAY(slong, size);
    plan->block_start = NEW_ARRAY(slong, size);
    for (slong i = 0; i < size; i++) {
        start[component[i] + 1]++;
    }
    for (slong b = 0; b < blocks; b++) {
        start[b + 1] += start[b];
    }
    for (slong i = 0; i < size; i++) {
        const slong block = component[order[i]];
        const slong at = start[block] + filled[block]++;
        plan->order[at] = order[i];
        plan->place[order[i]] = at;
        plan->block_start[at] = start[block];
    }
    flint_free(start);
    flint_free(filled);
}

static void edges_init(edges *filed, const analysis *plan)
{
    const int_system *system = plan->system;
    filed->first = NEW_ARRAY(slong, system->size + 2);
    filed->earlier = NEW_ARRAY(slong, system->first[system->size]);
    filed->entry = NEW_ARRAY(slong, system->first[system->size]);
    for (slong i = 0; i < system->size; i++) {
        for (slong k = system->first[i] + 1; k < system->first[i + 1]; k++) {
            filed->first[FLINT_MAX(plan->place[i], plan->place[system->column[k]]) + 2]++;
        }
    }
    for (slong i = 0; i < system->size; i++) {
        filed->first[i + 2] += filed->first[i + 1];
    }
    for (slong i = 0; i < system->size; i++) {
        for (slong k = system->first[i] + 1; k < system->first[i + 1]; k++) {
            const slong other = plan->place[system->column[k]];
            const slong at = filed->first[FLINT_MAX(plan->place[i], other) + 1]++;
            filed->earlier[at] = FLINT_MIN(plan->place[i], other);
            filed->entry[at] = k;
        }
    }
}

/* Row k of L is what the elimination tree reaches from the entries of A in that row. The rows
 * come out unsorted, behind their entries in earlier blocks. */
static void trace_lower(analysis *plan, const edges *filed)
{
    const slong size = plan->system->size;
    dot_rows *lower = &plan->lower;
    slong *parent = NEW_ARRAY(slong, size); /* 0 while a root */
    slong *seen_in = NEW_ARRAY(slong, size);
    slong capacity = 0;
    lower->first = NEW_ARRAY(slong, size + 1);
    for (slong k = 0; k < size; k++) {
        slong count = lower->first[k];
        RESERVE(lower->column, capacity, count + k + 1);
        for (slong e = filed->first[k]; e < filed->first[k + 1]; e++) {
            if (filed->earlier[e] < plan->block_start[k]) {
                lower->column[count++] = (int32_t)filed->earlier[e];
            }
        }
        seen_in[k] = k;
        for (slong e = filed->first[k]; e < filed->first[k + 1]; e++) {
            for (slong j = filed->earlier[e]; j >= plan->block_start[k] && seen_in[j] != k;
                 j = parent[j]) {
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

static void transpose_lower(analysis *plan)
{
    const slong size = plan->system->size;
    const dot_rows *lower = &plan->lower;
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
static void sort_lower(analysis *plan)
{
    const slong size = plan->system->size;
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

static void find_slots(analysis *plan, const edges *filed)
{
    const slong size = plan->system->size;
    slong *where = NEW_ARRAY(slong, size);
    plan->slot = NEW_ARRAY(slong, plan->system->first[size]);
    for (slong k = 0; k < size; k++) {
        for (slong e = plan->lower.first[k]; e < plan->lower.first[k + 1]; e++) {
            where[plan->lower.column[e]] = e;
        }
        for (slong e = filed->first[k]; e < filed->first[k + 1]; e++) {
            plan->slot[filed->entry[e]] = where[filed->earlier[e]];
        }
    }
    flint_free(where);
}

static void lay_out_factors(analysis *plan, bool vectors)
{
    edges filed;
    edges_init(&filed, plan);
    trace_lower(plan, &filed);
    transpose_lower(plan);
    sort_lower(plan);
    find_slots(plan, &filed);
    dot_rows_plan(&plan->lower, plan->system->size, vectors);
    dot_rows_plan(&plan->upper, plan->system->size, vectors);
    flint_free(filed.first);
    flint_free(filed.earlier);
    flint_free(filed.entry);
}

tipsy_status analysis_init(analysis *plan, const int_system *system, slong most_fill, bool vectors,
                           context *ctx)
{
    *plan = (analysis){.system = system};
    slong *component = NEW_ARRAY(slong, system->size);
    int *order = NEW_ARRAY(int, system->size);
    const slong blocks =
        reach_components(component, (pattern){system->size, system->first, system->column});
    const slong fill = order_for_low_fill(order, system, component);
    if (fill <= most_fill) {
        place_by_block(plan, order, component, blocks);
        lay_out_factors(plan, vectors);
    }
    flint_free(component);
    flint_free(order);
    if (fill == WORD_MAX) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "out of memory while ordering the states; try a smaller game");
    }
    return fill <= most_fill ? TIPSY_OK
                             : FAIL(ctx, TIPSY_ERROR_LIMIT, SYSTEM_TOO_LARGE, system->size,
                                    LIMIT_WORK_BYTES >> 30);
}

void analysis_clear(analysis *plan)
{
    dot_rows_clear(&plan->lower);
    dot_rows_clear(&plan->upper);
    flint_free(plan->order);
    flint_free(plan->place);
    flint_free(plan->block_start);
    flint_free(plan->mirror);
    flint_free(plan->slot);
}
