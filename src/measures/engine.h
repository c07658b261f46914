/* An engine computes measures of one game at one sweep point, over its own kind of number. */
#ifndef MEASURES_ENGINE_H
#define MEASURES_ENGINE_H

#include "measures/matrix.h"
#include "measures/measure.h"

/* It outlives the engine's state. */
typedef struct {
    const model *model;
    const params *names;
    const binding *point;
    condition_list *conditions; /* where an engine adds what its formulas assume */
} setting;

typedef struct {
    measure what;
    const bool *goal;    /* size states: where C, R, H and P_M count; NULL for the rest */
    const slong *starts; /* distinct states, ends perhaps among them */
    slong start_count;
    slong digits;       /* that an enclosure should settle */
    bool decimals_only; /* VALUE_UNREDUCED will do */
} task;

typedef struct {
    /* On failure there is nothing to close. */
    tipsy_status (*open)(void **state, const setting *where, context *ctx);
    /* Sets out[i], a new value, for each task->starts[i]. */
    tipsy_status (*compute)(value *out, void *state, const task *asked, context *ctx);
    /* Initialises `out`, unless it fails. Where matrices are not offered it says why. */
    tipsy_status (*matrix)(named_matrix *out, void *state, matrix_kind kind, context *ctx);
    void (*close)(void *state);
} engine;

#endif
