/* The game in late rounds, when every entry has its last closed form. A node is a state with the
 * phase of the round: phase * states + state. */
#ifndef ENGINES_ROUNDS_TAIL_EVENTUAL_CHAIN_H
#define ENGINES_ROUNDS_TAIL_EVENTUAL_CHAIN_H

#include "base/reach.h"
#include "engines/rounds/summing/summing.h"

/* Node x goes to target[k] with the chance forms[form[k]], for k in [first[x], first[x+1]). Each
 * such chance is positive in all late rounds. The row of a stop is empty. */
typedef struct {
    const recurrence *r;
    slong nodes, form_count;
    slong *first, *target, *form;
    const exp_ratio **forms;
    slong *decay; /* size form_count: as exp_ratio_decay; 0 for a move of the limit chain */

    index_list roots; /* one node of each closed class of the limit chain, stops apart */
    bool *trapped;    /* size nodes: once late enough, the game may well never leave these */
} eventual_chain;

/* Needs r->schedule->closed. */
void eventual_chain_init(eventual_chain *eventual, const recurrence *r);
void eventual_chain_clear(eventual_chain *eventual);

/* The node of state 0 in this round. */
slong eventual_offset(const schedule *s, slong round);

/* `marked` is a set of nodes that holds all that lead into it, in the rounds from s->settled on.
 * Replaces it by those from which it is reached with positive chance, starting in round 1. */
tipsy_status reach_from_first_round(bool *marked, const recurrence *r, context *ctx);

#endif
