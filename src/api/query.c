/* A tipsy_query's life, its words, and how it speaks back. */
#include <string.h>

#include "api/handle.h"
#include "report/escape.h"

const char *tipsy_version(void)
{
    return TIPSY_VERSION;
}

tipsy_query *tipsy_query_new(const char *game_text)
{
    tipsy_query *question = NEW_ARRAY(tipsy_query, 1);
    question->ctx.listener = question;
    query_init(&question->checked);
    if (game_text != NULL) {
        tipsy_query_add(question, game_text); /* the first word is only stored */
    }
    return question;
}

void tipsy_query_free(tipsy_query *question)
{
    if (question != NULL) {
        texts_clear(&question->words);
        texts_clear(&question->options);
        texts_clear(&question->names);
        texts_clear(&question->values);
        query_clear(&question->checked);
        kept_inputs_clear(&question->inputs);
        context_clear(&question->ctx);
        flint_free(question);
    }
}

tipsy_status tipsy_query_add(tipsy_query *question, const char *word)
{
    if (question->command == NULL) {
        TRY(query_add_word(&question->checked, word, &question->ctx));
    }
    texts_add(&question->words, "%s", word);
    return TIPSY_OK;
}

const char *handle_option(const tipsy_query *question, const char *name)
{
    for (slong i = question->names.count - 1; i >= 0; i--) {
        if (strcmp(question->names.items[i], name) == 0) {
            return question->values.items[i];
        }
    }
    return NULL;
}

tipsy_status handle_query_init(query *out, tipsy_query *question, bool with_words)
{
    query_init(out);
    tipsy_status status = query_add_arguments(out, (const char *const *)question->options.items,
                                              question->options.count, &question->ctx);
    for (slong i = 0; with_words && status == TIPSY_OK && i < question->words.count; i++) {
        status = query_add_word(out, question->words.items[i], &question->ctx);
    }
    if (status != TIPSY_OK) {
        query_clear(out);
    }
    return status;
}

static void pass_note(void *listener, const char *note)
{
    const tipsy_query *question = listener;
    question->on_note(question->note_data, note);
}

void tipsy_query_on_note(tipsy_query *question, void (*listener)(void *data, const char *note),
                         void *data)
{
    question->on_note = listener;
    question->note_data = data;
    question->ctx.on_note = listener != NULL ? pass_note : NULL;
}

static void pass_progress(void *listener, const char *stage, slong done, slong total)
{
    const tipsy_query *question = listener;
    question->on_progress(question->progress_data, stage, (size_t)done, (size_t)total);
}

void tipsy_query_on_progress(tipsy_query *question,
                             void (*listener)(void *data, const char *stage, size_t done,
                                              size_t total),
                             void *data)
{
    question->on_progress = listener;
    question->progress_data = data;
    question->ctx.on_progress = listener != NULL ? pass_progress : NULL;
}

const char *tipsy_query_error(const tipsy_query *question)
{
    return strbuf_text(&question->ctx.error);
}

char *tipsy_printable(const char *text)
{
    strbuf safe = {0};
    escape_terminal(&safe, text);
    return strbuf_release(&safe);
}
