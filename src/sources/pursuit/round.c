/* The rounds in which both move, where their steps can be counted. */
#include "sources/pursuit/round.h"

/* A round may overshoot either end. */
static slong state_at(const model *m, slong distance)
{
    return FLINT_MAX(0, FLINT_MIN(distance, m->states - 1));
}

void round_add_outcomes(model *m, slong chance, const slong *targets, slong count)
{
    for (slong i = 0; i < count; i++) {
        slong before = 0, after = 0;
        for (slong j = 0; j < count && m->rules->together; j++) {
            before += j < i && targets[j] == targets[i];
            after += j > i && targets[j] == targets[i];
        }
        model_add_move(m, targets[i], chance, before == 0 ? 1 + after : 0, count);
    }
}

/* A step is -1 towards the other or 1 away. Opposite the cop, a sober robber stays. */
void together_add_on_cycle(model *m, slong d)
{
    for (slong chance = 0; chance < SPINNER_CHANCES; chance++) {
        const round_moods moods = moods_of_chance(m, chance);
        const bool stays = moods.robber == MOOD_SOBER && 2 * d == m->size[0];
        slong targets[4], count = 0;
        for (slong cop = -1; cop <= (moods.cop == MOOD_TIPSY ? 1 : -1); cop += 2) {
            for (slong robber = moods.robber == MOOD_TIPSY ? -1 : 1; robber <= 1; robber += 2) {
                const slong after = d + cop + (stays ? 0 : robber);
                targets[count++] = state_at(m, FLINT_MIN(after, m->size[0] - after));
            }
        }
        round_add_outcomes(m, chance, targets, count);
    }
}

/* Each steps towards the other or away, so the distance changes by -2, 0 or 2; from 1, two steps
 * towards are a swap. The weights are the same in every row, so they are made once. */
void together_fill_tree(model *m)
{
    expr_pool *pool = &m->pool;
    const expr *degree = m->size_expr[0], *one = expr_fraction(pool, 1, 1);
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
    for (slong d = 0; d < m->states; d++) {
        for (slong i = 0; m->role[d] == STATE_LIVE && i < COUNT_OF(moves); i++) {
            model_add_move_expr(m, state_at(m, d + moves[i].change), moves[i].chance,
                                moves[i].weight);
        }
        model_close_row(m);
    }
}

/* Two sober players never meet, unless the robber has nowhere to go. If either is tipsy, then
 * whatever the other does, just one of his K - 1 steps meets or swaps. */
void together_add_on_complete(model *m, slong state)
{
    expr_pool *pool = &m->pool;
    const expr *one = expr_fraction(pool, 1, 1);
    const expr *meet =
        expr_binary(pool, EXPR_DIV, one, expr_binary(pool, EXPR_SUB, m->size_expr[0], one));
    model_add_move(m, m->size[0] == 2 ? 0 : state, CHANCE_SOBER_SOBER, 1, 1);
    for (slong chance = CHANCE_SOBER_TIPSY; chance <= CHANCE_TIPSY_TIPSY; chance++) {
        model_add_move_expr(m, 0, chance, meet);
        model_add_move_expr(m, state, chance, expr_binary(pool, EXPR_SUB, one, meet));
    }
}

/* The coordinates that a player may flip: of those where the two differ, and where they agree. */
typedef struct {
    slong differing, agreeing;
} flips;

/* Two flips of one coordinate keep the distance, but at distance 1 they may be a swap. */
static void add_flips(model *m, slong d, slong chance, flips cop, flips robber)
{
    const slong robber_flips = robber.differing + robber.agreeing;
    if (robber_flips == 0) {
        model_add_move(m, d - 1, chance, 1, 1);
        return;
    }
    const slong all = (cop.differing + cop.agreeing) * robber_flips;
    const slong both_in = cop.differing * robber.differing;
    const slong closer = both_in - (d == 1 ? 0 : FLINT_MIN(cop.differing, robber.differing));
    const slong further = cop.agreeing * robber.agreeing - FLINT_MIN(cop.agreeing, robber.agreeing);
    model_add_move(m, state_at(m, d - 2), chance, closer, all);
    model_add_move(m, d, chance, all - closer - further, all);
    model_add_move(m, state_at(m, d + 2), chance, further, all);
}

void together_add_on_hypercube(model *m, slong d)
{
    const flips tipsy = {d, m->size[0] - d};
    const flips cop = {tipsy.differing, 0}, robber = {0, tipsy.agreeing};
    add_flips(m, d, CHANCE_SOBER_SOBER, cop, robber);
    add_flips(m, d, CHANCE_SOBER_TIPSY, cop, tipsy);
    add_flips(m, d, CHANCE_TIPSY_SOBER, tipsy, robber);
    add_flips(m, d, CHANCE_TIPSY_TIPSY, tipsy, tipsy);
}
