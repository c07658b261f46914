/* What the current row says if it heads the columns of a list or of a matrix. */
#ifndef TEXT_DELIMITED_HEADINGS_H
#define TEXT_DELIMITED_HEADINGS_H

#include "text/delimited/rows.h"

/* How a cell may spell a heading, which is in lower case. The cell's case never matters. */
typedef enum {
    HEADING_PUNCTUATED, /* "Node 1" and "node_1" for "node1" */
    HEADING_FIRST_WORD  /* "To state" and "to_state" for "to" */
} heading_spelling;

/* The first column that has this heading, or -1. */
slong headings_find(const delimited *rows, const char *heading, heading_spelling spelling);

/* Data frames head their columns 0, 1, 2 or 1, 2, 3. Returns that 0 or 1, or -1 for other rows. */
slong headings_count_from(const delimited *rows);

#endif
