/* The headings of a table: each line or stub of them gives every value one heading cell. */
#ifndef VERIFY_LAYOUT_HEADING_LINES_H
#define VERIFY_LAYOUT_HEADING_LINES_H

#include "verify/layout/line_kinds.h"

enum {
    MOST_GUIDES = 256
};

typedef struct {
    bool across;              /* it is a line, with a cell for each place; else a stub */
    slong index;              /* of that line or stub */
    slong from, until;        /* it governs the lines [from, until) */
    heading_key key;          /* what its bare entries are */
    const table_cell **cells; /* by place or by line; a group's heading is repeated */
    bool constant;            /* one cell spans all the values */
    bool could_be_states;
    bool all_figures; /* it has bare entries, each with a digit */
} table_guide;

typedef struct {
    table_guide items[MOST_GUIDES]; /* where two say the same thing, the later one holds */
    slong count;
} table_guides;

/* `guides` needs clearing in any case. `need_states`: some measure comes with no state, so a guide
 * without a key is taken for the states if there is just one that could be. */
tipsy_status table_guides_init(table_guides *guides, const table_roles *roles, bool need_states,
                               context *ctx);
void table_guides_clear(table_guides *guides);

#endif
