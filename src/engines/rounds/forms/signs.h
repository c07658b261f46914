/* The sign of an exponential polynomial at every integer from some point on, however far out it
 * changes. docs/series.md has the argument. */
#ifndef ENGINES_ROUNDS_FORMS_SIGNS_H
#define ENGINES_ROUNDS_FORMS_SIGNS_H

#include "engines/rounds/forms/exp_poly.h"

typedef struct {
    fmpz_t start;
    int sign;
} sign_run;

/* Each run lasts until the next starts, with another sign; the last for ever. {0} is empty. */
typedef struct {
    sign_run *items;
    slong count, capacity;
} sign_runs;

void sign_runs_clear(sign_runs *runs);

/* Fills the empty `runs` for all m >= from >= 1. Returns false if that is past the limits. */
bool sign_runs_find(sign_runs *runs, const exp_poly *f, const fmpz_t from);

#endif
