/* Label files.
 *     PRISM:  0="init" 1="six"       Storm:  #DECLARATION
 *             12: 1                          init six
 *                                            #END
 *                                            12 six                                            */
#include <string.h>

#include "sources/chainfile/formats/format.h"

typedef enum {
    EXPECT_DECLARATIONS,
    IN_STORM_DECLARATIONS,
    IN_STATES
} lab_part;

typedef struct {
    chain_listing *listing;
    lab_part part;
    name_table keys;   /* what the states' lines call the labels: numbers or names */
    index_list labels; /* size keys.count: indices into the model's */
} lab_reader;

static tipsy_status declare(lab_reader *reader, const char *key, const char *name, context *ctx)
{
    if (names_add(&reader->keys, key) < reader->labels.count) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "label %.40s is declared twice; keep one", key);
    }
    const index_list *states = listing_label(reader->listing, name);
    index_list_push(&reader->labels, states - reader->listing->m->labelled);
    return TIPSY_OK;
}

static tipsy_status declare_numbered(lab_reader *reader, text_reader *text, context *ctx)
{
    for (text_line rest = text->line; rest.length > 0;) {
        const text_line word = text_take_word(&rest);
        const char *last = word.text + word.length - 1;
        const char *whole = reader_piece(text, word.text, last + 1);
        const char *found = strstr(whole, "=\"");
        const char *equals = found != NULL ? word.text + (found - whole) : last;
        if (last - equals <= 2 || *last != '"') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX,
                        "expected labels such as 0=\"init\", or #DECLARATION, not '%.40s'", whole);
        }
        TRY(declare(reader, reader_piece(text, word.text, equals),
                    reader_piece(text, equals + 2, last), ctx));
    }
    reader->part = IN_STATES;
    return TIPSY_OK;
}

static tipsy_status read_state(lab_reader *reader, text_reader *text, context *ctx)
{
    const char *end = text->line.text + strlen(reader_word(text, 0));
    const char *index = reader_piece(text, text->line.text, end - (end[-1] == ':'));
    slong state = 0;
    TRY(listing_read_index(&state, index, reader->listing->states, ctx));
    for (slong i = 1; reader_has_word(text, i); i++) {
        const slong key = names_find(&reader->keys, reader_word(text, i));
        if (key < 0 || key >= reader->labels.count) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "label %.40s is not declared; add it at the top",
                        reader_word(text, i));
        }
        index_list_push(&reader->listing->m->labelled[reader->labels.items[key]], state);
    }
    return TIPSY_OK;
}

static tipsy_status read_line(lab_reader *reader, text_reader *text, context *ctx)
{
    if (text->line.text[0] == '#') {
        if (reader_word_is(text, 0, "#DECLARATION")) {
            reader->part = IN_STORM_DECLARATIONS;
        } else if (reader_word_is(text, 0, "#END")) {
            reader->part = IN_STATES;
        }
        return TIPSY_OK;
    }
    if (reader->part == EXPECT_DECLARATIONS) {
        return declare_numbered(reader, text, ctx);
    }
    if (reader->part == IN_STATES) {
        return read_state(reader, text, ctx);
    }
    for (slong i = 0; reader_has_word(text, i); i++) {
        TRY(declare(reader, reader_word(text, i), reader_word(text, i), ctx));
    }
    return TIPSY_OK;
}

tipsy_status lab_read(chain_listing *listing, text_reader *text, context *ctx)
{
    lab_reader reader = {.listing = listing};
    tipsy_status status = TIPSY_OK;
    while (status == TIPSY_OK && reader_next_line(text, "")) {
        status = read_line(&reader, text, ctx);
    }
    if (status == TIPSY_OK && reader.part == IN_STORM_DECLARATIONS) {
        status = FAIL(ctx, TIPSY_ERROR_SYNTAX, "#DECLARATION has no #END; is the file cut off?");
    }
    names_clear(&reader.keys);
    index_list_clear(&reader.labels);
    return status;
}
