/* The parts of the text format that have files of their own. */
#ifndef REPORT_FORMATS_TEXT_TEXT_H
#define REPORT_FORMATS_TEXT_TEXT_H

#include "report/format.h"

void text_write_strategy(const writer *out, const strategy *best);
void text_write_proofs(const writer *out, const proof_report *report);
void text_write_audit(const writer *out, const table_report *report);

#endif
