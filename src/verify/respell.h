/* The edits that turn a cell's number into its correction, in the cell's own style. */
#ifndef VERIFY_RESPELL_H
#define VERIFY_RESPELL_H

#include "text/tables/file.h"
#include "verify/report.h"

typedef struct {
    text_span span; /* of the file's data */
    char *text;     /* what replaces it */
} text_edit;

/* {0} is empty. */
typedef struct {
    text_edit *items;
    slong count, capacity;
} edit_list;

/* Keeps the first `count` edits. */
void edit_list_truncate(edit_list *edits, slong count);

/* Appends the edits, in order and apart, for a cell that has a correction. Where the kind of number
 * stays, only digits and signs change; otherwise the number is written anew. */
void respell_cell(edit_list *edits, const table_file *file, const report_table *table,
                  const report_cell *cell);

#endif
