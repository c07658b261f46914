/* Best moves by vertex, against a game on every pair that nothing has lumped. */
#include "engines/play/moves.h"
#include "support/played.h"
#include "support/run.h"

enum {
    VERTICES = 7,
    PAIRS = VERTICES * VERTICES
};

/* Bit v of neighbours[u] is the edge. Every vertex has one, but there may be several components. */
static void write_random_graph(ulong *neighbours, flint_rand_t random)
{
    strbuf text = {0};
    for (slong i = 0; i < VERTICES + 1; i++) {
        const slong u = i % VERTICES,
                    v = (u + 1 + (slong)n_randint(random, VERTICES - 1)) % VERTICES;
        neighbours[u] |= UWORD(1) << v;
        neighbours[v] |= UWORD(1) << u;
        strbuf_printf(&text, "v%ld v%ld\n", u, v);
    }
    write_file("random.edges", strbuf_text(&text));
    strbuf_clear(&text);
}

static slong pair_after(slong pair, player who, slong vertex)
{
    return who == PLAYER_COP ? vertex * VERTICES + pair % VERTICES
                             : pair - pair % VERTICES + vertex;
}

static slong vertex_of(slong pair, player who)
{
    return who == PLAYER_COP ? pair / VERTICES : pair % VERTICES;
}

/* Both play best, so it needs no rule and no distance. */
static void build_unlumped(model *m, const model *lumped, const ulong *neighbours)
{
    model_init(m, lumped->rules);
    for (slong k = 0; k < SPINNER_CHANCES; k++) {
        model_add_chance(m, lumped->chances[k]);
    }
    for (slong pair = 0; pair < PAIRS; pair++) {
        char name[48];
        snprintf(name, sizeof name, "v%ld,v%ld", pair / VERTICES, pair % VERTICES);
        model_add_state(m, name, pair / VERTICES == pair % VERTICES ? STATE_CAPTURE : STATE_LIVE,
                        1);
    }
    for (slong pair = 0; pair < PAIRS; pair++) {
        for (player who = PLAYER_COP; m->role[pair] == STATE_LIVE && who < PLAYERS; who++) {
            const ulong steps = neighbours[vertex_of(pair, who)];
            for (slong v = 0; v < VERTICES; v++) {
                model_add_move(m, pair_after(pair, who, v), player_tipsy_chance(who),
                               (slong)(steps >> v & 1), __builtin_popcountl(steps));
            }
        }
        model_close_row(m);
    }
}

static void compare_pair(const optimum *lumped, const optimum *plain, slong pair,
                         ulong const *neighbours, context *ctx)
{
    const model *m = lumped->arena.model;
    index_list found = {0};
    cr_assert_eq(m->naming->find(&found, m, plain->arena.model->state_names.items[pair], ctx),
                 TIPSY_OK);
    const slong state = m->naming->state(m, found.items[0]);
    value *both = values_new(2);
    optimum_export(both, lumped, &state, 1, false, ctx);
    optimum_export(both + 1, plain, &pair, 1, false, ctx);
    cr_assert(both[0].kind == both[1].kind && fmpq_equal(both[0].number, both[1].number));
    for (player who = PLAYER_COP; who < PLAYERS; who++) {
        const slong best = optimum_best_target(plain, turn_at(pair, who)),
                    at = vertex_of(pair, who);
        ulong listed = 0;
        move_list list;
        move_list_init(&list, lumped, found.items[0], who);
        for (slong i = 0; i < list.count; i++) {
            const slong v = list.moves[i].to[1] - '0';
            const bool is_best = optimum_compare(plain, who, pair_after(pair, who, v), best) == 0;
            cr_assert(list.moves[i].best == is_best && list.moves[i].stays == (v == at));
            listed |= UWORD(1) << v;
        }
        cr_assert_eq(listed, neighbours[at] | UWORD(1) << at);
        move_list_clear(&list);
    }
    values_free(both, 2);
    index_list_clear(&found);
}

Test(engines_play, lumping_changes_neither_values_nor_moves)
{
    static const char *const spinners[] = {"c=0.3 r=0.4", "c=1/4 r=3/4", "c=1/4 r=1/4 tc=1/2"};
    flint_rand_t random;
    flint_rand_init(random);
    for (slong trial = 0; trial < 30; trial++) {
        ulong neighbours[VERTICES] = {0};
        write_random_graph(neighbours, random);
        char line[160];
        snprintf(line, sizeof line, "graph:%s %s --cop best --robber best",
                 scratch_path("random.edges"), spinners[trial % COUNT_OF(spinners)]);
        played_game played;
        model m;
        optimum lumped, plain;
        played_init(&played, line);
        build_unlumped(&m, &played.model, neighbours);
        cr_assert_eq(optimum_init(&lumped, &played.model, NULL, &played.ctx), TIPSY_OK);
        cr_assert_eq(optimum_init(&plain, &m, NULL, &played.ctx), TIPSY_OK);
        for (slong pair = 0; pair < PAIRS; pair++) {
            if (m.role[pair] == STATE_LIVE) {
                compare_pair(&lumped, &plain, pair, neighbours, &played.ctx);
            }
        }
        optimum_clear(&lumped);
        optimum_clear(&plain);
        model_clear(&m);
        played_clear(&played);
    }
    flint_rand_clear(random);
}
