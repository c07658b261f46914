/* The transition matrices of all rounds at one sweep point, each entry a function of m. */
#ifndef ENGINES_ROUNDS_SCHEDULE_SCHEDULE_H
#define ENGINES_ROUNDS_SCHEDULE_SCHEDULE_H

#include "engines/rounds/forms/piecewise.h"
#include "model/model.h"

enum {
    MOST_PHASES = 2
};

/* What must hold in every round: 0 <= value <= 1, or value = 1 for a total. */
typedef struct {
    slong value, slack; /* steps; slack = 1 - value */
    bool is_total;
    const char *name; /* of a spinner's guard, else NULL */
    slong state;      /* one where it applies */
    slong target;     /* of a chain file's entry, else -1 */
} requirement;

/* State s goes to target[k] with the chance of step entries.items[entry[k]], for k in
 * [first[s], first[s+1]). The row of an end is empty. */
typedef struct {
    const model *model;
    slong states;
    slong *first; /* size states + 1 */
    index_list target, entry;
    operation_list operations;
    index_list entries; /* distinct steps */
    index_list needed;  /* the steps that they are computed from */
    requirement *requirements;
    slong requirement_count, requirement_capacity;

    slong period;                  /* round m has phase m % period */
    piecewise *forms[MOST_PHASES]; /* for each phase, one for each step */
    undefined_round fault;
    bool has_closed_forms; /* no entry is opaque */
    fmpz_t settled;        /* the round by which the last piece of every entry has begun */
} schedule;

/* On failure nothing needs clearing. The requirements are not yet checked. */
tipsy_status schedule_init(schedule *s, const model *m, const binding *point, context *ctx);
void schedule_clear(schedule *s);

const piecewise *schedule_entry(const schedule *s, slong phase, slong entry);

/* Whether the game stops at this state: it is an end, or a file's row that never leads on. */
bool schedule_is_end(const schedule *s, slong state);

/* Fails, naming the round, if a step has no value or a requirement is broken in some round.
 * Otherwise *proved says whether it was shown that this never happens. */
tipsy_status schedule_check(bool *proved, const schedule *s, context *ctx);

#endif
