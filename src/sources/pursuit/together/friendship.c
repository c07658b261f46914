/* Moving together on k triangles that share a centre, where k may be a symbol. */
#include <string.h>

#include "sources/pursuit/together/together.h"

/* The vertices that matter: the centre, the outer vertices of two triangles, and one that stands
 * for all outside the first triangle when a player leaves the centre. */
typedef enum {
    CENTRE,
    FIRST,
    FIRST_MATE,
    SECOND,
    SECOND_MATE
} place;

static place mate_of(place outer)
{
    static const place mates[] = {CENTRE, FIRST_MATE, FIRST, SECOND_MATE, SECOND};
    return mates[outer];
}

static const struct {
    const char *name;
    place cop, robber;
} pairs[] = {{"2", FIRST, SECOND},
             {"1cc", CENTRE, FIRST},
             {"1rc", FIRST, CENTRE},
             {"1e", FIRST, FIRST_MATE}};

typedef struct {
    place to[3];
    const expr *chance[3];
    slong count;
} step_kinds;

static const char *name_of(place cop, place robber)
{
    if (cop == robber) {
        return "0";
    }
    if (cop == CENTRE || robber == CENTRE) {
        return cop == CENTRE ? "1cc" : "1rc";
    }
    return robber == mate_of(cop) ? "1e" : "2";
}

static step_kinds one_step(model *m, place to)
{
    return (step_kinds){{to}, {expr_fraction(&m->pool, 1, 1)}, 1};
}

static step_kinds tipsy_steps(model *m, place at)
{
    expr_pool *pool = &m->pool;
    const expr *half = expr_fraction(pool, 1, 2);
    if (at != CENTRE) {
        return (step_kinds){{CENTRE, mate_of(at)}, {half, half}, 2};
    }
    const expr *k = m->size_expr[0], *one = expr_fraction(pool, 1, 1);
    const expr *each = expr_binary(pool, EXPR_DIV, half, k);
    const expr *rest = expr_binary(pool, EXPR_DIV, expr_binary(pool, EXPR_SUB, k, one), k);
    return (step_kinds){{FIRST, FIRST_MATE, SECOND}, {each, each, rest}, 3};
}

static place sober_cop_step(place cop, place robber)
{
    return robber == SECOND && cop != CENTRE ? CENTRE : robber;
}

/* Only from the centre can the robber get further. */
static place sober_robber_step(place cop, place robber)
{
    if (robber == CENTRE) {
        return SECOND;
    }
    return mate_of(robber) == cop ? CENTRE : mate_of(robber);
}

static void add_pairs_of_kinds(model *m, slong chance, place cop, const step_kinds *cop_steps,
                               place robber, const step_kinds *robber_steps)
{
    for (slong i = 0; i < cop_steps->count; i++) {
        for (slong j = 0; j < robber_steps->count; j++) {
            const place cop_to = cop_steps->to[i], robber_to = robber_steps->to[j];
            const bool swapped = cop_to == robber && robber_to == cop;
            const slong target =
                names_find(&m->state_names, swapped ? "0" : name_of(cop_to, robber_to));
            model_add_move_expr(
                m, target, chance,
                expr_binary(&m->pool, EXPR_MUL, cop_steps->chance[i], robber_steps->chance[j]));
        }
    }
}

void together_add_on_friendship(model *m, slong state)
{
    slong row = 0;
    while (row < COUNT_OF(pairs) - 1 && strcmp(pairs[row].name, m->state_names.items[state]) != 0) {
        row++;
    }
    const place cop = pairs[row].cop, robber = pairs[row].robber;
    const step_kinds cop_steps[] = {one_step(m, sober_cop_step(cop, robber)), tipsy_steps(m, cop)};
    const step_kinds robber_steps[] = {one_step(m, sober_robber_step(cop, robber)),
                                       tipsy_steps(m, robber)};
    for (int cop_tipsy = 0; cop_tipsy <= 1; cop_tipsy++) {
        for (int robber_tipsy = 0; robber_tipsy <= 1; robber_tipsy++) {
            add_pairs_of_kinds(m, together_chance(cop_tipsy, robber_tipsy), cop,
                               &cop_steps[cop_tipsy], robber, &robber_steps[robber_tipsy]);
        }
    }
}
