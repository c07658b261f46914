/* What each value of a table is meant to be, as its headings have it. */
#ifndef VERIFY_LAYOUT_ENTRIES_H
#define VERIFY_LAYOUT_ENTRIES_H

#include "verify/layout/heading.h"

/* A value that a heading gives to a parameter. */
typedef struct {
    heading_statement says; /* with no name, if the heading is a bare number */
    const table_cell *cell;
    slong guide; /* which row or column of headings it is in; -1 for a banner */
    bool across;
} stated_value;

typedef struct {
    const table_cell *cell; /* NULL if it is empty */
    slong line;             /* of the file */
    measure what;
    const char *state, *target;
    value_form form;
    bool percent;
    table_span stated; /* indices into the list's `stated` */
    slong point;       /* set by table_entries_place */
} table_entry;

/* {0} is empty. */
typedef struct {
    table_entry *items; /* measure by measure */
    slong count, capacity;
    stated_value *stated;
    slong stated_count, stated_capacity;
    bool mentions_percent; /* so that a bare 10 may be 10% */
} table_entries;

void table_entries_clear(table_entries *entries);

/* Works out the layout of `grid`. Errors name their line, or else `line`. */
tipsy_status table_entries_read(table_entries *entries, const table_grid *grid, slong line,
                                const table_reading *reading, context *ctx);

/* Gives each entry its sweep point, and checks the counts and headings against the sweep. A
 * `partial` table need not have every point. */
tipsy_status table_entries_place(table_entries *entries, bool partial, const table_reading *reading,
                                 context *ctx);

#endif
