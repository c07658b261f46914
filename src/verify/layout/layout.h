/* The shape of a table: which way it runs, and where its headings and its values are. The table is
 * turned so that its measures label the lines. A line is a row, or a column if the table has its
 * measures along the top; a place is a position along the lines. */
#ifndef VERIFY_LAYOUT_LAYOUT_H
#define VERIFY_LAYOUT_LAYOUT_H

#include "verify/layout/heading.h"

#define NO_LABELS WORD(-1)

enum {
    MOST_STRIPS = 256
};

typedef enum {
    LINE_SKIPPED,
    LINE_HEADING, /* a place of this kind is a stub */
    LINE_VALUES
} line_kind;

/* A line or a stub of headings. It gives every value one heading cell. */
typedef struct {
    bool across;              /* it is a line, with a cell for each place; else a stub */
    slong index;              /* of that line or stub */
    slong from, until;        /* it governs the lines [from, until) */
    heading_key key;          /* what its bare entries are */
    const table_cell **cells; /* by place or by line; a group's heading is repeated */
    bool constant;            /* one cell spans all the values */
    bool could_be_states;
    bool all_figures; /* it has bare entries, each with a digit */
} heading_strip;

typedef struct {
    const table_grid *grid;
    const table_reading *reading;
    index_list rows;    /* of the grid, less the banners */
    index_list banners; /* cells alone in their rows, which speak for all the rows below */
    bool transposed;
    slong lines, places;
    slong label_place;        /* or NO_LABELS: a banner, the corner or the query has the measure */
    const table_cell *corner; /* if it holds the one measure */

    line_kind *line, *place;
    slong first_values; /* the first line that holds values; all before it are headings */

    heading_strip *strips; /* where two say the same thing, the later one holds */
    slong strip_count, strip_capacity;
} table_layout;

/* Turns the table. The two steps after it follow in this order. */
void table_layout_init(table_layout *l, const table_grid *grid, const table_reading *reading);
/* Sets the kinds of the lines and places. What is skipped is listed in the report. */
void layout_mark_lines(table_layout *l);
/* `need_states`: some measure comes with no state, so a strip without a key is taken for the states
 * if there is just one that could be. */
tipsy_status layout_add_strips(table_layout *l, bool need_states, context *ctx);
void table_layout_clear(table_layout *l);

/* NULL if it is empty. */
const table_cell *layout_at(const table_layout *l, slong line, slong place);
/* "" if it is empty. */
const char *layout_text(const table_layout *l, slong line, slong place);
/* The row of the grid. */
slong layout_row(const table_layout *l, slong line, slong place);

/* What the headings above a place say that it holds. */
heading_key layout_place_key(const table_layout *l, slong place);
/* What the stubs of a heading line say that it holds. */
heading_key layout_line_key(const table_layout *l, slong line);

#endif
