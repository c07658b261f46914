/* Splits the lines of a file into cells, after one pass that measures the table. */
#include "text/delimited/rows.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"

enum {
    LONGEST_BRACKET = 200 /* so that a line of "(((" is read in linear time */
};

static bool ends_line(char c)
{
    return c == '\n' || c == '\r' || c == '\0';
}

static bool ends_cell(const delimited *rows, const char *at)
{
    return ends_line(*at) || *at == rows->delimiter ||
           (rows->delimiter == ' ' && text_blank_length(at) > 0);
}

static const char *skip_padding(const delimited *rows, const char *at)
{
    while ((*at != rows->delimiter || *at == ' ') && text_blank_length(at) > 0) {
        at += text_blank_length(at);
    }
    return at;
}

/* The comma of "min(p,q)" or "(3,2)" ends no cell, unless the bracket stays open. */
static const char *skip_bracket(const char *open)
{
    slong depth = 0;
    for (const char *at = open; !ends_line(*at) && at - open < LONGEST_BRACKET; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0) {
            return at + 1;
        }
    }
    return open + 1;
}

/* The quote that closes the one at `open`, or NULL. */
static const char *closing_quote(const char *open)
{
    const char *at = strchr(open + 1, '"');
    while (at != NULL && at[1] == '"') {
        at = strchr(at + 2, '"');
    }
    return at;
}

static void add_cell(delimited *rows, const char *start, const char *end, bool quoted)
{
    text_line text = {.text = start, .length = end - start};
    text_trim(&text);
    const slong offset = text.text - rows->file->data;
    RESERVE(rows->cells, rows->capacity, rows->scanned + 1);
    rows->cells[rows->scanned++] = (delimited_cell){
        .line = rows->at_line, .start = offset, .end = offset + text.length, .quoted = quoted};
    if (text.length > 0) {
        rows->count = rows->scanned;
        rows->indent = rows->filled++ == 0 ? rows->count - 1 : rows->indent;
    }
    rows->at_line += quoted ? text_count_line_ends(start, end - start) : 0;
}

/* Returns where the cell ends, or NULL if a quote is left open. Quotes that enclose only part of
 * a cell are part of its text. */
static const char *scan_cell(delimited *rows, const char *start)
{
    if (*start == '"') {
        const char *close = closing_quote(start);
        if (close == NULL) {
            return NULL;
        }
        const char *after = rows->delimiter == ' ' ? close + 1 : skip_padding(rows, close + 1);
        if (ends_cell(rows, after)) {
            add_cell(rows, start + 1, close, true);
            return after;
        }
    }
    const char *end = start;
    while (!ends_cell(rows, end)) {
        end = *end == '(' && rows->delimiter == ',' ? skip_bracket(end) : end + 1;
    }
    add_cell(rows, start, end, false);
    return end;
}

/* A spreadsheet's failed formula must not take its row with it. */
static bool starts_comment(const delimited *rows, const char *at)
{
    static const char *const errors[] = {"#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"};
    bool comment = strchr(rows->comments, *at) != NULL;
    for (slong i = 0; comment && i < COUNT_OF(errors); i++) {
        comment = !ascii_starts_with(at, errors[i]);
    }
    return comment;
}

/* Finds the cells of the next line that has any. */
static tipsy_status scan_row(delimited *rows, context *ctx)
{
    rows->count = rows->filled = 0;
    while (rows->count == 0 && *rows->at != '\0') {
        const char *at = skip_padding(rows, rows->at);
        const bool comment = starts_comment(rows, at);
        rows->line = rows->at_line;
        for (rows->scanned = rows->written = 0; !comment && !ends_line(*at);) {
            if (rows->scanned == LIMIT_ROW_CELLS) {
                return TEXT_FAIL(ctx, TIPSY_ERROR_LIMIT, rows->file->name, rows->line,
                                 "the row is past the limit of %ld cells; give a narrower table",
                                 LIMIT_ROW_CELLS);
            }
            at = scan_cell(rows, at);
            if (at == NULL) {
                return TEXT_FAIL(
                    ctx, TIPSY_ERROR_SYNTAX, rows->file->name, rows->at_line,
                    "a quote is never closed; close it, or check that the file is whole");
            }
            rows->written = rows->scanned + (*at == rows->delimiter && *at != ' ');
            at = skip_padding(rows, at + (*at == rows->delimiter));
        }
        rows->at = text_past_line(at);
        rows->at_line++;
    }
    return TIPSY_OK;
}

/* The delimiter that a first line such as "sep=;" names for spreadsheets, or NUL. */
static char declared_delimiter(const text_file *file)
{
    if (file->delimiter != '\0') {
        return '\0';
    }
    const char *at = file->data + (file->data[0] == '"');
    for (const char *wanted = "sep="; *wanted != '\0'; wanted++) {
        if (ascii_lower(*at++) != *wanted) {
            return '\0';
        }
    }
    const bool usable = *at != '\0' && strchr(",;\t|: ", *at) != NULL &&
                        (ends_line(at[1]) || at[1] == '"' || at[1] == at[0] || at[1] == ' ');
    return (char)(usable ? *at : '\0');
}

tipsy_status delimited_open(delimited *rows, const text_file *file, const char *comments,
                            context *ctx)
{
    *rows = (delimited){.file = file, .comments = comments, .delimiter = declared_delimiter(file)};
    if (rows->delimiter == '\0') {
        rows->delimiter = file->delimiter;
    }
    if (rows->delimiter == '\0') {
        rows->delimiter = delimited_guess(file, comments);
    }
    delimited_seek(rows, -1);
    tipsy_status status;
    bool in_table = false; /* titles may stand further left */
    slong widest = 0;
    for (; (status = scan_row(rows, ctx)) == TIPSY_OK && rows->count > 0; rows->rows++) {
        if (in_table || rows->filled > 1) {
            rows->margin = in_table ? FLINT_MIN(rows->margin, rows->indent) : rows->indent;
            rows->titles = in_table ? rows->titles : rows->rows;
            in_table = true;
        }
        widest = FLINT_MAX(widest, rows->count);
        rows->last_count = rows->count - rows->margin;
        rows->last_written = rows->written - rows->margin;
    }
    rows->width = widest - rows->margin;
    delimited_seek(rows, -1);
    if (status != TIPSY_OK) {
        delimited_close(rows);
    }
    return status;
}

void delimited_close(delimited *rows)
{
    flint_free(rows->cells);
    strbuf_clear(&rows->texts);
    *rows = (delimited){0};
}

/* A cell's text is no longer than its span, so the buffer is sized once and never moves. */
static void copy_texts(delimited *rows)
{
    const slong span = rows->cells[rows->count - 1].end - rows->cells[0].start;
    RESERVE(rows->texts.data, rows->texts.capacity, span + rows->count);
    const char *data = rows->file->data;
    char *out = rows->texts.data;
    for (slong i = 0; i < rows->count; i++) {
        delimited_cell *cell = &rows->cells[i];
        cell->text = out;
        for (slong at = cell->start; at < cell->end; at++) {
            *out++ = data[at];
            at += cell->quoted && data[at] == '"';
        }
        *out++ = '\0';
    }
}

bool delimited_next(delimited *rows)
{
    scan_row(rows, NULL); /* delimited_open has found no fault in it */
    if (rows->count == 0) {
        return false;
    }
    const slong dropped = FLINT_MIN(rows->margin, rows->indent);
    if (dropped > 0) {
        rows->count -= dropped;
        rows->written -= dropped;
        memmove(rows->cells, rows->cells + dropped, (size_t)rows->count * sizeof *rows->cells);
    }
    copy_texts(rows);
    rows->index++;
    return true;
}

void delimited_seek(delimited *rows, slong index)
{
    const bool declared = declared_delimiter(rows->file) != '\0';
    rows->at = declared ? text_past_line(rows->file->data) : rows->file->data;
    rows->at_line = 1 + declared;
    rows->count = rows->filled = 0;
    for (rows->index = -1; rows->index < index && delimited_next(rows);) {
    }
}

slong delimited_counts_from(const delimited *rows, slong column)
{
    slong start = 0;
    slong number = 0;
    bool counts = ascii_read_count(&start, delimited_text(rows, column)) && start <= 1;
    for (slong i = 1; counts && column + i < rows->count; i++) {
        counts = ascii_read_count(&number, rows->cells[column + i].text) && number == start + i;
    }
    return counts ? start : -1;
}

const char *delimited_text(const delimited *rows, slong column)
{
    return column < rows->count ? rows->cells[column].text : "";
}
