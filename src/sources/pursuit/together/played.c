/* Moving together on graphs of small degree, played out from one pair of each state. */
#include "sources/pursuit/together/together.h"

enum {
    MOST_STEPS = 4,
    PETERSEN_SYMBOLS = 5
};

/* A vertex is an offset: the cycle uses x alone, and in the Petersen graph x is the bit mask of
 * two symbols out of five, adjacent when disjoint. Coordinates are not wrapped. */
typedef struct {
    lattice_point to[MOST_STEPS];
    slong count;
} step_list;

static bool on_lattice(const model *m)
{
    return m->board.kind != LATTICE_NONE;
}

/* It alone has no size. */
static bool on_petersen(const model *m)
{
    return m->size[0] == 0;
}

static slong around(slong gap, slong length)
{
    gap = FLINT_ABS(gap) % length;
    return FLINT_MIN(gap, length - gap);
}

static slong distance_between(const model *m, lattice_point a, lattice_point b)
{
    if (on_lattice(m)) {
        const lattice_point gap = lattice_fold(&m->board, (lattice_point){b.x - a.x, b.y - a.y});
        return gap.x + gap.y;
    }
    if (!on_petersen(m)) {
        return around(b.x - a.x, m->size[0]);
    }
    return a.x == b.x ? 0 : 1 + ((a.x & b.x) != 0);
}

static slong state_of(const model *m, lattice_point cop, lattice_point robber)
{
    return on_lattice(m)
               ? lattice_state(&m->board, (lattice_point){robber.x - cop.x, robber.y - cop.y})
               : together_distance_state(m, distance_between(m, cop, robber));
}

static void place_players(lattice_point *cop, lattice_point *robber, const model *m, slong state)
{
    if (on_petersen(m)) {
        *cop = (lattice_point){0x3, 0};
        *robber = (lattice_point){state == 1 ? 0xc : 0x5, 0};
    } else {
        *cop = (lattice_point){0, 0};
        *robber = on_lattice(m) ? lattice_offset(&m->board, state) : (lattice_point){state, 0};
    }
}

static step_list neighbours(const model *m, lattice_point at)
{
    if (!on_petersen(m)) {
        return (step_list){{{at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}},
                           on_lattice(m) ? 4 : 2};
    }
    const slong others = ((1 << PETERSEN_SYMBOLS) - 1) & ~at.x;
    step_list steps = {0};
    for (slong bit = 1; bit <= others; bit *= 2) {
        if (others & bit) {
            steps.to[steps.count++] = (lattice_point){others & ~bit, 0};
        }
    }
    return steps;
}

/* The steps from `at` that change the distance to `other` by `change`. */
static step_list steps_changing(const model *m, lattice_point at, lattice_point other, slong change)
{
    const step_list all = neighbours(m, at);
    const slong wanted = distance_between(m, at, other) + change;
    step_list kept = {0};
    for (slong i = 0; i < MOST_STEPS; i++) {
        if (i < all.count && distance_between(m, all.to[i], other) == wanted) {
            kept.to[kept.count++] = all.to[i];
        }
    }
    return kept;
}

static step_list sober_robber_steps(const model *m, lattice_point cop, lattice_point robber)
{
    step_list steps = steps_changing(m, robber, cop, 1);
    if (steps.count == 0) {
        steps = steps_changing(m, robber, cop, 0);
    }
    return steps.count > 0 ? steps : (step_list){{robber}, 1};
}

/* Adds one move for each state among `targets`, which are equally likely. */
static void add_merged(model *m, slong chance, const slong *targets, slong count)
{
    for (slong i = 0; i < count; i++) {
        slong before = 0, times = 0;
        for (slong j = 0; j < count; j++) {
            before += j < i && targets[j] == targets[i];
            times += targets[j] == targets[i];
        }
        if (before == 0) {
            model_add_move(m, targets[i], chance, times, count);
        }
    }
}

static void add_pairs_of_steps(model *m, slong chance, lattice_point cop,
                               const step_list *cop_steps, lattice_point robber,
                               const step_list *robber_steps)
{
    slong targets[MOST_STEPS * MOST_STEPS];
    slong count = 0;
    for (slong i = 0; i < cop_steps->count; i++) {
        for (slong j = 0; j < robber_steps->count; j++) {
            const lattice_point cop_to = cop_steps->to[i], robber_to = robber_steps->to[j];
            const bool swapped = distance_between(m, cop_to, robber) == 0 &&
                                 distance_between(m, robber_to, cop) == 0;
            targets[count++] = state_of(m, cop_to, swapped ? cop_to : robber_to);
        }
    }
    add_merged(m, chance, targets, count);
}

void together_add_by_steps(model *m, slong state)
{
    lattice_point cop, robber;
    place_players(&cop, &robber, m, state);
    const step_list cop_steps[] = {steps_changing(m, cop, robber, -1), neighbours(m, cop)};
    const step_list robber_steps[] = {sober_robber_steps(m, cop, robber), neighbours(m, robber)};
    for (int cop_tipsy = 0; cop_tipsy <= 1; cop_tipsy++) {
        for (int robber_tipsy = 0; robber_tipsy <= 1; robber_tipsy++) {
            add_pairs_of_steps(m, together_chance(cop_tipsy, robber_tipsy), cop,
                               &cop_steps[cop_tipsy], robber, &robber_steps[robber_tipsy]);
        }
    }
}
