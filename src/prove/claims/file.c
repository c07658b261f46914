/* Reads a file of claims, one to a line. */
#include "prove/claims/file.h"

#include <string.h>

#include "base/ascii.h"
#include "text/words.h"

#define VERSION_WORD "tipsy-claims"

void claims_clear(stored_claims *claims)
{
    for (slong i = 0; i < claims->count; i++) {
        statement_clear(&claims->items[i].said);
    }
    flint_free(claims->items);
    *claims = (stored_claims){0};
}

static tipsy_status check_version(const text_list *words, context *ctx)
{
    slong version = 0;
    if (words->count != 2 || !ascii_read_count(&version, words->items[1]) || version < 1) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the version is unreadable; write '%s %ld'",
                    VERSION_WORD, CLAIMS_FORMAT_VERSION);
    }
    return version <= CLAIMS_FORMAT_VERSION
               ? TIPSY_OK
               : FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                      "the file has version %.20s, and this release reads up to %ld; use a later "
                      "release",
                      words->items[1], CLAIMS_FORMAT_VERSION);
}

static tipsy_status add_claim(stored_claims *out, const text_list *words, const text_file *file,
                              slong number, context *ctx)
{
    slong first = strcmp(words->items[0], "tipsy") == 0;
    const char *verb = first < words->count ? words->items[first] : "";
    stored_claim added = {.line = number, .expects_refutation = strcmp(verb, "refute") == 0};
    first += added.expects_refutation || strcmp(verb, "prove") == 0;
    TRY(statement_read(&added.said, (const char *const *)words->items + first, words->count - first,
                       ctx));
    /* A game's file is found from the folder of the claims. */
    char *moved = source_word_beside(added.said.game, file->name);
    if (moved != NULL) {
        flint_free(added.said.game);
        added.said.game = moved;
    }
    RESERVE(out->items, out->capacity, out->count + 1);
    out->items[out->count++] = added;
    return TIPSY_OK;
}

tipsy_status claims_read(stored_claims *out, const text_file *file, context *ctx)
{
    text_line at = {0};
    while (text_next_line(&at, file)) {
        char *text = string_copy_span(at.text, (size_t)at.length);
        text_list words = {0};
        tipsy_status status = words_split(&words, text, WORDS_OF_CLAIM, ctx);
        if (status == TIPSY_OK && words.count > 0) {
            status = strcmp(words.items[0], VERSION_WORD) == 0
                         ? check_version(&words, ctx)
                         : add_claim(out, &words, file, at.number, ctx);
        }
        texts_clear(&words);
        flint_free(text);
        if (status != TIPSY_OK) {
            text_locate_error(ctx, file->name, at.number);
            return status;
        }
    }
    return out->count > 0 ? TIPSY_OK
                          : TEXT_FAIL(ctx, TIPSY_ERROR_SYNTAX, file->name, 0,
                                      "there is no claim; write one a line, as in "
                                      "prove ruin:n p=1/2 'E(d) = d(n-d)'");
}
