/* What a .tra file cannot hold, and report/prism.c puts in the comments above its header:
 *     # tipsy-format 1
 *     # state 0 "name"
 *     # label "name" 3 4
 *     # ends 0 5
 * A name has %XX for each byte of a quote, a percent sign, a blank or a control character. */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats.h"
#include "text/encoding.h"

typedef struct {
    chain_listing *listing;
    text_line rest;
    strbuf word, name;
    slong version; /* 0 until the mark has come */
} comment_reader;

static int hex_value(char c)
{
    static const char digits[] = "0123456789abcdef";
    const char *found = c != '\0' ? strchr(digits, ascii_lower(c)) : NULL;
    return found != NULL ? (int)(found - digits) : -1;
}

static bool unquote(strbuf *name, const strbuf *word)
{
    strbuf_truncate(name, 0);
    if (word->length < 3 || word->data[0] != '"' || word->data[word->length - 1] != '"') {
        return false;
    }
    for (const char *at = word->data + 1; at < word->data + word->length - 1; at++) {
        int byte = (unsigned char)*at;
        if (*at == '%') {
            if (hex_value(at[1]) < 0 || hex_value(at[2]) < 0) {
                return false;
            }
            byte = 16 * hex_value(at[1]) + hex_value(at[2]);
            at += 2;
        }
        strbuf_add_char(name, (char)byte);
    }
    return encoding_utf8_prefix(name->data, (slong)strlen(name->data)) == name->length;
}

static tipsy_status take_name(comment_reader *reader, context *ctx)
{
    text_take_word(&reader->word, &reader->rest);
    if (!unquote(&reader->name, &reader->word)) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected a name in quotes, with %%20 for a space");
    }
    return TIPSY_OK;
}

static tipsy_status take_states(index_list *out, comment_reader *reader, context *ctx)
{
    while (text_take_word(&reader->word, &reader->rest)) {
        slong state = 0;
        TRY(listing_read_index(&state, reader->word.data, reader->listing->states, ctx));
        index_list_push(out, state);
    }
    return TIPSY_OK;
}

static tipsy_status read_version(comment_reader *reader, context *ctx)
{
    text_take_word(&reader->word, &reader->rest);
    if (!ascii_read_count(&reader->version, reader->word.data) || reader->version < 1 ||
        reader->version > TRA_COMMENTS_VERSION) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "the file has format '%.20s', and this release reads up to %ld; use a newer one",
            reader->word.data, TRA_COMMENTS_VERSION);
    }
    return TIPSY_OK;
}

static tipsy_status read_state(comment_reader *reader, context *ctx)
{
    name_table *names = &reader->listing->names;
    const slong expected = names->count;
    slong state = 0;
    text_take_word(&reader->word, &reader->rest);
    TRY(listing_read_index(&state, reader->word.data, reader->listing->states, ctx));
    TRY(take_name(reader, ctx));
    if (state != expected || names_add(names, reader->name.data) != expected) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "expected state %ld here, with a name of its own",
                    expected);
    }
    return TIPSY_OK;
}

/* Comments that start with other words are the user's. */
static tipsy_status read_comment(comment_reader *reader, context *ctx)
{
    text_take_word(&reader->word, &reader->rest);
    text_take_word(&reader->word, &reader->rest);
    const char *key = reader->word.data;
    if (strcmp(key, TRA_COMMENTS_MARK) == 0) {
        return read_version(reader, ctx);
    }
    if (reader->version > 0 && strcmp(key, "state") == 0) {
        return read_state(reader, ctx);
    }
    if (reader->version > 0 && strcmp(key, "label") == 0) {
        TRY(take_name(reader, ctx));
        return take_states(listing_label(reader->listing, reader->name.data), reader, ctx);
    }
    if (reader->version > 0 && strcmp(key, "ends") == 0) {
        reader->listing->ends_are_given = true;
        return take_states(&reader->listing->ends, reader, ctx);
    }
    return TIPSY_OK;
}

tipsy_status listing_read_tra_comments(chain_listing *listing, const text_file *file, context *ctx)
{
    comment_reader reader = {.listing = listing};
    tipsy_status status = TIPSY_OK;
    text_line line = {0};
    while (status == TIPSY_OK && listing_next_line(&line, file, "") && line.text[0] == '#') {
        reader.rest = line;
        status = read_comment(&reader, ctx);
    }
    if (status == TIPSY_OK && listing->names.count > 0 && listing->names.count < listing->states) {
        status = FAIL(ctx, TIPSY_ERROR_SYNTAX, "state %ld has no '# state' line above; add one",
                      listing->names.count);
    }
    strbuf_clear(&reader.word);
    strbuf_clear(&reader.name);
    return listing_locate(status, file, line.number, ctx);
}
