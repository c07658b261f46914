/* Joins cells with delimiters, quotes those that need it, and holds the text to its limit. */
#include "text/workbook/layout.h"

#include <string.h>

#include "base/memory.h"

static void add_quoted(strbuf *out, const char *text)
{
    strbuf_add_char(out, '"');
    for (const char *quote; (quote = strchr(text, '"')) != NULL; text = quote + 1) {
        strbuf_add_span(out, text, quote + 1 - text);
        strbuf_add_char(out, '"');
    }
    strbuf_add(out, text);
    strbuf_add_char(out, '"');
}

static bool looks_like_comment(const char *text)
{
    return *text == '#' || *text == '%';
}

/* A cell such as "#1" is a comment only in column A, and only while it is alone in its row. */
static void protect_first_cell(sheet_layout *layout)
{
    const char *first = layout->text.data + layout->row_start;
    if (looks_like_comment(first)) {
        char *copy = string_copy(first);
        strbuf_truncate(&layout->text, layout->row_start);
        add_quoted(&layout->text, copy);
        flint_free(copy);
    }
}

tipsy_status layout_add(sheet_layout *layout, cell_place place, const char *text, context *ctx)
{
    strbuf *out = &layout->text;
    if (place.row > layout->last.row) {
        strbuf_add_repeated(out, '\n', place.row - FLINT_MAX(layout->last.row, 1));
        layout->row_start = out->length;
        layout->last.column = 1;
        layout->rows++;
    } else {
        protect_first_cell(layout);
    }
    strbuf_add_repeated(out, SHEET_DELIMITER, place.column - layout->last.column);
    layout->delimiters += place.column - layout->last.column;
    layout->last = place;
    layout->width = FLINT_MAX(layout->width, place.column);
    if (*text == '"' || (place.column > 1 && looks_like_comment(text))) {
        add_quoted(out, text);
    } else {
        strbuf_add(out, text);
    }
    if (out->length - layout->delimiters + layout->rows * (layout->width - 1) > LIMIT_SHEET_BYTES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "%ld rows of %ld columns pass the limit of %ld MiB as text; clear the cells "
                    "that are no part of the table, or save the sheet as CSV",
                    layout->rows, layout->width, LIMIT_SHEET_BYTES >> 20);
    }
    return TIPSY_OK;
}

void layout_write(strbuf *out, const sheet_layout *layout)
{
    for (const char *line = strbuf_text(&layout->text); *line != '\0';) {
        slong length = 0;
        slong cells = 1;
        for (; line[length] != '\n' && line[length] != '\0'; length++) {
            cells += line[length] == SHEET_DELIMITER;
        }
        strbuf_add_span(out, line, length);
        strbuf_add_repeated(out, SHEET_DELIMITER, length > 0 ? layout->width - cells : 0);
        strbuf_add_char(out, '\n');
        line += length + (line[length] == '\n');
    }
}

void layout_clear(sheet_layout *layout)
{
    strbuf_clear(&layout->text);
}
