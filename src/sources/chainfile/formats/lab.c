/* Label files.
 *     PRISM:  0="init" 1="six"       Storm:  #DECLARATION
 *             12: 1                          init six
 *                                            #END
 *                                            12 six                                            */
#include <string.h>

#include "sources/chainfile/formats/format.h"

/* `key` is what the states' lines call the label: a number, or its name. */
static tipsy_status declare(chain_listing *listing, text_reader *text, const char *key,
                            const char *name, context *ctx)
{
    if (reader_meaning(text, key) >= 0) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "label %.40s is declared twice; keep one", key);
    }
    const index_list *states = listing_label(listing, name);
    reader_declare(text, key, states - listing->m->labelled);
    return TIPSY_OK;
}

static tipsy_status declare_numbered(chain_listing *listing, text_reader *text, context *ctx)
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
        TRY(declare(listing, text, reader_piece(text, word.text, equals),
                    reader_piece(text, equals + 2, last), ctx));
    }
    return TIPSY_OK;
}

static tipsy_status read_state(chain_listing *listing, text_reader *text, context *ctx)
{
    const char *end = text->line.text + strlen(reader_word(text, 0));
    const char *index = reader_piece(text, text->line.text, end - (end[-1] == ':'));
    slong state = 0;
    TRY(listing_read_index(&state, index, listing->states, ctx));
    for (slong i = 1; reader_has_word(text, i); i++) {
        const slong label = reader_meaning(text, reader_word(text, i));
        if (label < 0) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "label %.40s is not declared; add it at the top",
                        reader_word(text, i));
        }
        index_list_push(&listing->m->labelled[label], state);
    }
    return TIPSY_OK;
}

tipsy_status lab_read(chain_listing *listing, text_reader *text, context *ctx)
{
    enum {
        AT_START,
        IN_STORM_DECLARATIONS,
        IN_STATES
    } part = AT_START;
    while (reader_next_line(text, "")) {
        if (reader_word_is(text, 0, "#DECLARATION")) {
            part = IN_STORM_DECLARATIONS;
        } else if (text->line.text[0] == '#') {
            part = reader_word_is(text, 0, "#END") ? IN_STATES : part;
        } else if (part == AT_START) {
            TRY(declare_numbered(listing, text, ctx));
            part = IN_STATES;
        } else if (part == IN_STATES) {
            TRY(read_state(listing, text, ctx));
        } else {
            for (slong i = 0; reader_has_word(text, i); i++) {
                TRY(declare(listing, text, reader_word(text, i), reader_word(text, i), ctx));
            }
        }
    }
    return part == IN_STORM_DECLARATIONS
               ? FAIL(ctx, TIPSY_ERROR_SYNTAX, "#DECLARATION has no #END; is the file cut off?")
               : TIPSY_OK;
}
