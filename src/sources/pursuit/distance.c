/* The games whose state is the distance alone. */
#include "sources/graphs/file.h"
#include "sources/pursuit/families.h"
#include "sources/pursuit/pairs/pairs.h"
#include "sources/pursuit/round.h"

#define PETERSEN_GRAPH6 "IheA@GUAo"

/* How many of a player's neighbours are closer to the other, as far, and further. */
typedef struct {
    slong closer, level, further;
} neighbours;

static void add_sober_moves(model *m, slong d)
{
    model_add_move(m, d - 1, CHANCE_COP, 1, 1);
    model_add_move(m, FLINT_MIN(d + 1, m->states - 1), CHANCE_ROBBER, 1, 1);
}

static void add_moves(model *m, slong d, neighbours around)
{
    const slong degree = around.closer + around.level + around.further;
    add_sober_moves(m, d);
    for (slong chance = CHANCE_TIPSY_COP; chance <= CHANCE_TIPSY_ROBBER; chance++) {
        model_add_move(m, d - 1, chance, around.closer, degree);
        model_add_move(m, d, chance, around.level, degree);
        model_add_move(m, d + 1, chance, around.further, degree);
    }
}

/* For a degree that is a symbol: one neighbour is closer, and the others lead to `elsewhere`. */
static void add_symbolic_moves(model *m, slong d, const expr *degree, slong elsewhere)
{
    const expr *one = expr_fraction(&m->pool, 1, 1);
    const expr *rest = expr_binary(&m->pool, EXPR_SUB, degree, one);
    add_sober_moves(m, d);
    for (slong chance = CHANCE_TIPSY_COP; chance <= CHANCE_TIPSY_ROBBER; chance++) {
        model_add_move_expr(m, d - 1, chance, expr_binary(&m->pool, EXPR_DIV, one, degree));
        model_add_move_expr(m, elsewhere, chance, expr_binary(&m->pool, EXPR_DIV, rest, degree));
    }
}

static void add_on_ruin(model *m, slong d)
{
    model_add_move(m, d + 1, CHANCE_UP, 1, 1);
    model_add_move(m, d - 1, CHANCE_DOWN, 1, 1);
}

static void add_on_tree(model *m, slong d)
{
    if (m->size[0] == 0) {
        add_symbolic_moves(m, d, m->size_expr[0], d + 1);
    } else {
        add_moves(m, d, (neighbours){1, 0, m->size[0] - 1});
    }
}

static void add_on_cycle(model *m, slong d)
{
    const slong odd = m->size[0] % 2;
    add_moves(m, d, d < m->size[0] / 2 ? (neighbours){1, 0, 1} : (neighbours){2 - odd, odd, 0});
}

static void add_on_complete(model *m, slong d)
{
    if (m->size[0] == 0) {
        const expr *one = expr_fraction(&m->pool, 1, 1);
        add_symbolic_moves(m, d, expr_binary(&m->pool, EXPR_SUB, m->size_expr[0], one), d);
    } else {
        add_moves(m, d, (neighbours){1, m->size[0] - 2, 0});
    }
}

static void add_on_hypercube(model *m, slong d)
{
    add_moves(m, d, (neighbours){d, 0, m->size[0] - d});
}

static tipsy_status add_distances(model *m, slong last, const source_reader *source, context *ctx)
{
    TRY(model_check_states(last + 1, ctx));
    m->reach = last;
    for (slong d = 0; d <= last; d++) {
        char name[24];
        snprintf(name, sizeof name, "%ld", d);
        const bool escapes = d == last && source->spec->type->own_call_off;
        model_add_state(m, name, escapes ? STATE_ESCAPE : model_role_at(m, d), d);
    }
    return TIPSY_OK;
}

tipsy_status build_ruin(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, m->unbounded ? 2 : m->size[0], source, ctx));
    model_fill_rows(m, add_on_ruin);
    return TIPSY_OK;
}

tipsy_status build_tree(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, m->unbounded ? 2 : m->size[1], source, ctx));
    if (m->rules->together) {
        together_fill_tree(m);
    } else {
        model_fill_rows(m, add_on_tree);
    }
    return TIPSY_OK;
}

tipsy_status build_cycle(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, m->size[0] / 2, source, ctx));
    model_fill_rows(m, m->rules->together ? together_add_on_cycle : add_on_cycle);
    return TIPSY_OK;
}

tipsy_status build_petersen(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, 2, source, ctx));
    graph net;
    TRY(graph_read_code(&net, PETERSEN_GRAPH6, ctx));
    const tipsy_status status = pairs_fill_by_distance(m, &net, ctx);
    graph_clear(&net);
    return status;
}

tipsy_status build_complete(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, 1, source, ctx));
    model_fill_rows(m, m->rules->together ? together_add_on_complete : add_on_complete);
    return TIPSY_OK;
}

tipsy_status build_hypercube(model *m, source_reader *source, context *ctx)
{
    TRY(add_distances(m, m->size[0], source, ctx));
    model_fill_rows(m, m->rules->together ? together_add_on_hypercube : add_on_hypercube);
    return TIPSY_OK;
}
