/* The steps that audit.c and then fix.c take, in their order. */
#ifndef VERIFY_STEPS_H
#define VERIFY_STEPS_H

#include "verify/audit.h"
#include "verify/layout/headed_values.h"

/* Appends indices into file->tables, and lists the tables left out for want of a comment. */
tipsy_status choose_tables(index_list *chosen, table_report *report, const table_file *file,
                           const audit_request *wanted, context *ctx);

/* Appends the arguments of a table's query. A file that its comment names is looked for beside the
 * table's own file first. */
tipsy_status choose_arguments(text_list *arguments, const table_file *file,
                              const found_table *table, const audit_request *wanted, context *ctx);

/* Makes cells of the report's last table from its values, and sets its decimal mark. `mark` is the
 * user's choice, or NUL to go by the table's own numbers. Blank cells are listed as skipped. */
void cells_add(const headed_values *values, const table_file *file, char mark,
               const table_reading *reading);

/* Judges the report's cells from `first` on, which all belong to the query that `arguments` make.
 * Each cell's state takes the name that the game has for it. An error of the query is located at
 * `line`, and one of a state at its cell. */
tipsy_status solve_and_judge(slong first, const text_list *arguments, slong line,
                             const table_reading *reading, context *ctx);

/* Among the same cells, marks and notes each column or row that fits another measure. It solves
 * nothing unless two wrong cells have a measure in common. */
void misnamed_find(slong first, const text_list *arguments, const table_reading *reading,
                   context *ctx);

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
