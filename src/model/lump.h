/* The coarsest lumping of a chain whose moves come in a few kinds. The moves are never stored,
 * and all arithmetic is exact. */
#ifndef MODEL_LUMP_H
#define MODEL_LUMP_H

#include "model/lump_tally.h"

#define LUMP_MOST_WHOLE (UWORD(1) << 48)
#define LUMP_MOST_FACTOR (UWORD(1) << 14)

/* At one state, each move of kind k weighs share[k] / whole. The moves of each kind weigh 1 in
 * all, unless the state is an end. */
typedef struct {
    uint64_t share[MOVE_KINDS];
    uint64_t whole; /* below LUMP_MOST_WHOLE */
} move_weights;

/* Kind k adds factor[k] times its weight to pool[k]. A factor of 0 leaves the kind out. */
typedef struct {
    slong pool[MOVE_KINDS];      /* below MOVE_KINDS */
    uint64_t factor[MOVE_KINDS]; /* at most LUMP_MOST_FACTOR */
} move_pooling;

/* The kinds that count, as a tally wants them. */
unsigned lump_wanted_kinds(const move_pooling *pooling);

typedef struct {
    slong states;
    move_pooling pooling;
    const void *data;
    /* Counts each move into `target` at the state that it leaves. */
    void (*moves_into)(tally *sources, const void *data, slong target);
    move_weights (*weights)(const void *data, slong state);
} lump_chain;

/* Refines a partition, as little as it can, until the states of a class put the same weight on
 * each class in each pool. On entry class_of[s] < classes, some of which may be empty, and ends
 * share no class with other states. Returns the new number of classes, none empty, or gives up
 * and returns a number past `most`. O(moves log states). */
slong lump_refine(uint32_t *class_of, slong classes, const lump_chain *moves, slong most);

#endif
