/* Intervals that hold a step in all rounds from some round on. They serve where there is no
 * closed form, as for 1/m^m. */
#ifndef SERIES_RANGE_H
#define SERIES_RANGE_H

#include "series/schedule.h"

typedef struct {
    arf_t low, high; /* may be infinite */
    bool whole;      /* every value is an integer */
    bool defined;    /* the step was shown to have a value wherever its operands have */
} step_range;

/* One range for each step, over the rounds m >= from of this phase. */
step_range *ranges_new(const schedule *s, slong phase, const fmpz_t from);
void ranges_free(step_range *ranges, const schedule *s);

#endif
