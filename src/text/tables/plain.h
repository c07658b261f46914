/* A cell's text without its markup, which can remember where each byte came from. */
#ifndef TEXT_TABLES_PLAIN_H
#define TEXT_TABLES_PLAIN_H

#include "text/tables/grid.h"

typedef struct {
    table_span own;   /* the token that printed it; empty if that cannot be changed by itself */
    table_span outer; /* the token, or the whole command such as \frac{1}{2} that holds it */
    bool math;        /* `outer` stands in math mode */
} table_origin;

/* {0} is empty; {.traced = true} also fills `origins`. */
typedef struct {
    strbuf text;
    bool traced;
    table_origin *origins; /* one for each byte of the text */
    slong capacity;
    slong first_offset; /* where the text starts in the file */
    slong columns;      /* what a \multicolumn said, or 0 */
} table_plain;

void table_plain_clear(table_plain *plain);
/* Appends text[0, length). Blanks at the start of the cell are dropped. */
void table_plain_add(table_plain *plain, const char *text, slong length, table_origin origin);
/* Appends a space, unless the text ends with one. */
void table_plain_add_space(table_plain *plain, table_origin origin);
/* Drops the spaces at the end. */
void table_plain_trim(table_plain *plain);

#endif
