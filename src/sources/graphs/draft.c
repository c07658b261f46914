/* Collects edges in a triangle of flags, and turns that into lists of neighbours. */
#include "sources/graphs/draft.h"

#include <string.h>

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

tipsy_status draft_check_vertices(slong count, context *ctx)
{
    if (count > LIMIT_VERTICES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the graph has more than %ld vertices, the limit for a game on all pairs; "
                    "use a smaller graph",
                    LIMIT_VERTICES);
    }
    return TIPSY_OK;
}

tipsy_status draft_vertex(slong *v, graph_draft *draft, const char *name, context *ctx)
{
    *v = names_find(&draft->names, name);
    if (*v < 0) {
        TRY(draft_check_vertices(draft->names.count + 1, ctx));
        *v = names_add(&draft->names, name);
        RESERVE(draft->ways, draft->capacity, row_start(*v + 1));
        memset(draft->ways + row_start(*v), 0, (size_t)*v);
    }
    return TIPSY_OK;
}

tipsy_status draft_number_vertices(graph_draft *draft, slong count, slong least, context *ctx)
{
    TRY(draft_check_vertices(count, ctx));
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
    draft->given++;
    if (from == to) {
        draft->loops++;
        return;
    }
    unsigned char *ways = ways_between(draft, from, to);
    const unsigned char way = from < to ? UPWARDS : DOWNWARDS;
    draft->edges += *ways == 0;
    draft->both_ways += *ways != 0 && (*ways & way) == 0;
    *ways |= way;
}

void draft_finish(graph *net, graph_draft *draft)
{
    const slong n = draft->names.count;
    slong *place = draft->sort_numbers ? names_sort_by_number(&draft->names) : NULL;
    slong *drafted = NEW_ARRAY(slong, n); /* what each vertex is in the draft */
    for (slong v = 0; v < n; v++) {
        drafted[place != NULL ? place[v] : v] = v;
    }
    *net = (graph){.vertices = n,
                   .edges = draft->edges,
                   .names = draft->names,
                   .first = NEW_ARRAY(slong, n + 1),
                   .neighbours = NEW_ARRAY(uint16_t, 2 * draft->edges)};
    slong filled = 0;
    for (slong v = 0; v < n; v++) {
        for (slong w = 0; w < n; w++) {
            if (w != v && *ways_between(draft, drafted[v], drafted[w]) != 0) {
                net->neighbours[filled++] = (uint16_t)w;
            }
        }
        net->first[v + 1] = filled;
    }
    flint_free(place);
    flint_free(drafted);
    draft->names = (name_table){0};
    draft_clear(draft);
}
