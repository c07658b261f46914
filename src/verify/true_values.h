/* Gets the true values of cells from the solver, and judges the cells by them. */
#ifndef VERIFY_TRUE_VALUES_H
#define VERIFY_TRUE_VALUES_H

#include "verify/layout/heading.h"

/* Judges the report's cells from `first` on, which all belong to the query that `arguments` make.
 * Each cell's state takes the name that the game has for it. An error of the query is located at
 * `line`, and one of a state at its cell. */
tipsy_status truth_judge(slong first, const text_list *arguments, slong line,
                         const table_reading *reading, context *ctx);

#endif
