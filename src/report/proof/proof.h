/* Proofs and derived formulas, in each format that shows them. */
#ifndef REPORT_PROOF_PROOF_H
#define REPORT_PROOF_PROOF_H

#include "prove/proof.h"
#include "report/format.h"

typedef struct {
    const proof_list *proofs;
    bool derived; /* they come from proofs_derive */
    bool listed;  /* they come from a file, so they are a list even if there is one */
    bool steps;   /* show each argument, in formats made for reading */
} proof_report;

typedef void (*proof_writer)(writer *out, const proof_report *report);

/* Else fails, and lists the formats. */
tipsy_status proof_find_writer(proof_writer *out, const char *format_name, context *ctx);

void proof_write_text(writer *out, const proof_report *report);
void proof_write_json(writer *out, const proof_report *report);
void proof_write_latex(writer *out, const proof_report *report);

/* A proof in sentences, with each formula between backquotes. */

/* "for `n >= 2` and `0 < p < 1`", "where `1-2*p != 0`" and "with `t = 1-c-r`", as far as they
 * apply. */
void proof_describe_scope(text_list *out, const proof *p);
/* The counterexample, or why the claim is undecided; nothing for one that is proved. */
void proof_describe_failure(strbuf *out, const proof *p);
/* How it was held against the rational solver. */
void proof_describe_check(strbuf *out, const proof *p);

#endif
