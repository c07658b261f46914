/* A game on a line of distances 0, ..., top, for every size at once, and the unknowns that its
 * measures are. The arguments for every size know a game by this alone, whoever found its rows. */
#ifndef PROVE_PROBLEM_LINE_H
#define PROVE_PROBLEM_LINE_H

#include "algebra/expr.h"
#include "measures/measure.h"

typedef enum {
    STEP_DOWN,
    STEP_STAY,
    STEP_UP,
    STEPS
} line_step;

/* The chances of going to d-1, d and d+1, as functions of d; NULL for one that is always 0. */
typedef struct {
    const expr *chance[STEPS];
} line_row;

typedef enum {
    LINE_NONE,            /* another game */
    LINE_CALLED_OFF,      /* `top` is an end */
    LINE_CLOSED,          /* `top` is live, and has the row `last` */
    LINE_UNBOUNDED,       /* there is no `top` */
    LINE_OF_EITHER_PARITY /* a cycle that may be even or odd; only `inner` is set */
} line_kind;

typedef struct {
    line_kind kind;
    const expr *top;
    line_row inner, last;
    const expr *drift; /* the inner chance of stepping down, less that of stepping up */
    bool is_constant;  /* no chance holds d */
} line;

/* A chance of the row, or the number 0. */
const expr *line_chance(const line_row *row, line_step step, expr_pool *pool);

typedef enum {
    UNKNOWN_E,
    UNKNOWN_C,
    UNKNOWN_R,
    UNKNOWN_S, /* the mean square of the number of rounds, which gives Var */
    UNKNOWNS
} unknown_kind;

/* x(d) = cost + the mean of x after one round, with these values at the ends. */
typedef struct {
    const char *letter;
    const char *here, *after[STEPS]; /* the names that stand for it at d, and after each step */
    const char *cost_in_words;
    slong at_capture, at_escape;
    const expr *cost;
} unknown;

/* The unknown that gives a measure, or UNKNOWNS if none does. */
unknown_kind unknown_of(measure what);
/* Whether it is E or Var, which may be infinite. */
bool unknown_counts_rounds(unknown_kind kind);
/* `mean` is the closed form of E, which UNKNOWN_S alone needs. */
unknown unknown_make(unknown_kind kind, const expr *mean, expr_pool *pool);
/* Adds the names that stand for the unknowns. */
void unknown_add_names(name_table *names);

#endif
