/* Each family's rows against the rule played out on every pair of the real graph. */
#include "model/chain.h"
#include "support/played.h"
#include "support/run.h"

enum {
    MOST_VERTICES = 128,
    FAR = 1000
};

typedef enum {
    FAMILY_TREE,
    FAMILY_CYCLE,
    FAMILY_PETERSEN,
    FAMILY_FRIENDSHIP,
    FAMILY_COMPLETE,
    FAMILY_HYPERCUBE,
    FAMILY_TORUS
} family_kind;

static struct {
    family_kind family;
    slong a, b, vertices;
    slong distance[MOST_VERTICES][MOST_VERTICES];
} net;

static slong gap_around(slong u, slong v, slong side)
{
    return FLINT_MIN(FLINT_ABS(u - v), side - FLINT_ABS(u - v));
}

static bool adjacent(slong u, slong v)
{
    const slong a = net.a;
    switch (net.family) {
    case FAMILY_TREE: /* the root has a children, the others a - 1 */
        return u == (v <= a ? 0 : (v - 2) / (a - 1));
    case FAMILY_CYCLE:
        return gap_around(u, v, a) == 1;
    case FAMILY_PETERSEN: /* a pentagon, a pentagram and the spokes */
        return v == u + 5 || (u / 5 == v / 5 && gap_around(u, v, 5) == 1 + u / 5);
    case FAMILY_FRIENDSHIP:
        return u == 0 || (u + 1) / 2 == (v + 1) / 2;
    case FAMILY_COMPLETE:
        return true;
    case FAMILY_HYPERCUBE:
        return ((u ^ v) & ((u ^ v) - 1)) == 0;
    default: /* a torus; a large one serves as the grid */
        return gap_around(u % a, v % a, a) + gap_around(u / a, v / a, net.b) == 1;
    }
}

static void lay_out(family_kind kind, slong a, slong b, slong vertices)
{
    net.family = kind;
    net.a = a;
    net.b = b;
    net.vertices = vertices;
    for (slong v = 0; v < vertices; v++) {
        net.distance[v][v] = 0;
        for (slong u = 0; u < v; u++) {
            net.distance[u][v] = net.distance[v][u] = adjacent(u, v) ? 1 : FAR;
        }
    }
    for (slong w = 0; w < vertices; w++) {
        for (slong i = 0; i < vertices * vertices; i++) {
            slong *d = &net.distance[i / vertices][i % vertices];
            *d = FLINT_MIN(*d, net.distance[i / vertices][w] + net.distance[w][i % vertices]);
        }
    }
}

/* -1 where the game has no such state. */
static slong state_of(const model *m, slong cop, slong robber)
{
    const slong d = net.distance[cop][robber];
    char name[48];
    snprintf(name, sizeof name, "%ld", net.family == FAMILY_TREE ? FLINT_MIN(d, net.b) : d);
    if (net.family == FAMILY_FRIENDSHIP && d == 1) {
        snprintf(name, sizeof name, "1%s", cop == 0 ? "cc" : robber == 0 ? "rc" : "e");
    } else if (net.family == FAMILY_TORUS && d > 0) {
        const slong x = gap_around(cop % net.a, robber % net.a, net.a), y = d - x;
        const bool swap = net.a == net.b && x < y;
        snprintf(name, sizeof name, "%ld,%ld", swap ? y : x, swap ? x : y);
    }
    return names_find(&m->state_names, name);
}

/* The neighbours of `at` that are `wanted` away from `other`; all of them if that is negative. */
static slong list_steps(slong *steps, slong at, slong other, slong wanted)
{
    slong count = 0;
    for (slong v = 0; v < net.vertices; v++) {
        if (net.distance[at][v] == 1 && (wanted < 0 || net.distance[v][other] == wanted)) {
            steps[count++] = v;
        }
    }
    return count;
}

static void check_row(const model *m, slong cop, slong robber, slong chance, const char *line)
{
    const slong d = net.distance[cop][robber], s = state_of(m, cop, robber);
    const bool cop_sober = chance == CHANCE_SOBER_SOBER || chance == CHANCE_SOBER_TIPSY;
    const bool robber_sober = chance == CHANCE_SOBER_SOBER || chance == CHANCE_TIPSY_SOBER;
    slong cop_to[MOST_VERTICES], robber_to[MOST_VERTICES] = {robber};
    const slong cops = list_steps(cop_to, cop, robber, cop_sober ? d - 1 : -1);
    slong robbers = list_steps(robber_to, robber, cop, robber_sober ? d + 1 : -1);
    robbers = robbers > 0 ? robbers : list_steps(robber_to, robber, cop, d);
    robbers = FLINT_MAX(robbers, 1);
    fmpq *excess = _fmpq_vec_init(m->states);
    const fmpq each = {1, cops * robbers};
    for (slong i = 0; i < cops * robbers; i++) {
        const slong u = cop_to[i % cops], v = robber_to[i / cops];
        const slong t = state_of(m, u, u == robber && v == cop ? u : v);
        fmpq_add(excess + t, excess + t, &each);
    }
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        if (m->moves[i].chance == chance) {
            fmpq_sub(excess + m->moves[i].target, excess + m->moves[i].target, m->moves[i].weight);
        }
    }
    for (slong t = 0; t < m->states; t++) {
        if (!fmpq_is_zero(excess + t)) {
            cr_assert_fail("%s: pair %ld,%ld, chance %ld, to %s", line, cop, robber, chance,
                           m->state_names.items[t]);
        }
    }
    _fmpq_vec_clear(excess, m->states);
}

/* Compares the pairs among the first `inner` vertices, which leaves out a tree's leaves. */
static void check_game(slong inner, const char *format, slong a, slong b)
{
    char name[48], line[96];
    snprintf(name, sizeof name, format, a, b);
    snprintf(line, sizeof line, "%s --together tc=1/4 tr=1/3", name);
    played_game played;
    played_init(&played, line);
    const model *m = &played.model;
    bool *met = NEW_ARRAY(bool, m->states);
    for (slong pair = 0; pair < inner * inner; pair++) {
        const slong s = state_of(m, pair / inner, pair % inner);
        for (slong k = 0; s >= 0 && m->role[s] == STATE_LIVE && k < SPINNER_CHANCES; k++) {
            check_row(m, pair / inner, pair % inner, k, line);
            met[s] = true;
        }
    }
    for (slong s = 0; s < m->states; s++) {
        cr_expect(met[s] || m->first_move[s] == m->first_move[s + 1], "%s: %ld", line, s);
    }
    flint_free(met);
    played_clear(&played);
}

static void check_family(family_kind kind, const char *format, slong a, slong b, slong vertices)
{
    lay_out(kind, a, b, vertices);
    check_game(vertices, format, a, b);
}

Test(sources_pursuit, finite_families_follow_the_rule_on_every_pair)
{
    check_family(FAMILY_PETERSEN, "petersen", 0, 0, 10);
    for (slong k = 1; k <= 6; k++) {
        check_family(FAMILY_CYCLE, "cycle:%ld", k + 2, 0, k + 2);
        check_family(FAMILY_CYCLE, "cycle:%ld --call-off %ld", k + 6, 3, k + 6);
        check_family(FAMILY_FRIENDSHIP, "friendship:%ld", k + 1, 0, 2 * k + 3);
        check_family(FAMILY_COMPLETE, "complete:%ld", k + 1, 0, k + 1);
        check_family(FAMILY_HYPERCUBE, "hypercube:%ld", k, 0, WORD(1) << k);
    }
    for (slong a = 3; a <= 7; a++) {
        for (slong b = 3; b <= 6; b++) {
            check_family(FAMILY_TORUS, "torus:%ldx%ld", a, b, a * b);
        }
    }
}

Test(sources_pursuit, the_grid_and_the_tree_follow_the_rule_near_the_origin)
{
    lay_out(FAMILY_TORUS, 11, 11, 121);
    for (slong n = 2; n <= 4; n++) {
        check_game(121, "grid:%ld", n, 0);
    }
    static const struct {
        slong degree, inner, vertices;
    } trees[] = {{2, 5, 7}, {3, 10, 22}, {4, 17, 53}, {5, 26, 106}};
    for (slong i = 0; i < COUNT_OF(trees); i++) {
        for (slong n = 2; n <= 5; n++) {
            lay_out(FAMILY_TREE, trees[i].degree, n, trees[i].vertices);
            check_game(trees[i].inner, "tree:%ld,%ld", trees[i].degree, n);
        }
    }
}

static void chain_of(chain *c, const char *game_and_options, const binding *point)
{
    char line[96];
    snprintf(line, sizeof line, "%s --together tc=1/4 tr=1/3", game_and_options);
    played_game played;
    played_init(&played, line);
    cr_assert_eq(chain_init_model(c, &played.model, point, &played.ctx), TIPSY_OK);
    played_clear(&played);
}

Test(sources_pursuit, a_symbolic_size_gives_the_chain_of_each_number)
{
    static const char *const games[][2] = {{"tree:k,5 --symbolic k", "tree:7,5"},
                                           {"friendship:k --symbolic k", "friendship:7"},
                                           {"complete:k --symbolic k", "complete:7"}};
    const fmpq seven = {7, 1};
    for (slong i = 0; i < COUNT_OF(games); i++) {
        chain open, known;
        chain_of(&open, games[i][0], &(binding){"k", &seven, NULL});
        chain_of(&known, games[i][1], NULL);
        cr_assert_eq(open.first[open.states], known.first[known.states]);
        for (slong k = 0; k < known.first[known.states]; k++) {
            cr_expect(open.target[k] == known.target[k] &&
                      fmpq_equal(open.chance + k, known.chance + k));
        }
        chain_clear(&open);
        chain_clear(&known);
    }
}

Test(sources_pursuit, gives_the_known_values)
{
    expect_exact("cycle:6 --together tc=1/4 tr=1/2", "316/63 32/7 1144/189");
    expect_exact("cycle:6 --together tc=0 tr=0", "inf inf inf");
    expect_exact("complete:1000000000 --together tc=1 tr=1", "999999999");
}
