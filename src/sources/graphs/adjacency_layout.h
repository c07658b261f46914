/* Where the names and the entries of an adjacency matrix stand among rows of cells. */
#ifndef SOURCES_GRAPHS_ADJACENCY_LAYOUT_H
#define SOURCES_GRAPHS_ADJACENCY_LAYOUT_H

#include "sources/graphs/format.h"

enum {
    SMALL_MATRIX = 4 /* an edge list with weights may well be this wide */
};

typedef struct {
    slong first_row; /* the index of the first row of entries */
    bool has_header, has_labels;
    bool names_agree; /* the first row's label is the first column's name */
    slong corner;     /* cells of the header before the names */
    slong size;
} adjacency_layout;

/* There must be a row. */
adjacency_layout adjacency_layout_find(delimited *rows);

#endif
