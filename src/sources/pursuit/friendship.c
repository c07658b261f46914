/* K triangles that share their centre. K may be a symbol, so steps are listed by kind. */
#include "sources/pursuit/families.h"
#include "sources/pursuit/round.h"

/* The vertices that matter: the centre, and the outer ones of two triangles. For a player who
 * leaves the centre, SECOND stands for all outside the first triangle. */
typedef enum {
    CENTRE,
    FIRST,
    FIRST_MATE,
    SECOND,
    SECOND_MATE
} place;

static const place mate_of[] = {CENTRE, FIRST_MATE, FIRST, SECOND_MATE, SECOND};

enum {
    APART,
    COP_CENTRED,
    ROBBER_CENTRED,
    ON_EDGE,
    CAUGHT
};

static const struct {
    const char *name;
    slong distance;
    place cop, robber;
} states[] = {[APART] = {"2", 2, FIRST, SECOND},
              [COP_CENTRED] = {"1cc", 1, CENTRE, FIRST},
              [ROBBER_CENTRED] = {"1rc", 1, FIRST, CENTRE},
              [ON_EDGE] = {"1e", 1, FIRST, FIRST_MATE},
              [CAUGHT] = {"0", 0, CENTRE, CENTRE}};

static slong state_of(place cop, place robber)
{
    if (cop == robber) {
        return CAUGHT;
    }
    if (cop == CENTRE || robber == CENTRE) {
        return cop == CENTRE ? COP_CENTRED : ROBBER_CENTRED;
    }
    return robber == mate_of[cop] ? ON_EDGE : APART;
}

typedef struct {
    place to[3];
    const expr *chance[3];
    slong count;
} step_kinds;

static step_kinds steps_from(model *m, place at, mood how, place if_sober)
{
    expr_pool *pool = &m->pool;
    const expr *one = expr_fraction(pool, 1, 1), *half = expr_fraction(pool, 1, 2);
    if (how != MOOD_TIPSY) {
        return (step_kinds){{how == MOOD_SOBER ? if_sober : at}, {one}, 1};
    }
    if (at != CENTRE) {
        return (step_kinds){{CENTRE, mate_of[at]}, {half, half}, 2};
    }
    const expr *k = m->size_expr[0];
    const expr *each = expr_binary(pool, EXPR_DIV, half, k);
    const expr *rest = expr_binary(pool, EXPR_DIV, expr_binary(pool, EXPR_SUB, k, one), k);
    return (step_kinds){{FIRST, FIRST_MATE, SECOND}, {each, each, rest}, 3};
}

/* Only from the centre can the robber get further. */
static place sober_robber_step(place cop, place robber)
{
    if (robber == CENTRE) {
        return SECOND;
    }
    return mate_of[robber] == cop ? CENTRE : mate_of[robber];
}

static void add_moves(model *m, slong state)
{
    const place cop = states[state].cop, robber = states[state].robber;
    for (slong chance = 0; chance < SPINNER_CHANCES; chance++) {
        const round_moods moods = moods_of_chance(m, chance);
        const step_kinds chase = steps_from(m, cop, moods.cop, state == APART ? CENTRE : robber);
        const step_kinds flee = steps_from(m, robber, moods.robber, sober_robber_step(cop, robber));
        for (slong i = 0; i < chase.count; i++) {
            for (slong j = 0; j < flee.count; j++) {
                const bool swapped = chase.to[i] == robber && flee.to[j] == cop;
                const expr *both = expr_binary(&m->pool, EXPR_MUL, chase.chance[i], flee.chance[j]);
                model_add_move_expr(m, swapped ? CAUGHT : state_of(chase.to[i], flee.to[j]), chance,
                                    both);
            }
        }
    }
}

tipsy_status build_friendship(model *m, source_reader *source, context *ctx)
{
    (void)source;
    (void)ctx;
    m->reach = 2;
    for (slong s = 0; s < COUNT_OF(states); s++) {
        model_add_state(m, states[s].name, model_role_at(m, states[s].distance),
                        states[s].distance);
    }
    model_fill_rows(m, add_moves);
    return TIPSY_OK;
}
