/* What matrices and lists of transitions share: rows of cells, and what those look like. */
#ifndef SOURCES_CHAINFILE_TABLE_H
#define SOURCES_CHAINFILE_TABLE_H

#include "sources/chainfile/formats.h"

typedef enum {
    CELL_EMPTY,
    CELL_COUNT,   /* digits alone: a chance or a state */
    CELL_CHANCE,  /* any other number, or a formula whose names all have values */
    CELL_FORMULA, /* one in short names that lack values: a chance or a state */
    CELL_WORDS
} cell_kind;

typedef struct {
    chain_listing *listing;
    delimited rows;
    slong first;  /* the index of the first row after the titles */
    slong height; /* the rows from there on */
    slong width;  /* the most cells in those */
    /* A list's columns, and whether its first row names them. */
    slong from, to, chance;
    bool has_header;
} chain_table;

cell_kind table_cell_kind(const chain_table *table, slong column);
bool table_cell_is_chance(const chain_table *table, slong column);
/* Makes row `first` the current one. */
void table_rewind(chain_table *table);
/* Puts the file and the current row's line before the message of a failure. */
tipsy_status table_locate(tipsy_status status, const chain_table *table, context *ctx);

typedef enum {
    NAMES_NONE = 0,
    NAMES_ABOVE = 1,
    NAMES_LEFT = 2,
    NAMES_BOTH = NAMES_ABOVE | NAMES_LEFT
} matrix_names;

/* Where a matrix has its states' names. Returns whether the entries then make a square. */
bool table_find_matrix(matrix_names *names, chain_table *table);
tipsy_status table_read_matrix(chain_table *table, context *ctx);

/* Looks among the first rows for one like "from,to,probability", and makes it `first`. */
bool table_find_list_header(chain_table *table);
tipsy_status table_read_list(chain_table *table, context *ctx);

#endif
