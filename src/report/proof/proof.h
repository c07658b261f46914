/* Proofs and derived formulas, in each format that shows them. */
#ifndef REPORT_PROOF_PROOF_H
#define REPORT_PROOF_PROOF_H

#include "prove/proof.h"
#include "report/format.h"

typedef void (*proof_writer)(const writer *out, const proof_report *report);

/* Else fails, and lists the formats. */
tipsy_status proof_find_writer(proof_writer *out, const char *format_name, context *ctx);

void proof_write_text(const writer *out, const proof_report *report);
void proof_write_json(const writer *out, const proof_report *report);
void proof_write_latex(const writer *out, const proof_report *report);

/* A proof in sentences, with each formula between backquotes. */

/* "for `n >= 2` and `0 < p < 1`", "where `1-2*p != 0`" and "with `t = 1-c-r`", as far as they
 * apply. */
void proof_describe_scope(text_list *out, const proof *p);
/* The counterexample, or why the claim is undecided; nothing for one that is proved. */
void proof_describe_failure(strbuf *out, const proof *p);
/* How it was held against the rational solver. */
void proof_describe_check(strbuf *out, const proof *p);

#endif
