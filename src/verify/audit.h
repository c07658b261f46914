/* Checks the printed tables of a file. */
#ifndef VERIFY_AUDIT_H
#define VERIFY_AUDIT_H

#include "text/tables/file.h"
#include "text/words.h"
#include "verify/report.h"

typedef struct {
    slong line;        /* of the one table to check, or 0 */
    text_list game;    /* GAME and the words after it; if empty, the comments have them */
    text_list options; /* of the query, added to those words */
    char mark;         /* the decimal mark, or NUL to go by each table's numbers */
} audit_request;

/* Adds to `report` the table around the line; else, given a game, the file's only table; else every
 * table with a comment. A table with no cell to check is an error; a file with none is listed as
 * skipped. */
tipsy_status audit_file(table_report *report, table_file *file, const audit_request *wanted,
                        context *ctx);

#endif
