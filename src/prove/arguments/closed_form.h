/* Closed forms on a line with a constant spinner, computed from its rows. */
#ifndef PROVE_ARGUMENTS_CLOSED_FORM_H
#define PROVE_ARGUMENTS_CLOSED_FORM_H

#include "prove/arguments/ways.h"

/* What the caller has shown of the inner chances; each has its own kind of solution. */
typedef enum {
    REGIME_BIASED, /* both are positive, and they differ */
    REGIME_FAIR,
    REGIME_ONLY_DOWN, /* the form fails at the call-off */
    REGIME_ONLY_UP,   /* the form fails at 0 */
    REGIME_INWARD,    /* unbounded, and down is likelier; for C and R they may be equal */
    REGIME_OUTWARD    /* unbounded, and up is at least as likely; the form fails at 0 */
} regime;

/* Its members last as long as the problem. */
typedef struct {
    const expr *tree;  /* in d; the name "inf" if the measure is infinite */
    const expr *shown; /* the same function, as a reader gets it */
    const char *text;  /* `shown` in plain syntax */
} closed_form;

/* The lesser of two forms. */
closed_form closed_lesser(expr_pool *pool, closed_form a, closed_form b);

/* Proves that the game on a line with a top ends, and finds its regime, taking chances that may
 * differ as different; false if a chance may be 0 and need not be. */
bool closed_regime(regime *out, reasoning *why, problem *p);
/* Finds a symbol, and the value of it at which the inner steps are equally likely; `out` is left
 * alone if there is no such value. False if that could not be settled. */
bool closed_fair_value(definition *out, problem *p);
/* The form of the measure that an unknown gives, with the steps that prove it. The game has been
 * shown to end, if the line has a top. */
bool closed_find(closed_form *out, reasoning *why, problem *p, regime shape, unknown_kind kind);

#endif
