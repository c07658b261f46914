#include <criterion/criterion.h>

#include "base/reach.h"
#include "support/chains.h"

enum {
    STATES = 14
};

/* Warshall's closure, with no way out of the goal. */
static void close_paths(bool path[STATES][STATES], const chain *c, const bool *goal)
{
    for (slong s = 0; s < STATES; s++) {
        path[s][s] = true;
        for (slong k = c->first[s]; k < c->first[s + 1] && !goal[s]; k++) {
            path[s][c->target[k]] = true;
        }
    }
    for (slong via = 0; via < STATES; via++) {
        for (slong k = 0; k < (slong)STATES * STATES; k++) {
            path[k / STATES][k % STATES] |= path[k / STATES][via] && path[via][k % STATES];
        }
    }
}

static void check_chain(const chain *c)
{
    const bool nowhere[STATES] = {0};
    const bool goal[STATES] = {true};
    bool path[STATES][STATES] = {0};
    bool until_goal[STATES][STATES] = {0};
    slong component[STATES];
    close_paths(path, c, nowhere);
    close_paths(until_goal, c, goal);
    reach_components(component, PATTERN_OF(c));
    slong class_of[STATES];
    reach_closed_classes(class_of, PATTERN_OF(c));
    hitting *classes = reach_classify(PATTERN_OF(c), goal);
    for (slong s = 0; s < STATES; s++) {
        bool sure = true, closed = true;
        for (slong t = 0; t < STATES; t++) {
            cr_assert_eq(component[s] == component[t], path[s][t] && path[t][s]);
            cr_assert(!path[s][t] || component[t] <= component[s]);
            sure &= !until_goal[s][t] || path[t][0];
            closed &= !path[s][t] || path[t][s];
            cr_assert(class_of[s] < 0 || (class_of[s] == class_of[t]) == path[s][t]);
        }
        cr_assert_eq(class_of[s] >= 0, closed);
        cr_assert_eq(classes[s] == HITS_SURELY, sure);
        cr_assert_eq(classes[s] == HITS_NEVER, !path[s][0]);
    }
    flint_free(classes);
}

Test(base, searches_agree_with_the_transitive_closure)
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < 300; trial++) {
        chain c;
        random_chain(&c, random, STATES, 1 + trial % 4, 2);
        check_chain(&c);
        chain_clear(&c);
    }
    flint_rand_clear(random);
}
