/* Asks the solver for the values of terms, and keeps its answers. */
#include "prove/search/sample.h"

#include <string.h>

#include "base/ascii.h"

/* The problem's game at the point. A name that only the claim uses is no slip here. */
static tipsy_status open_query(query *q, const sample *s, context *ctx)
{
    problem *p = s->problem;
    TRY(statement_query(q, &p->said, ctx));
    names_add_all(&q->names.symbols, &p->sizes);
    for (const binding *at = s->point; at != NULL; at = at->next) {
        params_define(&q->names, at->name, expr_number(&p->pool, at->value));
    }
    for (slong i = 0; i < q->names.names.count; i++) {
        q->names.assignments[i].used = true;
    }
    names_add_all(&q->names.used_symbols, &q->names.symbols);
    const tipsy_status status = params_prepare(&q->names, ctx);
    if (status != TIPSY_OK) {
        query_clear(q);
    }
    return status;
}

static void add_start(sample *s, slong position)
{
    const model *m = &s->model;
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
    texts_add(&s->starts, "%s", strbuf_text(&name));
    index_list_push(&s->distances, distance);
    strbuf_clear(&name);
}

static void list_starts(sample *s, slong depth)
{
    if (!s->problem->varies) {
        texts_add(&s->starts, "%s", "");
        index_list_push(&s->distances, NO_DISTANCE);
        return;
    }
    const model *m = &s->model;
    const slong positions = m->unbounded ? depth + 1 : m->naming->count(m);
    for (slong i = 0; i < positions; i++) {
        if (m->unbounded ? i > 0 : m->role[m->naming->state(m, i)] == STATE_LIVE) {
            add_start(s, i);
        }
    }
}

tipsy_status sample_init(sample *s, problem *p, const binding *point, slong depth, context *ctx)
{
    *s = (sample){.problem = p, .point = point};
    TRY(open_query(&s->asked, s, ctx));
    const tipsy_status status = query_build_model(&s->model, &s->asked, 0, ctx);
    if (status != TIPSY_OK) {
        query_clear(&s->asked);
        return status;
    }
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
    texts_clear(&s->starts);
    index_list_clear(&s->distances);
    model_clear(&s->model);
    conditions_clear(&s->conditions);
    query_clear(&s->asked);
}

void sample_move_to(sample *s, slong start)
{
    static const char *const names[] = {"d", "n"};
    const bool has_reach = s->problem->n_is_reach && !s->model.unbounded;
    const slong numbers[] = {s->distances.items[start], has_reach ? s->model.reach : NO_DISTANCE};
    s->start = s->starts.items[start];
    s->scope = s->point;
    for (slong i = 0; i < 2; i++) {
        if (numbers[i] != NO_DISTANCE) {
            s->numbers[i] = (fmpq){numbers[i], 1}; /* small, so it owns no memory */
            s->bindings[i] = (binding){names[i], &s->numbers[i], s->scope};
            s->scope = &s->bindings[i];
        }
    }
}

tipsy_status sample_state(const char **out, expr_pool *pool, const sample *s, slong term_index,
                          context *ctx)
{
    const term *t = &s->problem->claim.terms[term_index];
    if (t->place == NULL || (t->place->kind == EXPR_NAME && expr_mentions(t->place, "d"))) {
        *out = t->place == NULL ? t->start : s->start;
        return TIPSY_OK;
    }
    fmpq_t place;
    fmpq_init(place);
    const tipsy_status status = expr_evaluate(place, t->place, s->scope, ctx);
    *out = expr_text(pool, expr_number(pool, place));
    fmpq_clear(place);
    return status;
}

/* Solves at `state`, or at all the starts if it is NULL. */
static tipsy_status fill_table(sample_table *table, sample *s, const term *t, const char *state,
                               context *ctx)
{
    table_clear(table);
    query q;
    TRY(open_query(&q, s, ctx));
    if (t->target != NULL) {
        names_add(&q.rules.to, t->target);
    }
    const bool listed = state == NULL && s->model.unbounded;
    for (slong i = 0; i < (listed ? s->starts.count : 1); i++) {
        query_add_request(&q, t->what, listed ? s->starts.items[i] : state);
    }
    results answers;
    const tipsy_status status = query_solve(&answers, &q, ctx);
    query_clear(&q);
    TRY(status);
    table->answers = answers;
    table->row_of = NEW_ARRAY(slong, answers.states.count);
    memset(table->row_of, -1, (size_t)answers.states.count * sizeof(slong));
    for (slong i = 0; i < answers.count; i++) {
        table->row_of[answers.rows[i].state] = i;
    }
    conditions_merge(&s->conditions, &answers.conditions);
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

tipsy_status sample_value(const expr **out, expr_pool *pool, sample *s, slong term_index,
                          context *ctx)
{
    const value *v = NULL;
    const char *state = NULL;
    TRY(sample_state(&state, pool, s, term_index, ctx));
    TRY(find_value(&v, s, term_index, state, ctx));
    if (v->kind == VALUE_FORMULA) {
        return formula_to_expr(out, pool, v->formula, ctx);
    }
    *out = v->kind == VALUE_EXACT      ? expr_number(pool, v->number)
           : v->kind == VALUE_INFINITE ? expr_name(pool, "inf")
                                       : NULL;
    return TIPSY_OK;
}
