#include "text/words.h"

#include <string.h>

#include "base/ascii.h"
#include "text/file.h"

void table_words_clear(table_words *words)
{
    for (slong i = 0; i < words->count; i++) {
        flint_free(words->items[i]);
    }
    flint_free(words->items);
    *words = (table_words){0};
}

void table_words_add(table_words *words, const char *word)
{
    RESERVE(words->items, words->capacity, words->count + 1);
    words->items[words->count++] = string_copy(word);
}

static slong gap_length(const char *text)
{
    return ascii_is_space(*text) ? 1 : text_blank_length(text);
}

static bool escapes(const char *text, char quote)
{
    return text[0] == '\\' && text[1] != '\0' &&
           (quote == '\0' || (quote == '"' && strchr("\"\\$`", text[1]) != NULL));
}

/* Returns the quote that is still open, or NUL. */
static char take_word(strbuf *word, const char **cursor)
{
    char quote = '\0';
    const char *at = *cursor;
    for (; *at != '\0' && (quote != '\0' || gap_length(at) == 0); at++) {
        if (escapes(at, quote)) {
            strbuf_add_char(word, *++at);
        } else if (*at == quote) {
            quote = '\0';
        } else if (quote == '\0' && (*at == '\'' || *at == '"')) {
            quote = *at;
        } else {
            strbuf_add_char(word, *at);
        }
    }
    *cursor = at;
    return quote;
}

tipsy_status table_words_split(table_words *words, const char *text, context *ctx)
{
    while (*text != '\0') {
        if (gap_length(text) > 0) {
            text += gap_length(text);
            continue;
        }
        strbuf word = {0};
        const char open = take_word(&word, &text);
        table_words_add(words, strbuf_text(&word));
        strbuf_clear(&word);
        if (open != '\0') {
            return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the comment has a %c that is never closed", open);
        }
    }
    return TIPSY_OK;
}
