/* Rows of cells: CSV, TSV, semicolons or blanks, told apart by content. Rows are read one at a
 * time, so a large file costs no more than its text:
 *     TRY(delimited_open(&rows, &file, "#", ctx));
 *     while (delimited_next(&rows)) { ... rows.cells[0 .. rows.count) ... }
 *     delimited_close(&rows);
 * Empty rows, empty cells at the end of a row, and empty columns left of the table are dropped. */
#ifndef TEXT_DELIMITED_ROWS_H
#define TEXT_DELIMITED_ROWS_H

#include "text/file.h"

#define LIMIT_ROW_CELLS WORD(2000001)

typedef struct {
    const char *text; /* unquoted, trimmed and NUL-terminated; it holds until the next row */
    slong line;
    slong start, end; /* of that text in the file's data; an inner quote is doubled there */
    bool quoted;
} delimited_cell;

typedef struct {
    /* The file. */
    const text_file *file;
    char delimiter; /* ',', ';', '\t', what a first line "sep=|" names, or ' ' for any blanks */
    slong rows;     /* titles included */
    slong titles;   /* the rows of one filled cell that come before the first row with more */
    slong width;    /* the most cells in a row */
    slong last_count, last_written; /* of the last row */

    /* The current row. */
    delimited_cell *cells;
    slong count;   /* 0 before the first row and past the last */
    slong filled;  /* cells that are not empty; at least 1 */
    slong written; /* `count`, and the empty cells after those */
    slong line;
    slong index; /* from 0 */

    const char *comments, *at;
    slong margin, indent; /* empty cells on the left: of the table, and of this row */
    slong scanned, at_line, capacity;
    strbuf texts;
} delimited;

/* Surveys `file`, which must outlive `rows`, so that reading rows cannot fail. A line that starts
 * with a character of `comments` is skipped. */
tipsy_status delimited_open(delimited *rows, const text_file *file, const char *comments,
                            context *ctx);
void delimited_close(delimited *rows);

bool delimited_next(delimited *rows);
/* Makes row `index` the current one; -1 goes back to before the first. */
void delimited_seek(delimited *rows, slong index);
/* The text of a cell of the current row; "" past its end. */
const char *delimited_text(const delimited *rows, slong column);

/* Data frames head their columns 0, 1, 2 or 1, 2, 3. Returns that 0 or 1 if the row counts so from
 * `column` on, or else -1. */
slong delimited_counts_from(const delimited *rows, slong column);

/* The delimiter that most of the first lines suggest; delimited_open calls it. */
char delimited_guess(const text_file *file, const char *comments);

#endif
