/* A game at one point with its free choices left open. At a live state s the value obeys
 *     v(s) = cost + sum of fixed(s, t) v(t) + sum over free players of sober(s) * best v(option),
 * where a round costs 1 if the stake is the duration, and 0 if it is capture. */
#ifndef ENGINES_PLAY_ARENA_H
#define ENGINES_PLAY_ARENA_H

#include "model/chain.h"

typedef enum {
    PLAYER_COP,
    PLAYER_ROBBER,
    PLAYERS
} player;

typedef enum {
    STAKE_DURATION, /* E: the cop wants it small */
    STAKE_CAPTURE   /* C: the cop wants it large */
} stake;

/* A turn is one player's sober move at one state. It has options only if that player is free and
 * the move has a positive chance; the first option is then to stay. */
typedef struct {
    const model *model;
    stake stake;
    slong states;
    chain fixed;         /* the moves nobody chooses; a row sums to 1 with its turns' chances */
    fmpq *sober;         /* the chance of each turn */
    slong *first_option; /* size turns + 1 */
    slong *option;       /* the states they lead to, distinct within a turn */
    slong *first_source; /* size states + 1 */
    slong *source;       /* for each state, those with a move or an option into it */
} arena;

/* `m` must outlive it. */
tipsy_status arena_init(arena *a, const model *m, const binding *point, context *ctx);
void arena_clear(arena *a);

/* The chain in which each turn with options leads to the state choice[turn]. */
void arena_chain(chain *c, const arena *a, const slong *choice);

static inline slong turn_at(slong state, player who)
{
    return state * PLAYERS + who;
}

static inline bool arena_has_choice(const arena *a, slong turn)
{
    return a->first_option[turn] < a->first_option[turn + 1];
}

static inline slong arena_option_count(const arena *a)
{
    return a->first_option[a->states * PLAYERS];
}

static inline bool arena_is_end(const arena *a, slong state)
{
    return a->model->role[state] != STATE_LIVE;
}

static inline bool player_is_free(const model_rules *rules, player who)
{
    return who == PLAYER_COP ? rules->cop_best : rules->robber_best;
}

static inline const char *player_name(player who)
{
    return who == PLAYER_COP ? "cop" : "robber";
}

static inline slong player_sober_chance(player who)
{
    return who == PLAYER_COP ? CHANCE_COP : CHANCE_ROBBER;
}

static inline slong player_tipsy_chance(player who)
{
    return who == PLAYER_COP ? CHANCE_TIPSY_COP : CHANCE_TIPSY_ROBBER;
}

#endif
