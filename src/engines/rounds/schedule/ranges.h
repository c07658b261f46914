/* Intervals that hold a step in all rounds from some round on. They serve where there is no
 * closed form, as for 1/m^m. */
#ifndef ENGINES_ROUNDS_SCHEDULE_RANGES_H
#define ENGINES_ROUNDS_SCHEDULE_RANGES_H

#include "engines/rounds/schedule/interval.h"
#include "engines/rounds/schedule/schedule.h"

/* One range for each step, over the rounds m >= from of this phase. */
interval *ranges_new(const schedule *s, slong phase, const fmpz_t from);
void ranges_free(interval *ranges, const schedule *s);

#endif
