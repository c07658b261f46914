/* Spells a query's words for a table's comment and a picture's title. */
#include "report/provenance.h"

#include <string.h>

static void append_word(strbuf *out, const char *word)
{
    const bool quoted = *word == '\0' || strpbrk(word, " \t\n\v\f\r'\"\\") != NULL;
    strbuf_add(out, quoted ? " '" : " ");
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

static void append_measure(strbuf *out, measure what, const char *start)
{
    strbuf word = {0};
    measure_append(&word, what);
    if (start != NULL) {
        strbuf_printf(&word, "(%s)", start);
    }
    append_word(out, strbuf_text(&word));
    strbuf_clear(&word);
}

/* A summary depends on the starts that it ranges over, which its labels do not show. */
static void append_summary(strbuf *out, const query *q)
{
    append_word(out, "--summary");
    for (slong i = 0; i < q->rules.from.count; i++) {
        append_word(out, "--from");
        append_word(out, q->rules.from.items[i]);
    }
    for (slong k = 0; k < q->request_count; k++) {
        const request *asked = &q->requests[k];
        for (slong i = 0; i < asked->starts.count; i++) {
            append_measure(out, asked->what, asked->starts.items[i]);
        }
        if (asked->starts.count > 0 && asked->everywhere) {
            append_measure(out, asked->what, NULL);
        }
    }
}

/* One graph of a stream is named by its code, so that the table needs no file. */
static void append_query(strbuf *out, const query *q, const char *code)
{
    strbuf game_word = {0};
    strbuf_printf(&game_word, "%s%s", code != NULL ? "graph6:" : "", code != NULL ? code : q->game);
    append_word(out, strbuf_text(&game_word));
    strbuf_clear(&game_word);
    for (slong i = 1; i < q->words.count; i++) {
        if (code != NULL && strcmp(q->words.items[i], "--input-format") == 0) {
            i++;
        } else {
            append_word(out, q->words.items[i]);
        }
    }
}

bool provenance_write(const writer *out, const results *answers, const char *open,
                      const char *close)
{
    if (answers->count == 0) {
        return false;
    }
    strbuf words = {0};
    append_query(&words, out->asked, answers->graph);
    if (out->asked->summary) {
        append_summary(&words, out->asked);
    }
    fprintf(out->stream, "%stipsy:%s%s", open, strbuf_text(&words), close);
    strbuf_clear(&words);
    return true;
}

char *provenance_title(const query *asked)
{
    strbuf title = {0};
    for (slong i = 0; i < asked->words.count; i++) {
        strbuf_printf(&title, "%s%s", i > 0 ? " " : "", asked->words.items[i]);
    }
    return strbuf_release(&title);
}
