/* Closed forms on a line with a constant spinner, computed from its rows. */
#ifndef PROVE_CLOSED_H
#define PROVE_CLOSED_H

#include "prove/recurrence.h"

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
    const expr *formula; /* in d; the name "inf" if the measure is infinite */
    const char *text, *latex;
} closed_form;

/* The regime of a line with a top, taking chances that may differ as different; false if a chance
 * may be 0 and need not be. */
bool closed_regime(regime *out, reasoning *why, problem *p);
/* The form of E, Var, C or R, with the steps that prove it. The game has been shown to end, if the
 * line has a top. */
bool closed_find(closed_form *out, reasoning *why, problem *p, regime shape, measure_kind kind);

#endif
