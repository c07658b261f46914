/* The proof that a function of d is 0 on a line: it is the mean of its values after one round, it
 * is 0 at the ends, and the game ends. */
#ifndef PROVE_RECURRENCE_H
#define PROVE_RECURRENCE_H

#include "prove/problem.h"
#include "prove/reasoning.h"

typedef enum {
    UNKNOWN_E,
    UNKNOWN_C,
    UNKNOWN_R,
    UNKNOWN_S, /* the mean square of the number of rounds */
    UNKNOWNS
} unknown_kind;

/* x(d) = cost + the mean of x after one round, with these values at the ends. */
typedef struct {
    unknown_kind kind;
    const expr *cost;
    slong at_capture, at_escape;
} unknown;

/* Adds the names that an algebra needs for these proofs. */
void recurrence_name_unknowns(name_table *names);
/* `mean` is the closed form of E, which UNKNOWN_S alone needs. */
unknown recurrence_unknown(unknown_kind kind, const expr *mean, expr_pool *pool);
/* False if the measure has no unknown of its own. */
bool recurrence_kind_of(unknown_kind *kind, measure what);
/* The name that stands for the unknown at d. */
const expr *recurrence_name(unknown_kind kind, expr_pool *pool);
/* "E". */
const char *recurrence_letter(unknown_kind kind);

/* Adds the step that says how the distance moves. */
void recurrence_describe(reasoning *why, problem *p);
/* Proves that the game ends with chance 1, on a line with a top. */
bool recurrence_ends(reasoning *why, problem *p);
/* Proves that `gap`, a function of d and the unknowns, is the mean of its values after one round
 * and is 0 at the ends, wherever it has a value. `title` says what it is: "`E(d) - d`". */
bool recurrence_check(reasoning *why, problem *p, const expr *gap, const char *title,
                      const unknown *unknowns, slong count);

#endif
