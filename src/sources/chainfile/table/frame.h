/* Where in a table a matrix stands: among its names, row numbers and totals. */
#ifndef SOURCES_CHAINFILE_TABLE_FRAME_H
#define SOURCES_CHAINFILE_TABLE_FRAME_H

#include "sources/chainfile/table/table.h"

typedef enum {
    SIDE_ROWS,
    SIDE_COLUMNS,
    SIDES
} matrix_side;

extern const char *const side_names[SIDES];

typedef struct {
    chain_table *table;
    index_list lines[SIDES]; /* the table's rows and columns that hold entries */
    slong names[SIDES];  /* the column that names the rows, the row that names the columns; or -1 */
    slong *state[SIDES]; /* of each of the lines, once they are matched */
} matrix_frame;

static inline matrix_side other_side(matrix_side side)
{
    return side == SIDE_ROWS ? SIDE_COLUMNS : SIDE_ROWS;
}

/* The side whose lines are the states that are left. */
static inline matrix_side frame_leaving(const matrix_frame *frame)
{
    return frame->table->listing->is_transposed ? SIDE_COLUMNS : SIDE_ROWS;
}

/* Finds the names and the lines, totals included. */
void frame_init(matrix_frame *frame, chain_table *table);
void frame_clear(matrix_frame *frame);

/* The name of a side's line `index`; "" if the side has none. */
const char *frame_name(const matrix_frame *frame, matrix_side side, slong index);
/* The entry where that line meets line `across` of the other side. */
const char *frame_entry(const matrix_frame *frame, matrix_side side, slong index, slong across);
/* The cell where the names meet, or "". */
const char *frame_corner(const matrix_frame *frame);
/* Makes a failure name the line of the file where that name stands. */
void frame_visit(const matrix_frame *frame, matrix_side side, slong index);

/* Whether each line of the side sums to 1 or to 100, or is empty. */
bool frame_holds(const matrix_frame *frame, matrix_side side);
tipsy_status frame_drop_totals(matrix_frame *frame, context *ctx);
/* Refuses or notes headings by which the columns are the states that are left. `row_title` is the
 * word that pandas prints for the rows, or NULL. */
tipsy_status frame_check_direction(const matrix_frame *frame, const char *row_title, context *ctx);
/* Adds the states to the listing, and sets that of each line. */
tipsy_status frame_match(matrix_frame *frame, context *ctx);

#endif
