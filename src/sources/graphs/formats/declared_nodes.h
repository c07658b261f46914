/* The nodes of GML and GraphML: each is declared once by an id, before or after the edges that
 * use it, and may have a label. */
#ifndef SOURCES_GRAPHS_FORMATS_DECLARED_NODES_H
#define SOURCES_GRAPHS_FORMATS_DECLARED_NODES_H

#include "base/text_list.h"
#include "sources/graphs/reading.h"

/* {0} is empty. The lists follow the vertices of the draft, whose names are the ids. */
typedef struct {
    index_list awaited; /* the line where each first came up, or 0 once it is declared */
    text_list labels;   /* "" for none */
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
