#include "text/tables/file.h"

#include <string.h>

#include "base/ascii.h"

/* In the order in which they are tried on a file of unknown kind. */
static const table_markup *const markups[] = {&table_markup_latex, &table_markup_markdown,
                                              &table_markup_delimited};

static const table_markup *markup_by_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    if (dot == NULL) {
        return NULL;
    }
    strbuf extension = {0};
    for (; *dot != '\0'; dot++) {
        strbuf_add_char(&extension, ascii_lower(*dot));
    }
    strbuf_add_char(&extension, '.');
    const table_markup *found = NULL;
    for (slong i = 0; i < COUNT_OF(markups); i++) {
        if (strstr(markups[i]->extensions, strbuf_text(&extension)) != NULL) {
            found = markups[i];
        }
    }
    strbuf_clear(&extension);
    return found;
}

static void abandon_comment(table_file *file)
{
    if (file->stray_line == 0) {
        file->stray_line = file->waiting.line;
    }
    file->waiting = (table_comment){0};
}

static void find_places(table_file *file, const table_markup *markup)
{
    file->markup = markup;
    file->stray_line = 0;
    markup->find(file);
    abandon_comment(file);
}

void table_file_open(table_file *file, const text_file *text)
{
    *file = (table_file){.text = text};
    for (text_line line = {0}; text_next_line(&line, text);) {
        index_list_push(&file->line_starts, line.text - text->data);
    }
    const table_markup *named = markup_by_extension(text->name);
    if (named != NULL) {
        find_places(file, named);
        return;
    }
    for (slong i = 0; i < COUNT_OF(markups) && file->count == 0; i++) {
        table_macros_clear(&file->macros);
        find_places(file, markups[i]);
    }
}

void table_file_clear(table_file *file)
{
    flint_free(file->places);
    table_macros_clear(&file->macros);
    index_list_clear(&file->line_starts);
    *file = (table_file){0};
}

tipsy_status table_file_read(table_grid *grid, table_file *file, const table_place *place,
                             context *ctx)
{
    *grid = (table_grid){0};
    if (place->last_line == 0) {
        return TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->text->name, place->first_line,
                         "this %s is never closed; add its \\end", file->markup->what);
    }
    return file->markup->read(grid, file, place, ctx);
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

table_place *table_file_add_place(table_file *file, slong offset)
{
    RESERVE(file->places, file->capacity, file->count + 1);
    table_place *place = &file->places[file->count++];
    *place = (table_place){.body = {offset, offset},
                           .first_line = table_file_line(file, offset),
                           .comment = file->waiting};
    file->waiting = (table_comment){0};
    return place;
}

static bool take_word(const char *data, table_span *text, const char *word)
{
    while (text->start < text->end && text_blank_length(data + text->start) > 0) {
        text->start += text_blank_length(data + text->start);
    }
    const slong length = (slong)strlen(word);
    for (slong i = 0; i < length; i++) {
        if (text->start + i >= text->end || ascii_lower(data[text->start + i]) != word[i]) {
            return false;
        }
    }
    text->start += length;
    return true;
}

void table_file_add_comment(table_file *file, table_span text)
{
    const char *data = file->text->data;
    if (take_word(data, &text, "tipsy-part")) {
        file->waiting.partial = file->waiting.line > 0;
    } else if (take_word(data, &text, "tipsy") && take_word(data, &text, ":")) {
        abandon_comment(file);
        file->waiting = (table_comment){.words = text, .line = table_file_line(file, text.start)};
    }
}

void table_file_add_cell(table_grid *grid, const table_file *file, const table_place *place,
                         table_span source)
{
    table_plain plain = {0};
    file->markup->to_plain(&plain, file, place, source);
    table_plain_trim(&plain);
    const slong start = plain.text.length > 0 ? plain.first_offset : source.start;
    table_grid_add(grid, strbuf_text(&plain.text),
                   (table_cell){.source = source,
                                .line = table_file_line(file, start),
                                .width = FLINT_MAX(plain.columns, 1)});
    table_plain_clear(&plain);
}
