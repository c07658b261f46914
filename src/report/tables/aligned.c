/* Measures a table's columns, and pads its cells to them. */
#include "report/tables/aligned.h"

#include "report/parallel_rows.h"

enum {
    WIDEST_PADDED = 72, /* beside the digits of a decimal */
    GAP = 2,
    SHORTEST_RULE = 3
};

typedef struct {
    const cell_table *table;
    bool markdown;
    slong *widths; /* size table->columns */
    strbuf cell, line;
} aligner;

/* Appends a cell to the line and returns its width. */
static slong add_cell(aligner *a, slong row, slong column)
{
    const slong start = a->line.length;
    strbuf_truncate(&a->cell, 0);
    a->table->print(&a->cell, a->table, row, column);
    (a->markdown ? escape_markdown : escape_terminal)(&a->line, strbuf_text(&a->cell));
    return display_width(strbuf_text(&a->line) + start);
}

/* A last column may hold huge fractions, and where nothing follows it needs no width. */
static void aligner_init(aligner *a, const cell_table *table, bool markdown, bool measures_last)
{
    *a = (aligner){.table = table, .markdown = markdown};
    a->widths = NEW_ARRAY(slong, table->columns);
    for (slong row = 0; row < table->rows; row++) {
        for (slong column = 0; column < table->columns - !measures_last; column++) {
            const slong width = add_cell(a, row, column);
            if (width <= WIDEST_PADDED + table->printer->digits) {
                a->widths[column] = FLINT_MAX(a->widths[column], width);
            }
            strbuf_truncate(&a->line, 0);
        }
    }
}

static void aligner_clear(aligner *a)
{
    flint_free(a->widths);
    strbuf_clear(&a->cell);
    strbuf_clear(&a->line);
}

static void add_cells(aligner *a, slong row, slong first, slong end)
{
    for (slong column = first; column < end; column++) {
        const slong width = add_cell(a, row, column);
        strbuf_add_repeated(&a->line, ' ', a->widths[column] - width);
        strbuf_add(&a->line, a->markdown ? " | " : "  ");
    }
}

static void end_line(strbuf *line)
{
    slong length = line->length;
    while (length > 0 && line->data[length - 1] == ' ') {
        length--;
    }
    strbuf_truncate(line, length);
    strbuf_add_char(line, '\n');
}

static void add_rule(aligner *a)
{
    for (slong column = 0; column < a->table->columns; column++) {
        strbuf_add_char(&a->line, '|');
        strbuf_add_repeated(&a->line, '-', FLINT_MAX(a->widths[column] + GAP, SHORTEST_RULE));
    }
    strbuf_add(&a->line, "|\n");
}

/* The first `rows` rows: their labels, and the columns [first, end). */
static void write_block(FILE *stream, aligner *a, slong rows, slong first, slong end)
{
    for (slong row = 0; row < rows && !ferror(stream); row++) {
        strbuf_add(&a->line, a->markdown ? "| " : "");
        add_cells(a, row, 0, a->table->label_columns);
        add_cells(a, row, first, end);
        end_line(&a->line);
        if (a->markdown && row == 0) {
            add_rule(a);
        }
        write_pending(stream, &a->line);
    }
}

/* A block has at least one column, if any is left. */
static slong block_end(const aligner *a, slong first, slong line_width)
{
    slong used = -GAP, end = first;
    for (slong column = 0; column < a->table->label_columns; column++) {
        used += GAP + a->widths[column];
    }
    for (; end < a->table->columns; end++) {
        used += GAP + a->widths[end];
        if (line_width > 0 && used > line_width && end > first) {
            break;
        }
    }
    return end;
}

void aligned_write(FILE *stream, const cell_table *table, slong line_width)
{
    aligner a;
    aligner_init(&a, table, false, line_width > 0);
    slong first = table->label_columns;
    do {
        const slong end = block_end(&a, first, line_width);
        fputs(first > table->label_columns ? "\n" : "", stream);
        write_block(stream, &a, table->rows, first, end);
        first = end;
    } while (first < table->columns);
    aligner_clear(&a);
}

void aligned_write_markdown(FILE *stream, const cell_table *table)
{
    aligner a;
    aligner_init(&a, table, true, true);
    write_block(stream, &a, table->rows, table->label_columns, table->columns);
    aligner_clear(&a);
}

static void append_list_row(strbuf *line, const row_view *result)
{
    const aligner *shared = result->data;
    aligner a = {.table = shared->table, .widths = shared->widths, .line = *line};
    const bool has_digits = a.table->fractions && result->large != NULL;
    add_cells(&a, 1 + (result->row - result->answers->rows), 0, a.table->columns - has_digits);
    if (has_digits) {
        rows_append_exact(&a.line, result->value, result->large);
    }
    end_line(&a.line);
    *line = a.line;
    strbuf_clear(&a.cell);
}

void aligned_write_list(const writer *out, const cell_table *list, context *ctx)
{
    if (list->printer->longest > 0) {
        /* Shortening writes to the printer, which threads could not share. */
        aligned_write(out->stream, list, 0);
        return;
    }
    aligner a;
    aligner_init(&a, list, false, false);
    write_block(out->stream, &a, 1, list->label_columns, list->columns);
    rows_write(out, list->answers, append_list_row, &a, ctx);
    aligner_clear(&a);
}
