/* The one splitter of words with quotes. */
#include "text/words.h"

#include <string.h>

#include "base/ascii.h"
#include "base/memory.h"
#include "text/lines.h"

/* The quote that would close the one at `text`, which is as long; or NULL. */
static const char *closing_quote(const char *text, words_syntax syntax)
{
    /* Word processors curl them. */
    static const char *const quotes[][2] = {{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}};
    for (slong i = 0; i < (syntax == WORDS_OF_CLAIM ? COUNT_OF(quotes) : 2); i++) {
        if (ascii_starts_with(text, quotes[i][0])) {
            return quotes[i][1];
        }
    }
    return NULL;
}

static bool escapes(const char *text, const char *quote)
{
    return text[0] == '\\' && text[1] != '\0' &&
           (quote == NULL || (*quote == '"' && strchr("\"\\$`", text[1]) != NULL));
}

/* Returns the quote that is still awaited, or NULL. */
static const char *take_word(strbuf *word, const char **cursor, words_syntax syntax)
{
    const char *quote = NULL;
    const char *at = *cursor;
    while (*at != '\0' && (quote != NULL || text_space_length(at) == 0)) {
        if (quote != NULL && ascii_starts_with(at, quote)) {
            at += strlen(quote);
            quote = NULL;
        } else if (quote == NULL && closing_quote(at, syntax) != NULL) {
            quote = closing_quote(at, syntax);
            at += strlen(quote);
        } else {
            at += syntax == WORDS_OF_COMMENT && escapes(at, quote);
            strbuf_add_char(word, *at++);
        }
    }
    *cursor = at;
    return quote;
}

tipsy_status words_split(text_list *words, const char *text, words_syntax syntax, context *ctx)
{
    const char *quote = NULL;
    while (*text != '\0' && !(syntax == WORDS_OF_CLAIM && *text == '#')) {
        if (text_space_length(text) > 0) {
            text += text_space_length(text);
            continue;
        }
        strbuf word = {0};
        quote = take_word(&word, &text, syntax);
        texts_add(words, "%s", strbuf_text(&word));
        strbuf_clear(&word);
    }
    if (quote == NULL) {
        return TIPSY_OK;
    }
    return syntax == WORDS_OF_CLAIM
               ? FAIL(ctx, TIPSY_ERROR_SYNTAX, "a quote is never closed; end it on its line")
               : FAIL(ctx, TIPSY_ERROR_SYNTAX, "the comment has a %s that is never closed", quote);
}
