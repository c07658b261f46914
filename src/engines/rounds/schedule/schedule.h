/* The transition matrices of all rounds at one sweep point, each entry a function of m. */
#ifndef ENGINES_ROUNDS_SCHEDULE_SCHEDULE_H
#define ENGINES_ROUNDS_SCHEDULE_SCHEDULE_H

#include "base/pool.h"
#include "engines/rounds/schedule/interval.h"
#include "engines/rounds/schedule/operations.h"
#include "model/model.h"

/* What must hold in every round: 0 <= value <= 1, or value = 1 for a total. */
typedef struct {
    slong value, slack; /* operations; slack = 1 - value */
    bool is_total;
    const char *name; /* of a guard of the model, else NULL */
    slong state;      /* one where it applies */
    slong target;     /* if it is an entry of a row that is checked */
} requirement;

/* State s goes to target[k] with the chance of operation entries.items[entry[k]], for k in
 * [first[s], first[s+1]). The row of an end is empty. */
typedef struct {
    const model *model;
    slong states;
    slong *first; /* size states + 1 */
    index_list target, entry;
    operation_list operations;
    index_list entries; /* distinct operations */
    slong needed_count; /* of those that they are computed from */
    requirement *requirements;
    slong requirement_count, requirement_capacity;
    bool proved_valid; /* every requirement is shown to hold in every round */

    slong period;     /* round m has phase m % period */
    slong form_count; /* a form is an entry in one phase: phase * entries.count + entry */
    undefined_round fault;
    bool has_opaque;       /* some operation has no closed form */
    bool has_closed_forms; /* no entry is opaque */
    fmpz_t settled;        /* the round by which the last piece of every entry has begun */
} schedule;

/* What the engine solves: v_m = reward + P_m v_(m+1) on the live states, with v_m fixed on the
 * stops. */
typedef struct {
    const schedule *schedule;
    const bool *stop;    /* size states: the ends, and perhaps more */
    const bool *goal;    /* size states, where v is 1 if it is a stop; NULL if there is none */
    bool reward;         /* 1 a round, or 0 */
    memory_pool *memory; /* for all that is worked out of it */
} recurrence;

/* Fails, naming the round, if an operation has no value or a requirement is broken in one. */
tipsy_status schedule_new(schedule **out, const model *m, const binding *point, context *ctx);
void schedule_free(schedule *s);
/* That last part of schedule_new; it sets proved_valid. */
tipsy_status schedule_check(schedule *s, context *ctx);

const piecewise *schedule_form(const schedule *s, slong form);

/* Whether play stops at this state: it is an end, or counts as one since it never leads on. */
bool schedule_is_end(const schedule *s, slong state);

/* For each operation, an interval that holds it in the rounds m >= from of this phase. */
interval *schedule_ranges_new(const schedule *s, slong phase, const fmpz_t from);
void schedule_ranges_free(interval *ranges, const schedule *s);

#endif
