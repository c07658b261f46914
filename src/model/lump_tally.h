/* Counts of moves by state and kind, which are reset in the time it took to count them. */
#ifndef MODEL_LUMP_TALLY_H
#define MODEL_LUMP_TALLY_H

#include <stdint.h>

#include "base/memory.h"

enum {
    MOVE_KINDS = 4
};

typedef struct {
    uint32_t of_kind[MOVE_KINDS];
} move_counts;

typedef struct {
    unsigned wanted;     /* bit k: moves of kind k are counted */
    move_counts *counts; /* by state */
    uint32_t *touched;   /* the states whose counts are not all 0 */
    slong touched_count;
} tally;

static inline void tally_init(tally *t, slong states, unsigned wanted)
{
    *t = (tally){wanted, NEW_ARRAY(move_counts, states), NEW_ARRAY(uint32_t, states), 0};
}

static inline void tally_clear(tally *t)
{
    flint_free(t->counts);
    flint_free(t->touched);
}

/* Counts one move of each kind whose bit is set in `kinds`. */
static inline void tally_add(tally *t, slong state, unsigned kinds)
{
    kinds &= t->wanted;
    if (kinds == 0) {
        return;
    }
    uint32_t *count = t->counts[state].of_kind;
    if ((count[0] | count[1] | count[2] | count[3]) == 0) {
        t->touched[t->touched_count++] = (uint32_t)state;
    }
    for (int k = 0; k < MOVE_KINDS; k++) {
        count[k] += (kinds >> k) & 1;
    }
}

static inline void tally_reset(tally *t)
{
    while (t->touched_count > 0) {
        t->counts[t->touched[--t->touched_count]] = (move_counts){0};
    }
}

#endif
