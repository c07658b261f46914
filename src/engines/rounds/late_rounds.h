/* The game in late rounds, when every entry has its last closed form. A node is a state with the
 * phase of the round: phase * states + state. */
#ifndef ENGINES_ROUNDS_LATE_ROUNDS_H
#define ENGINES_ROUNDS_LATE_ROUNDS_H

#include "base/reach.h"
#include "engines/rounds/recurrence.h"

/* Node x goes to target[k] with the chance forms[form[k]], for k in [first[x], first[x+1]). Each
 * such chance is positive in all late rounds. The row of a stop is empty. */
typedef struct {
    const recurrence *r;
    slong nodes, form_count;
    slong *first, *target, *form;
    const ratio **forms;
    slong *decay; /* size form_count: as ratio_decay; 0 for a move of the limit chain */

    index_list roots; /* one node of each closed class of the limit chain, stops apart */
    bool *trapped;    /* size nodes: once late enough, the game may well never leave these */
} late_chain;

/* Needs r->rounds->closed. */
void late_chain_init(late_chain *late, const recurrence *r);
void late_chain_clear(late_chain *late);

/* The node of state 0 in this round. */
slong late_offset(const schedule *s, slong round);

/* `marked` is a set of nodes that holds all that lead into it, in the rounds from s->settled on.
 * Replaces it by those from which it is reached with positive chance, starting in round 1. */
tipsy_status late_rewind(bool *marked, const recurrence *r, context *ctx);

#endif
