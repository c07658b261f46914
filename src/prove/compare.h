#ifndef PROVE_COMPARE_H
#define PROVE_COMPARE_H

#include "prove/search.h"

/* Compares the sides of the claim in the game at `point`, which binds every symbol.
 * *states gets the size of that game, or 0 if there is none. Of many starts it takes about three
 * times `depth`, and of an unbounded game the first `depth`. */
tipsy_status compare_at(findings *out, slong *states, problem *p, const binding *point, slong depth,
                        context *ctx);

#endif
