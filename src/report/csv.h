#ifndef REPORT_CSV_H
#define REPORT_CSV_H

#include "base/strbuf.h"

/* Appends users' text as one field, quoted where it must be. Text that a spreadsheet would run
 * as a formula gets an apostrophe before it. */
void csv_append_text(strbuf *line, const char *text);

#endif
