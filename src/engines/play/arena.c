/* Splits a model's moves into the fixed ones and the players' options. */
#include "engines/play/arena.h"

static stake stake_of(const model *m)
{
    bool called_off = m->rules->call_off > 0;
    for (slong s = 0; s < m->states; s++) {
        called_off |= m->role[s] == STATE_ESCAPE;
    }
    return called_off ? STAKE_CAPTURE : STAKE_DURATION;
}

static bool is_chosen(const model *m, const model_move *move)
{
    return (move->chance == CHANCE_COP && m->rules->cop_best) ||
           (move->chance == CHANCE_ROBBER && m->rules->robber_best);
}

static void add_fixed_moves(arena *a, slong s, const fmpq *chances)
{
    const model *m = a->model;
    fmpq_t chance;
    fmpq_init(chance);
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        if (!is_chosen(m, &m->moves[i])) {
            fmpq_mul(chance, m->moves[i].weight, chances + m->moves[i].chance);
            chain_add(&a->fixed, m->moves[i].target, chance);
        }
    }
    fmpq_clear(chance);
}

/* listed[t] is 1 + the last turn that took t as an option. */
static void add_options(index_list *options, slong *listed, const model *m, slong s, player who)
{
    const slong stamp = turn_at(s, who) + 1;
    listed[s] = stamp;
    index_list_push(options, s);
    for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
        const model_move *move = &m->moves[i];
        if (move->chance == player_tipsy_chance(who) && listed[move->target] != stamp) {
            listed[move->target] = stamp;
            index_list_push(options, move->target);
        }
    }
}

static void fill_rows(arena *a, const chance_values *values)
{
    const model *m = a->model;
    index_list options = {0};
    slong *listed = NEW_ARRAY(slong, a->states);
    for (slong s = 0; s < a->states; s++) {
        const fmpq *chances = arena_is_end(a, s) ? NULL : chance_values_at(values, m, s);
        if (chances != NULL) {
            add_fixed_moves(a, s, chances);
        }
        chain_close_row(&a->fixed);
        for (player who = PLAYER_COP; who < PLAYERS; who++) {
            if (chances != NULL && player_is_free(m->rules, who) &&
                !fmpq_is_zero(chances + player_sober_chance(who))) {
                fmpq_set(a->sober + turn_at(s, who), chances + player_sober_chance(who));
                add_options(&options, listed, m, s, who);
            }
            a->first_option[turn_at(s, who) + 1] = options.count;
        }
    }
    a->option = options.items;
    flint_free(listed);
}

/* The game's own moves cover the fixed ones and every option but staying. */
static void index_sources(arena *a)
{
    const model *m = a->model;
    a->first_source = NEW_ARRAY(slong, a->states + 1);
    a->source = NEW_ARRAY(slong, m->move_count);
    for (slong i = 0; i < m->move_count; i++) {
        a->first_source[m->moves[i].target]++;
    }
    for (slong s = 0; s < a->states; s++) {
        a->first_source[s + 1] += a->first_source[s];
    }
    for (slong s = 0; s < a->states; s++) {
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            a->source[--a->first_source[m->moves[i].target]] = s;
        }
    }
}

tipsy_status arena_init(arena *a, const model *m, const binding *point, context *ctx)
{
    chance_values values;
    TRY(chance_values_init(&values, m, point, ctx));
    *a = (arena){.model = m, .stake = stake_of(m), .states = m->states};
    chain_init(&a->fixed, a->states);
    a->sober = _fmpq_vec_init(a->states * PLAYERS);
    a->first_option = NEW_ARRAY(slong, a->states * PLAYERS + 1);
    fill_rows(a, &values);
    index_sources(a);
    chance_values_clear(&values);
    return TIPSY_OK;
}

void arena_clear(arena *a)
{
    chain_clear(&a->fixed);
    _fmpq_vec_clear(a->sober, a->states * PLAYERS);
    flint_free(a->first_option);
    flint_free(a->option);
    flint_free(a->first_source);
    flint_free(a->source);
}

void arena_chain(chain *c, const arena *a, const slong *choice)
{
    chain_init(c, a->states);
    for (slong s = 0; s < a->states; s++) {
        for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
            chain_add(c, a->fixed.target[i], a->fixed.chance + i);
        }
        for (slong turn = turn_at(s, PLAYER_COP); turn < turn_at(s, PLAYERS); turn++) {
            if (arena_has_choice(a, turn)) {
                chain_add(c, choice[turn], a->sober + turn);
            }
        }
        chain_close_row(c);
    }
}
