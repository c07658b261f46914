#include "prove/sample.h"

#include <string.h>

#include "base/ascii.h"

/* A name that only the claim uses is no slip here. */
static tipsy_status open_query(query *q, const statement *said, context *ctx)
{
    TRY(statement_query(q, said, ctx));
    for (slong i = 0; i < q->names.names.count; i++) {
        q->names.assignments[i].used = true;
    }
    for (slong i = 0; i < q->names.symbols.count; i++) {
        names_add(&q->names.used_symbols, q->names.symbols.items[i]);
    }
    return TIPSY_OK;
}

static sample_start start_at(const model *m, slong position)
{
    strbuf name = {0};
    slong distance = position;
    if (m->unbounded) {
        strbuf_printf(&name, "%ld", position);
    } else {
        m->naming->name(&name, m, position);
        distance = m->distance[m->naming->state(m, position)];
    }
    if (!m->has_distances &&
        (!ascii_read_count(&distance, strbuf_text(&name)) || distance > COEFF_MAX)) {
        distance = NO_DISTANCE;
    }
    return (sample_start){strbuf_release(&name), distance};
}

static void list_starts(sample *s, slong depth)
{
    const model *m = &s->model;
    const slong positions = !s->problem->varies ? 0
                            : m->unbounded      ? depth + 1
                                                : m->naming->count(m);
    s->starts = NEW_ARRAY(sample_start, positions + 1);
    for (slong i = 0; i < positions; i++) {
        if (m->unbounded ? i > 0 : m->role[m->naming->state(m, i)] == STATE_LIVE) {
            s->starts[s->start_count++] = start_at(m, i);
        }
    }
    if (!s->problem->varies) {
        s->starts[s->start_count++] = (sample_start){NULL, NO_DISTANCE};
    }
}

tipsy_status sample_init(sample *s, problem *p, const binding *point, slong depth, context *ctx)
{
    *s = (sample){.problem = p};
    statement_copy(&s->said, &p->said);
    for (slong i = 0; i < p->sizes.count; i++) {
        texts_add(&s->said.symbols, "%s", p->sizes.items[i]);
    }
    for (; point != NULL; point = point->next) {
        strbuf number = {0};
        strbuf_add_fmpq(&number, point->value);
        statement_assign(&s->said, point->name, strbuf_text(&number));
        strbuf_clear(&number);
    }
    TRY(open_query(&s->asked, &s->said, ctx));
    TRY(query_build_model(&s->model, &s->asked, 0, ctx));
    s->has_game = true;
    list_starts(s, depth);
    return TIPSY_OK;
}

static void table_clear(sample_table *table)
{
    results_clear(&table->answers);
    flint_free(table->row_of);
    *table = (sample_table){0};
}

void sample_clear(sample *s)
{
    for (slong i = 0; i < MOST_TERMS_OF_CLAIM; i++) {
        table_clear(&s->tables[i][0]);
        table_clear(&s->tables[i][1]);
    }
    for (slong i = 0; i < s->start_count; i++) {
        flint_free(s->starts[i].name);
    }
    flint_free(s->starts);
    if (s->has_game) {
        model_clear(&s->model);
    }
    names_clear(&s->conditions);
    query_clear(&s->asked);
    statement_clear(&s->said);
}

const binding *sample_scope(start_scope *storage, const sample *s, slong start,
                            const binding *point)
{
    static const char *const names[] = {"d", "n"};
    const bool has_reach = s->problem->n_is_reach && !s->model.unbounded;
    const slong numbers[] = {s->starts[start].distance, has_reach ? s->model.reach : NO_DISTANCE};
    for (slong i = 0; i < 2; i++) {
        if (numbers[i] != NO_DISTANCE) {
            storage->numbers[i] = (fmpq){numbers[i], 1}; /* small, so it owns no memory */
            storage->bindings[i] = (binding){names[i], &storage->numbers[i], point};
            point = &storage->bindings[i];
        }
    }
    return point;
}

tipsy_status sample_state(strbuf *out, const sample *s, slong term_index, slong start,
                          const binding *scope, context *ctx)
{
    const term *t = &s->problem->claim.terms[term_index];
    if (t->place == NULL || (t->place->kind == EXPR_NAME && expr_mentions(t->place, "d"))) {
        strbuf_add(out, t->place == NULL ? t->start : s->starts[start].name);
        return TIPSY_OK;
    }
    fmpq_t place;
    fmpq_init(place);
    const tipsy_status status = expr_evaluate(place, t->place, scope, ctx);
    strbuf_add_fmpq(out, place);
    fmpq_clear(place);
    return status;
}

/* Solves at `state`, or at all the starts if it is NULL. */
static tipsy_status fill_table(sample_table *table, sample *s, const term *t, const char *state,
                               context *ctx)
{
    table_clear(table);
    query q;
    tipsy_status status = open_query(&q, &s->said, ctx);
    if (t->target != NULL) {
        names_add(&q.rules.to, t->target);
    }
    const bool listed = state == NULL && s->model.unbounded;
    for (slong i = 0; i < (listed ? s->start_count : 1); i++) {
        query_add_request(&q, t->what, listed ? s->starts[i].name : state);
    }
    results answers;
    status = status == TIPSY_OK ? query_solve(&answers, &q, ctx) : status;
    query_clear(&q);
    TRY(status);
    table->answers = answers;
    table->row_of = NEW_ARRAY(slong, answers.states.count);
    memset(table->row_of, -1, (size_t)answers.states.count * sizeof(slong));
    for (slong i = 0; i < answers.count; i++) {
        table->row_of[answers.rows[i].state] = i;
    }
    for (slong i = 0; i < answers.conditions.count; i++) {
        names_add(&s->conditions, answers.conditions.items[i]);
    }
    return TIPSY_OK;
}

static const value *look_up(const sample_table *table, const char *state)
{
    const slong index = names_find(&table->answers.states, state);
    if (table->row_of == NULL || index < 0 || table->row_of[index] < 0) {
        return NULL;
    }
    return &table->answers.values[table->answers.rows[table->row_of[index]].value];
}

static tipsy_status find_value(const value **out, sample *s, slong term_index, const char *state,
                               context *ctx)
{
    const term *t = &s->problem->claim.terms[term_index];
    sample_table *all = &s->tables[term_index][0], *one = &s->tables[term_index][1];
    if (all->row_of == NULL && expr_mentions(t->place, "d")) {
        TRY(fill_table(all, s, t, NULL, ctx));
    }
    *out = look_up(all, state);
    if (*out != NULL) {
        return TIPSY_OK;
    }
    if (one->row_of == NULL || expr_mentions(t->place, "d")) {
        TRY(fill_table(one, s, t, state, ctx));
    }
    if (one->answers.count != 1) {
        return FAIL(ctx, TIPSY_ERROR_NAME, "'%.60s' stands for %ld states in %.60s; name one",
                    state, one->answers.count, t->label);
    }
    *out = &one->answers.values[one->answers.rows[0].value];
    return TIPSY_OK;
}

tipsy_status sample_value(const value **out, sample *s, slong term_index, slong start,
                          const binding *scope, context *ctx)
{
    strbuf state = {0};
    tipsy_status status = sample_state(&state, s, term_index, start, scope, ctx);
    if (status == TIPSY_OK) {
        status = find_value(out, s, term_index, strbuf_text(&state), ctx);
    }
    strbuf_clear(&state);
    return status;
}
