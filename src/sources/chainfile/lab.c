/* Label files.
 *     PRISM:  0="init" 1="six"       Storm:  #DECLARATION
 *             12: 1                          init six
 *                                            #END
 *                                            12 six                                            */
#include <string.h>

#include "base/ascii.h"
#include "sources/chainfile/formats.h"

typedef enum {
    EXPECT_DECLARATIONS,
    IN_STORM_DECLARATIONS,
    IN_STATES
} lab_part;

typedef struct {
    chain_listing *listing;
    lab_part part;
    name_table keys;   /* what the states' lines call the labels: numbers or names */
    index_list labels; /* size keys.count: indices into the listing's */
    strbuf word;
} lab_reader;

static tipsy_status declare(lab_reader *reader, const char *key, const char *name, context *ctx)
{
    if (names_add(&reader->keys, key) < reader->labels.count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "label %.40s is declared twice; keep one", key);
    }
    const index_list *states = listing_label(reader->listing, name);
    index_list_push(&reader->labels, states - reader->listing->labelled);
    return TIPSY_OK;
}

static tipsy_status declare_numbered(lab_reader *reader, text_line line, context *ctx)
{
    while (text_take_word(&reader->word, &line)) {
        char *key = reader->word.data;
        char *last = key + reader->word.length - 1;
        char *equals = strstr(key, "=\"");
        if (equals == NULL || last <= equals + 2 || *last != '"') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "expected labels such as 0=\"init\", or #DECLARATION, not '%.40s'", key);
        }
        *equals = *last = '\0';
        TRY(declare(reader, key, equals + 2, ctx));
    }
    reader->part = IN_STATES;
    return TIPSY_OK;
}

static tipsy_status read_state(lab_reader *reader, text_line line, context *ctx)
{
    strbuf *word = &reader->word;
    slong state = 0;
    text_take_word(word, &line);
    strbuf_truncate(word, word->length - (word->data[word->length - 1] == ':'));
    TRY(listing_read_index(&state, word->data, reader->listing->states, ctx));
    while (text_take_word(word, &line)) {
        const slong key = names_find(&reader->keys, word->data);
        if (key < 0) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "label %.40s is not declared; add it at the top",
                        word->data);
        }
        index_list_push(&reader->listing->labelled[reader->labels.items[key]], state);
    }
    return TIPSY_OK;
}

static tipsy_status read_line(lab_reader *reader, text_line line, context *ctx)
{
    if (line.text[0] == '#') {
        text_take_word(&reader->word, &line);
        if (ascii_equal_nocase(reader->word.data, "#DECLARATION")) {
            reader->part = IN_STORM_DECLARATIONS;
        } else if (ascii_equal_nocase(reader->word.data, "#END")) {
            reader->part = IN_STATES;
        }
        return TIPSY_OK;
    }
    if (reader->part == EXPECT_DECLARATIONS) {
        return declare_numbered(reader, line, ctx);
    }
    if (reader->part == IN_STATES) {
        return read_state(reader, line, ctx);
    }
    while (text_take_word(&reader->word, &line)) {
        TRY(declare(reader, reader->word.data, reader->word.data, ctx));
    }
    return TIPSY_OK;
}

tipsy_status listing_read_labels(chain_listing *listing, const text_file *file, context *ctx)
{
    lab_reader reader = {.listing = listing};
    tipsy_status status = TIPSY_OK;
    text_line line = {0};
    while (status == TIPSY_OK && listing_next_line(&line, file, "")) {
        status = read_line(&reader, line, ctx);
    }
    if (status == TIPSY_OK && reader.part == IN_STORM_DECLARATIONS) {
        status = FAIL(ctx, TIPSY_ERROR_SYNTAX, "#DECLARATION has no #END; is the file cut off?");
    }
    names_clear(&reader.keys);
    index_list_clear(&reader.labels);
    strbuf_clear(&reader.word);
    return listing_locate(status, file, line.number, ctx);
}
