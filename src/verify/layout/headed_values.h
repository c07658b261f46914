/* What each value of a table is meant to be, as its headings have it. */
#ifndef VERIFY_LAYOUT_HEADED_VALUES_H
#define VERIFY_LAYOUT_HEADED_VALUES_H

#include "verify/layout/heading.h"

/* A value that a heading gives to a parameter. */
typedef struct {
    heading_statement says; /* with no name, if the heading is a bare number */
    const table_cell *cell;
    slong strip; /* which row or column of headings it is in; -1 for a banner */
    bool across;
} stated_value;

typedef struct {
    const table_cell *cell; /* NULL if it is empty */
    slong line;             /* of the file */
    measure what;
    const char *state, *target;
    value_form form;
    bool percent;
    text_span stated; /* indices into the list's `stated` */
    slong point;      /* set by headed_values_place */
} headed_value;

/* {0} is empty. */
typedef struct {
    headed_value *items; /* measure by measure */
    slong count, capacity;
    stated_value *stated;
    slong stated_count, stated_capacity;
    bool mentions_percent; /* so that a bare 10 may be 10% */
} headed_values;

void headed_values_clear(headed_values *values);

/* Works out the layout of `grid`. Errors name their line, or else `line`. */
tipsy_status headed_values_read(headed_values *values, const table_grid *grid, slong line,
                                const table_reading *reading, context *ctx);

/* Gives each value its sweep point, and checks the counts and headings against the sweep. A
 * `partial` table need not have every point. */
tipsy_status headed_values_place(headed_values *values, bool partial, const table_reading *reading,
                                 context *ctx);

#endif
