#include "prove/statement.h"

#include <string.h>

#include "base/ascii.h"

void statement_clear(statement *s)
{
    flint_free(s->game);
    flint_free(s->from);
    flint_free(s->to);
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
    *out = (statement){
        .game = copy_if_given(s->game), .from = copy_if_given(s->from), .to = copy_if_given(s->to)};
    texts_add_all(&out->assignments, &s->assignments);
    texts_add_all(&out->assumptions, &s->assumptions);
    texts_add_all(&out->subjects, &s->subjects);
    texts_add_all(&out->symbols, &s->symbols);
    texts_add_all(&out->options, &s->options);
}

/* The entry of `list` that is `name`, or assigns it; else -1. */
static slong find_name(const text_list *list, const char *name)
{
    const char *other = strcmp(name, "tc") == 0 ? "t_c" : strcmp(name, "tr") == 0 ? "t_r" : name;
    for (slong i = 0; i < list->count; i++) {
        char *own = ascii_trimmed(list->items[i], strcspn(list->items[i], "="));
        const bool same = strcmp(own, name) == 0 || strcmp(own, other) == 0;
        flint_free(own);
        if (same) {
            return i;
        }
    }
    return -1;
}

void statement_assign(statement *s, const char *name, const char *definition)
{
    const slong symbol = find_name(&s->symbols, name), old = find_name(&s->assignments, name);
    if (symbol >= 0) {
        texts_replace_by_last(&s->symbols, symbol);
    }
    texts_add(&s->assignments, "%s=%s", name, definition);
    if (old >= 0) {
        texts_replace_by_last(&s->assignments, old);
    }
}

void statement_set_subject(statement *s, const char *text)
{
    texts_clear(&s->subjects);
    texts_add(&s->subjects, "%s", text);
}

void statement_append_game(strbuf *out, const statement *s)
{
    strbuf_add(out, s->game);
    for (slong i = 0; i < s->assignments.count; i++) {
        strbuf_printf(out, " %s", s->assignments.items[i]);
    }
    for (slong i = 0; i < s->options.count; i++) {
        strbuf_printf(out, " %s", s->options.items[i]);
    }
}

tipsy_status statement_query(query *q, const statement *s, context *ctx)
{
    query_init(q);
    TRY(query_add_word(q, s->game, ctx));
    TRY(query_add_arguments(q, (const char *const *)s->options.items, s->options.count, ctx));
    for (slong i = 0; i < s->assignments.count; i++) {
        TRY(params_assign(&q->names, s->assignments.items[i], ctx));
    }
    for (slong i = 0; i < s->symbols.count; i++) {
        TRY(params_add_symbols(&q->names, s->symbols.items[i], ctx));
    }
    if (q->summary) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "--summary does not apply here; leave it out");
    }
    return params_prepare(&q->names, ctx);
}

static tipsy_status visit_point(const statement *s, const params *names, slong index,
                                statement_visitor visit, void *receiver, context *ctx)
{
    statement single;
    statement_copy(&single, s);
    binding *storage = NEW_ARRAY(binding, names->swept_count);
    const binding *point = params_point(storage, names, index);
    strbuf text = {0};
    for (const binding *at = point; at != NULL; at = at->next) {
        strbuf_truncate(&text, 0);
        strbuf_add_fmpq(&text, at->value);
        statement_assign(&single, at->name, strbuf_text(&text));
    }
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; status == TIPSY_OK && i < s->subjects.count; i++) {
        statement_set_subject(&single, s->subjects.items[i]);
        status = visit(receiver, &single, point != NULL, ctx);
    }
    if (status != TIPSY_OK && point != NULL) {
        strbuf_truncate(&text, 0);
        binding_append(&text, point);
        context_locate_error(ctx, "at %s", strbuf_text(&text));
    }
    strbuf_clear(&text);
    flint_free(storage);
    statement_clear(&single);
    return status;
}

tipsy_status statement_each(const statement *s, statement_visitor visit, void *receiver,
                            context *ctx)
{
    query q;
    tipsy_status status = statement_query(&q, s, ctx);
    if (status == TIPSY_OK && q.names.point_count > LIMIT_PROOF_POINTS) {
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
