/* Reports of checked tables. */
#ifndef REPORT_VERIFY_VERIFY_H
#define REPORT_VERIFY_VERIFY_H

#include "report/format.h"

typedef struct {
    FILE *stream;
    bool all; /* also list the cells that hold */
    bool colour;
} verify_style;

/* A line "file:line: verdict: ..." for each cell that is not right, what was skipped, and a
 * summary.
 */
void verify_write_text(const verify_style *style, const table_report *report);
/* Every cell, each table's counts, what was skipped, and the summary. */
void verify_write_json(FILE *stream, const table_report *report);
void audit_write_text(const writer *out, const table_report *report);
void audit_write_json(const writer *out, const table_report *report);

#endif
