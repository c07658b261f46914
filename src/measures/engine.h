/* The primitives in which measures are written. An engine gives them for one model at one sweep
 * point, over its own kind of number, and knows no measure. */
#ifndef MEASURES_ENGINE_H
#define MEASURES_ENGINE_H

#include "measures/matrix.h"

/* It outlives the engine's state. */
typedef struct {
    const model *model;
    const params *names;
    const binding *point;
    condition_list *conditions; /* where an engine adds what the formulas of measures assume */
} setting;

/* Where a measure is wanted, and how well. */
typedef struct {
    const slong *starts; /* distinct states, ends perhaps among them */
    slong start_count;
    const bool *goal;   /* size states: the measure's target; NULL if it has none */
    state_role outcome; /* if the goal is defined as the ends of one role; else STATE_LIVE */
    slong digits;       /* that an enclosure should settle */
    bool decimals_only; /* VALUE_UNREDUCED will do */
    const char *name;   /* of the measure, for refusals */
} task;

/* A number for each state. It comes to a primitive as zeros. */
typedef struct {
    void *numbers;  /* of the engine's arithmetic */
    bool *infinite; /* size states; the number there means nothing */
    value *values;  /* instead of those two, in an engine with no arithmetic: one for each start */
} state_vector;

/* Which entries of a result must be right. */
typedef enum {
    AT_STARTS,
    ON_THE_WAY /* also wherever play can come from a finite start, as a reward needs */
} extent;

/* The least solution x >= 0 of one of two problems. With a goal, x = P x outside it and x = 1 on
 * it: the chance of ever being there. With none, x = reward + P x at the live states: the total
 * until an end, which is infinite where play may never end. In continuous time P is the chain of
 * jumps, and the reward is earned in each unit of time. */
typedef struct {
    const bool *goal;
    const state_vector *reward; /* positive; NULL for 1 a round */
    extent wanted;
} equation;

/* x = P^rounds v, or if summed (I + P + ... + P^(rounds-1)) v. It is right at the starts. */
typedef struct {
    const bool *goal; /* where v is 1; NULL for the live states, which a sum needs */
    slong rounds;
    bool summed;
} horizon;

/* A kind of number, in vectors over the states. `state` is the engine's. */
typedef struct {
    void *(*create)(void *state, slong states, slong constant);
    void (*destroy)(void *numbers, void *state, slong states);
    /* x[s] = a[s] op b[s] for each s marked; `op` adds, subtracts or multiplies. */
    tipsy_status (*combine)(void *x, void *state, expr_kind op, const void *a, const void *b,
                            const bool *marked, context *ctx);
    /* Sets out[i], a new value, to x at asked->starts[i]. It may use x up. */
    tipsy_status (*to_values)(value *out, void *state, state_vector *x, const task *asked,
                              context *ctx);
} arithmetic;

/* Where something is not offered, a function fails and says why. */
typedef struct {
    tipsy_status (*open)(void **state, const setting *where, context *ctx);
    void (*close)(void *state);
    tipsy_status (*solve)(state_vector *x, void *state, const equation *problem, const task *asked,
                          context *ctx);
    tipsy_status (*step)(state_vector *x, void *state, const horizon *ahead, const task *asked,
                         context *ctx);
    /* Initialises `out`. */
    tipsy_status (*matrix)(named_matrix *out, void *state, const model *m, matrix_kind kind,
                           context *ctx);
    const arithmetic *numbers; /* NULL if it gives final values alone, and so only AT_STARTS */
} engine;

/* An engine that is open. */
typedef struct {
    const engine *engine;
    void *state;
    slong states;
    bool continuous; /* the model's time is */
} open_engine;

#endif
