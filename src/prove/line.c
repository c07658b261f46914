#include "prove/line.h"

enum {
    PROBES = 4
};

bool line_applies(const source_spec *spec, const query *asked)
{

    const model_rules *rules = &asked->rules;
    return spec->type->shape != SHAPE_OTHER && rules->call_off == 0 && !rules->together &&
           !rules->cop_best && !rules->robber_best && rules->until.count == 0 && asked->terms == 0;
}

tipsy_status line_build_probe(model *m, const source_spec *spec, query *asked, slong size,
                              bool always, context *ctx)
{
    source_spec probe = *spec;
    for (slong i = 0; i < source_size_count(spec->type); i++) {
        if (spec->size[i] != NULL && !spec->type->sizes[i].may_be_symbol &&
            (always || spec->size[i]->kind != EXPR_NUMBER)) {
            probe.size[i] = expr_fraction(&asked->names.pool, size, 1);
        }
    }
    void *stream = NULL;
    source_reader source = {.spec = &probe, .names = &asked->names, .stream = &stream};
    const tipsy_status status = source_build(m, &source, &asked->rules, NULL, ctx);
    if (stream != NULL) {
        spec->type->close_stream(stream);
    }
    flint_free(source.label);
    return status;
}

/* `e` with no node left in the pool of a game that is about to go. */
static const expr *copy_into(expr_pool *pool, const expr *e)
{
    if (e->left == NULL) {
        return e->kind == EXPR_NAME ? expr_name(pool, e->name) : expr_number(pool, e->number);
    }
    const expr *left = copy_into(pool, e->left);
    return e->right == NULL ? expr_negate(pool, left)
                            : expr_binary(pool, e->kind, left, copy_into(pool, e->right));
}

/* False if a move is no single step. */
static bool read_row(line_row *row, const model *m, slong d, expr_pool *pool)
{
    *row = (line_row){0};
    for (slong k = m->first_move[d]; k < m->first_move[d + 1]; k++) {
        const model_move *move = &m->moves[k];
        const slong step = move->target - d + STEP_STAY;
        if (step < 0 || step >= STEPS) {
            return false;
        }
        const expr *part = expr_binary(pool, EXPR_MUL, expr_number(pool, move->weight),
                                       copy_into(pool, m->chances[move->chance]));
        const expr **sum = &row->chance[step];
        *sum = *sum == NULL ? part : expr_binary(pool, EXPR_ADD, *sum, part);
    }
    return true;
}

/* The first game to come sets the rows. */
static bool follows_rows(line *l, const model *m, slong top, bool first, expr_pool *pool)
{
    const bool closed = l->kind == LINE_CLOSED || l->kind == LINE_OF_EITHER_PARITY;
    bool follows = m->states == top + 1 && m->reach == top && m->role[0] == STATE_CAPTURE &&
                   m->role[top] == (closed ? STATE_LIVE : STATE_ESCAPE);
    for (slong d = 1; follows && d < top + closed; d++) {
        line_row row, *expected = d < top ? &l->inner : &l->last;
        follows = m->role[d] == STATE_LIVE && m->distance[d] == d && read_row(&row, m, d, pool);
        if (follows && first && (d == 1 || d == top)) {
            *expected = row;
        }
        for (slong step = 0; follows && step < STEPS; step++) {
            follows = expr_equal(row.chance[step], expected->chance[step]);
        }
    }
    return follows;
}

/* Sets the kind and `top`, and returns whether a cycle is odd. */
static bool read_shape(line *l, const source_spec *spec, algebra *a)
{
    const expr *size = spec->size[source_size_count(spec->type) - 1];
    if (spec->type->shape != SHAPE_RING) {
        *l = (line){.kind = size != NULL ? LINE_CALLED_OFF : LINE_UNBOUNDED, .top = size};
        return false;
    }
    for (slong odd = 0; odd < 2; odd++) {
        const expr *even = expr_binary(a->pool, EXPR_SUB, size, expr_fraction(a->pool, odd, 1));
        const expr *half = expr_binary(a->pool, EXPR_DIV, even, expr_fraction(a->pool, 2, 1));
        if (algebra_is_whole(a, half)) {
            *l = (line){.kind = LINE_CLOSED, .top = algebra_reduce(a, half)};
            return odd;
        }
    }
    *l = (line){.kind = LINE_OF_EITHER_PARITY};
    return false;
}

static void tidy_row(line_row *row, algebra *a, const expr *n)
{
    for (slong step = 0; step < STEPS; step++) {
        const expr **chance = &row->chance[step];
        if (*chance != NULL && n != NULL) {
            *chance = expr_substitute(a->pool, *chance, "n", n);
        }
        if (*chance != NULL) {
            *chance = algebra_is_zero(a, *chance) ? NULL : algebra_reduce(a, *chance);
        }
    }
}

tipsy_status line_read(line *out, const source_spec *spec, query *asked, algebra *a, bool n_is_top,
                       context *ctx)
{
    const bool odd = read_shape(out, spec, a), cycle = spec->type->shape == SHAPE_RING;
    const slong least = odd ? 1 : 2;
    const slong most = out->kind == LINE_UNBOUNDED ? least : least + PROBES - 1;
    for (slong top = most; top >= least; top--) {
        model m;
        TRY(line_build_probe(&m, spec, asked, cycle ? 2 * top + odd : top, true, ctx));
        const bool follows = follows_rows(out, &m, top, top == most, a->pool);
        model_clear(&m);
        if (!follows) {
            return FAIL(ctx, TIPSY_ERROR_INTERNAL,
                        "the rows of %s are not the same at every size; please report this",
                        spec->type->usage);
        }
    }
    tidy_row(&out->inner, a, n_is_top ? out->top : NULL);
    tidy_row(&out->last, a, n_is_top ? out->top : NULL);
    return TIPSY_OK;
}

const expr *line_chance(const line_row *row, line_step step, expr_pool *pool)
{
    return row->chance[step] != NULL ? row->chance[step] : expr_fraction(pool, 0, 1);
}

const expr *line_drift(const line *l, expr_pool *pool)
{
    return expr_binary(pool, EXPR_SUB, line_chance(&l->inner, STEP_DOWN, pool),
                       line_chance(&l->inner, STEP_UP, pool));
}

bool line_is_constant(const line *l)
{
    for (slong step = 0; step < STEPS; step++) {
        if (expr_mentions(l->inner.chance[step], "d") || expr_mentions(l->last.chance[step], "d")) {
            return false;
        }
    }
    return true;
}
