#include "support/played.h"

#include "support/run.h"

#include <flint/fmpq_mat.h>

void played_init(played_game *played, const char *line)
{
    char *words = string_copy(line);
    const char *arguments[16];
    slong count = 0;
    for (char *word = strtok(words, " "); word != NULL; word = strtok(NULL, " ")) {
        arguments[count++] = word;
    }
    *played = (played_game){0};
    query_init(&played->asked);
    cr_assert(query_add_arguments(&played->asked, arguments, count, &played->ctx) == TIPSY_OK &&
                  query_build_model(&played->model, &played->asked, 0, &played->ctx) == TIPSY_OK,
              "%s: %s", line, strbuf_text(&played->ctx.error));
    flint_free(words);
}

void played_clear(played_game *played)
{
    model_clear(&played->model);
    query_clear(&played->asked);
    context_clear(&played->ctx);
}

static void list_options(strategy_search *search, player who, slong s)
{
    const model *m = search->model;
    bool open[SEARCH_STATES] = {false};
    open[s] = true;
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        open[m->moves[i].target] |=
            player_is_free(m->rules, who) && m->moves[i].chance == player_tipsy_chance(who) &&
            !fmpq_is_zero(search->chances + s * SPINNER_CHANCES + player_sober_chance(who));
    }
    for (slong t = 0; t < m->states; t++) {
        if (open[t]) {
            search->options[who][s][search->option_count[who][s]++] = t;
        }
    }
    search->strategy_count[who] *= search->option_count[who][s];
}

void search_init(strategy_search *search, const model *m)
{
    cr_assert_leq(m->states, SEARCH_STATES);
    *search = (strategy_search){.model = m, .strategy_count = {1, 1}};
    search->for_capture = m->rules->call_off > 0;
    search->chances = _fmpq_vec_init(m->states * SPINNER_CHANCES);
    context ctx = {0};
    for (slong s = 0; s < m->states; s++) {
        search->for_capture |= m->role[s] == STATE_ESCAPE;
        const fmpq distance = {m->distance[s], 1};
        for (slong k = 0; m->role[s] == STATE_LIVE && k < SPINNER_CHANCES; k++) {
            cr_assert_eq(expr_evaluate(search->chances + s * SPINNER_CHANCES + k, m->chances[k],
                                       &(binding){"d", &distance, NULL}, &ctx),
                         TIPSY_OK);
        }
        list_options(search, PLAYER_COP, s);
        list_options(search, PLAYER_ROBBER, s);
    }
}

void search_clear(strategy_search *search)
{
    _fmpq_vec_clear(search->chances, search->model->states * SPINNER_CHANCES);
}

slong search_target(const strategy_search *search, player who, slong number, slong state)
{
    for (slong s = 0; s < state; s++) {
        number /= search->option_count[who][s];
    }
    return search->options[who][state][number % search->option_count[who][state]];
}

static void fill_matrix(fmpq_mat_t p, const strategy_search *search, const slong numbers[PLAYERS])
{
    const model *m = search->model;
    for (slong s = 0; s < m->states; s++) {
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            const model_move *move = &m->moves[i];
            const player who = move->chance == CHANCE_COP ? PLAYER_COP : PLAYER_ROBBER;
            const bool chosen = move->chance <= CHANCE_ROBBER && player_is_free(m->rules, who);
            const slong t = chosen ? search_target(search, who, numbers[who], s) : move->target;
            fmpq_addmul(fmpq_mat_entry(p, s, t), move->weight,
                        search->chances + s * SPINNER_CHANCES + move->chance);
        }
    }
}

/* The states with a path into `set`, as bits. */
static ulong leading_to(const fmpq_mat_t p, ulong set)
{
    const slong n = fmpq_mat_nrows(p);
    for (ulong before = 0; before != set;) {
        before = set;
        for (slong i = 0; i < n * n; i++) {
            if ((set >> (i % n) & 1) && !fmpq_is_zero(fmpq_mat_entry(p, i / n, i % n))) {
                set |= UWORD(1) << (i / n);
            }
        }
    }
    return set;
}

void search_evaluate(fmpq *values, const strategy_search *search, const slong numbers[PLAYERS],
                     state_role goal)
{
    const model *m = search->model;
    const slong n = m->states;
    fmpq_mat_t p, b, x;
    fmpq_mat_init(p, n, n);
    fmpq_mat_init(b, n, 1);
    fmpq_mat_init(x, n, 1);
    fill_matrix(p, search, numbers);
    ulong sought = 0;
    for (slong s = 0; s < n; s++) {
        sought |= (ulong)(goal == STATE_LIVE ? m->role[s] != goal : m->role[s] == goal) << s;
    }
    const ulong hopeless = ~leading_to(p, sought) & ((UWORD(1) << n) - 1);
    const ulong settled = goal == STATE_LIVE ? leading_to(p, hopeless) : hopeless;
    fmpq_mat_neg(p, p);
    for (slong s = 0; s < n; s++) {
        for (slong t = 0; t < n && (settled >> s & 1); t++) {
            fmpq_zero(fmpq_mat_entry(p, s, t));
        }
        fmpq_add_si(fmpq_mat_entry(p, s, s), fmpq_mat_entry(p, s, s), 1);
        fmpq_set_si(fmpq_mat_entry(b, s, 0),
                    (settled >> s & 1) ? -(goal == STATE_LIVE) : m->role[s] == goal, 1);
    }
    if (!fmpq_mat_solve_fraction_free(x, p, b)) {
        cr_assert_fail("a singular system");
    }
    for (slong s = 0; s < n; s++) {
        fmpq_set(values + s, fmpq_mat_entry(x, s, 0));
    }
    fmpq_mat_clear(p);
    fmpq_mat_clear(b);
    fmpq_mat_clear(x);
}

static void keep_better(fmpq *kept, const fmpq *offered, const strategy_search *search, player who,
                        bool first)
{
    for (slong s = 0; s < search->model->states; s++) {
        const bool offered_more = fmpq_sgn(kept + s) >= 0 && (fmpq_sgn(offered + s) < 0 ||
                                                              fmpq_cmp(offered + s, kept + s) > 0);
        if (first || offered_more == ((who == PLAYER_COP) == search->for_capture)) {
            fmpq_set(kept + s, offered + s);
        }
    }
}

void search_guarantee(fmpq *values, const strategy_search *search, player who, slong number)
{
    const player other = who == PLAYER_COP ? PLAYER_ROBBER : PLAYER_COP;
    fmpq *offered = _fmpq_vec_init(SEARCH_STATES);
    slong numbers[PLAYERS] = {number, number};
    for (numbers[other] = 0; numbers[other] < search->strategy_count[other]; numbers[other]++) {
        search_evaluate(offered, search, numbers, search->for_capture ? STATE_CAPTURE : STATE_LIVE);
        keep_better(values, offered, search, other, numbers[other] == 0);
    }
    _fmpq_vec_clear(offered, SEARCH_STATES);
}

void search_value(fmpq *values, const strategy_search *search, player who)
{
    fmpq *offered = _fmpq_vec_init(SEARCH_STATES);
    for (slong number = 0; number < search->strategy_count[who]; number++) {
        search_guarantee(offered, search, who, number);
        keep_better(values, offered, search, who, number == 0);
    }
    _fmpq_vec_clear(offered, SEARCH_STATES);
}
