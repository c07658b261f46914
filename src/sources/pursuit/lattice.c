/* The game on the torus and the square grid, seen through the offset from cop to robber. */

#include "sources/pursuit/families.h"
#include "sources/pursuit/together/together.h"

enum {
    DIRECTIONS = 4
};

/* Compares two steps as a sober robber does: by distance, then by x^2 + y^2. */
static slong compare_steps(const model *m, lattice_point a, lattice_point b)
{
    const slong by_distance = a.x + a.y - b.x - b.y;
    if (by_distance != 0 || m->rules->uniform_ties) {
        return by_distance;
    }
    return a.x * a.x + a.y * a.y - b.x * b.x - b.y * b.y;
}

/* `sense` is 1 for the robber and -1 for the cop. A robber whose steps all lead closer stays. */
static void add_sober_moves(model *m, slong state, const lattice_point *steps, slong chance,
                            slong sense)
{
    lattice_point best = steps[0];
    for (slong i = 1; i < DIRECTIONS; i++) {
        best = sense * compare_steps(m, steps[i], best) > 0 ? steps[i] : best;
    }
    if (sense > 0 && best.x + best.y < m->distance[state]) {
        model_add_move(m, state, chance, 1, 1);
        return;
    }
    slong ties = 0;
    for (slong i = 0; i < DIRECTIONS; i++) {
        ties += compare_steps(m, steps[i], best) == 0;
    }
    for (slong i = 0; i < DIRECTIONS; i++) {
        model_add_move(m, lattice_state(&m->board, steps[i]), chance,
                       compare_steps(m, steps[i], best) == 0, ties);
    }
}

static void add_moves(model *m, slong state)
{
    const lattice_point at = lattice_offset(&m->board, state);
    lattice_point steps[DIRECTIONS] = {
        {at.x + 1, at.y}, {at.x - 1, at.y}, {at.x, at.y + 1}, {at.x, at.y - 1}};
    for (slong i = 0; i < DIRECTIONS; i++) {
        steps[i] = lattice_fold(&m->board, steps[i]);
        const slong target = lattice_state(&m->board, steps[i]);
        model_add_move(m, target, CHANCE_TIPSY_COP, 1, DIRECTIONS);
        model_add_move(m, target, CHANCE_TIPSY_ROBBER, 1, DIRECTIONS);
    }
    add_sober_moves(m, state, steps, CHANCE_COP, -1);
    add_sober_moves(m, state, steps, CHANCE_ROBBER, 1);
}

static tipsy_status build_on_board(model *m, context *ctx)
{
    const slong states = lattice_states(&m->board);
    TRY(model_check_states(states, ctx));

    for (slong s = 0; s < states; s++) {
        const lattice_point at = lattice_offset(&m->board, s);
        const slong d = at.x + at.y;
        const bool escapes = m->board.kind == LATTICE_PLANE && d >= m->reach;
        char name[48];
        snprintf(name, sizeof name, "%ld,%ld", at.x, at.y);
        model_add_state(m, d == 0 ? "0" : name, escapes ? STATE_ESCAPE : model_role_at(m, d), d);
    }
    model_fill_rows(m, m->rules->together ? together_add_by_steps : add_moves);
    return TIPSY_OK;
}

tipsy_status build_torus(model *m, source_reader *source, context *ctx)
{
    (void)source;
    m->board = (lattice){LATTICE_TORUS, {m->size[0], m->size[1]}};
    m->reach = m->size[0] / 2 + m->size[1] / 2;
    return build_on_board(m, ctx);
}

/* Two who move together may pass the call-off distance by one. */
tipsy_status build_grid(model *m, source_reader *source, context *ctx)
{
    (void)source;
    m->board = (lattice){LATTICE_PLANE, {m->size[0] + m->rules->together}};
    m->reach = m->size[0];
    return build_on_board(m, ctx);
}
