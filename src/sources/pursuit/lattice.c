/* A torus lists its states from the far corner down to capture, as the paper does. A grid lists
 * them by distance. */
#include "sources/pursuit/lattice.h"

#include "sources/source.h"
#include "sources/pursuit/together.h"

enum {
    DIRECTIONS = 4
};

static bool is_square(const game *g)
{
    return g->family == FAMILY_GRID || g->size[0] == g->size[1];
}

/* The offsets x >= y >= 0 with x + y < distance. */
static slong grid_states_below(slong distance)
{
    return (distance + 1) * (distance + 1) / 4;
}

static slong triangle(slong side)
{
    return side * (side + 1) / 2;
}

static slong count_states(const game *g)
{
    if (g->family == FAMILY_GRID) {
        return grid_states_below(g->size[0] + 1 + g->rules->together);
    }
    return is_square(g) ? triangle(g->size[0] / 2 + 1)
                        : (g->size[0] / 2 + 1) * (g->size[1] / 2 + 1);
}

static slong fold_coordinate(const game *g, slong value, slong side)
{
    value = FLINT_ABS(value);
    return g->family == FAMILY_GRID ? value : FLINT_MIN(value % side, side - value % side);
}

offset lattice_fold(const game *g, offset at)
{
    const slong x = fold_coordinate(g, at.x, g->size[0]);
    const slong y = fold_coordinate(g, at.y, g->size[1]);
    return is_square(g) && x < y ? (offset){y, x} : (offset){x, y};
}

slong lattice_state(const game *g, offset at)
{
    at = lattice_fold(g, at);
    if (g->family == FAMILY_GRID) {
        return grid_states_below(at.x + at.y) + at.y;
    }
    const slong column = is_square(g) ? triangle(at.x) : at.x * (g->size[1] / 2 + 1);
    return count_states(g) - 1 - column - at.y;
}

offset lattice_offset(const game *g, slong state)
{
    if (g->family == FAMILY_GRID) {
        const slong distance = (slong)n_sqrt((ulong)(4 * state + 3)) - 1;
        const slong y = state - grid_states_below(distance);
        return (offset){distance - y, y};
    }
    const slong rank = count_states(g) - 1 - state;
    if (!is_square(g)) {
        return (offset){rank / (g->size[1] / 2 + 1), rank % (g->size[1] / 2 + 1)};
    }
    const slong x = ((slong)n_sqrt((ulong)(8 * rank + 1)) - 1) / 2;
    return (offset){x, rank - triangle(x)};
}

/* Compares two steps as a sober robber does: by distance, then by x^2 + y^2. */
static slong compare_steps(const game *g, offset a, offset b)
{
    const slong by_distance = a.x + a.y - b.x - b.y;
    if (by_distance != 0 || g->rules->uniform_ties) {
        return by_distance;
    }
    return a.x * a.x + a.y * a.y - b.x * b.x - b.y * b.y;
}

/* `sense` is 1 for the robber and -1 for the cop. A robber whose steps all lead closer stays. */
static void add_sober_moves(game *g, slong state, const offset *steps, slong chance, slong sense)
{
    offset best = steps[0];
    for (slong i = 1; i < DIRECTIONS; i++) {
        best = sense * compare_steps(g, steps[i], best) > 0 ? steps[i] : best;
    }
    if (sense > 0 && best.x + best.y < g->distance[state]) {
        game_add_move(g, state, chance, 1, 1);
        return;
    }
    slong ties = 0;
    for (slong i = 0; i < DIRECTIONS; i++) {
        ties += compare_steps(g, steps[i], best) == 0;
    }
    for (slong i = 0; i < DIRECTIONS; i++) {
        game_add_move(g, lattice_state(g, steps[i]), chance, compare_steps(g, steps[i], best) == 0,
                      ties);
    }
}

static void add_moves(game *g, slong state)
{
    const offset at = lattice_offset(g, state);
    offset steps[DIRECTIONS] = {
        {at.x + 1, at.y}, {at.x - 1, at.y}, {at.x, at.y + 1}, {at.x, at.y - 1}};
    for (slong i = 0; i < DIRECTIONS; i++) {
        steps[i] = lattice_fold(g, steps[i]);
        const slong target = lattice_state(g, steps[i]);
        game_add_move(g, target, CHANCE_TIPSY_COP, 1, DIRECTIONS);
        game_add_move(g, target, CHANCE_TIPSY_ROBBER, 1, DIRECTIONS);
    }
    add_sober_moves(g, state, steps, CHANCE_COP, -1);
    add_sober_moves(g, state, steps, CHANCE_ROBBER, 1);
}

tipsy_status build_lattice(game *g, game_source *source, context *ctx)
{
    (void)source;
    const bool grid = g->family == FAMILY_GRID;
    const slong states = count_states(g);
    TRY(game_check_states(states, ctx));
    g->reach = grid ? g->size[0] : g->size[0] / 2 + g->size[1] / 2;
    for (slong s = 0; s < states; s++) {
        const offset at = lattice_offset(g, s);
        const slong d = at.x + at.y;
        char name[48];
        snprintf(name, sizeof name, "%ld,%ld", at.x, at.y);
        game_add_state(g, d == 0 ? "0" : name,
                       grid && d >= g->reach ? STATE_ESCAPE : game_role_at(g, d), d);
    }
    if (g->rules->together) {
        return together_fill(g, ctx);
    }
    for (slong s = 0; s < states; s++) {
        if (g->role[s] == STATE_LIVE) {
            add_moves(g, s);
        }
        game_close_row(g);
    }
    return TIPSY_OK;
}
