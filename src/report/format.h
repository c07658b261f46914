/* Output formats. Adding one is one file and one row in format.c. */
#ifndef REPORT_FORMAT_H
#define REPORT_FORMAT_H

#include "query/query.h"

/* Where and how to write. The caller checks the stream for errors. */
typedef struct {
    FILE *stream;
    const query *asked;
    const char *path;     /* of -o, or NULL; for a format that writes a second file beside it */
    bool decimal;         /* --decimal */
    bool standalone;      /* --standalone */
    slong terminal_width; /* 0 unless the stream is a terminal */
    slong sets_written;   /* result sets so far; a stream of graphs has many */
    slong rows_written;   /* in those sets; the caller counts both */
} writer;

/* A member is NULL where the format does not offer it. */
typedef struct {
    const char *name;
    tipsy_status (*write_results)(writer *out, const results *answers, context *ctx);
    void (*finish_results)(writer *out); /* after the last set; may be NULL */
    tipsy_status (*write_matrix)(writer *out, const named_matrix *matrix, context *ctx);
    bool for_reading; /* --decimal leaves the fractions out */
} format;

/* Finds a format that can write matrices, or results; else fails and lists those that can. */
tipsy_status format_find(const format **out, const char *name, bool for_matrix, context *ctx);

extern const format format_json, format_csv;

#endif
