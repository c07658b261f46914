/* CSV and its relatives: the whole file is one table. */
#include <string.h>

#include "text/delimited/rows.h"
#include "text/tables/file.h"

static void find_whole_file(table_file *file)
{
    const char *data = file->text->data;
    for (text_line line = {0}; text_next_line(&line, file->text);) {
        text_line trimmed = line;
        text_trim(&trimmed);
        if (trimmed.length > 0 && trimmed.text[0] == '#') {
            /* A spreadsheet pads the line with empty cells. */
            while (strchr(",;\t ", trimmed.text[trimmed.length - 1]) != NULL) {
                trimmed.length--;
            }
            const slong start = trimmed.text - data;
            table_file_add_comment(file, (text_span){start + 1, start + trimmed.length});
        }
    }
    found_table *table = table_file_add_table(file, 0);
    table->body.end = file->text->length;
    table->last_line = FLINT_MAX(file->line_starts.count, 1);
}

/* An apostrophe keeps a spreadsheet from taking text for a formula. */
static bool is_guarded(const char *text)
{
    return text[0] == '\'' && text[1] != '\0' && strchr("=+-@\t\r", text[1]) != NULL;
}

static tipsy_status read_rows(table_grid *grid, table_file *file, const found_table *table,
                              context *ctx)
{
    (void)table;
    delimited rows;
    TRY(delimited_open(&rows, file->text, "#", ctx));
    file->delimiter = rows.delimiter;
    tipsy_status status = TIPSY_OK;
    while (status == TIPSY_OK && delimited_next(&rows)) {
        for (slong i = 0; i < rows.count; i++) {
            const delimited_cell *cell = &rows.cells[i];
            const slong guard = is_guarded(cell->text);
            table_grid_add(grid, cell->text + guard,
                           (table_cell){.source = {cell->start + guard, cell->end},
                                        .line = cell->line,
                                        .width = 1});
        }
        status = table_grid_close_row(grid, ctx);
    }
    if (status != TIPSY_OK) {
        text_locate_error(ctx, file->text->name, rows.line);
    }
    delimited_close(&rows);
    return status;
}

static void copy_to_plain(traced_text *out, const table_file *file, const found_table *table,
                          text_span source)
{
    (void)table;
    for (slong at = source.start; at < source.end; at++) {
        const text_span byte = {at, at + 1};
        traced_text_add(out, file->text->data + at, 1, (text_origin){.own = byte, .outer = byte});
    }
}

const table_markup table_markup_delimited = {.what = "table",
                                             .comment = "# tipsy: GAME NAME=VALUE",
                                             .extensions = ".csv .tsv",
                                             .find = find_whole_file,
                                             .read = read_rows,
                                             .to_plain = copy_to_plain};
