/* A graph while its edges come in, in any order and any number of times. Its memory depends on
 * the number of vertices alone, so no file can make it large. */
#ifndef SOURCES_GRAPHS_DRAFT_H
#define SOURCES_GRAPHS_DRAFT_H

#include "sources/graphs/graph.h"

/* {0} is empty. */
typedef struct {
    name_table names;
    unsigned char *ways; /* for v < w, entry w(w-1)/2 + v: the directions given so far */
    slong capacity;
    slong given, edges, loops; /* the rest of those given are repeats, even if once each way */
    slong both_ways;           /* edges given in both directions */
    bool sort_numbers;         /* if all names are whole numbers, put the vertices in their order */
} graph_draft;

void draft_clear(graph_draft *draft);

/* Refuses a count past LIMIT_VERTICES. */
tipsy_status draft_check_vertices(slong count, context *ctx);
/* The vertex of that name, which is added if it is new. Fails past LIMIT_VERTICES. */
tipsy_status draft_vertex(slong *v, graph_draft *draft, const char *name, context *ctx);
/* Gives an empty draft `count` vertices, named from `least` up. It stays empty on failure. */
tipsy_status draft_number_vertices(graph_draft *draft, slong count, slong least, context *ctx);
void draft_add_edge(graph_draft *draft, slong from, slong to);

/* Initialises `net` and clears the draft. O(vertices^2). */
void draft_finish(graph *net, graph_draft *draft);

#endif
