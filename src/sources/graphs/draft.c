#include "sources/graphs/draft.h"

#include <stdlib.h>
#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"

enum {
    UPWARDS = 1,
    DOWNWARDS = 2
};

static slong row_start(slong w)
{
    return w * (w - 1) / 2;
}

static unsigned char *ways_between(const graph_draft *draft, slong v, slong w)
{
    return &draft->ways[row_start(FLINT_MAX(v, w)) + FLINT_MIN(v, w)];
}

void draft_clear(graph_draft *draft)
{
    names_clear(&draft->names);
    flint_free(draft->ways);
    *draft = (graph_draft){0};
}

tipsy_status draft_vertex(slong *v, graph_draft *draft, const char *name, context *ctx)
{
    *v = names_find(&draft->names, name);
    if (*v < 0) {
        TRY(graph_check_vertices(draft->names.count + 1, ctx));
        *v = names_add(&draft->names, name);
        RESERVE(draft->ways, draft->capacity, row_start(*v + 1));
        memset(draft->ways + row_start(*v), 0, (size_t)*v);
    }
    return TIPSY_OK;
}

tipsy_status draft_number_vertices(graph_draft *draft, slong count, slong least, context *ctx)
{
    TRY(graph_check_vertices(count, ctx));
    for (slong i = 0; i < count; i++) {
        char name[24];
        slong v;
        snprintf(name, sizeof name, "%ld", least + i);
        TRY(draft_vertex(&v, draft, name, ctx));
    }
    return TIPSY_OK;
}

void draft_add_edge(graph_draft *draft, slong from, slong to)
{
    if (from == to) {
        draft->loops++;
        return;
    }
    unsigned char *ways = ways_between(draft, from, to);
    const unsigned char way = from < to ? UPWARDS : DOWNWARDS;
    draft->edges += *ways == 0;
    draft->repeats += *ways != 0;
    draft->both_ways += *ways != 0 && (*ways & way) == 0;
    *ways |= way;
}

typedef struct {
    slong vertex, number;
} ranked;

static int compare_ranked(const void *left, const void *right)
{
    const ranked *a = left;
    const ranked *b = right;
    if (a->number != b->number) {
        return a->number < b->number ? -1 : 1;
    }
    return (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

/* The draft's vertices in their final order. */
static ranked *final_order(const graph_draft *draft)
{
    ranked *order = NEW_ARRAY(ranked, draft->names.count);
    bool sort = draft->sort_numbers;
    for (slong v = 0; v < draft->names.count; v++) {
        order[v].vertex = v;
        sort = sort && ascii_read_count(&order[v].number, draft->names.items[v]);
    }
    if (sort) {
        qsort(order, (size_t)draft->names.count, sizeof *order, compare_ranked);
    }
    return order;
}

void draft_finish(graph *net, graph_draft *draft)
{
    const slong n = draft->names.count;
    ranked *order = final_order(draft);
    *net = (graph){.vertices = n,
                   .edges = draft->edges,
                   .first = NEW_ARRAY(slong, n + 1),
                   .neighbours = NEW_ARRAY(uint16_t, 2 * draft->edges)};
    slong filled = 0;
    for (slong v = 0; v < n; v++) {
        names_add(&net->names, draft->names.items[order[v].vertex]);
        for (slong w = 0; w < n; w++) {
            if (w != v && *ways_between(draft, order[v].vertex, order[w].vertex) != 0) {
                net->neighbours[filled++] = (uint16_t)w;
            }
        }
        net->first[v + 1] = filled;
    }
    flint_free(order);
    draft_clear(draft);
}
