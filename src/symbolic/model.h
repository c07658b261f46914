/* A game over rational functions of its symbols: its transitions and its measures. */
#ifndef SYMBOLIC_MODEL_H
#define SYMBOLIC_MODEL_H

#include "expr/ratfun.h"
#include "solve/measure.h"

#include "game/game.h"

/* As `chain`. Row s is entries [first[s], first[s+1]): none identically 0, with increasing
 * targets. The row of an end is empty. */
typedef struct {
    const ratfun_ring *ring;
    slong states;
    slong *first;   /* size states + 1 */
    slong *target;  /* size first[states] */
    ratfun *chance; /* size first[states] */
    bool *is_end;   /* size states */
} symbolic_chain;

/* Distinct polynomials that must not be 0 for some formulas to hold, normalised as the factors of
 * ratfun_factor are. {.ring = ring} is empty. */
typedef struct {
    const ratfun_ring *ring;
    fmpz_mpoly_struct *polys;
    slong count, capacity;
} provisos;

void provisos_clear(provisos *list);
/* Adds the factors of `poly`. */
void provisos_add(provisos *list, const fmpz_mpoly_t poly);
/* Adds each to `conditions` as "1-2*p != 0". */
void provisos_export(name_table *conditions, const provisos *list);

typedef struct {
    const game *game;
    const binding *point;
    const ratfun_ring *ring;
    /* If the spinner was given in full, its total ties the symbols together: then variable
     * `eliminated` is replaced by `replacement` in everything that follows. Else it is -1. */
    slong eliminated;
    ratfun replacement;
    symbolic_chain chain; /* of round 1, if the game uses m */
    provisos defined;     /* the divisors in the game's chances */
} symbolic_model;

/* Checks the guards that are constant, and that rows sum to 1. `ring` has a variable for each
 * symbol, and may have more; `point` binds the swept names. All must outlive the model. On failure
 * nothing needs clearing. */
tipsy_status symbolic_model_init(symbolic_model *model, const game *g, const binding *point,
                                 const ratfun_ring *ring, context *ctx);
void symbolic_model_clear(symbolic_model *model);

/* The values of one measure at some states. */
typedef struct {
    slong count;
    ratfun *values; /* size count; 0 where infinite */
    bool *infinite; /* size count: for all but special values of the symbols */
    /* The values are right at each point where the spinner is valid (every chance in [0,1]) and
     * none of these is 0. No denominator is 0 at such a point. */
    provisos nonzero;
} symbolic_values;

/* `goal` (size states) is where C, R, H and P_M count, and NULL for the rest; `starts` are states.
 * Each solve is checked exactly. On failure nothing needs clearing. */
tipsy_status symbolic_measure(symbolic_values *out, const symbolic_model *model, measure what,
                              const bool *goal, const slong *starts, slong start_count,
                              context *ctx);
void symbolic_values_clear(symbolic_values *values);

#endif
