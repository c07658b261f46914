/* What checking found: a verdict for each cell, and a list of what was not checked. */
#ifndef VERIFY_REPORT_H
#define VERIFY_REPORT_H

#include "measures/measure.h"
#include "text/printed_number.h"

typedef enum {
    VERDICT_EXACT,
    VERDICT_ROUNDED,   /* within half a unit of the last printed place */
    VERDICT_TRUNCATED, /* the true value cut off, where rounding would give another digit */
    VERDICT_WRONG,
    VERDICT_UNDECIDED,
    CELL_VERDICTS
} cell_verdict;

typedef enum {
    CELL_NUMBER,
    CELL_FORMULA,
    CELL_UNREADABLE
} cell_content;

/* Strings that are not const are the cell's own, and may be NULL. The rest are in `texts`. */
typedef struct {
    slong table, line;
    slong row, column; /* of the table */
    text_span source;
    measure what;
    const char *state, *target; /* the target is NULL unless the measure has one */
    slong point;

    char *text; /* plain; of a formula, as it is written */
    cell_content content;
    char *formula;       /* in plain syntax; NULL if it cannot be read */
    number_parts number; /* of `text` */
    bool percent;        /* a heading says so */
    bool exact_only;     /* it is a whole number under the heading "exact" */
    bool doubtful;       /* the table does not show which reading of "1,044" is meant */
    bool shared;         /* it spans several columns, so no one value can mend it */

    cell_verdict verdict;
    bool misnamed;   /* its whole column or row fits another measure, so it is not to be mended */
    char *true_text; /* a decimal, "inf" or a formula */
    char *corrected; /* what should be printed, as "0.0721", "1.2e-4", "3/4" or "inf" */
    char *hint;      /* what explains a wrong cell, or why one is undecided */
} report_cell;

typedef struct {
    const char *file;
    slong line;
    slong index; /* among the tables of its file */
    char mark;   /* its decimal mark */
    name_table swept;
    fmpq *points; /* of its cells: point i gives name k the value points[i * swept.count + k] */
    slong point_count;
    bool owns_points; /* else an earlier table of the same sweep does */
    slong counts[CELL_VERDICTS];
} report_table;

typedef struct {
    const char *file;
    slong line;
    char *what; /* "the row 'Simulated': it names no measure" */
} report_skip;

/* {0} is empty. */
typedef struct {
    report_cell *cells; /* by table, and in reading order */
    slong count, capacity;
    report_table *tables;
    slong table_count, table_capacity;
    report_skip *skips;
    slong skip_count, skip_capacity;
    slong counts[CELL_VERDICTS];
    bool strict; /* a truncated cell fails */
    name_table texts;
} table_report;

void report_clear(table_report *report);
/* A copy of `text` that lasts as long as the report. */
const char *report_keep(table_report *report, const char *text);
void report_add_skip(table_report *report, const char *file, slong line, const char *format, ...)
    PRINTF_LIKE(4);

bool report_fails(const table_report *report, cell_verdict verdict);
const char *report_verdict_name(cell_verdict verdict);

/* Appends the cell as it is printed, less its footnote marks: "6E-5", "3/4", "inf". */
void report_append_printed(strbuf *out, const report_cell *cell);

#endif
