/* Both step at once, each judging by where the other stood. They meet on one vertex, or by
 * swapping along an edge. Families of any degree are counted here. */
#include "sources/pursuit/together.h"

#include "sources/pursuit/together_parts.h"

/* Each steps towards the other or away, so the distance changes by -2, 0 or 2; from 1, two steps
 * towards are a swap. The weights are the same in every row, so they are made once. */
static void fill_tree(game *g)
{
    expr_pool *pool = &g->pool;
    const expr *degree = g->size_expr[0], *one = expr_fraction(pool, 1, 1);
    const expr *in = expr_binary(pool, EXPR_DIV, one, degree);
    const expr *out = expr_binary(pool, EXPR_SUB, one, in);
    const expr *mixed = expr_binary(pool, EXPR_MUL, in, out);
    const struct {
        slong chance, change;
        const expr *weight;
    } moves[] = {{CHANCE_SOBER_SOBER, 0, one},
                 {CHANCE_SOBER_TIPSY, -2, in},
                 {CHANCE_SOBER_TIPSY, 0, out},
                 {CHANCE_TIPSY_SOBER, 0, in},
                 {CHANCE_TIPSY_SOBER, 2, out},
                 {CHANCE_TIPSY_TIPSY, -2, expr_binary(pool, EXPR_MUL, in, in)},
                 {CHANCE_TIPSY_TIPSY, 0, expr_binary(pool, EXPR_ADD, mixed, mixed)},
                 {CHANCE_TIPSY_TIPSY, 2, expr_binary(pool, EXPR_MUL, out, out)}};
    for (slong d = 0; d < g->states; d++) {
        for (slong i = 0; g->role[d] == STATE_LIVE && i < COUNT_OF(moves); i++) {
            game_add_move_expr(g, together_distance_state(g, d + moves[i].change), moves[i].chance,
                               moves[i].weight);
        }
        game_close_row(g);
    }
}

/* Two sober players never meet, unless the robber has nowhere to go. If either is tipsy, then
 * whatever the other does, just one of his K - 1 steps meets or swaps. */
static void add_on_complete(game *g, slong state)
{
    expr_pool *pool = &g->pool;
    const expr *one = expr_fraction(pool, 1, 1);
    const expr *meet =
        expr_binary(pool, EXPR_DIV, one, expr_binary(pool, EXPR_SUB, g->size_expr[0], one));
    game_add_move(g, g->size[0] == 2 ? 0 : state, CHANCE_SOBER_SOBER, 1, 1);
    for (slong chance = CHANCE_SOBER_TIPSY; chance <= CHANCE_TIPSY_TIPSY; chance++) {
        game_add_move_expr(g, 0, chance, meet);
        game_add_move_expr(g, state, chance, expr_binary(pool, EXPR_SUB, one, meet));
    }
}

/* The coordinates that a player may flip: of those where the two differ, and where they agree. */
typedef struct {
    slong differing, agreeing;
} flips;

/* Two flips of one coordinate keep the distance, but at distance 1 they may be a swap. */
static void add_flips(game *g, slong d, slong chance, flips cop, flips robber)
{
    const slong robber_flips = robber.differing + robber.agreeing;
    if (robber_flips == 0) {
        game_add_move(g, d - 1, chance, 1, 1);
        return;
    }
    const slong all = (cop.differing + cop.agreeing) * robber_flips;
    const slong both_in = cop.differing * robber.differing;
    const slong closer = both_in - (d == 1 ? 0 : FLINT_MIN(cop.differing, robber.differing));
    const slong further = cop.agreeing * robber.agreeing - FLINT_MIN(cop.agreeing, robber.agreeing);
    game_add_move(g, together_distance_state(g, d - 2), chance, closer, all);
    game_add_move(g, d, chance, all - closer - further, all);
    game_add_move(g, together_distance_state(g, d + 2), chance, further, all);
}

static void add_on_hypercube(game *g, slong d)
{
    const flips tipsy = {d, g->size[0] - d};
    const flips cop = {tipsy.differing, 0}, robber = {0, tipsy.agreeing};
    add_flips(g, d, CHANCE_SOBER_SOBER, cop, robber);
    add_flips(g, d, CHANCE_SOBER_TIPSY, cop, tipsy);
    add_flips(g, d, CHANCE_TIPSY_SOBER, tipsy, robber);
    add_flips(g, d, CHANCE_TIPSY_TIPSY, tipsy, tipsy);
}

static void fill_rows(game *g, void (*add_moves)(game *g, slong state))
{
    for (slong s = 0; s < g->states; s++) {
        if (g->role[s] == STATE_LIVE) {
            add_moves(g, s);
        }
        game_close_row(g);
    }
}

tipsy_status together_fill(game *g, context *ctx)
{
    switch (g->family) {
    case FAMILY_TREE:
        fill_tree(g);
        return TIPSY_OK;
    case FAMILY_COMPLETE:
        fill_rows(g, add_on_complete);
        return TIPSY_OK;
    case FAMILY_HYPERCUBE:
        fill_rows(g, add_on_hypercube);
        return TIPSY_OK;
    case FAMILY_FRIENDSHIP:
        fill_rows(g, together_add_on_friendship);
        return TIPSY_OK;
    case FAMILY_CYCLE:
    case FAMILY_PETERSEN:
    case FAMILY_TORUS:
    case FAMILY_GRID:
        fill_rows(g, together_add_by_steps);
        return TIPSY_OK;
    default:
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "--together needs two players on a graph; leave it out for this game");
    }
}
