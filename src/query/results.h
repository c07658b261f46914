/* The answers to a query about one game, in the order sweep point, measure, target, state. */
#ifndef QUERY_RESULTS_H
#define QUERY_RESULTS_H

#include "algebra/conditions.h"
#include "algebra/value.h"
#include "base/names.h"
#include "measures/measure.h"

typedef struct {
    slong point;
    measure what;
    slong state; /* index into `states`; with --summary, of "least", "mean" or "greatest" */
    slong to;    /* index into `states`, or -1 */
    slong at;    /* with --summary, a start that has the least or greatest value; else -1 */
    slong value; /* index into `values`; pairs of one class share theirs */
} result_row;

typedef struct tipsy_results {
    char *graph;   /* which game of a file that holds several; else NULL */
    slong classes; /* the live states that a game on pairs was lumped to; else 0 */
    slong digits;
    name_table swept; /* the first varies slowest */
    fmpq *points;     /* point i gives swept name k the value points[i * swept.count + k] */
    slong point_count;
    name_table states;
    condition_list conditions; /* under which formulas hold: "1-2*p != 0" */
    result_row *rows;
    slong count, capacity;
    value *values;
    slong value_count, value_capacity;
} results;

void results_clear(results *answers);
void results_add_row(results *answers, result_row row);
/* Appends `count` new values and returns the index of the first. */
slong results_add_values(results *answers, slong count);

/* Whether some value is undecided, or enclosed too widely for its digits. */
bool results_undecided(const results *answers);

#endif
