/* Output formats, and the writer that sends each kind of result to one of them.
 * Adding a format is one file in formats/ that defines its `format`, and one row in format.c. */
#ifndef REPORT_FORMAT_H
#define REPORT_FORMAT_H

#include "prove/proof.h"
#include "query/query.h"
#include "query/strategy.h"
#include "verify/report.h"

typedef struct format format;

/* Where and how to write. The caller checks the stream for errors. */
typedef struct {
    const format *format;
    FILE *stream;
    const query *asked; /* proofs and audits need none */
    bool decimal;       /* --decimal */
    bool standalone;    /* --standalone */
    bool steps;         /* --steps: show each proof's argument */
    bool all;           /* --all: also list the cells that hold */
    bool colour;
    slong terminal_width; /* 0 unless the stream is a terminal */
    /* The writer's own, from 0. A stream of graphs, or a strategy's sweep, has many sets. */
    slong sets_written, rows_written;
} writer;

typedef struct {
    const proof_list *proofs;
    bool derived; /* they come from proofs_derive */
    bool listed;  /* they come from a file, so they are a list even if there is one */
} proof_report;

/* A function is NULL where the format does not offer it. */
struct format {
    const char *name;
    tipsy_status (*write_results)(const writer *out, const results *answers, context *ctx);
    tipsy_status (*write_matrix)(const writer *out, const named_matrix *matrix, context *ctx);
    void (*write_strategy)(const writer *out, const strategy *best);
    void (*write_proofs)(const writer *out, const proof_report *report);
    void (*write_audit)(const writer *out, const table_report *report);
    void (*finish)(const writer *out); /* after the last set of results or strategy */
    /* Set if a strategy is a picture, of one sweep point: fails if it cannot show this game. */
    tipsy_status (*check_board)(const model *m, context *ctx);
    bool for_reading;    /* --decimal leaves the fractions out */
    bool keeps_any_name; /* in a matrix, where the others spell out the odd ones */
    bool keeps_ends;     /* even where a live state cannot be left */
    bool shows_jumps;    /* of Q, and so not its diagonal */
    bool exact_strategy; /* a strategy's values must be in lowest terms */
};

typedef enum {
    SUBJECT_RESULTS,
    SUBJECT_MATRIX,
    SUBJECT_STRATEGY,
    SUBJECT_PROOFS,
    SUBJECT_AUDIT /* of printed tables */
} format_subject;

/* The formats that can write a subject, from index 0; NULL past the last. */
const format *format_at(format_subject subject, slong index);
/* Finds one of them by name; else fails and lists them. */
tipsy_status format_find(const format **out, const char *name, format_subject subject,
                         context *ctx);

/* Results come once for each game, and a strategy once for each sweep point, so these count them.
 * Proofs and audits come once, and go to the format's own function. */
tipsy_status writer_add_results(writer *out, const results *answers, context *ctx);
void writer_add_strategy(writer *out, const strategy *best);
/* Fits the matrix to the format, and writes it. */
tipsy_status writer_add_matrix(const writer *out, named_matrix *matrix, context *ctx);
/* Ends the output, whatever its subject. */
void writer_finish(writer *out);

/* For formats: each writes `text`, and then empties it or clears it. */
void write_pending(FILE *stream, strbuf *text);
void write_last(FILE *stream, strbuf *text);

#endif
