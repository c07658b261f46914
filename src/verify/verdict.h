/* Verdicts, decided in integer arithmetic at the precision that a cell prints. */
#ifndef VERIFY_VERDICT_H
#define VERIFY_VERDICT_H

#include "algebra/value.h"
#include "verify/report.h"

/* The verdict on a finite printed number if the truth is x, which need not be in lowest terms. */
cell_verdict verdict_at(const printed_number *number, const char *text, const fmpq_t x);

/* Sets the cell's verdict, truth, correction and hint. Returns false if a narrower enclosure could
 * change any of them; the verdict is then what holds for all of this one, or undecided. */
bool verdict_judge(report_cell *cell, const value *truth, slong digits);

/* How many digits of the truth the cell shows. */
slong verdict_digits(const report_cell *cell);

#endif
