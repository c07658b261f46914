/* What the readers of graph formats share. Adding a format is one file and one row in
 * graph_file.c. */
#ifndef SOURCES_GRAPHS_FORMAT_H
#define SOURCES_GRAPHS_FORMAT_H

#include "sources/graphs/draft.h"
#include "text/delimited/rows.h"

#define GRAPH_COMMENTS "#%"
#define GRAPH_DIGITS "0123456789"

/* A reader adds to the draft and records what it leaves out. Its messages name no place: the
 * caller adds the file and `line`. */
typedef struct {
    const text_file *file;
    bool format_given; /* the user named the format, so doubts about it are settled */
    graph_draft draft;
    slong line;    /* being read; 0 for the file as a whole */
    bool located;  /* the message has its place already */
    bool weighted; /* weights were dropped */
    bool directed; /* the file says so */
    bool mirrored; /* each edge should come both ways, as in a full matrix */
} graph_reading;

bool looks_like_graphml(const text_file *file);
bool looks_like_gml(const text_file *file);
bool looks_like_matrix_market(const text_file *file);
bool looks_like_dimacs(const text_file *file);
bool looks_like_adjacency(const text_file *file);

tipsy_status read_graphml(graph_reading *in, context *ctx);
tipsy_status read_gml(graph_reading *in, context *ctx);
tipsy_status read_matrix_market(graph_reading *in, context *ctx);
tipsy_status read_dimacs(graph_reading *in, context *ctx);
tipsy_status read_adjacency(graph_reading *in, context *ctx);
tipsy_status read_edge_list(graph_reading *in, context *ctx);

/* graph6 and sparse6 hold a graph a line. `start` is the start of a file. */
bool looks_like_graph6(const char *start);
/* Trims a line and drops its header. Returns whether a graph is left. */
bool graph6_trim(text_line *line);
tipsy_status read_graph6(graph_draft *draft, const char *code, context *ctx);

typedef enum {
    ENTRY_TEXT,
    ENTRY_ZERO,
    ENTRY_ONE,
    ENTRY_WEIGHT
} entry_kind;

/* Sorts decimals, fractions, TRUE and FALSE by all that a graph needs of their value. */
entry_kind graph_entry_kind(const char *text);

enum {
    MOST_WORDS = 6
};

/* The first words of a line; {0} is before the first line. */
typedef struct {
    text_line line;
    strbuf words[MOST_WORDS];
    slong count;
} word_line;

void word_line_clear(word_line *at);
/* Steps to the next line that has a word and starts with no character of `comments`. */
bool word_line_next(word_line *at, const text_file *file, const char *comments);
/* "" past the last word. */
const char *word_at(const word_line *at, slong index);
/* The vertex that a word numbers from 1. */
tipsy_status word_vertex(slong *v, const word_line *at, slong index, const graph_draft *draft,
                         context *ctx);

/* Opens the file as rows of cells, and hands them to `read` if there are any. */
tipsy_status graph_read_rows(graph_reading *in,
                             tipsy_status (*read)(graph_reading *in, delimited *rows, context *ctx),
                             context *ctx);
/* Makes row `index` the current one. */
void graph_seek_row(delimited *rows, slong index);

/* Refuses a file that has fewer `things` than it announced. */
tipsy_status graph_check_complete(slong found, slong announced, const char *things, context *ctx);

#endif
