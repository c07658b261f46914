/* The parts of the latex format that have files of their own. */
#ifndef REPORT_FORMATS_LATEX_LATEX_H
#define REPORT_FORMATS_LATEX_LATEX_H

#include "report/latex/document.h"
#include "report/tables/cells.h"

/* Writes results as booktabs tabulars: wide ones in parts, long ones as longtable. Returns false,
 * writing nothing, if some column does not fit the page beside the labels. Either way it limits
 * the printer's fractions to what the labels leave of the page. */
bool latex_write_tabulars(const writer *out, const results *answers, value_printer *printer);

tipsy_status latex_write_matrix(const writer *out, const named_matrix *matrix, context *ctx);
void latex_write_proofs(const writer *out, const proof_report *report);

#endif
