/* The torus and the square grid, seen through the offset from cop to robber. */
#ifndef SOURCES_PURSUIT_LATTICE_H
#define SOURCES_PURSUIT_LATTICE_H

#include "model/model.h"

typedef struct {
    slong x, y;
} offset;

/* Any offset, wrapped and reflected to the one that names its state. */
offset lattice_fold(const game *g, offset at);
/* The state of any offset. A grid has states to distance N, or N + 1 with --together. */
slong lattice_state(const game *g, offset at);
offset lattice_offset(const game *g, slong state);

#endif
