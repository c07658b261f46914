/* Where the edges of an edge list start, and in which columns they stand. */
#ifndef SOURCES_GRAPHS_FORMATS_EDGE_HEADER_H
#define SOURCES_GRAPHS_FORMATS_EDGE_HEADER_H

#include "sources/graphs/reading.h"

typedef struct {
    slong first_row; /* the rows before it are titles or a header */
    slong column[2];
    bool has_header;
} edge_layout;

/* Notes each row that it skips or keeps on a guess. */
edge_layout edge_layout_find(delimited *rows, context *ctx);

/* Whether the current row has headings such as source and target, and in which columns. */
bool edge_find_headings(slong column[2], const delimited *rows);

/* The cells of the current row before a comment or NetworkX's "{...}". */
slong edge_row_width(const delimited *rows);

#endif
