/* The formats of chain files. Each is one file in this folder, declared here, and one row in
 * ../file.c. A reader adds states, entries and labels to the listing, in any order. */
#ifndef SOURCES_CHAINFILE_FORMATS_FORMAT_H
#define SOURCES_CHAINFILE_FORMATS_FORMAT_H

#include "sources/chainfile/listing.h"
#include "text/reader.h"

/* Rows of cells below their titles, as matrices and lists of transitions have them. */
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

typedef tipsy_status chain_reader(chain_listing *listing, text_reader *text, context *ctx);
/* The table has at least one row. */
typedef tipsy_status table_reader(chain_table *table, context *ctx);

format_test drn_fits, tra_fits;
chain_reader drn_read, tra_read;
table_reader matrix_read, list_read, matrix_or_list_read;
/* Adds the labels of a .lab file to a listing that has its states. */
chain_reader lab_read;

/* Opens the rows of `text`, which keeps them, and passes the titles. */
tipsy_status table_find(chain_table *table, chain_listing *listing, text_reader *text,
                        context *ctx);
cell_kind table_cell_kind(const chain_table *table, slong column);
bool table_cell_is_chance(const chain_table *table, slong column);
/* Makes row `first` the current one. */
void table_rewind(chain_table *table);

/* Looks among the first rows for one like "from,to,probability", and makes it `first`. */
bool list_find_header(chain_table *table);

#endif
