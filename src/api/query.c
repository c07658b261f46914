#include "api/handle.h"

const char *tipsy_version(void)
{
    return TIPSY_VERSION;
}

tipsy_query *tipsy_query_new(const char *game_text)
{
    tipsy_query *question = NEW_ARRAY(tipsy_query, 1);
    query_init(&question->asked);
    query_add_word(&question->asked, game_text, &question->ctx); /* the first word is only stored */
    return question;
}

void tipsy_query_free(tipsy_query *question)
{
    if (question != NULL) {
        query_clear(&question->asked);
        context_clear(&question->ctx);
        flint_free(question);
    }
}

tipsy_status tipsy_query_add(tipsy_query *question, const char *word)
{
    return query_add_word(&question->asked, word, &question->ctx);
}

tipsy_status tipsy_query_set(tipsy_query *question, const char *option, const char *argument)
{
    return query_set_option(&question->asked, option, argument, &question->ctx);
}

void tipsy_query_on_note(tipsy_query *question, void (*listener)(void *data, const char *note),
                         void *data)
{
    question->ctx.on_note = listener;
    question->ctx.listener = data;
}

const char *tipsy_query_error(const tipsy_query *question)
{
    return strbuf_text(&question->ctx.error);
}
