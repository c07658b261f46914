/* A simple undirected graph with named vertices. */
#ifndef SOURCES_GRAPHS_GRAPH_H
#define SOURCES_GRAPHS_GRAPH_H

#include <stdint.h>

#include "base/context.h"

/* So that a vertex, a degree or a distance fits in 12 bits, and all pairs fit in memory. */
#define LIMIT_VERTICES WORD(4096)

enum {
    UNREACHABLE = UINT16_MAX /* the distance between components */
};

/* The neighbours of v are neighbours[first[v]], ..., neighbours[first[v+1] - 1], increasing.
 * {0} is empty. */
typedef struct {
    slong vertices, edges;
    name_table names;     /* in the order of the vertices */
    slong *first;         /* size vertices + 1 */
    uint16_t *neighbours; /* size 2 edges */
} graph;

void graph_clear(graph *net);

static inline slong graph_degree(const graph *net, slong v)
{
    return net->first[v + 1] - net->first[v];
}

/* The distance from `source` to each vertex. O(vertices + edges). */
void graph_distances(uint16_t *distance, const graph *net, slong source);

/* Vertices count from 0; the first `left` form one side. */
tipsy_status graph_init_path(graph *net, slong vertices, context *ctx);
tipsy_status graph_init_bipartite(graph *net, slong left, slong right, context *ctx);

#endif
