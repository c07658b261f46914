/* Which lines and places of a table hold values, and which hold headings. */
#ifndef VERIFY_LAYOUT_LINE_KINDS_H
#define VERIFY_LAYOUT_LINE_KINDS_H

#include "verify/layout/view.h"

typedef enum {
    ROLE_SKIPPED,
    ROLE_HEADING, /* a place of this kind is a stub */
    ROLE_VALUES
} table_role;

typedef struct {
    const table_view *view;
    const table_reading *reading;
    table_role *line, *place;
    slong first_values; /* the first line that holds values; all before it are headings */
} table_roles;

/* What is skipped is listed in the report. */
void table_roles_init(table_roles *roles, const table_view *view, const table_reading *reading);
void table_roles_clear(table_roles *roles);

/* What the headings above a place say that it holds. */
heading_key table_roles_place_key(const table_roles *roles, slong place);
/* What the stubs of a heading line say that it holds. */
heading_key table_roles_line_key(const table_roles *roles, slong line);

#endif
