/* Which tables of a file are checked, and against which query. */
#ifndef VERIFY_CHOOSE_H
#define VERIFY_CHOOSE_H

#include "verify/audit.h"

/* Appends indices into file->places, and lists the tables left out for want of a comment. */
tipsy_status choose_tables(index_list *chosen, table_report *report, const table_file *file,
                           const audit_request *wanted, context *ctx);

/* Appends the arguments of a table's query. A file that its comment names is looked for beside the
 * table's own file first. */
tipsy_status choose_arguments(text_list *arguments, const table_file *file,
                              const table_place *place, const audit_request *wanted, context *ctx);

#endif
