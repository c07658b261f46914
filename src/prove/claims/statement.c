/* Statements: copying them, giving their names values, and turning them into queries. */
#include "prove/claims/statement.h"

#include <string.h>

#include "base/ascii.h"

void statement_clear(statement *s)
{
    flint_free(s->game);
    flint_free(s->from);
    flint_free(s->to);
    flint_free(s->given);
    texts_clear(&s->assignments);
    texts_clear(&s->assumptions);
    texts_clear(&s->subjects);
    texts_clear(&s->symbols);
    texts_clear(&s->options);
    *s = (statement){0};
}

static char *copy_if_given(const char *text)
{
    return text != NULL ? string_copy(text) : NULL;
}

void statement_copy(statement *out, const statement *s)
{
    *out = (statement){.game = copy_if_given(s->game),
                       .from = copy_if_given(s->from),
                       .to = copy_if_given(s->to),
                       .own = s->own};
    for (slong i = 0; i < s->given_count; i++) {
        statement_assign(out, s->given[i]);
    }
    texts_add_all(&out->assignments, &s->assignments);
    texts_add_all(&out->assumptions, &s->assumptions);
    texts_add_all(&out->subjects, &s->subjects);
    texts_add_all(&out->symbols, &s->symbols);
    texts_add_all(&out->options, &s->options);
}

/* The entry of `list` that is `name`, or assigns it; else -1. */
static slong find_name(const text_list *list, const char *name)
{
    for (slong i = 0; i < list->count; i++) {
        char *own = ascii_trimmed(list->items[i], strcspn(list->items[i], "="));
        const bool same = strcmp(params_spelling(own), name) == 0;
        flint_free(own);
        if (same) {
            return i;
        }
    }
    return -1;
}

void statement_assign(statement *s, definition given)
{
    const slong symbol = find_name(&s->symbols, given.name);
    if (symbol >= 0) {
        texts_replace_by_last(&s->symbols, symbol);
    }
    RESERVE(s->given, s->given_capacity, s->given_count + 1);
    s->given[s->given_count++] = given;
}

void statement_append_game(strbuf *out, const statement *s, expr_pool *pool)
{
    text_list words = {0};
    texts_add_all(&words, &s->assignments);
    for (slong i = 0; i < s->given_count; i++) {
        const slong old = find_name(&words, s->given[i].name);
        texts_add(&words, "%s=%s", s->given[i].name, expr_text(pool, s->given[i].value));
        if (old >= 0) {
            texts_replace_by_last(&words, old);
        }
    }
    texts_add_all(&words, &s->options);
    strbuf_add(out, s->game);
    for (slong i = 0; i < words.count; i++) {
        strbuf_printf(out, " %s", words.items[i]);
    }
    texts_clear(&words);
}

static tipsy_status fill_query(query *q, const statement *s, context *ctx)
{
    TRY(query_add_word(q, s->game, ctx));
    TRY(query_add_arguments(q, (const char *const *)s->options.items, s->options.count, ctx));
    for (slong i = 0; i < s->assignments.count; i++) {
        TRY(params_assign(&q->names, s->assignments.items[i], ctx));
    }
    for (slong i = 0; i < s->symbols.count; i++) {
        TRY(params_add_symbols(&q->names, s->symbols.items[i], ctx));
    }
    for (slong i = 0; i < s->given_count; i++) {
        params_define(&q->names, s->given[i].name, s->given[i].value);
    }
    if (q->summary) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "--summary does not apply here; leave it out");
    }
    return params_prepare(&q->names, ctx);
}

tipsy_status statement_query(query *q, const statement *s, context *ctx)
{
    query_init(q);
    const tipsy_status status = fill_query(q, s, ctx);
    if (status != TIPSY_OK) {
        query_clear(q);
    }
    return status;
}

static tipsy_status visit_point(const statement *s, params *names, slong index,
                                statement_visitor visit, void *receiver, context *ctx)
{
    statement at_point;
    statement_copy(&at_point, s);
    binding *storage = NEW_ARRAY(binding, names->swept_count);
    const binding *point = params_point(storage, names, index);
    for (const binding *at = point; at != NULL; at = at->next) {
        statement_assign(&at_point, (definition){at->name, expr_number(&names->pool, at->value)});
    }
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; status == TIPSY_OK && i < s->subjects.count; i++) {
        statement single = at_point;
        single.subjects = (text_list){.items = &s->subjects.items[i], .count = 1};
        status = visit(receiver, &single, point != NULL, ctx);
    }
    if (status != TIPSY_OK && point != NULL) {
        strbuf text = {0};
        binding_append(&text, point);
        context_locate_error(ctx, "at %s", strbuf_text(&text));
        strbuf_clear(&text);
    }
    flint_free(storage);
    statement_clear(&at_point);
    return status;
}

tipsy_status statement_each(const statement *s, statement_visitor visit, void *receiver,
                            context *ctx)
{
    query q;
    TRY(statement_query(&q, s, ctx));
    tipsy_status status = TIPSY_OK;
    if (q.names.point_count > LIMIT_PROOF_POINTS) {
        status = FAIL(ctx, TIPSY_ERROR_LIMIT,
                      "the sweep is past the limit of %ld points for proofs; leave the name "
                      "unassigned to cover all its values",
                      LIMIT_PROOF_POINTS);
    }
    for (slong i = 0; status == TIPSY_OK && i < q.names.point_count; i++) {
        status = visit_point(s, &q.names, i, visit, receiver, ctx);
    }
    query_clear(&q);
    return status;
}
