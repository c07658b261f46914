/* K triangles that share their centre. */
#include "sources/pursuit/families.h"
#include "sources/pursuit/together/together.h"

enum {
    APART,
    COP_CENTRED,
    ROBBER_CENTRED,
    ON_EDGE,
    CAUGHT,
    FRIENDSHIP_STATES
};

static const struct {
    const char *name;
    slong distance, after_cop, after_robber;
} states[FRIENDSHIP_STATES] = {
    [APART] = {"2", 2, COP_CENTRED, APART},       [COP_CENTRED] = {"1cc", 1, CAUGHT, COP_CENTRED},
    [ROBBER_CENTRED] = {"1rc", 1, CAUGHT, APART}, [ON_EDGE] = {"1e", 1, CAUGHT, ROBBER_CENTRED},
    [CAUGHT] = {"0", 0, CAUGHT, CAUGHT},
};

/* A player on an outer vertex has two steps. */
static void add_outer_steps(model *m, slong chance, slong to_centre, slong along_edge)
{
    model_add_move(m, to_centre, chance, 1, 2);
    model_add_move(m, along_edge, chance, 1, 2);
}

/* A player in the centre has 2K: onto the other, beside the other, or into another triangle. */
static void add_centre_steps(model *m, slong chance)
{
    expr_pool *pool = &m->pool;
    const expr *k = m->size_expr[0];
    const expr *each = expr_binary(pool, EXPR_DIV, expr_fraction(pool, 1, 2), k);
    const expr *others = expr_binary(pool, EXPR_SUB, k, expr_fraction(pool, 1, 1));
    model_add_move_expr(m, CAUGHT, chance, each);
    model_add_move_expr(m, ON_EDGE, chance, each);
    model_add_move_expr(m, APART, chance, expr_binary(pool, EXPR_DIV, others, k));
}

static void add_tipsy_moves(model *m, slong state, slong chance, slong mover_centred)
{
    if (state == mover_centred) {
        add_centre_steps(m, chance);
    } else if (state == APART || state == ON_EDGE) {
        add_outer_steps(m, chance, mover_centred, state == APART ? APART : CAUGHT);
    } else {
        add_outer_steps(m, chance, CAUGHT, state);
    }
}

static void add_moves(model *m, slong state)
{
    model_add_move(m, states[state].after_cop, CHANCE_COP, 1, 1);
    model_add_move(m, states[state].after_robber, CHANCE_ROBBER, 1, 1);
    add_tipsy_moves(m, state, CHANCE_TIPSY_COP, COP_CENTRED);
    add_tipsy_moves(m, state, CHANCE_TIPSY_ROBBER, ROBBER_CENTRED);
}

tipsy_status build_friendship(model *m, source_reader *source, context *ctx)
{
    (void)source;
    (void)ctx;
    m->reach = 2;
    for (slong s = 0; s < FRIENDSHIP_STATES; s++) {
        model_add_state(m, states[s].name, model_role_at(m, states[s].distance),
                        states[s].distance);
    }
    model_fill_rows(m, m->rules->together ? together_add_on_friendship : add_moves);
    return TIPSY_OK;
}
