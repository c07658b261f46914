/* Whether rows of numbers are chances, and if not, why. */
#ifndef MODEL_ROW_CHECK_H
#define MODEL_ROW_CHECK_H

#include "model/model.h"

/* Row s is entries [first[s], first[s+1]). */
typedef struct {
    const slong *first, *target;
    const fmpq *chance;
} numeric_rows;

/* Fails, with file and line, unless each row is empty, or has no negative entry and sums to 1.
 * Rates may have any sum. */
tipsy_status model_check_rows(const model *m, numeric_rows rows, context *ctx);
/* The failure for a negative entry. */
tipsy_status model_fail_negative(const model *m, slong from, slong to, const fmpq_t chance,
                                 slong line, context *ctx);
/* Puts the file, the line and the row of `state` before the recorded message. */
void model_locate_row(const model *m, slong state, context *ctx);
/* Does the same for the first row that has this chance, if rows are checked. */
void model_locate_chance(const model *m, slong chance, context *ctx);

#endif
