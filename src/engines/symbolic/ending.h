/* Where a game behaves as it does for general values of its symbols. A solution of x = T x + b
 * is right at each valid point where every unknown can still leave the unknowns, for there
 * det(I - T) is not 0. That depends only on which chances are 0, so no algebra is needed. */
#ifndef ENGINES_SYMBOLIC_ENDING_H
#define ENGINES_SYMBOLIC_ENDING_H

#include "engines/symbolic/model.h"

/* Adds provisos under which each state in `sources` can reach one outside `region`, as it can for
 * general values. When they are few, they fail only at points where it cannot. */
void provisos_add_leaving(provisos *list, const symbolic_model *sym, const bool *sources,
                          const bool *region);
/* Adds provisos under which no state in `region` turns absorbing, which in a file makes it an end.
 */
void provisos_add_moving(provisos *list, const symbolic_model *sym, const bool *region);

#endif
