/* The chain of all late rounds, in which every entry has its last closed form. A node is a state
 * with the phase of the round: phase * states + state. */
#ifndef ENGINES_ROUNDS_TAIL_EVENTUAL_CHAIN_H
#define ENGINES_ROUNDS_TAIL_EVENTUAL_CHAIN_H

#include "base/reach.h"
#include "engines/rounds/schedule/schedule.h"

/* Node x goes to target[k] with the chance forms[form[k]], for k in [first[x], first[x+1]). Each
 * such chance is positive in all late rounds. The row of a stop is empty. If the schedule has no
 * closed forms, every move is kept, and `forms`, `root` and `trapped` are left blank. */
typedef struct {
    const recurrence *r;
    slong nodes;
    slong *first, *target, *form;
    const exp_ratio **forms;

    bool *stop;    /* size nodes */
    bool *root;    /* size nodes: the last of each closed class of the limit chain, stops apart */
    bool *trapped; /* size nodes: once late enough, play may well never leave these */
} eventual_chain;

/* It lasts as long as r->memory, as does all that is built on it. */
eventual_chain *eventual_chain_of(const recurrence *r);

/* The node of state 0 in this round. */
static inline slong eventual_offset(const schedule *s, slong round)
{
    return round % s->period * s->states;
}

/* `marked` is a set of nodes that holds all that lead into it, in the rounds from s->settled on.
 * Replaces it by those from which it is reached with positive chance, starting in round 1. */
tipsy_status reach_from_first_round(bool *marked, const recurrence *r, context *ctx);

#endif
