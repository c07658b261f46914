#include "sources/graphs/format.h"

#include <string.h>

#include "base/ascii.h"

/* Moves past "e-05" or "/3". */
static const char *skip_scale(const char *at, bool *scaled)
{
    const char *digits = at + 1;
    if (ascii_lower(*at) == 'e') {
        digits += *digits == '+' || *digits == '-';
    } else if (*at != '/') {
        return at;
    }
    const size_t length = strspn(digits, GRAPH_DIGITS);
    *scaled = strspn(digits, "0") < length;
    return length > 0 ? digits + length : at;
}

entry_kind graph_entry_kind(const char *text)
{
    if (ascii_equal_nocase(text, "true") || ascii_equal_nocase(text, "false")) {
        return ascii_lower(text[0]) == 't' ? ENTRY_ONE : ENTRY_ZERO;
    }
    const char *whole = text + (*text == '+' || *text == '-');
    const size_t whole_length = strspn(whole, GRAPH_DIGITS);
    const char *point = whole + whole_length;
    const char *part = point + (*point == '.' || *point == ',');
    const size_t part_length = strspn(part, GRAPH_DIGITS);
    bool scaled = false;
    if (whole_length + part_length == 0 || *skip_scale(part + part_length, &scaled) != '\0') {
        return ENTRY_TEXT;
    }
    const size_t zeros = strspn(whole, "0");
    if (strspn(part, "0") < part_length) {
        return ENTRY_WEIGHT;
    }
    if (zeros == whole_length) {
        return ENTRY_ZERO;
    }
    const bool one = zeros + 1 == whole_length && whole[zeros] == '1' && *text != '-' && !scaled;
    return one ? ENTRY_ONE : ENTRY_WEIGHT;
}

void word_line_clear(word_line *at)
{
    for (slong i = 0; i < MOST_WORDS; i++) {
        strbuf_clear(&at->words[i]);
    }
}

bool word_line_next(word_line *at, const text_file *file, const char *comments)
{
    while (text_next_line(&at->line, file)) {
        text_line rest = at->line;
        at->count = 0;
        while (at->count < MOST_WORDS && text_take_word(&at->words[at->count], &rest)) {
            at->count++;
        }
        if (at->count > 0 && strchr(comments, word_at(at, 0)[0]) == NULL) {
            return true;
        }
    }
    at->count = 0;
    return false;
}

const char *word_at(const word_line *at, slong index)
{
    return index < at->count ? strbuf_text(&at->words[index]) : "";
}

tipsy_status word_vertex(slong *v, const word_line *at, slong index, const graph_draft *draft,
                         context *ctx)
{
    if (index >= at->count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "an edge needs two vertices; is the file cut off?");
    }
    if (!ascii_read_count(v, word_at(at, index)) || *v < 1 || *v > draft->names.count) {
        return FAIL(ctx, TIPSY_ERROR_VALUE,
                    "'%s' is no vertex: by the header they are the numbers from 1 to %ld",
                    word_at(at, index), draft->names.count);
    }
    --*v;
    return TIPSY_OK;
}

tipsy_status graph_read_rows(graph_reading *in,
                             tipsy_status (*read)(graph_reading *in, delimited *rows, context *ctx),
                             context *ctx)
{
    delimited rows;
    tipsy_status status = delimited_open(&rows, in->file, GRAPH_COMMENTS, ctx);
    in->located = status != TIPSY_OK;
    if (status == TIPSY_OK) {
        status = rows.rows > 0 ? read(in, &rows, ctx) : TIPSY_OK;
        delimited_clear(&rows);
    }
    return status;
}

void graph_seek_row(delimited *rows, slong index)
{
    delimited_rewind(rows);
    while (delimited_next(rows) && rows->index < index) {
    }
}

tipsy_status graph_check_complete(slong found, slong announced, const char *things, context *ctx)
{
    if (found < announced) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                    "the file announces %ld %s but has %ld, so it seems cut off; get the whole "
                    "file, or correct the count",
                    announced, things, found);
    }
    return TIPSY_OK;
}
