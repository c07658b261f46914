/* Which kinds of move a lumping must tell apart to be valid for every spinner of a run. */
#ifndef SOURCES_PURSUIT_PAIRS_POOLING_H
#define SOURCES_PURSUIT_PAIRS_POOLING_H

#include "model/lump.h"
#include "model/model.h"

/* Chances that are numbers share a pool, in their ratio; so do equal expressions. Under best
 * play every kind stands alone, since a player's tipsy moves are also that player's options. */
move_pooling pairs_pooling(const model *m);

#endif
