#include "report/columns.h"

#include "report/escape.h"
#include "report/rows.h"

enum {
    WIDEST_PADDED = 72, /* beside the digits of a decimal */
    GAP = 2,
    SHORTEST_RULE = 3
};

typedef struct {
    FILE *stream;
    const view *table;
    const column_style *style;
    slong *widths; /* size table->columns */
    strbuf cell, line;
} column_writer;

/* Appends a cell to the line and returns its width. */
static slong add_cell(column_writer *w, slong row, slong column)
{
    const slong start = w->line.length;
    strbuf_truncate(&w->cell, 0);
    w->table->cell(&w->cell, w->table, row, column);
    w->style->escape(&w->line, strbuf_text(&w->cell));
    return display_width(strbuf_text(&w->line) + start);
}

static void measure_columns(column_writer *w, slong columns)
{
    for (slong row = 0; row < w->table->rows; row++) {
        for (slong column = 0; column < columns; column++) {
            const slong width = add_cell(w, row, column);
            if (width <= WIDEST_PADDED + w->table->printer->digits) {
                w->widths[column] = FLINT_MAX(w->widths[column], width);
            }
            strbuf_truncate(&w->line, 0);
        }
    }
}

static void close_line(strbuf *line)
{
    slong length = line->length;
    while (length > 0 && line->data[length - 1] == ' ') {
        length--;
    }
    strbuf_truncate(line, length);
    strbuf_add_char(line, '\n');
}

static void end_line(column_writer *w)
{
    close_line(&w->line);
    rows_flush(w->stream, &w->line);
}

static void column_writer_clear(column_writer *w)
{
    flint_free(w->widths);
    strbuf_clear(&w->cell);
    strbuf_clear(&w->line);
}

static void add_cells(column_writer *w, slong row, slong first, slong end)
{
    for (slong column = first; column < end; column++) {
        const slong width = add_cell(w, row, column);
        strbuf_add_repeated(&w->line, ' ', w->widths[column] - width);
        strbuf_add(&w->line, w->style->ruled ? " | " : "  ");
    }
}

static void write_rule(column_writer *w)
{
    strbuf_add_char(&w->line, '|');
    for (slong column = 0; column < w->table->columns; column++) {
        strbuf_add_repeated(&w->line, '-', FLINT_MAX(w->widths[column] + GAP, SHORTEST_RULE));
        strbuf_add_char(&w->line, '|');
    }
    end_line(w);
}

/* The labels, and the columns [first, end). */
static void write_block(column_writer *w, slong first, slong end)
{
    for (slong row = 0; row < w->table->rows && !ferror(w->stream); row++) {
        strbuf_add(&w->line, w->style->ruled ? "| " : "");
        add_cells(w, row, 0, w->table->label_columns);
        add_cells(w, row, first, end);
        end_line(w);
        if (w->style->ruled && row == 0) {
            write_rule(w);
        }
    }
}

static slong block_end(const column_writer *w, slong first)
{
    if (w->style->line_width == 0) {
        return w->table->columns;
    }
    slong used = w->widths[first];
    for (slong column = 0; column < w->table->label_columns; column++) {
        used += w->widths[column] + GAP;
    }
    slong end = first + 1;
    for (; end < w->table->columns; end++) {
        used += GAP + w->widths[end];
        if (used > w->style->line_width) {
            break;
        }
    }
    return end;
}

void columns_write(FILE *stream, const view *table, const column_style *style)
{
    column_writer w = {stream, table, style, NEW_ARRAY(slong, table->columns), {0}, {0}};
    /* A last column may hold huge fractions, and where nothing follows it needs no width. */
    const bool measures_last = style->ruled || style->line_width > 0;
    measure_columns(&w, table->columns - !measures_last);
    slong first = table->label_columns;
    do {
        const slong end = first < table->columns ? block_end(&w, first) : first;
        fputs(first > table->label_columns ? "\n" : "", stream);
        write_block(&w, first, end);
        first = end;
    } while (first < table->columns);
    column_writer_clear(&w);
}

static void append_list_row(strbuf *line, const row_view *result)
{
    const column_writer *shared = result->data;
    column_writer w = {
        .table = shared->table, .style = shared->style, .widths = shared->widths, .line = *line};
    const bool has_digits = w.table->fractions && result->large != NULL;
    add_cells(&w, 1 + (result->row - result->answers->rows), 0, w.table->columns - has_digits);
    if (has_digits) {
        rows_append_exact(&w.line, result->value, result->large);
    }
    close_line(&w.line);
    *line = w.line;
    strbuf_clear(&w.cell);
}

void columns_write_list(const writer *out, const view *table, context *ctx)
{
    const column_style style = {.escape = escape_terminal};
    if (table->printer->longest > 0) {
        /* Shortening writes to the printer, which threads could not share. */
        columns_write(out->stream, table, &style);
        return;
    }
    column_writer list = {out->stream, table, &style, NEW_ARRAY(slong, table->columns), {0}, {0}};
    measure_columns(&list, table->columns - 1);
    add_cells(&list, 0, 0, table->columns);
    end_line(&list);
    rows_write(out, table->answers, append_list_row, &list, ctx);
    column_writer_clear(&list);
}
