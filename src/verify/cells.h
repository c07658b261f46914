/* Turns the entries of one table into cells of the report, ready to be judged. */
#ifndef VERIFY_CELLS_H
#define VERIFY_CELLS_H

#include "text/tables/file.h"
#include "verify/layout/entries.h"

/* The cells belong to the report's last table, whose decimal mark is set here. `mark` is the user's
 * choice, or NUL to go by the table's own numbers. Blank cells are listed as skipped. */
void cells_add(const table_entries *entries, const table_file *file, char mark,
               const table_reading *reading);

#endif
