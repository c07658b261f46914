/* Arguments that a claim is true. None looks at a sample point. */
#ifndef PROVE_ARGUMENTS_ARGUE_H
#define PROVE_ARGUMENTS_ARGUE_H

#include "prove/problem/problem.h"

/* Whether the claim is proved, under the conditions added to `why`; if not, `why` has the obstacle
 * and is otherwise of no use. */
bool argue(reasoning *why, problem *p, context *ctx);

/* A finite formula for E or Var with no call-off can only be meant where they are finite. If the
 * user assumed nothing, and they are finite for just some values, this assumes so. */
void argue_assume_ending(reasoning *why, problem *p);

#endif
