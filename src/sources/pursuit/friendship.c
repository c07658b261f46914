/* K triangles that share their centre. */
#include "sources/source.h"
#include "sources/pursuit/together.h"

enum {
    APART,
    COP_CENTRED,
    ROBBER_CENTRED,
    ON_EDGE,
    CAUGHT,
    FRIENDSHIP_STATES
};

/* A player on an outer vertex has two steps. */
static void add_outer_steps(game *g, slong chance, slong to_centre, slong along_edge)
{
    game_add_move(g, to_centre, chance, 1, 2);
    game_add_move(g, along_edge, chance, 1, 2);
}

/* A player in the centre has 2K: onto the other, beside the other, or into another triangle. */
static void add_centre_steps(game *g, slong chance)
{
    expr_pool *pool = &g->pool;
    const expr *k = g->size_expr[0];
    const expr *each = expr_binary(pool, EXPR_DIV, expr_fraction(pool, 1, 2), k);
    const expr *others = expr_binary(pool, EXPR_SUB, k, expr_fraction(pool, 1, 1));
    game_add_move_expr(g, CAUGHT, chance, each);
    game_add_move_expr(g, ON_EDGE, chance, each);
    game_add_move_expr(g, APART, chance, expr_binary(pool, EXPR_DIV, others, k));
}

static void add_tipsy_moves(game *g, slong state, slong chance, slong mover_centred)
{
    if (state == mover_centred) {
        add_centre_steps(g, chance);
    } else if (state == APART || state == ON_EDGE) {
        add_outer_steps(g, chance, mover_centred, state == APART ? APART : CAUGHT);
    } else {
        add_outer_steps(g, chance, CAUGHT, state);
    }
}

tipsy_status build_friendship(game *g, game_source *source, context *ctx)
{
    static const struct {
        const char *name;
        slong distance, after_cop, after_robber;
    } states[FRIENDSHIP_STATES] = {
        [APART] = {"2", 2, COP_CENTRED, APART},
        [COP_CENTRED] = {"1cc", 1, CAUGHT, COP_CENTRED},
        [ROBBER_CENTRED] = {"1rc", 1, CAUGHT, APART},
        [ON_EDGE] = {"1e", 1, CAUGHT, ROBBER_CENTRED},
        [CAUGHT] = {"0", 0, CAUGHT, CAUGHT},
    };
    (void)source;
    g->reach = 2;
    for (slong s = 0; s < FRIENDSHIP_STATES; s++) {
        game_add_state(g, states[s].name, game_role_at(g, states[s].distance), states[s].distance);
    }
    if (g->rules->together) {
        return together_fill(g, ctx);
    }
    for (slong s = 0; s < FRIENDSHIP_STATES; s++) {
        if (g->role[s] == STATE_LIVE) {
            game_add_move(g, states[s].after_cop, CHANCE_COP, 1, 1);
            game_add_move(g, states[s].after_robber, CHANCE_ROBBER, 1, 1);
            add_tipsy_moves(g, s, CHANCE_TIPSY_COP, COP_CENTRED);
            add_tipsy_moves(g, s, CHANCE_TIPSY_ROBBER, ROBBER_CENTRED);
        }
        game_close_row(g);
    }
    return TIPSY_OK;
}
