/* Cells that hold formulas, under --symbolic. */
#ifndef VERIFY_FORMULA_H
#define VERIFY_FORMULA_H

#include "algebra/value.h"
#include "model/params.h"
#include "verify/report.h"

/* A formula is exact if it is the same rational function as the truth, and otherwise wrong. It is
 * undecided if it cannot be read as one. It may use the assigned and swept names. */
void formula_judge(report_cell *cell, const value *truth, params *names);

#endif
