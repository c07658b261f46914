/* A model over rational functions of its symbols. */
#ifndef ENGINES_SYMBOLIC_MODEL_H
#define ENGINES_SYMBOLIC_MODEL_H

#include "engines/symbolic/provisos.h"
#include "linalg/polynomial/system.h"

#include "model/model.h"

/* As `chain`. Row s is entries [first[s], first[s+1]): none identically 0, with increasing
 * targets. The row of an end is empty. */
typedef struct {
    const ratfun_ring *ring;
    slong states;
    slong *first;   /* size states + 1 */
    slong *target;  /* size first[states] */
    ratfun *chance; /* size first[states] */
    bool *is_end;   /* size states */
    /* The model's chances: one run of chance_count for each distance, or one if d is not used. */
    ratfun *parts;
    slong part_count;
    ratfun *exit_rate; /* size states, and 0 at an end; NULL in discrete time */
} symbolic_chain;

#define SYMBOLIC_ROWS(c)                                                                           \
    (&(ratfun_rows){(c)->ring, (c)->states, (c)->first, (c)->target, (c)->chance})

typedef struct {
    const model *model;
    const binding *point;
    const ratfun_ring *ring;
    /* If the spinner was given in full, its total ties the symbols together: then variable
     * `eliminated` is replaced by `replacement` in everything that follows. Else it is -1. */
    slong eliminated;
    ratfun replacement;
    symbolic_chain chain; /* of round 1, if the model uses m */
    provisos nonzero;     /* the divisors in the chances, and what the results so far assume */
} symbolic_model;

/* Checks the guards that are constant, and that rows sum to 1. `ring` has a variable for each
 * symbol, and may have more; `point` binds the swept names. All must outlive the model. */
tipsy_status symbolic_model_init(symbolic_model *sym, const model *m, const binding *point,
                                 const ratfun_ring *ring, context *ctx);
void symbolic_model_clear(symbolic_model *sym);

/* The model's chain in one round. Divisors are added to `defined`. Unless `tied`, the eliminated
 * variable stays and rows need not sum to 1. In continuous time the entries are still rates. */
tipsy_status symbolic_chain_init(symbolic_chain *c, provisos *defined, const symbolic_model *sym,
                                 slong round, bool tied, context *ctx);
void symbolic_chain_clear(symbolic_chain *c);
/* Divides any rates by their rows' sums, which are added to `defined`. It clears `c` on failure. */
tipsy_status symbolic_chain_to_jumps(symbolic_chain *c, provisos *defined, context *ctx);
/* The index in `parts` of the first chance that holds at a live state. */
slong symbolic_run_start(const model *m, slong state);

/* The values of one measure at some states. */
typedef struct {
    slong count;
    ratfun *values; /* size count; 0 where infinite */
    bool *infinite; /* size count: for all but special values of the symbols */
    /* The values are right at each point where the spinner is valid (every chance in [0,1]) and
     * none of these is 0. No denominator is 0 at such a point. */
    provisos nonzero;
} symbolic_values;

#endif
