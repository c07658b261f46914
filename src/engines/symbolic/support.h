/* Which moves vanish together. Where the spinner is valid each move's chance is at least 0, and
 * the moves of one atom are 0 at the same points. */
#ifndef ENGINES_SYMBOLIC_SUPPORT_H
#define ENGINES_SYMBOLIC_SUPPORT_H

#include "engines/symbolic/model.h"

#define NO_ATOM WORD(-1) /* of a move whose chance is a positive constant */

typedef struct {
    const ratfun *chance; /* of one of its moves */
    ratfun whole;         /* the sum of the spinner's parts that belong to it: t for tc and tr */
    slong run;            /* where those parts stand */
} support_atom;

typedef struct {
    const ratfun_ring *ring;
    slong states;
    index_list first, source, atom; /* the moves, row by row */
    /* The moves into a state, as a list: last_into[state], earlier[that], ..., -1. */
    slong *last_into;
    index_list earlier;
    support_atom *atoms;
    slong atom_count, atom_capacity;
} support;

/* The moves out of the states in `region`. The model must outlive them. */
void support_init(support *moves, const symbolic_model *sym, const bool *region);
void support_clear(support *moves);

#endif
