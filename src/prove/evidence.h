/* What a verdict rests on: an argument, or a counterexample. */
#ifndef PROVE_EVIDENCE_H
#define PROVE_EVIDENCE_H

#include "base/context.h"
#include "base/text_list.h"

/* An argument, as it is built. It outlives the problems that it speaks of, so what enters it is
 * printed, and never read again. {0} is empty. */
typedef struct {
    name_table conditions;  /* "1-2*p != 0" */
    name_table constrained; /* the names in those that the algebra of powers found */
    text_list steps;        /* sentences, with each formula between backquotes */
    strbuf script;          /* PARI/GP statements that recheck the identities */
    strbuf obstacle;        /* why the argument stopped, if it did */
    bool wants_script;      /* for a fixed game, whose script holds its whole matrix */
} reasoning;

void reasoning_clear(reasoning *why);
/* Appends all of `more` but its obstacle. */
void reasoning_merge(reasoning *why, const reasoning *more);
/* Sets the obstacle, and returns false. */
bool reasoning_stop(reasoning *why, const char *format, ...) PRINTF_LIKE(2);

/* Exact values, as text: a fraction or "inf". {0} is none. */
typedef struct {
    text_list names, values; /* the point; "state" is among the names where d does not say it */
    char *claimed, *truth;
} counterexample;

void counterexample_clear(counterexample *found);

#endif
