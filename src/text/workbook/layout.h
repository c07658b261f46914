/* Cells laid out as a spreadsheet would export them: row N on line N, and all rows that have
 * cells equally wide. {0} is empty. */
#ifndef TEXT_WORKBOOK_LAYOUT_H
#define TEXT_WORKBOOK_LAYOUT_H

#include "base/context.h"

#define LIMIT_SHEET_BYTES (WORD(128) << 20) /* of that text */
#define SHEET_DELIMITER '\t'

typedef struct {
    slong row, column; /* from 1 */
} cell_place;

typedef struct {
    strbuf text;     /* rows end at their last cell */
    cell_place last; /* of the last cell */
    slong row_start; /* in `text` */
    slong rows;      /* that have cells */
    slong width;
    slong delimiters; /* in `text` */
} sheet_layout;

/* Adds a cell that comes after the last. Its text is not empty, and has no control character. */
tipsy_status layout_add(sheet_layout *layout, cell_place place, const char *text, context *ctx);
/* Appends the whole text. */
void layout_write(strbuf *out, const sheet_layout *layout);
void layout_clear(sheet_layout *layout);

#endif
