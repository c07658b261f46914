/* Stands in for the reader's listener while a word is read. */
#include <string.h>

#include "base/ascii.h"
#include "text/letters.h"
#include "text/tex/commands.h"
#include "text/tex/reader.h"
#include "text/tex/tokens.h"

enum {
    MOST_FONTS = 8 /* inside one another */
};

typedef struct {
    strbuf *text;
    slong fonts;
} word_listener;

/* Adds a group, or else a letter or digits, which a macro may stand for. */
static tipsy_status extend(tex_reader *reader, text_span *rest)
{
    if (tex_take_char(reader->data, rest, '{')) {
        TRY(tex_read_in_group(reader, rest));
        return tex_take_char(reader->data, rest, '}') ? TIPSY_OK : TIPSY_ERROR_SYNTAX;
    }
    tex_skip_space(reader->data, rest);
    const strbuf *word = ((const word_listener *)reader->listener)->text;
    const slong start = word->length;
    const slong digits = (slong)strspn(reader->data + rest->start, "0123456789");
    for (slong left = FLINT_MAX(digits, 1); left > 0 && rest->start < rest->end; left--) {
        TRY(tex_read_token(reader, rest));
    }
    const char *added = strbuf_text(word) + start;
    const size_t length = ascii_is_letter(*added) ? 1 : strspn(added, "0123456789");
    return length > 0 && added[length] == '\0' ? TIPSY_OK : TIPSY_ERROR_SYNTAX;
}

/* In \text{\ensuremath{\lambda}1} the command stands for the character, as in the name λ1. */
static tipsy_status read_command(tex_reader *reader, text_span name, text_span *rest)
{
    word_listener *word = reader->listener;
    const greek_letter *letter = greek_letter_named(reader->data + name.start, span_length(name));
    if (span_is(reader->data, name, "_") || (letter != NULL && reader->math)) {
        strbuf_add(word->text, letter != NULL ? letter->utf8 : "_");
        return TIPSY_OK;
    }
    const math_meaning meaning = tex_command_named(reader->data, name).math;
    if ((meaning != MATH_FONT && meaning != MATH_WRAPPER) || word->fonts == MOST_FONTS) {
        return TIPSY_ERROR_SYNTAX;
    }
    reader->math = meaning == MATH_WRAPPER;
    word->fonts++;
    const tipsy_status status = extend(reader, rest);
    word->fonts--;
    reader->math = false;
    return status;
}

/* A word has no groups of its own, and no comments. */
static tipsy_status add_token(tex_reader *reader, text_span token, text_span *rest)
{
    strbuf *word = ((word_listener *)reader->listener)->text;
    const char *text = reader->data + token.start;
    if (*text == '\\') {
        return read_command(reader, (text_span){token.start + 1, token.end}, rest);
    }
    if (*text != '[' || !tex_take_code_point(word, reader->data, rest)) {
        rest->start = *text == '%' ? token.start + 1 : token.end;
        strbuf_add_span(word, text, rest->start - token.start);
    }
    return *text != '{' ? TIPSY_OK : TIPSY_ERROR_SYNTAX;
}

tipsy_status tex_read_word(strbuf *word, tex_reader *reader, text_span *rest, context *ctx)
{
    const slong start = span_trimmed(reader->data, *rest).start;
    const tex_reader before = *reader;
    strbuf_truncate(word, 0);
    reader->on_token = add_token;
    reader->listener = &(word_listener){.text = word};
    const tipsy_status status = extend(reader, rest);
    reader->on_token = before.on_token;
    reader->listener = before.listener;
    return status != TIPSY_ERROR_SYNTAX
               ? status
               : FAIL(ctx, status, "expected plain letters or digits before '%.*s'",
                      (int)FLINT_MIN(rest->end - start, 20), reader->data + start);
}
