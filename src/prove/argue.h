/* Arguments that a claim is true. None looks at a sample point. */
#ifndef PROVE_ARGUE_H
#define PROVE_ARGUE_H

#include "prove/problem.h"
#include "prove/reasoning.h"

/* Whether the claim is proved, under the conditions added to `why`; if not, `why` has the obstacle
 * and is otherwise of no use. `depth` counts the cases that enclose this one. */
bool argue(reasoning *why, problem *p, slong depth, context *ctx);

/* A finite formula for E or Var with no call-off can only be meant where they are finite. If the
 * user assumed nothing, and they are finite for just some values, this assumes so. */
void argue_assume_ending(reasoning *why, problem *p);

/* The ways of arguing, each as `argue`. */
bool argue_by_forms(reasoning *why, problem *p, slong depth, context *ctx);
bool argue_fixed(reasoning *why, problem *p, context *ctx);

/* Argues the claim again with `name` assigned. *undefined, unless NULL, says whether it failed
 * because the claim then divides by zero. */
bool argue_case(reasoning *why, bool *undefined, const problem *p, const char *name,
                const char *definition, slong depth, context *ctx);
/* Finds a symbol, and the value of it at which the inner steps are equally likely. *name is NULL if
 * there is no such value. False if that could not be settled. */
bool argue_fair_value(const char **name, const char **definition, problem *p);

/* Proves sides[0] equal to each other side, where the terms have been replaced by their values, and
 * adds the conditions under which the sides have values. */
bool argue_equal(reasoning *why, problem *p, const expr *const *sides);
/* Stops with what the algebra could not read. */
bool argue_unreadable(reasoning *why, const problem *p);

#endif
