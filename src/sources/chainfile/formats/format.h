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

/* It has one of the two readers; the second gets a table with at least one row. */
typedef struct {
    text_format told;
    tipsy_status (*read)(chain_listing *listing, text_reader *text, context *ctx);
    tipsy_status (*read_table)(chain_table *table, context *ctx);
} chain_format;

extern const chain_format chain_format_drn, chain_format_tra, chain_format_matrix,
    chain_format_list, chain_format_matrix_or_list;

/* Adds the labels of a .lab file to a listing that has its states. */
tipsy_status lab_read(chain_listing *listing, text_reader *text, context *ctx);

/* Opens the rows of `text`, which keeps them, and passes the titles. */
tipsy_status table_find(chain_table *table, chain_listing *listing, text_reader *text,
                        context *ctx);
cell_kind table_cell_kind(const chain_table *table, slong column);
bool table_cell_is_chance(const chain_table *table, slong column);
/* Makes row `first` the current one. */
void table_rewind(chain_table *table);

/* Looks among the first rows for one like "from,to,probability", and makes it `first`. */
bool list_find_header(chain_table *table);
tipsy_status list_read(chain_table *table, context *ctx);

#endif
