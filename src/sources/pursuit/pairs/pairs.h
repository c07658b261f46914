/* The game on a graph: a state for each class of (cop, robber) pairs. */
#ifndef SOURCES_PURSUIT_PAIRS_PAIRS_H
#define SOURCES_PURSUIT_PAIRS_PAIRS_H

#include "model/model.h"
#include "sources/graphs/graph.h"

/* The moves of the lumped game, which are stored. */
#define LIMIT_LUMPED_MOVES WORD(50000000)

/* Fills `m`, which has its chances and no states. Even on failure `m` takes over `net`, which has
 * a vertex. State 0 is capture; the live classes follow in the order of their first pairs, after
 * which they are named, and then the escapes. The pairs of a live class are equally far apart,
 * so that d means the same for them all, in a spinner or in a claim. */
tipsy_status pairs_build(model *m, graph *net, context *ctx);
/* Fills the rows of `m`, whose states are the distances of the distance-regular graph `net`. */
tipsy_status pairs_fill_by_distance(model *m, const graph *net, context *ctx);

#endif
