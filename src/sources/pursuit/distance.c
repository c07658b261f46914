/* The games whose state is the distance alone. */
#include "sources/pursuit/together.h"
#include "sources/source.h"

/* How many of a player's neighbours are closer to the other, as far, and further. */
typedef struct {
    slong closer, level, further;
} neighbours;

static slong last_distance(const model *m)
{
    switch (m->family) {
    case FAMILY_RUIN:
        return m->unbounded ? 2 : m->size[0];
    case FAMILY_TREE:
        return m->unbounded ? 2 : m->size[1];
    case FAMILY_CYCLE:
        return m->size[0] / 2;
    case FAMILY_PETERSEN:
        return 2;
    case FAMILY_COMPLETE:
        return 1;
    default:
        return m->size[0];
    }
}

static neighbours neighbours_at(const model *m, slong d)
{
    const slong size = m->size[0];
    switch (m->family) {
    case FAMILY_TREE:
        return (neighbours){1, 0, size - 1};
    case FAMILY_CYCLE:
        return d < size / 2 ? (neighbours){1, 0, 1} : (neighbours){2 - size % 2, size % 2, 0};
    case FAMILY_PETERSEN:
        return d == 1 ? (neighbours){1, 0, 2} : (neighbours){1, 2, 0};
    case FAMILY_COMPLETE:
        return (neighbours){1, size - 2, 0};
    default:
        return (neighbours){d, 0, size - d};
    }
}

static void add_tipsy_moves(model *m, slong d, slong chance)
{
    const neighbours around = neighbours_at(m, d);
    const slong degree = around.closer + around.level + around.further;
    model_add_move(m, d - 1, chance, around.closer, degree);
    model_add_move(m, d, chance, around.level, degree);
    model_add_move(m, d + 1, chance, around.further, degree);
}

/* A tree or complete graph of symbolic size: one neighbour is closer, and the rest are alike. */
static void add_symbolic_tipsy_moves(model *m, slong d, slong chance)
{
    const bool tree = m->family == FAMILY_TREE;
    const expr *one = expr_fraction(&m->pool, 1, 1);
    const expr *degree =
        tree ? m->size_expr[0] : expr_binary(&m->pool, EXPR_SUB, m->size_expr[0], one);
    const expr *rest = expr_binary(&m->pool, EXPR_SUB, degree, one);
    model_add_move_expr(m, d - 1, chance, expr_binary(&m->pool, EXPR_DIV, one, degree));
    model_add_move_expr(m, d + tree, chance, expr_binary(&m->pool, EXPR_DIV, rest, degree));
}

static void add_moves(model *m, slong d)
{
    if (m->family == FAMILY_RUIN) {
        model_add_move(m, d + 1, CHANCE_UP, 1, 1);
        model_add_move(m, d - 1, CHANCE_DOWN, 1, 1);
        return;
    }
    const bool symbolic = m->size_expr[0] != NULL && m->size[0] == 0;
    model_add_move(m, d - 1, CHANCE_COP, 1, 1);
    model_add_move(m, FLINT_MIN(d + 1, m->states - 1), CHANCE_ROBBER, 1, 1);
    for (slong chance = CHANCE_TIPSY_COP; chance <= CHANCE_TIPSY_ROBBER; chance++) {
        (symbolic ? add_symbolic_tipsy_moves : add_tipsy_moves)(m, d, chance);
    }
}

tipsy_status build_by_distance(model *m, source_reader *source, context *ctx)
{
    (void)source;
    const bool called_off = m->family == FAMILY_RUIN || m->family == FAMILY_TREE;
    const slong last = last_distance(m);
    TRY(model_check_states(last + 1, ctx));
    m->reach = last;
    for (slong d = 0; d <= last; d++) {
        char name[24];
        snprintf(name, sizeof name, "%ld", d);
        model_add_state(m, name, called_off && d == last ? STATE_ESCAPE : model_role_at(m, d), d);
    }
    if (m->rules->together) {
        return together_fill(m, ctx);
    }
    for (slong d = 0; d <= last; d++) {
        if (m->role[d] == STATE_LIVE) {
            add_moves(m, d);
        }
        model_close_row(m);
    }
    return TIPSY_OK;
}
