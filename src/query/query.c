/* Putting a query together from its plain arguments. */
#include "query/query.h"

#include <string.h>

enum {
    DEFAULT_DIGITS = 10
};

void query_init(query *q)
{
    *q = (query){.digits = DEFAULT_DIGITS};
}

void query_clear(query *q)
{
    for (slong i = 0; i < q->request_count; i++) {
        names_clear(&q->requests[i].starts);
    }
    for (slong i = 0; i < q->word_count; i++) {
        flint_free(q->words[i]);
    }
    flint_free(q->requests);
    flint_free(q->words);
    flint_free(q->game);
    flint_free(q->rules.input_format);
    names_clear(&q->rules.from);
    names_clear(&q->rules.to);
    names_clear(&q->rules.until);
    params_clear(&q->names);
    query_init(q);
}

void query_remember(query *q, const char *word)
{
    RESERVE(q->words, q->word_capacity, q->word_count + 1);
    q->words[q->word_count++] = string_copy(word);
}

/* Options may have come first, but the game and its values read better before them. */
static void remember_before_options(query *q, const char *word)
{
    slong at = 0;
    while (at < q->word_count && strncmp(q->words[at], "--", 2) != 0) {
        at++;
    }
    query_remember(q, word);
    char *added = q->words[q->word_count - 1];
    memmove(&q->words[at + 1], &q->words[at], (size_t)(q->word_count - 1 - at) * sizeof(char *));
    q->words[at] = added;
}

void query_add_request(query *q, measure what, const char *state)
{
    slong at = 0;
    while (at < q->request_count && !measure_equal(q->requests[at].what, what)) {
        at++;
    }
    if (at == q->request_count) {
        RESERVE(q->requests, q->request_capacity, at + 1);
        q->requests[q->request_count++] = (request){.what = what};
    }
    if (state != NULL) {
        names_add(&q->requests[at].starts, state);
    } else {
        q->requests[at].everywhere = true;
    }
}

measure request_measure(const query *q, const request *asked)
{
    return measure_takes_terms(asked->what) ? (measure){asked->what.kind, q->terms} : asked->what;
}

tipsy_status query_add_word(query *q, const char *word, context *ctx)
{
    if (q->game == NULL) {
        q->game = string_copy(word);
    } else if (word[strcspn(word, "=(")] == '=') {
        TRY(params_assign(&q->names, word, ctx));
    } else {
        measure what;
        char *state = NULL;
        TRY(measure_parse(&what, &state, word, ctx));
        query_add_request(q, what, state);
        flint_free(state);
        return TIPSY_OK;
    }
    remember_before_options(q, word);
    return TIPSY_OK;
}
