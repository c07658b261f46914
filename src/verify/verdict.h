/* Verdicts, decided in integer arithmetic at the precision that a cell prints. */
#ifndef VERIFY_VERDICT_H
#define VERIFY_VERDICT_H

#include "algebra/value.h"
#include "model/params.h"
#include "text/tables/file.h"
#include "verify/report.h"

/* The verdict on a finite printed number if the true value is x, which need not be in lowest terms.
 */
cell_verdict verdict_at(const number_parts *number, const char *text, const fmpq_t x);

/* Sets the cell's verdict, true value, correction and hint. Returns false if a narrower enclosure
 * could change any of them; the verdict is then what holds for all of this one, or undecided. */
bool verdict_judge(report_cell *cell, const value *actual, slong digits);

/* How many digits of the true value the cell shows. */
slong verdict_digits(const report_cell *cell);

/* Sets `halves` to the floor of 2x / 10^place, and returns whether nothing was lost. */
bool count_half_units(fmpz_t halves, const fmpq_t x, slong place);
/* Sets *out to the true value at the number's own precision, and in its unit if that is percent: as
 * many places, or with an exponent as many digits. It is NULL if the value is not known well
 * enough; the result is false if a narrower enclosure would help. */
bool correction_find(char **out, const number_parts *number, const char *text, const value *actual);
/* A new string, or NULL if neither one digit, a swap nor a power of ten explains the number. */
char *correction_hint(const number_parts *number, const char *text, const value *actual);

/* Under --symbolic: sets the cell's text, and its formula or else the hint why it has none. */
void formula_read(report_cell *cell, const table_cell *printed, const table_file *file,
                  const name_table *symbols);
/* A formula is exact if it is the same rational function as the true value, and otherwise wrong. It
 * is undecided if it cannot be read as one. It may use the assigned and swept names. */
void formula_judge(report_cell *cell, const value *actual, params *names);

#endif
