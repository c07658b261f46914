/* Writing one line a result, fast. Turning large fractions into digits is most of a large run,
 * so it is spread over threads, and each distinct denominator is converted once. */
#ifndef REPORT_PARALLEL_ROWS_H
#define REPORT_PARALLEL_ROWS_H

#include "report/digits.h"
#include "report/format.h"

typedef struct {
    const digit_table *table;
    const char *denominator; /* its digits */
} large_fraction;

typedef struct {
    const writer *out;
    const results *answers;
    const result_row *row;
    const value *value;
    const large_fraction *large; /* NULL for other values */
    const void *data;            /* the caller's */
} row_view;

/* As value_append_exact, but faster if `large` is not NULL. */
void rows_append_exact(strbuf *line, const value *v, const large_fraction *large);

/* Writes what `append` makes of each row, in order. `append` runs on several threads. */
void rows_write(const writer *out, const results *answers,
                void (*append)(strbuf *line, const row_view *view), const void *data, context *ctx);

#endif
