/* Keeps the list of a file's tables and their comments, for any markup. */
#include "text/tables/file.h"

#include <string.h>

void table_file_init(table_file *file, const text_file *text)
{
    *file = (table_file){.text = text};
    for (text_line line = {0}; text_next_line(&line, text);) {
        index_list_push(&file->line_starts, line.text - text->data);
    }
}

static void abandon_comment(table_file *file)
{
    if (file->stray_line == 0) {
        file->stray_line = file->waiting.line;
    }
    file->waiting = (table_comment){0};
}

void table_file_find(table_file *file, const table_markup *markup)
{
    file->markup = markup;
    file->stray_line = 0;
    markup->find(file);
    abandon_comment(file);
}

void table_file_clear(table_file *file)
{
    flint_free(file->tables);
    tex_macros_clear(&file->macros);
    index_list_clear(&file->line_starts);
    *file = (table_file){0};
}

tipsy_status table_file_read(table_grid *grid, table_file *file, const found_table *table,
                             context *ctx)
{
    if (table->last_line == 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->text->name, table->first_line,
                         "this %s is never closed; add its \\end", file->markup->what);
    }
    return file->markup->read(grid, file, table, ctx);
}

slong table_file_line(const table_file *file, slong offset)
{
    slong low = 1;
    slong high = file->line_starts.count;
    while (low < high) {
        const slong middle = (low + high) / 2;
        if (file->line_starts.items[middle] <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

found_table *table_file_add_table(table_file *file, slong offset)
{
    RESERVE(file->tables, file->capacity, file->count + 1);
    found_table *table = &file->tables[file->count++];
    *table = (found_table){.body = {offset, offset},
                           .first_line = table_file_line(file, offset),
                           .comment = file->waiting};
    file->waiting = (table_comment){0};
    return table;
}

static bool take_word(const char *data, text_span *text, const char *word)
{
    while (text->start < text->end && text_blank_length(data + text->start) > 0) {
        text->start += text_blank_length(data + text->start);
    }
    const text_span next = {text->start, text->start + (slong)strlen(word)};
    const bool found = next.end <= text->end && span_is_among_nocase(data, next, word);
    text->start = found ? next.end : text->start;
    return found;
}

void table_file_add_comment(table_file *file, text_span text)
{
    const char *data = file->text->data;
    if (take_word(data, &text, "tipsy-part")) {
        file->waiting.partial = file->waiting.line > 0;
    } else if (take_word(data, &text, "tipsy") && take_word(data, &text, ":")) {
        abandon_comment(file);
        file->waiting = (table_comment){.words = text, .line = table_file_line(file, text.start)};
    }
}

void table_file_add_cell(table_grid *grid, const table_file *file, const found_table *table,
                         text_span source)
{
    traced_text plain = {0};
    file->markup->to_plain(&plain, file, table, source);
    while (plain.text.length > 0 && plain.text.data[plain.text.length - 1] == ' ') {
        strbuf_truncate(&plain.text, plain.text.length - 1);
    }
    const slong start = plain.text.length > 0 ? plain.first_offset : source.start;
    const slong width = FLINT_MIN(plain.columns, LIMIT_TABLE_CELLS + 1);
    table_grid_add(grid, strbuf_text(&plain.text),
                   (table_cell){.source = source,
                                .line = table_file_line(file, start),
                                .width = FLINT_MAX(width, 1)});
    traced_text_clear(&plain);
}
