/* The ways of arguing, and the steps that they share. Another way is one file, and one row in
 * argue.c. Each must stop at a measure that it does not know. */
#ifndef PROVE_ARGUMENTS_WAYS_H
#define PROVE_ARGUMENTS_WAYS_H

#include "prove/problem/problem.h"

typedef struct argument argument;

struct argument {
    reasoning *why;
    problem *p;
    slong depth; /* the cases that enclose this one */
    /* Argues the claim again, in any way, with a symbol assigned. *undefined, unless NULL, is set
     * if it failed because the claim then divides by zero. */
    bool (*in_case)(bool *undefined, const argument *outer, definition given);
    context *ctx;
};

/* Each as `argue`; the facts that it leaves assumed are taken back for it. */
bool argue_directly(const argument *job);
bool argue_by_forms(const argument *job);
bool argue_fixed_game(const argument *job);

/* sides[0] less sides[other], with what the facts decide settled, and with the conditions under
 * which it has a value added. NULL on failure. */
const expr *sides_difference(reasoning *why, problem *p, const claim *said, slong other);
/* Proves the sides equal, where the terms have been replaced by their values. */
bool sides_are_equal(reasoning *why, problem *p, const claim *said);

/* Adds the step that says how the distance moves. */
void recurrence_describe(reasoning *why, problem *p);
/* Proves that the game ends with chance 1, on a line with a top. */
bool recurrence_ends(reasoning *why, problem *p);
/* Proves that `gap`, a function of d and the unknowns, is the mean of its values after one round
 * and is 0 at the ends, wherever it has a value. `title` says what it is: "`E(d) - d`". */
bool recurrence_check(reasoning *why, problem *p, const expr *gap, const char *title,
                      const unknown *unknowns, slong count);

#endif
