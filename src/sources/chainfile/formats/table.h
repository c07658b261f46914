/* What matrices and lists of transitions share: rows of cells below the titles. */
#ifndef SOURCES_CHAINFILE_FORMATS_TABLE_H
#define SOURCES_CHAINFILE_FORMATS_TABLE_H

#include "sources/chainfile/formats/format.h"

typedef struct {
    chain_listing *listing;
    text_reader *text;
    delimited *rows; /* those of `text` */
    slong first;     /* the index of the first row after the titles */
    slong height;    /* the rows from there on */
    slong width;     /* the most cells in those */
    /* A list's columns, and whether its first row names them. */
    slong from, to, chance;
    bool has_header;
} chain_table;

/* Passes the titles, and hands the table to `read` if a row is left. */
tipsy_status table_read_with(tipsy_status (*read)(chain_table *table, context *ctx),
                             chain_listing *listing, text_reader *text, context *ctx);

cell_kind table_cell_kind(const chain_table *table, slong column);
bool table_cell_is_chance(const chain_table *table, slong column);
/* Makes row `first` the current one. */
void table_rewind(chain_table *table);

/* matrix.c */

typedef enum {
    NAMES_NONE = 0,
    NAMES_ABOVE = 1,
    NAMES_LEFT = 2,
    NAMES_BOTH = NAMES_ABOVE | NAMES_LEFT
} matrix_names;

/* Where a matrix has its states' names. Returns whether the entries then make a square. */
bool matrix_find_names(matrix_names *names, chain_table *table);
tipsy_status matrix_read(chain_table *table, context *ctx);

/* list.c */

/* Looks among the first rows for one like "from,to,probability", and makes it `first`. */
bool list_find_header(chain_table *table);
tipsy_status list_read(chain_table *table, context *ctx);

#endif
