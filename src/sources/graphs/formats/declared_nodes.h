/* The nodes of GML and GraphML: each is declared once by an id, before or after the edges that
 * use it, and may have a label. */
#ifndef SOURCES_GRAPHS_FORMATS_DECLARED_NODES_H
#define SOURCES_GRAPHS_FORMATS_DECLARED_NODES_H

#include "sources/graphs/reading.h"

typedef struct {
    slong line; /* where it first came up */
    bool declared;
    char *label; /* or NULL */
} node_record;

/* {0} is empty. The records follow the vertices of the draft, whose names are the ids. */
typedef struct {
    node_record *records;
    slong count, capacity;
} node_list;

void nodes_clear(node_list *nodes);

/* A NULL id, source or target is reported as missing. */
tipsy_status nodes_declare(slong *v, node_list *nodes, graph_reading *in, const char *id,
                           context *ctx);
tipsy_status nodes_join(node_list *nodes, graph_reading *in, const char *source, const char *target,
                        context *ctx);
void nodes_set_label(node_list *nodes, slong v, const char *label);

/* Checks that every node was declared. With `use_labels`, the labels become the names, if all
 * nodes have one and no two the same. */
tipsy_status nodes_finish(const node_list *nodes, graph_reading *in, bool use_labels, context *ctx);

#endif
