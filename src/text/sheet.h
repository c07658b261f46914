/* Rows of cells, held whole so that they can be looked at in any order. Each distinct text is kept
 * once, so a cell takes four bytes. {0} is empty. */
#ifndef TEXT_SHEET_H
#define TEXT_SHEET_H

#include <stdint.h>

#include "base/context.h"

#define LIMIT_SHEET_TEXTS WORD(25000000)

typedef struct {
    int32_t start;   /* its first cell */
    int32_t count;   /* up to the last that is not empty */
    int32_t written; /* and the empty ones after that */
    int32_t line;
} sheet_row;

typedef struct {
    name_table texts; /* "" is number 0 */
    int32_t *cells;
    int32_t *formulas; /* what each cell says as mathematics; NULL if that is its text */
    slong count, capacity, formula_capacity;
    sheet_row *rows; /* none is all empty */
    slong height, row_capacity;
    slong open;     /* the first cell of the open row */
    strbuf waiting; /* texts that have no number yet, each with its NUL */
    slong waiting_count;
} cell_sheet;

void sheet_clear(cell_sheet *sheet);

/* Each adds a cell to the open row. A sheet takes all its cells through one of the two. */
void sheet_add(cell_sheet *sheet, const char *text);
void sheet_add_with_formula(cell_sheet *sheet, const char *text, const char *formula);
/* A faster sheet_add for long files. No cell may be looked at until sheet_settle. */
void sheet_add_soon(cell_sheet *sheet, const char *text);
void sheet_settle(cell_sheet *sheet);
/* Ends the open row. Fails past the limit. */
tipsy_status sheet_close_row(cell_sheet *sheet, slong line, context *ctx);

/* The number of a cell's text among `texts`; 0 outside the row. */
static inline slong sheet_text_at(const cell_sheet *sheet, slong row, slong column)
{
    const sheet_row *at = &sheet->rows[row];
    return column >= 0 && column < at->count ? sheet->cells[at->start + column] : 0;
}

static inline slong sheet_formula_at(const cell_sheet *sheet, slong row, slong column)
{
    const slong text = sheet_text_at(sheet, row, column);
    return text > 0 && sheet->formulas ? sheet->formulas[sheet->rows[row].start + column] : text;
}

/* A wide matrix is printed in blocks of columns, one below the other. This puts blocks of `height`
 * rows side by side. In all but the first, each row after the heading loses `labels` cells. */
void sheet_join_blocks(cell_sheet *sheet, slong height, slong labels);

#endif
