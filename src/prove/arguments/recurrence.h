/* The proof that a function of d is 0 on a line: it is the mean of its values after one round, it
 * is 0 at the ends, and the game ends. */
#ifndef PROVE_ARGUMENTS_RECURRENCE_H
#define PROVE_ARGUMENTS_RECURRENCE_H

#include "prove/problem/problem.h"

/* Adds the step that says how the distance moves. */
void recurrence_describe(reasoning *why, problem *p);
/* Proves that the game ends with chance 1, on a line with a top. */
bool recurrence_ends(reasoning *why, problem *p);
/* Proves that `gap`, a function of d and the unknowns, is the mean of its values after one round
 * and is 0 at the ends, wherever it has a value. `title` says what it is: "`E(d) - d`". */
bool recurrence_check(reasoning *why, problem *p, const expr *gap, const char *title,
                      const unknown *unknowns, slong count);

#endif
