/* The games whose state is the distance alone. */
#include "sources/source.h"
#include "sources/pursuit/together.h"

/* How many of a player's neighbours are closer to the other, as far, and further. */
typedef struct {
    slong closer, level, further;
} neighbours;

static slong last_distance(const game *g)
{
    switch (g->family) {
    case FAMILY_RUIN:
        return g->unbounded ? 2 : g->size[0];
    case FAMILY_TREE:
        return g->unbounded ? 2 : g->size[1];
    case FAMILY_CYCLE:
        return g->size[0] / 2;
    case FAMILY_PETERSEN:
        return 2;
    case FAMILY_COMPLETE:
        return 1;
    default:
        return g->size[0];
    }
}

static neighbours neighbours_at(const game *g, slong d)
{
    const slong size = g->size[0];
    switch (g->family) {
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

static void add_tipsy_moves(game *g, slong d, slong chance)
{
    const neighbours around = neighbours_at(g, d);
    const slong degree = around.closer + around.level + around.further;
    game_add_move(g, d - 1, chance, around.closer, degree);
    game_add_move(g, d, chance, around.level, degree);
    game_add_move(g, d + 1, chance, around.further, degree);
}

/* A tree or complete graph of symbolic size: one neighbour is closer, and the rest are alike. */
static void add_symbolic_tipsy_moves(game *g, slong d, slong chance)
{
    const bool tree = g->family == FAMILY_TREE;
    const expr *one = expr_fraction(&g->pool, 1, 1);
    const expr *degree =
        tree ? g->size_expr[0] : expr_binary(&g->pool, EXPR_SUB, g->size_expr[0], one);
    const expr *rest = expr_binary(&g->pool, EXPR_SUB, degree, one);
    game_add_move_expr(g, d - 1, chance, expr_binary(&g->pool, EXPR_DIV, one, degree));
    game_add_move_expr(g, d + tree, chance, expr_binary(&g->pool, EXPR_DIV, rest, degree));
}

static void add_moves(game *g, slong d)
{
    if (g->family == FAMILY_RUIN) {
        game_add_move(g, d + 1, CHANCE_UP, 1, 1);
        game_add_move(g, d - 1, CHANCE_DOWN, 1, 1);
        return;
    }
    const bool symbolic = g->size_expr[0] != NULL && g->size[0] == 0;
    game_add_move(g, d - 1, CHANCE_COP, 1, 1);
    game_add_move(g, FLINT_MIN(d + 1, g->states - 1), CHANCE_ROBBER, 1, 1);
    for (slong chance = CHANCE_TIPSY_COP; chance <= CHANCE_TIPSY_ROBBER; chance++) {
        (symbolic ? add_symbolic_tipsy_moves : add_tipsy_moves)(g, d, chance);
    }
}

tipsy_status build_by_distance(game *g, game_source *source, context *ctx)
{
    (void)source;
    const bool called_off = g->family == FAMILY_RUIN || g->family == FAMILY_TREE;
    const slong last = last_distance(g);
    TRY(game_check_states(last + 1, ctx));
    g->reach = last;
    for (slong d = 0; d <= last; d++) {
        char name[24];
        snprintf(name, sizeof name, "%ld", d);
        game_add_state(g, name, called_off && d == last ? STATE_ESCAPE : game_role_at(g, d), d);
    }
    if (g->rules->together) {
        return together_fill(g, ctx);
    }
    for (slong d = 0; d <= last; d++) {
        if (g->role[d] == STATE_LIVE) {
            add_moves(g, d);
        }
        game_close_row(g);
    }
    return TIPSY_OK;
}
