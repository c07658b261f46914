/* How a measure is defined, and computed in any engine. */
#ifndef MEASURES_DEFINITION_H
#define MEASURES_DEFINITION_H

#include "measures/calculation.h"
#include "measures/measure.h"

/* Where the goal of a task comes from. */
typedef enum {
    TARGET_NONE,
    TARGET_OUTCOME,      /* the ends of one role */
    TARGET_NAMED,        /* --to */
    TARGET_NAMED_OR_ENDS /* --to, or without it each end in turn */
} target_rule;

typedef struct {
    const char *name;
    bool has_rounds;  /* it is written G_7 */
    bool takes_terms; /* --terms cuts its series off */
    target_rule target;
    state_role outcome; /* of TARGET_OUTCOME */
    state_vector *(*define)(calculation *c, slong rounds);
} measure_type;

#define MEASURE_DECLARATION(kind, type) extern const measure_type type;
EACH_MEASURE(MEASURE_DECLARATION)

const measure_type *measure_type_of(measure_kind kind);

/* Sets out[i], a new value, to the measure from asked.starts[i]. It sets the task's name and
 * outcome itself. */
tipsy_status measure_compute(value *out, measure what, const open_engine *with, task asked,
                             context *ctx);

#endif
