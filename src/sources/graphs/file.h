/* Graph files of any format. Only graph6 and sparse6 hold more than one graph, and they are read
 * in the memory of two lines. */
#ifndef SOURCES_GRAPHS_FILE_H
#define SOURCES_GRAPHS_FILE_H

#include "sources/graphs/graph.h"
#include "text/file.h"

typedef struct {
    bool more;   /* graph_file_next has a graph to give, or an error */
    strbuf code; /* the graph6 or sparse6 of the last graph; empty in other formats */

    text_file text;
    const struct graph_format *format; /* NULL while the content has yet to tell */
    text_line next;                    /* the code after `code` */
} graph_file;

/* Takes over `text`, even if it fails. `format` is that of --input-format, or NULL. */
tipsy_status graph_file_open(graph_file *file, text_file *text, const char *format, context *ctx);
void graph_file_close(graph_file *file);

/* The next graph, which has a vertex. What it drops is noted. */
tipsy_status graph_file_next(graph *net, graph_file *file, context *ctx);

/* The graph of one graph6 or sparse6 code. */
tipsy_status graph_read_code(graph *net, const char *code, context *ctx);

#endif
