/* Best play against exhaustive search. */
#include "engines/play/best.h"
#include "engines/play/optimum.h"
#include "measures/definition.h"
#include "support/played.h"
#include "support/run.h"

/* What the random games turned out to cover. */
typedef struct {
    slong mixed_infinite, idle_moves[PLAYERS], others_given, others_refused;
} coverage;

static bool equals(const value *v, const fmpq_t searched)
{
    return fmpq_sgn(searched) < 0 ? v->kind == VALUE_INFINITE
                                  : v->kind == VALUE_EXACT && fmpq_equal(v->number, searched);
}

static const slong all_states[SEARCH_STATES] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

static void expect_values(const value *got, const fmpq *searched, slong count, const char *label)
{
    for (slong s = 0; s < count; s++) {
        if (!equals(&got[s], searched + s)) {
            cr_assert_fail("%s, state %ld: search gives %s, not %s", label, s,
                           fmpq_get_str(NULL, 10, searched + s),
                           fmpq_get_str(NULL, 10, got[s].number));
        }
    }
}

static bool plays_best(const optimum *o, const strategy_search *search, player who, slong number,
                       bool surely)
{
    bool all = true;
    for (slong s = 0; s < o->arena.states; s++) {
        const slong turn = turn_at(s, who), t = search_target(search, who, number, s);
        all &= !arena_has_choice(&o->arena, turn) ||
               (optimum_compare(o, who, t, optimum_best_target(o, turn)) == 0 &&
                (!surely || optimum_is_sure(o, turn, t)));
    }
    return all;
}

/* Every strategy made of sure moves must guarantee the value. */
static void check_sure_moves(const optimum *o, const strategy_search *search, const value *got,
                             coverage *seen, const char *label)
{
    fmpq *searched = _fmpq_vec_init(SEARCH_STATES);
    for (player who = PLAYER_COP; who < PLAYERS; who++) {
        slong sure = 0;
        for (slong number = 0; number < search->strategy_count[who]; number++) {
            if (plays_best(o, search, who, number, true)) {
                search_guarantee(searched, search, who, number);
                expect_values(got, searched, o->arena.states, label);
                sure++;
            } else {
                seen->idle_moves[who] += plays_best(o, search, who, number, false);
            }
        }
        cr_assert_gt(sure, 0, "%s", label);
    }
    _fmpq_vec_clear(searched, SEARCH_STATES);
}

/* A measure that is not at stake, if given, must be the same under all best moves. */
static void check_other_measure(const optimum *o, const strategy_search *search, state_role goal,
                                coverage *seen, const char *label)
{
    const slong n = o->arena.states;
    bool is_goal[SEARCH_STATES];
    for (slong s = 0; s < n; s++) {
        is_goal[s] = search->model->role[s] == goal;
    }
    const measure what = {goal == STATE_LIVE ? MEASURE_E : MEASURE_H, 0};
    const open_engine with = {&best_play_engine, (void *)o, .states = n};
    const task asked = {
        .goal = goal == STATE_LIVE ? NULL : is_goal, .starts = all_states, .start_count = n};
    context ctx = {0};
    value *got = values_new(n);
    fmpq *searched = _fmpq_vec_init(n);
    const tipsy_status status = measure_compute(got, what, &with, asked, &ctx);
    cr_assert(status == TIPSY_OK || status == TIPSY_ERROR_UNSUPPORTED);
    ++*(status == TIPSY_OK ? &seen->others_given : &seen->others_refused);
    const slong cops = search->strategy_count[PLAYER_COP];
    for (slong i = 0; status == TIPSY_OK && i < cops * search->strategy_count[PLAYER_ROBBER]; i++) {
        if (plays_best(o, search, PLAYER_COP, i % cops, false) &&
            plays_best(o, search, PLAYER_ROBBER, i / cops, false)) {
            search_evaluate(searched, search, (slong[]){i % cops, i / cops}, goal);
            expect_values(got, searched, n, label);
        }
    }
    _fmpq_vec_clear(searched, n);
    values_free(got, n);
    context_clear(&ctx);
}

/* The usual guess is so good that it would leave the exact iteration untested. */
static slong *guess_wildly(const arena *a, const bool *unknown)
{
    (void)unknown;
    static ulong seed = 1;
    slong *choice = NEW_ARRAY(slong, a->states * PLAYERS);
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        const slong first = a->first_option[turn], count = a->first_option[turn + 1] - first;
        seed = seed * 48271 % 2147483647;
        choice[turn] = count > 0 ? a->option[first + (slong)seed % count] : turn / PLAYERS;
    }
    return choice;
}

static void check_wild_starts(const optimum *o, const char *label)
{
    const slong n = o->arena.states;
    for (slong start = 0; start < 3; start++) {
        context ctx = {0};
        optimum again;
        cr_assert_eq(optimum_init_from(&again, o->arena.model, NULL, guess_wildly, &ctx), TIPSY_OK,
                     "%s: %s", label, strbuf_text(&ctx.error));
        fmpz *scaled = _fmpz_vec_init(n);
        _fmpz_vec_scalar_mul_fmpz(scaled, again.values.numerators, n, o->values.denominator);
        _fmpz_vec_scalar_submul_fmpz(scaled, o->values.numerators, n, again.values.denominator);
        cr_assert(_fmpz_vec_is_zero(scaled, n), "%s", label);
        _fmpz_vec_clear(scaled, n);
        optimum_clear(&again);
        context_clear(&ctx);
    }
}

static void check_against_search(const model *m, coverage *seen, const char *label)
{
    context ctx = {0};
    optimum o;
    strategy_search search;
    cr_assert_eq(optimum_init(&o, m, NULL, &ctx), TIPSY_OK, "%s: %s", label,
                 strbuf_text(&ctx.error));
    search_init(&search, m);
    value *got = values_new(m->states);
    fmpq *searched = _fmpq_vec_init(m->states);
    optimum_export(got, &o, all_states, m->states, false, &ctx);
    search_value(searched, &search, PLAYER_COP);
    expect_values(got, searched, m->states, label);
    bool finite = false, infinite = false;
    for (slong s = 0; s < m->states; s++) {
        finite |= fmpq_sgn(searched + s) > 0;
        infinite |= fmpq_sgn(searched + s) < 0;
    }
    seen->mixed_infinite += finite && infinite;
    check_wild_starts(&o, label);
    check_sure_moves(&o, &search, got, seen, label);
    check_other_measure(&o, &search, search.for_capture ? STATE_LIVE : STATE_CAPTURE, seen, label);
    check_other_measure(&o, &search, STATE_ESCAPE, seen, label);
    _fmpq_vec_clear(searched, m->states);
    values_free(got, m->states);
    search_clear(&search);
    optimum_clear(&o);
    context_clear(&ctx);
}

Test(engines_play, small_families_agree_with_exhaustive_search)
{
    static const char *const games[] = {"cycle:6",
                                        "cycle:5",
                                        "cycle:8 --call-off 4",
                                        "petersen",
                                        "tree:3,4",
                                        "grid:3",
                                        "torus:3",
                                        "complete:2",
                                        "hypercube:3",
                                        "path:3",
                                        "path:4 --call-off 3",
                                        "friendship:2 --call-off 2"};
    static const char *const spinners[] = {
        "c=0.3 r=0.4",      "c=1/2 r=1/2",           "c=1 r=0",        "c=0 r=1",
        "c=0 r=1/2",        "c=0 r=1/2 tc=1/2",      "c=0 r=2/3 tc=0", "t=0 c=max(0,2-d)/2",
        "t=0 c=min(1,d-1)", "t=min(1,d-1)/2 share=1"};
    static const char *const players[] = {"--cop best", "--robber best",
                                          "--cop best --robber best"};
    coverage seen = {0};
    for (slong i = 0; i < COUNT_OF(games) * COUNT_OF(spinners) * COUNT_OF(players); i++) {
        char line[128];
        snprintf(line, sizeof line, "%s %s %s", games[i / COUNT_OF(players) / COUNT_OF(spinners)],
                 spinners[i / COUNT_OF(players) % COUNT_OF(spinners)],
                 players[i % COUNT_OF(players)]);
        played_game played;
        played_init(&played, line);
        check_against_search(&played.model, &seen, line);
        played_clear(&played);
    }
    cr_expect(seen.mixed_infinite > 0 && seen.idle_moves[PLAYER_COP] > 0);
}

Test(engines_play, the_first_guess_changes_no_value)
{
    static const char *const games[] = {"torus:9 c=0.3 r=0.4", "torus:6x9 c=0.1 r=0.9",
                                        "grid:9 c=1/2 r=1/2",  "grid:8 t=(d-1)/n share=0.6",
                                        "path:7 c=0.3 r=0.4",  "path:7 c=1 r=0 --call-off 5"};
    for (slong i = 0; i < COUNT_OF(games); i++) {
        char line[96];
        snprintf(line, sizeof line, "%s --cop best --robber best", games[i]);
        played_game played;
        optimum o;
        played_init(&played, line);
        cr_assert_eq(optimum_init(&o, &played.model, NULL, &played.ctx), TIPSY_OK);
        check_wild_starts(&o, line);
        optimum_clear(&o);
        played_clear(&played);
    }
}

/* A spinner of its own at each d in [1, live], most of its parts 0. */
static void add_random_spinner(model *m, slong live, flint_rand_t random)
{
    strbuf text[SPINNER_CHANCES] = {{0}};
    for (slong d = 1; d <= live; d++) {
        ulong part[SPINNER_CHANCES] = {0}, whole = 0;
        while (whole == 0) {
            for (slong k = 0; k < SPINNER_CHANCES; k++) {
                part[k] = n_randint(random, k <= CHANCE_ROBBER ? 4 : 14);
                part[k] = part[k] < 3 ? part[k] + 1 : 0;
                whole += part[k];
            }
        }
        for (slong k = 0; k < SPINNER_CHANCES; k++) {
            strbuf_printf(&text[k], "%s%lu/%lu*max(0,1-(d-%ld)^2)", d > 1 ? "+" : "", part[k],
                          whole, d);
        }
    }
    for (slong k = 0; k < SPINNER_CHANCES; k++) {
        context ctx = {0};
        const expr *chance = NULL;
        cr_assert_eq(expr_parse(&chance, &m->pool, strbuf_text(&text[k]), &ctx), TIPSY_OK);
        model_add_chance(m, chance);
        strbuf_clear(&text[k]);
    }
    m->uses_distance = true;
}

static void build_random_game(model *m, const model_rules *rules, flint_rand_t random)
{
    const slong live = 2 + (slong)n_randint(random, 3);
    const slong states = live + 1 + (slong)n_randint(random, 2);
    model_init(m, rules);
    m->reach = states;
    add_random_spinner(m, live, random);
    for (slong s = 0; s < states; s++) {
        const char name[] = {(char)('0' + s), '\0'};
        model_add_state(m, name, s == 0 ? STATE_CAPTURE : s <= live ? STATE_LIVE : STATE_ESCAPE, s);
    }
    for (slong s = 0; s < states; s++) {
        for (player who = PLAYER_COP; m->role[s] == STATE_LIVE && who < PLAYERS; who++) {
            const slong steps = 1 + (slong)n_randint(random, 2);
            slong target = s;
            for (slong i = 0; i < steps; i++) {
                target = (slong)n_randint(random, (ulong)states);
                model_add_move(m, target, player_tipsy_chance(who), 1, steps);
            }
            model_add_move(m, n_randint(random, 4) == 0 ? s : target, player_sober_chance(who), 1,
                           1);
        }
        model_close_row(m);
    }
}

Test(engines_play, random_games_agree_with_exhaustive_search)
{
    flint_rand_t random;
    flint_rand_init(random);
    coverage seen = {0};
    for (slong trial = 0; trial < 900; trial++) {
        const model_rules rules = {.cop_best = trial % 4 != 0, .robber_best = trial % 4 != 1};
        char label[32];
        snprintf(label, sizeof label, "trial %ld", trial);
        model m;
        build_random_game(&m, &rules, random);
        check_against_search(&m, &seen, label);
        model_clear(&m);
    }
    flint_rand_clear(random);
    cr_expect(seen.mixed_infinite > 0 && seen.others_given > 0 && seen.others_refused > 0);
    cr_expect(seen.idle_moves[PLAYER_COP] > 0 && seen.idle_moves[PLAYER_ROBBER] > 0);
}
