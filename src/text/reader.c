/* Splits lines into words, and keeps the place for messages and the names that a file declares. */
#include "text/reader.h"

#include <string.h>

#include "base/ascii.h"

tipsy_status reader_finish(text_reader *in, tipsy_status status, context *ctx)
{
    if (status != TIPSY_OK && !in->placed) {
        text_locate_error(ctx, in->file->name, in->place);
    }
    index_list_clear(&in->starts);
    flint_free(in->copies);
    delimited_close(&in->rows);
    names_clear(&in->declared);
    index_list_clear(&in->meanings);
    strbuf_clear(&in->scratch);
    return status;
}

void reader_rewind(text_reader *in)
{
    in->line = in->unsplit = (text_line){0};
    in->place = in->starts.count = 0;
    in->placed = false;
    strbuf_truncate(&in->scratch, 0);
}

bool reader_fits(text_reader *in, format_test *test)
{
    const bool fits = test != NULL && test(in);
    reader_rewind(in);
    return fits;
}

bool reader_next_line(text_reader *in, const char *comments)
{
    bool found = false;
    while (!found && text_next_line(&in->line, in->file)) {
        text_trim(&in->line);
        found = in->line.length > 0 && strchr(comments, in->line.text[0]) == NULL;
    }
    RESERVE(in->copies, in->capacity, in->line.length + 1);
    in->place = in->line.number;
    in->unsplit = found ? in->line : (text_line){0};
    in->starts.count = 0;
    return found;
}

static const char *copy_piece(text_reader *in, text_line piece)
{
    char *copy = in->copies + (piece.text - in->line.text);
    copy[piece.length] = '\0';
    return memcpy(copy, piece.text, (size_t)piece.length);
}

const char *reader_piece(text_reader *in, const char *start, const char *end)
{
    text_line piece = {.text = start, .length = end - start};
    text_trim(&piece);
    return copy_piece(in, piece);
}

bool reader_has_word(text_reader *in, slong index)
{
    while (in->starts.count <= index && in->unsplit.length > 0) {
        const text_line word = text_take_word(&in->unsplit);
        copy_piece(in, word);
        index_list_push(&in->starts, word.text - in->line.text);
    }
    return index < in->starts.count;
}

bool reader_word_is(text_reader *in, slong index, const char *word)
{
    return ascii_equal_nocase(reader_word(in, index), word);
}

bool reader_count(slong *count, text_reader *in, slong index)
{
    return ascii_read_count(count, reader_word(in, index));
}

tipsy_status reader_open_rows(text_reader *in, const char *comments, context *ctx)
{
    const tipsy_status status =
        in->rows.file == NULL ? delimited_open(&in->rows, in->file, comments, ctx) : TIPSY_OK;
    in->placed = status != TIPSY_OK;
    return status;
}

const char *reader_keep(text_reader *in, const char *word)
{
    strbuf_truncate(&in->scratch, 0);
    strbuf_add(&in->scratch, word);
    return in->scratch.data;
}

slong reader_declare(text_reader *in, const char *name, slong meaning)
{
    const slong index = names_add(&in->declared, name);
    if (index == in->meanings.count) {
        index_list_push(&in->meanings, meaning);
    }
    return in->meanings.items[index];
}

slong reader_meaning(const text_reader *in, const char *name)
{
    const slong index = names_find(&in->declared, name);
    return index >= 0 ? in->meanings.items[index] : -1;
}
