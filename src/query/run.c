/* The loops over the games of a file and over the points of a sweep. */
#include "query/answer.h"
#include "text/file.h"

/* A query's games as they are read. */
typedef struct {
    query *q;
    source_spec spec;
    void *stream;
    source_reader source;
    binding *storage; /* size swept_count */
} runner;

/* It must be cleared even if this fails. */
static tipsy_status runner_init(runner *r, query *q, context *ctx)
{
    *r = (runner){.q = q, .storage = NEW_ARRAY(binding, q->names.names.count)};
    r->source = (source_reader){.spec = &r->spec, .names = &q->names, .stream = &r->stream};
    if (q->game == NULL) {
        return FAIL(ctx, TIPSY_ERROR_SYNTAX, "the game is missing; name one, such as cycle:6");
    }
    TRY(params_prepare(&q->names, ctx));
    return source_parse_once(&r->spec, q->game, &q->names, ctx);
}

static void runner_clear(runner *r)
{
    if (r->stream != NULL) {
        r->spec.type->close_stream(r->stream);
    }
    flint_free(r->source.label);
    flint_free(r->storage);
}

static const binding *point_at(runner *r, slong index)
{
    return params_point(r->storage, &r->q->names, index);
}

static tipsy_status check_requests(const query *q, context *ctx)
{
    bool length = q->request_count == 0;
    bool targeted = false;
    for (slong i = 0; i < q->request_count; i++) {
        const measure what = q->requests[i].what;
        length |= what.kind == MEASURE_E;
        targeted |= measure_has_target(what);
        if (what.kind == MEASURE_P && q->rules.to.count == 0) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "P_%ld needs a target; give --to STATE",
                        what.rounds);
        }
    }
    if (q->terms > 0 && !length) {
        return FAIL(ctx, TIPSY_ERROR_NAME,
                    "--terms applies to E alone; ask for E, or leave it out");
    }
    if (q->rules.to.count > 0 && !targeted) {
        return FAIL(
            ctx, TIPSY_ERROR_NAME,
            "--to applies to P_M and H; ask for one of them, or use --until to end the game there");
    }
    if (q->summary && q->names.symbols.count > 0) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--summary is not offered with --symbolic, since formulas have no order; leave "
                    "one out");
    }
    return TIPSY_OK;
}

static void describe_sweep(results *answers, runner *r)
{
    const params *names = &r->q->names;
    *answers = (results){.digits = r->q->digits, .point_count = names->point_count};
    for (slong k = 0; k < names->swept_count; k++) {
        names_add(&answers->swept, names->names.items[names->swept[k]]);
    }
    if (names->swept_count == 0) {
        return;
    }
    fmpq *next = answers->points = _fmpq_vec_init(names->point_count * names->swept_count);
    for (slong i = 0; i < names->point_count; i++) {
        for (const binding *bound = point_at(r, i); bound != NULL; bound = bound->next) {
            fmpq_set(next++, bound->value);
        }
    }
}

static slong count_classes(const model *m)
{
    slong live = 0;
    for (slong s = 0; s < m->states; s++) {
        live += m->role[s] == STATE_LIVE;
    }
    return m->naming != &naming_by_state && m->family != FAMILY_CHAIN ? live : 0;
}

static void locate_point(const binding *point, context *ctx)
{
    strbuf place = {0};
    binding_append(&place, point);
    if (point != NULL) {
        context_locate_error(ctx, "at %.200s", strbuf_text(&place));
    }
    strbuf_clear(&place);
}

static tipsy_status answer_game(results *answers, runner *r, context *ctx)
{
    model m = {0};
    tipsy_status status = TIPSY_OK;
    describe_sweep(answers, r);
    for (slong i = 0; i < answers->point_count && status == TIPSY_OK; i++) {
        const setting where = {&m, &r->q->names, point_at(r, i), &answers->conditions};
        if (answers->point_count > 1) {
            context_progress(ctx, "sweep points", i, answers->point_count);
        }
        if (i == 0 || r->spec.swept) {
            model_clear(&m);
            status = source_build(&m, &r->source, &r->q->rules, where.point, ctx);
        }
        const bool depends_on_point = status == TIPSY_OK || r->spec.swept;
        if (status == TIPSY_OK) {
            status = answer_point(answers, r->q, &where, i, ctx);
        }
        if (depends_on_point && (status == TIPSY_ERROR_VALUE || (status != TIPSY_OK && i > 0))) {
            locate_point(where.point, ctx);
        }
    }
    answers->classes = r->spec.swept ? 0 : count_classes(&m);
    answers->graph = r->source.label;
    r->source.label = NULL;
    if (status != TIPSY_OK && answers->graph != NULL) {
        context_locate_error(ctx, "graph %.60s", answers->graph);
    }
    model_clear(&m);
    return status;
}

static tipsy_status refuse_stream(const runner *r, context *ctx)
{
    return FAIL(
        ctx, TIPSY_ERROR_UNSUPPORTED,
        "%s holds several graphs, and only tipsy solve takes more than one; give a file with one",
        text_name_of(r->spec.text));
}

tipsy_status query_run(query *q, results_sink sink, void *receiver, context *ctx)
{
    runner r;
    tipsy_status status = runner_init(&r, q, ctx);
    if (status == TIPSY_OK) {
        status = check_requests(q, ctx);
    }
    for (slong done = 0; status == TIPSY_OK && (done == 0 || r.source.more); done++) {
        results answers;
        if (done > 0) {
            context_progress(ctx, "graphs", done, 0);
        }
        status = answer_game(&answers, &r, ctx);
        if (status == TIPSY_OK) {
            status = sink(receiver, &answers, ctx);
        }
        results_clear(&answers);
    }
    runner_clear(&r);
    return status;
}

tipsy_status query_solve(results *out, query *q, context *ctx)
{
    runner r;
    *out = (results){0};
    tipsy_status status = runner_init(&r, q, ctx);
    if (status == TIPSY_OK) {
        status = check_requests(q, ctx);
    }
    if (status == TIPSY_OK) {
        status = answer_game(out, &r, ctx);
    }
    if (status == TIPSY_OK && r.source.more) {
        status = refuse_stream(&r, ctx);
    }
    if (status != TIPSY_OK) {
        results_clear(out);
    }
    runner_clear(&r);
    return status;
}

tipsy_status query_build_model(model *m, query *q, slong index, context *ctx)
{
    runner r;
    tipsy_status status = runner_init(&r, q, ctx);
    if (status == TIPSY_OK) {
        status = source_build(m, &r.source, &q->rules, point_at(&r, index), ctx);
    }
    if (status == TIPSY_OK && r.source.more) {
        model_clear(m);
        status = refuse_stream(&r, ctx);
    }
    runner_clear(&r);
    return status;
}

static tipsy_status matrix_of_game(named_matrix *out, const model *m, const params *names,
                                   matrix_kind kind, context *ctx)
{
    if (m->unbounded) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "with inf the matrix has no end; give a call-off distance");
    }
    if (names->swept_count > 0) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "a matrix is for one point, but '%s' is swept; give it one value, or use --symbolic",
            names->names.items[names->swept[0]]);
    }
    const engine *chosen = NULL;
    TRY(choose_engine(&chosen, m, names, ctx));
    condition_list conditions = {0};
    const setting where = {m, names, NULL, &conditions};
    void *state = NULL;
    tipsy_status status = chosen->open(&state, &where, ctx);
    if (status == TIPSY_OK) {
        status = chosen->matrix(out, state, kind, ctx);
        chosen->close(state);
    }
    for (slong i = 0; i < conditions.count && status == TIPSY_OK; i++) {
        names_add(&out->conditions, conditions.items[i]);
    }
    names_clear(&conditions);
    return status;
}

tipsy_status query_matrix(named_matrix *out, query *q, matrix_kind kind, context *ctx)
{
    model m;
    TRY(query_build_model(&m, q, 0, ctx));
    const tipsy_status status = matrix_of_game(out, &m, &q->names, kind, ctx);
    model_clear(&m);
    return status;
}
