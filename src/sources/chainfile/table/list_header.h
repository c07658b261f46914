/* Which columns of a list hold from, to and the chance. */
#ifndef SOURCES_CHAINFILE_TABLE_LIST_HEADER_H
#define SOURCES_CHAINFILE_TABLE_LIST_HEADER_H

#include "sources/chainfile/table/table.h"

typedef struct {
    slong from, to, chance;
    slong width;         /* the most cells that a row may have */
    bool has_header;     /* as its first row */
    const char *heading; /* of the chances */
} list_columns;

/* Settles them by the table's first row, or else by their places. It refuses headings that do not
 * say, and tells the listing of rates. */
tipsy_status list_settle_columns(list_columns *columns, chain_table *table, context *ctx);

#endif
