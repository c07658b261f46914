/* The value of a game under best play, with the certificate that proves it. docs/play.md has the
 * argument. */
#ifndef ENGINES_PLAY_OPTIMUM_H
#define ENGINES_PLAY_OPTIMUM_H

#include "engines/play/attract.h"
#include "linalg/solve.h"

typedef struct {
    arena arena;
    scaled_vector values; /* E or C at each state; 0 where E is infinite */
    /* The equations alone do not show that the cop ever captures, nor that the robber lasts for
     * ever. For C, the cop can always get to a lower rank, and rank 0 is an end or C = 0. For E,
     * the ranked states are those where it is infinite, and the robber can hold his rank or
     * lower it. */
    slong *rank;
} optimum;

/* Finds and proves the values. `m` must outlive them. */
tipsy_status optimum_init(optimum *o, const model *m, const binding *point, context *ctx);
/* The same, starting from what `guess` gives in place of guess_choices. */
tipsy_status optimum_init_from(optimum *o, const model *m, const binding *point,
                               slong *(*guess)(const arena *a, const bool *unknown), context *ctx);
void optimum_clear(optimum *o);

/* Checks the certificate from the arena alone, however it was found. */
tipsy_status optimum_check(const optimum *o, context *ctx);

bool optimum_is_infinite(const optimum *o, slong state);
/* Positive if `who` would rather be at s than at t, zero if they are as good. */
int optimum_compare(const optimum *o, player who, slong s, slong t);
/* Where a best option of a turn leads; staying, if that is one. */
slong optimum_best_target(const optimum *o, slong turn);
/* For each option whether it is a best one. The caller frees the array. */
bool *optimum_best_options(const optimum *o);
/* Whether a best move to `target` keeps to the ranks. Every strategy made of such moves is
 * optimal; the other best moves keep the value for a round, but may lose it if taken each time. */
bool optimum_is_sure(const optimum *o, slong turn, slong target);

/* Sets out[i] to the value at picks[i], as scaled_vector_export. */
void optimum_export(value *out, const optimum *o, const slong *picks, slong count,
                    bool decimals_only, context *ctx);

#endif
