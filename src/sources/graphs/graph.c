/* Distances in a graph, and the graphs that are built in. */
#include "sources/graphs/graph.h"

#include "sources/graphs/draft.h"

void graph_clear(graph *net)
{
    names_clear(&net->names);
    flint_free(net->first);
    flint_free(net->neighbours);
    *net = (graph){0};
}

void graph_distances(uint16_t *distance, const graph *net, slong source)
{
    uint16_t queue[LIMIT_VERTICES];
    for (slong v = 0; v < net->vertices; v++) {
        distance[v] = UNREACHABLE;
    }
    distance[source] = 0;
    queue[0] = (uint16_t)source;
    for (slong head = 0, tail = 1; head < tail && tail < net->vertices; head++) {
        const slong v = queue[head];
        for (slong i = net->first[v]; i < net->first[v + 1]; i++) {
            const uint16_t w = net->neighbours[i];
            if (distance[w] == UNREACHABLE) {
                distance[w] = (uint16_t)(distance[v] + 1);
                queue[tail++] = w;
            }
        }
    }
}

tipsy_status graph_init_path(graph *net, slong vertices, context *ctx)
{
    graph_draft draft = {0};
    TRY(draft_number_vertices(&draft, vertices, 0, ctx));
    for (slong v = 1; v < vertices; v++) {
        draft_add_edge(&draft, v - 1, v);
    }
    draft_finish(net, &draft);
    return TIPSY_OK;
}

tipsy_status graph_init_bipartite(graph *net, slong left, slong right, context *ctx)
{
    graph_draft draft = {0};
    TRY(draft_check_vertices(FLINT_MAX(left, right), ctx)); /* the sum must not overflow */
    TRY(draft_number_vertices(&draft, left + right, 0, ctx));
    for (slong w = left; w < left + right; w++) {
        for (slong v = 0; v < left; v++) {
            draft_add_edge(&draft, v, w);
        }
    }
    draft_finish(net, &draft);
    return TIPSY_OK;
}
