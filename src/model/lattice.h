/* States that are offsets on a square lattice, up to its symmetries. A torus numbers them from the
 * far corner down to (0,0), as the paper does; a plane numbers them by distance. */
#ifndef MODEL_LATTICE_H
#define MODEL_LATTICE_H

#include <stdbool.h>

#include "base/numbers.h"

typedef struct {
    slong x, y;
} lattice_point;

typedef enum {
    LATTICE_NONE,
    LATTICE_TORUS,
    LATTICE_PLANE
} lattice_kind;

typedef struct {
    lattice_kind kind;
    slong side[2]; /* of a torus; on a plane side[0] is the greatest distance that has states */
} lattice;

/* Whether (x,y) and (y,x) are one state. */
bool lattice_is_square(const lattice *board);
slong lattice_states(const lattice *board);

/* Any offset, wrapped and reflected to the one that names its state. */
lattice_point lattice_fold(const lattice *board, lattice_point at);
slong lattice_state(const lattice *board, lattice_point at);
lattice_point lattice_offset(const lattice *board, slong state);

#endif
