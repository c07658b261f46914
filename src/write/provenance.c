#include "write/provenance.h"

#include <string.h>

static void append_word(strbuf *out, const char *word)
{
    const bool quoted = *word == '\0' || strpbrk(word, " \t\n\v\f\r'\"\\") != NULL;
    strbuf_add(out, quoted ? "'" : "");
    for (const char *at = word; *at != '\0'; at++) {
        if (*at == '\'') {
            strbuf_add(out, "'\\''");
        } else if (*at == '>' && at > word && (at[-1] == '-' || at[-1] == '!')) {
            strbuf_add(out, "''>");
        } else if (*at != '\t' && (unsigned char)*at < ' ') {
            strbuf_add_char(out, ' ');
        } else {
            strbuf_add_char(out, *at);
        }
    }
    strbuf_add(out, quoted ? "'" : "");
}

bool provenance_write(const writer *out, const results *answers, const char *open,
                      const char *close)
{
    if (out->asked->summary || answers->graph != NULL || answers->count == 0) {
        return false;
    }
    strbuf words = {0};
    for (slong i = 0; i < out->asked->word_count; i++) {
        strbuf_add_char(&words, ' ');
        append_word(&words, out->asked->words[i]);
    }
    fprintf(out->stream, "%stipsy:%s%s", open, strbuf_text(&words), close);
    strbuf_clear(&words);
    return true;
}
