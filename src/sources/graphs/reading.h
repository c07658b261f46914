/* What the readers of graph formats share. A format is one file in formats/, declared here, and
 * one row in file.c. */
#ifndef SOURCES_GRAPHS_READING_H
#define SOURCES_GRAPHS_READING_H

#include "sources/graphs/draft.h"
#include "text/format_choice.h"

#define GRAPH_COMMENTS "#%"

/* A reader adds to the draft and records what it leaves out. */
typedef struct {
    text_reader text;
    bool format_given; /* the user named the format, so doubts about it are settled */
    graph_draft draft;
    bool weighted; /* weights were dropped */
    bool directed; /* the file says so */
    bool mirrored; /* each edge should come both ways, as in a full matrix */
} graph_reading;

typedef struct {
    text_format told;
    tipsy_status (*read)(graph_reading *in, context *ctx);
    bool has_cells; /* `read` finds the rows of the text open, and at least one there */
} graph_format;

extern const graph_format graph_format_graphml, graph_format_matrix_market, graph_format_dimacs,
    graph_format_gml, graph_format_adjacency, graph_format_foreign, graph_format_edge_list;

/* graph6 and sparse6 hold a graph a line, and are read from the stream. `start` starts a file. */
bool graph6_fits(const char *start);
/* Trims a line and drops its header. Returns whether a graph is left. */
bool graph6_trim(text_line *line);
tipsy_status graph6_read(graph_draft *draft, const char *code, context *ctx);

typedef enum {
    ENTRY_TEXT,
    ENTRY_ZERO,
    ENTRY_ONE,
    ENTRY_WEIGHT
} entry_kind;

/* Sorts decimals, fractions, TRUE and FALSE by all that a graph needs of their value. */
entry_kind graph_entry_kind(const char *text);

/* The vertices that word `first` of the line and the next one number from 1. */
tipsy_status graph_read_ends(slong ends[2], graph_reading *in, slong first, context *ctx);

/* Refuses a file that has fewer `things` than it announced. */
tipsy_status graph_check_complete(slong found, slong announced, const char *things, context *ctx);

#endif
