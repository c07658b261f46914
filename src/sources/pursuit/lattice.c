/* The game on the torus and the square grid, seen through the offset from cop to robber. */
#include "sources/pursuit/families.h"
#include "sources/pursuit/round.h"

enum {
    DIRECTIONS = 4
};

/* Equally likely changes of the offset. */
typedef struct {
    lattice_point by[DIRECTIONS];
    slong count;
} step_list;

static const step_list staying = {.count = 1};
static const step_list every_step = {{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}, DIRECTIONS};

static lattice_point moved(lattice_point at, lattice_point by)
{
    return (lattice_point){at.x + by.x, at.y + by.y};
}

/* Compares two folded offsets as a sober robber does: by distance, then by x^2 + y^2. */
static slong compare_offsets(const model *m, lattice_point a, lattice_point b)
{
    const slong by_distance = a.x + a.y - b.x - b.y;
    if (by_distance != 0 || m->rules->uniform_ties || m->rules->together) {
        return by_distance;
    }
    return a.x * a.x + a.y * a.y - b.x * b.x - b.y * b.y;
}

/* `sense` is 1 for the robber and -1 for the cop. A robber whose steps all lead closer stays. */
static step_list steps_from(const model *m, lattice_point at, mood how, slong sense)
{
    if (how != MOOD_SOBER) {
        return how == MOOD_TIPSY ? every_step : staying;
    }
    step_list kept = {0};
    lattice_point best = {0};
    for (slong i = 0; i < DIRECTIONS; i++) {
        const lattice_point after = lattice_fold(&m->board, moved(at, every_step.by[i]));
        const slong gain = i == 0 ? 1 : sense * compare_offsets(m, after, best);
        if (gain >= 0) {
            best = after;
            kept.count = gain > 0 ? 0 : kept.count;
            kept.by[kept.count++] = every_step.by[i];
        }
    }
    return sense > 0 && best.x + best.y < at.x + at.y ? staying : kept;
}

static bool reaches_other(const model *m, lattice_point at, lattice_point by)
{
    return at.x + at.y == 1 && m->distance[lattice_state(&m->board, moved(at, by))] == 0;
}

static void add_moves(model *m, slong state)
{
    const lattice_point at = lattice_offset(&m->board, state);
    for (slong chance = 0; chance < SPINNER_CHANCES; chance++) {
        const round_moods moods = moods_of_chance(m, chance);
        const step_list chase = steps_from(m, at, moods.cop, -1);
        const step_list flee = steps_from(m, at, moods.robber, 1);
        slong targets[DIRECTIONS * DIRECTIONS], count = 0;
        for (; count < chase.count * flee.count; count++) {
            const lattice_point cop = chase.by[count / flee.count];
            const lattice_point robber = flee.by[count % flee.count];
            const bool swapped = reaches_other(m, at, cop) && reaches_other(m, at, robber);
            const lattice_point to = swapped ? (lattice_point){0} : moved(moved(at, cop), robber);
            targets[count] = lattice_state(&m->board, to);
        }
        round_add_outcomes(m, chance, targets, count);
    }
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
    model_fill_rows(m, add_moves);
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
