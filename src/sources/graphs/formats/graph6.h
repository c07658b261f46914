/* graph6 and sparse6, which hold a graph a line. */
#ifndef SOURCES_GRAPHS_FORMATS_GRAPH6_H
#define SOURCES_GRAPHS_FORMATS_GRAPH6_H

#include "sources/graphs/draft.h"
#include "text/lines.h"

/* Whether a file that starts so holds such codes. */
bool graph6_fits(const char *start);
/* Trims a line and drops its header. Returns whether a graph is left. */
bool graph6_trim(text_line *line);
tipsy_status graph6_read(graph_draft *draft, const char *code, context *ctx);

#endif
