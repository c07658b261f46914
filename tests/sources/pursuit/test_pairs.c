/* The lumped game against a plain one on all pairs, which shares no code with it. */
#include "sources/pursuit/pairs/pairs.h"

#include <flint/fmpq_mat.h>

#include "sources/graphs/draft.h"
#include "sources/pursuit/pairs/naming.h"
#include "support/run.h"

enum {
    MOST = 8,
    PAIRS = MOST * MOST,
    FAR = 99,
    SCALE = 420 /* a multiple of every count of steps */
};

typedef struct {
    slong n;
    bool joined[MOST][MOST];
    slong distance[MOST][MOST];
    model_rules rules;
    slong spinner[SPINNER_CHANCES];              /* in twentieths */
    bool symbolic;                               /* four names instead */
    slong marked;                                /* the pair of --to, or 0 */
    slong weight[PAIRS][PAIRS][SPINNER_CHANCES]; /* times SCALE^2 */
} plain_game;

/* Every third graph is a circulant, for its symmetry. */
static void draw_graph(plain_game *p, flint_rand_t random)
{
    const slong n = p->n = 1 + (slong)n_randint(random, MOST);
    const ulong density = 1 + n_randint(random, 7);
    const bool circulant = n_randint(random, 3) == 0;
    for (slong v = 0; v < n; v++) {
        for (slong w = v + 1; w < n; w++) {
            const bool copied = circulant && (v > 0 || 2 * w > n);
            p->joined[v][w] = p->joined[w][v] =
                copied ? p->joined[0][FLINT_MIN(w - v, n - w + v)] : n_randint(random, 8) < density;
        }
    }
    for (slong i = 0; i < n * n; i++) {
        p->distance[i / n][i % n] = i / n == i % n ? 0 : p->joined[i / n][i % n] ? 1 : FAR;
    }
    for (slong via = 0; via < n; via++) {
        for (slong i = 0; i < n * n; i++) {
            slong *d = &p->distance[i / n][i % n];
            *d = FLINT_MIN(*d, p->distance[i / n][via] + p->distance[via][i % n]);
        }
    }
}

static slong distance_of(const plain_game *p, slong pair)
{
    return p->distance[pair / p->n][pair % p->n];
}

static state_role role_of(const plain_game *p, slong pair)
{
    const slong d = distance_of(p, pair);
    const bool escaped = p->rules.call_off > 0 && d >= p->rules.call_off && d != FAR;
    return d == 0 ? STATE_CAPTURE : escaped ? STATE_ESCAPE : STATE_LIVE;
}

/* The chance of each place, times SCALE, after a step to a neighbour at distance `aim` from
 * `other`, or to any if it is negative. Returns whether there is one. */
static bool step(slong *chance, const plain_game *p, slong from, slong other, slong aim)
{
    slong count = 0;
    for (slong v = 0; v < p->n; v++) {
        chance[v] = p->joined[from][v] && (aim < 0 || p->distance[other][v] == aim);
        count += chance[v];
    }
    for (slong v = 0; v < p->n; v++) {
        chance[v] = count > 0 ? chance[v] * SCALE / count : (slong)(v == from) * SCALE;
    }
    return count > 0;
}

static void fill_row(plain_game *p, slong pair)
{
    const slong n = p->n;
    const slong cop = pair / n;
    const slong robber = pair % n;
    const slong d = distance_of(p, pair);
    slong chases[2][MOST] = {0};
    slong flees[2][MOST] = {0};
    step(chases[0], p, cop, robber, d - 1);
    step(chases[1], p, cop, robber, -1);
    if (!step(flees[0], p, robber, cop, d + 1)) {
        step(flees[0], p, robber, cop, d);
    }
    step(flees[1], p, robber, cop, -1);
    for (slong to = 0; to < n * n; to++) {
        const slong c = to / n;
        const slong r = to % n;
        for (slong k = 0; k < SPINNER_CHANCES; k++) {
            if (p->rules.together) {
                const slong target = c == robber && r == cop ? 0 : to;
                p->weight[pair][target][k] += chases[k / 2][c] * flees[k % 2][r];
            } else {
                p->weight[pair][to][k] = SCALE * (k % 2 == 0 ? chases[k / 2][c] * (r == robber)
                                                             : flees[k / 2][r] * (c == cop));
            }
        }
    }
}

static plain_game *draw_game(flint_rand_t random)
{
    static const slong spinners[][SPINNER_CHANCES] = {{6, 8, 3, 3},  {5, 5, 5, 5},  {0, 0, 10, 10},
                                                      {20, 0, 0, 0}, {0, 20, 0, 0}, {4, 0, 9, 7}};
    plain_game *p = NEW_ARRAY(plain_game, 1);
    draw_graph(p, random);
    memcpy(p->spinner, spinners[n_randint(random, COUNT_OF(spinners))], sizeof p->spinner);
    p->symbolic = n_randint(random, 4) == 0;
    p->rules.together = n_randint(random, 3) == 0;
    p->rules.cop_best = !p->rules.together && n_randint(random, 5) == 0;
    p->rules.call_off = n_randint(random, 3) == 0 ? 1 + (slong)n_randint(random, 3) : 0;
    if (p->n > 1 && n_randint(random, 4) == 0) {
        const char name[] = {'0', ',', (char)('0' + p->n - 1), '\0'};
        p->marked = p->n - 1;
        names_add(n_randint(random, 2) ? &p->rules.to : &p->rules.until, name);
    }
    for (slong pair = 0; pair < p->n * p->n; pair++) {
        if (role_of(p, pair) == STATE_LIVE) {
            fill_row(p, pair);
        }
    }
    return p;
}

static void build(model *m, const plain_game *p)
{
    static const char *const symbols[] = {"c", "r", "tc", "tr"};
    context ctx = {0};
    graph_draft draft = {0};
    graph net;
    cr_assert_eq(draft_number_vertices(&draft, p->n, 0, &ctx), TIPSY_OK);
    for (slong i = 0; i < p->n * p->n; i++) {
        if (p->joined[i / p->n][i % p->n]) {
            draft_add_edge(&draft, i / p->n, i % p->n);
        }
    }
    draft_finish(&net, &draft);
    model_init(m, &p->rules);
    for (slong k = 0; k < SPINNER_CHANCES; k++) {
        model_add_chance(m, p->symbolic ? expr_name(&m->pool, symbols[k])
                                        : expr_fraction(&m->pool, p->spinner[k], 20));
    }
    cr_assert_eq(pairs_build(m, &net, &ctx), TIPSY_OK);
    context_clear(&ctx);
}

/* What a pair puts on each class: by kind where the kinds must stay apart, else in all. */
typedef struct {
    slong on[PAIRS][SPINNER_CHANCES];
} profile;

static void add_weight(profile *sum, const plain_game *p, slong target, slong kind, slong weight)
{
    const bool apart = p->symbolic || p->rules.cop_best;
    sum->on[target][apart ? kind : 0] += weight * (apart ? 1 : p->spinner[kind]);
}

static void profile_of(profile *sum, const plain_game *p, slong pair, const slong *class_of)
{
    *sum = (profile){0};
    for (slong to = 0; to < p->n * p->n; to++) {
        for (slong k = 0; k < SPINNER_CHANCES; k++) {
            add_weight(sum, p, class_of[to], k, p->weight[pair][to][k]);
        }
    }
}

static void read_states(slong *state_of, const plain_game *p, const model *m)
{
    context ctx = {0};
    for (slong pair = 0; pair < p->n * p->n; pair++) {
        const char name[] = {(char)('0' + pair / p->n), ',', (char)('0' + pair % p->n), '\0'};
        index_list found = {0};
        strbuf back = {0};
        cr_assert_eq(m->naming->find(&found, m, name, &ctx), TIPSY_OK);
        m->naming->name(&back, m, found.items[0]);
        cr_assert_str_eq(strbuf_text(&back), distance_of(p, pair) == 0 ? "0" : name);
        cr_assert_lt(found.items[0], m->naming->count(m));
        state_of[pair] = m->naming->state(m, found.items[0]);
        index_list_clear(&found);
        strbuf_clear(&back);
    }
}

static void for_random_games(slong count, void (*check)(const plain_game *, const model *,
                                                        const slong *state_of))
{
    flint_rand_t random;
    flint_rand_init(random);
    for (slong i = 0; i < count; i++) {
        plain_game *p = draw_game(random);
        slong state_of[PAIRS] = {0};
        model m;
        build(&m, p);
        read_states(state_of, p, &m);
        check(p, &m, state_of);
        model_clear(&m);
        names_clear(&p->rules.to);
        names_clear(&p->rules.until);
        flint_free(p);
    }
    flint_rand_clear(random);
}

static void check_rows(const plain_game *p, const model *m, const slong *state_of)
{
    for (slong pair = 0; pair < p->n * p->n; pair++) {
        const slong s = state_of[pair];
        const slong d = distance_of(p, pair);
        profile wanted;
        profile got = {0};
        profile_of(&wanted, p, pair, state_of);
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            const model_move *move = &m->moves[i];
            add_weight(&got, p, move->target, move->chance,
                       fmpz_get_si(fmpq_numref(move->weight)) * SCALE * SCALE /
                           fmpz_get_si(fmpq_denref(move->weight)));
        }
        cr_assert(memcmp(&wanted, &got, sizeof got) == 0 && m->role[s] == role_of(p, pair));
        cr_assert(m->role[s] == STATE_ESCAPE || m->distance[s] == (d == FAR ? NO_DISTANCE : d));
    }
}

Test(sources_pursuit, each_pair_has_the_row_of_its_class)
{
    for_random_games(600, check_rows);
}

/* One round of the naive refinement. A class goes by its first pair. */
static bool refine_naively(slong *class_of, const plain_game *p)
{
    static profile profiles[PAIRS];
    slong old[PAIRS];
    memcpy(old, class_of, sizeof old);
    for (slong a = 0; a < p->n * p->n; a++) {
        profile_of(&profiles[a], p, a, old);
        slong b = 0;
        while (old[b] != old[a] || memcmp(&profiles[a], &profiles[b], sizeof(profile)) != 0) {
            b++;
        }
        class_of[a] = b;
    }
    return memcmp(old, class_of, sizeof old) != 0;
}

static bool start_alike(const plain_game *p, slong a, slong b)
{
    if (p->marked > 0 && (a == p->marked || b == p->marked)) {
        return a == b;
    }
    return role_of(p, a) == role_of(p, b) &&
           (role_of(p, a) == STATE_ESCAPE || distance_of(p, a) == distance_of(p, b));
}

static void check_coarsest(const plain_game *p, const model *m, const slong *state_of)
{
    slong class_of[PAIRS] = {0};
    for (slong a = 0; a < p->n * p->n; a++) {
        while (!start_alike(p, a, class_of[a])) {
            class_of[a]++;
        }
    }
    while (refine_naively(class_of, p)) {
    }
    slong classes = 0;
    for (slong a = 0; a < p->n * p->n; a++) {
        classes += class_of[a] == a;
        cr_assert_eq(state_of[a], state_of[class_of[a]]);
    }
    cr_assert_eq(m->states, classes);
}

Test(sources_pursuit, the_classes_are_those_of_a_naive_refinement)
{
    for_random_games(600, check_coarsest);
}

static void check_steps(const plain_game *p, const model *m, const slong *state_of)
{
    for (slong position = 1; position < m->naming->count(m) && !p->rules.together; position++) {
        const slong pair = pairs_at_position(m, position);
        for (int robber = 0; robber <= 1 && role_of(p, pair) == STATE_LIVE; robber++) {
            slong count;
            slong by_rule = 0;
            player_step *steps = m->naming->steps(&count, m, position, robber);
            for (slong i = 0; i < count; i++) {
                const slong v = steps[i].vertex[0] - '0';
                const slong to = robber ? pair - pair % p->n + v : v * p->n + pair % p->n;
                cr_assert(steps[i].state == state_of[to] && (i == 0) == (to == pair) &&
                          steps[i].by_rule == (p->weight[pair][to][robber] > 0));
                by_rule += p->weight[pair][to][robber];
            }
            cr_assert_eq(by_rule, (slong)SCALE * SCALE);
            flint_free(steps);
        }
    }
}

Test(sources_pursuit, steps_show_the_sober_rule)
{
    for_random_games(100, check_steps);
}

/* E on all live pairs, as the command prints it; false if some game need not end. */
static bool solve_plainly(strbuf *out, const plain_game *p, const index_list *live)
{
    fmpq_mat_t a, ones, e;
    fmpq_mat_init(a, live->count, live->count);
    fmpq_mat_init(ones, live->count, 1);
    fmpq_mat_init(e, live->count, 1);
    const slong whole = WORD(20) * SCALE * SCALE;
    for (slong i = 0; i < live->count; i++) {
        fmpq_one(fmpq_mat_entry(ones, i, 0));
        for (slong j = 0; j < live->count; j++) {
            slong entry = i == j ? whole : 0;
            for (slong k = 0; k < SPINNER_CHANCES; k++) {
                entry -= p->spinner[k] * p->weight[live->items[i]][live->items[j]][k];
            }
            fmpq_set_si(fmpq_mat_entry(a, i, j), entry, (ulong)whole);
        }
    }
    const bool regular = fmpq_mat_solve(e, a, ones);
    for (slong i = 0; regular && i < live->count; i++) {
        strbuf_add(out, i > 0 ? " " : "");
        strbuf_add_fmpq(out, fmpq_mat_entry(e, i, 0));
    }
    fmpq_mat_clear(a);
    fmpq_mat_clear(ones);
    fmpq_mat_clear(e);
    return regular;
}

static slong games_solved;

static void check_values(const plain_game *p, const model *m, const slong *state_of)
{
    index_list live = {0};
    strbuf text = {0};
    strbuf values = {0};
    for (slong pair = 0; pair < p->n * p->n; pair++) {
        if (m->role[state_of[pair]] == STATE_LIVE) {
            index_list_push(&live, pair);
        }
        if (p->joined[pair / p->n][pair % p->n]) {
            strbuf_printf(&text, "%ld %ld\n", pair / p->n, pair % p->n);
        }
    }
    if (!p->rules.together && live.count > 0 && solve_plainly(&values, p, &live)) {
        write_file("g", strbuf_text(&text));
        strbuf_truncate(&text, 0);
        strbuf_printf(&text, "graph:g c=%ld/20 r=%ld/20 tc=%ld/20", p->spinner[0], p->spinner[1],
                      p->spinner[2]);
        if (p->rules.call_off > 0) {
            strbuf_printf(&text, " --call-off %ld", p->rules.call_off);
        }
        expect_exact(strbuf_text(&text), strbuf_text(&values));
        games_solved++;
    }
    index_list_clear(&live);
    strbuf_clear(&text);
    strbuf_clear(&values);
}

Test(sources_pursuit, the_command_gives_the_values_of_the_unlumped_chain)
{
    for_random_games(120, check_values);
    cr_expect_geq(games_solved, 20);
}
