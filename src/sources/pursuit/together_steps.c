/* Moving together on graphs of small degree, played out from one pair of each state. */
#include "sources/pursuit/lattice.h"
#include "sources/pursuit/together_parts.h"

enum {
    MOST_STEPS = 4,
    PETERSEN_SYMBOLS = 5
};

/* A vertex is an offset: the cycle uses x alone, and in the Petersen graph x is the bit mask of
 * two symbols out of five, adjacent when disjoint. Coordinates are not wrapped. */
typedef struct {
    offset to[MOST_STEPS];
    slong count;
} step_list;

static bool on_lattice(const game *g)
{
    return g->family == FAMILY_TORUS || g->family == FAMILY_GRID;
}

static slong around(slong gap, slong length)
{
    gap = FLINT_ABS(gap) % length;
    return FLINT_MIN(gap, length - gap);
}

static slong distance_between(const game *g, offset a, offset b)
{
    if (on_lattice(g)) {
        const offset gap = lattice_fold(g, (offset){b.x - a.x, b.y - a.y});
        return gap.x + gap.y;
    }
    if (g->family == FAMILY_CYCLE) {
        return around(b.x - a.x, g->size[0]);
    }
    return a.x == b.x ? 0 : 1 + ((a.x & b.x) != 0);
}

static slong state_of(const game *g, offset cop, offset robber)
{
    return on_lattice(g) ? lattice_state(g, (offset){robber.x - cop.x, robber.y - cop.y})
                         : together_distance_state(g, distance_between(g, cop, robber));
}

static void place_players(offset *cop, offset *robber, const game *g, slong state)
{
    if (g->family == FAMILY_PETERSEN) {
        *cop = (offset){0x3, 0};
        *robber = (offset){state == 1 ? 0xc : 0x5, 0};
    } else {
        *cop = (offset){0, 0};
        *robber = on_lattice(g) ? lattice_offset(g, state) : (offset){state, 0};
    }
}

static step_list neighbours(const game *g, offset at)
{
    if (g->family != FAMILY_PETERSEN) {
        return (step_list){{{at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}},
                           on_lattice(g) ? 4 : 2};
    }
    const slong others = ((1 << PETERSEN_SYMBOLS) - 1) & ~at.x;
    step_list steps = {0};
    for (slong bit = 1; bit <= others; bit *= 2) {
        if (others & bit) {
            steps.to[steps.count++] = (offset){others & ~bit, 0};
        }
    }
    return steps;
}

/* The steps from `at` that change the distance to `other` by `change`. */
static step_list steps_changing(const game *g, offset at, offset other, slong change)
{
    const step_list all = neighbours(g, at);
    const slong wanted = distance_between(g, at, other) + change;
    step_list kept = {0};
    for (slong i = 0; i < MOST_STEPS; i++) {
        if (i < all.count && distance_between(g, all.to[i], other) == wanted) {
            kept.to[kept.count++] = all.to[i];
        }
    }
    return kept;
}

static step_list sober_robber_steps(const game *g, offset cop, offset robber)
{
    step_list steps = steps_changing(g, robber, cop, 1);
    if (steps.count == 0) {
        steps = steps_changing(g, robber, cop, 0);
    }
    return steps.count > 0 ? steps : (step_list){{robber}, 1};
}

/* Adds one move for each state among `targets`, which are equally likely. */
static void add_merged(game *g, slong chance, const slong *targets, slong count)
{
    for (slong i = 0; i < count; i++) {
        slong before = 0, times = 0;
        for (slong j = 0; j < count; j++) {
            before += j < i && targets[j] == targets[i];
            times += targets[j] == targets[i];
        }
        if (before == 0) {
            game_add_move(g, targets[i], chance, times, count);
        }
    }
}

static void add_pairs_of_steps(game *g, slong chance, offset cop, const step_list *cop_steps,
                               offset robber, const step_list *robber_steps)
{
    slong targets[MOST_STEPS * MOST_STEPS];
    slong count = 0;
    for (slong i = 0; i < cop_steps->count; i++) {
        for (slong j = 0; j < robber_steps->count; j++) {
            const offset cop_to = cop_steps->to[i], robber_to = robber_steps->to[j];
            const bool swapped = distance_between(g, cop_to, robber) == 0 &&
                                 distance_between(g, robber_to, cop) == 0;
            targets[count++] = state_of(g, cop_to, swapped ? cop_to : robber_to);
        }
    }
    add_merged(g, chance, targets, count);
}

void together_add_by_steps(game *g, slong state)
{
    offset cop, robber;
    place_players(&cop, &robber, g, state);
    const step_list cop_steps[] = {steps_changing(g, cop, robber, -1), neighbours(g, cop)};
    const step_list robber_steps[] = {sober_robber_steps(g, cop, robber), neighbours(g, robber)};
    for (int cop_tipsy = 0; cop_tipsy <= 1; cop_tipsy++) {
        for (int robber_tipsy = 0; robber_tipsy <= 1; robber_tipsy++) {
            add_pairs_of_steps(g, together_chance(cop_tipsy, robber_tipsy), cop,
                               &cop_steps[cop_tipsy], robber, &robber_steps[robber_tipsy]);
        }
    }
}
