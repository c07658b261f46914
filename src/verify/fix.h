/* A file with its failing cells corrected, and every other byte kept. */
#ifndef VERIFY_FIX_H
#define VERIFY_FIX_H

#include "text/tables/file.h"
#include "verify/report.h"

/* Appends the bytes of the corrected file, in its own encoding, and counts the cells changed.
 * `report` is of this file alone. A cell that cannot be corrected gets a note. */
tipsy_status fix_file(strbuf *out, slong *fixed, const table_file *file, const table_report *report,
                      context *ctx);

#endif
