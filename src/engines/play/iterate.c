/* Strategy iteration. The robber improves until he has a best reply; then the cop improves once.
 * A cop who is sure to end the game stays so after a strict improvement, so each linear system
 * has one solution, and no pair of strategies comes up twice. */
#include "engines/play/guess.h"
#include "engines/play/optimum.h"
#include "engines/rational/rational.h"

static const pull by_cop = {.helps[PLAYER_COP] = true};
static const pull by_robber = {.helps[PLAYER_ROBBER] = true};

/* Ranks the states where E is infinite: those from which the cop cannot reach an end without
 * risking a state already ranked, then those from which the robber can get there, and again. */
static void rank_endless_states(optimum *o)
{
    const arena *a = &o->arena;
    for (slong level = 0, found = 1; found > 0; level += a->states + 1) {
        slong *to_end = ranks_from_ends(a);
        for (slong s = 0; s < a->states; s++) {
            to_end[s] = o->rank[s] == UNRANKED ? to_end[s] : BARRED;
        }
        attract(to_end, a, by_cop);
        found = 0;
        for (slong s = 0; s < a->states; s++) {
            if (to_end[s] == UNRANKED) {
                o->rank[s] = level;
                found++;
            }
        }
        flint_free(to_end);
        attract(o->rank, a, by_robber);
    }
}

/* Marks the live states where E is finite, or where C is positive. The caller frees the array. */
static bool *find_unknowns(optimum *o)
{
    const arena *a = &o->arena;
    for (slong s = 0; s < a->states; s++) {
        o->rank[s] = a->stake == STAKE_CAPTURE && a->model->role[s] == STATE_CAPTURE ? 0 : UNRANKED;
    }
    if (a->stake == STAKE_CAPTURE) {
        attract(o->rank, a, by_cop);
    } else {
        rank_endless_states(o);
    }
    bool *unknown = NEW_ARRAY(bool, a->states);
    for (slong s = 0; s < a->states; s++) {
        unknown[s] = !arena_is_end(a, s) && (o->rank[s] == UNRANKED) == (a->stake != STAKE_CAPTURE);
    }
    return unknown;
}

/* Ranks with 0 where the value is known and finite. The caller frees them. */
static slong *ranks_from_known(const optimum *o, const bool *unknown)
{
    slong *rank = NEW_ARRAY(slong, o->arena.states);
    for (slong s = 0; s < o->arena.states; s++) {
        if (unknown[s]) {
            rank[s] = UNRANKED;
        } else if (optimum_is_infinite(o, s)) {
            rank[s] = BARRED;
        }
    }
    return rank;
}

/* Mends the cop's choices where they might let play stay among the unknowns for ever, or let it
 * reach an infinite E. */
static void make_cop_finish(slong *choice, const optimum *o, const bool *unknown)
{
    const arena *a = &o->arena;
    bool *allowed = NEW_ARRAY(bool, arena_option_count(a));
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        if (optimum_is_infinite(o, choice[turn])) {
            choice[turn] = turn / PLAYERS;
        }
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            allowed[i] = turn % PLAYERS == PLAYER_ROBBER || a->option[i] == choice[turn];
        }
    }
    slong *rank = ranks_from_known(o, unknown);
    attract(rank, a, (pull){.allowed = allowed});
    const slong last_sound = attract(rank, a, by_cop);
    for (slong s = 0; s < a->states; s++) {
        const slong turn = turn_at(s, PLAYER_COP);
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            if (rank[s] > last_sound && rank[a->option[i]] < rank[choice[turn]]) {
                choice[turn] = a->option[i];
            }
        }
    }
    flint_free(rank);
    flint_free(allowed);
}

static tipsy_status evaluate(optimum *o, const slong *choice, const bool *unknown, context *ctx)
{
    const arena *a = &o->arena;
    chain c;
    scaled_vector b;
    arena_chain(&c, a, choice);
    scaled_vector_init(&b, a->states);
    bool *captures = NEW_ARRAY(bool, a->states);
    for (slong s = 0; s < a->states; s++) {
        fmpz_one(b.numerators + s);
        captures[s] = a->stake == STAKE_CAPTURE && a->model->role[s] == STATE_CAPTURE;
    }
    if (a->stake == STAKE_CAPTURE) {
        rational_chance_into(&b, &c, unknown, captures);
    }
    scaled_vector_clear(&o->values);
    scaled_vector_init(&o->values, a->states);
    const tipsy_status status = linear_solve(&o->values, CHAIN_ROWS(&c), unknown, &b, ctx);
    for (slong s = 0; s < a->states; s++) {
        if (captures[s]) {
            fmpz_set(o->values.numerators + s, o->values.denominator);
        }
    }
    flint_free(captures);
    scaled_vector_clear(&b);
    chain_clear(&c);
    return status;
}

/* Switches each of a player's choices that another strictly beats. Returns whether any did. */
static bool improve(slong *choice, const optimum *o, const bool *unknown, player who)
{
    bool switched = false;
    for (slong s = 0; s < o->arena.states; s++) {
        const slong turn = turn_at(s, who);
        if (unknown[s] && arena_has_choice(&o->arena, turn)) {
            const slong best = optimum_best_target(o, turn);
            if (optimum_compare(o, who, best, choice[turn]) > 0) {
                choice[turn] = best;
                switched = true;
            }
        }
    }
    return switched;
}

static tipsy_status iterate(optimum *o, slong *choice, const bool *unknown, context *ctx)
{
    slong tried = 0;
    do {
        context_progress(ctx, "strategies", tried++, 0);
        TRY(evaluate(o, choice, unknown, ctx));
    } while (improve(choice, o, unknown, PLAYER_ROBBER) || improve(choice, o, unknown, PLAYER_COP));
    return TIPSY_OK;
}

/* States from which any best moves finish come first, so that all of those count as sure. */
static void rank_way_to_capture(optimum *o, const bool *unknown)
{
    bool *is_best = optimum_best_options(o);
    flint_free(o->rank);
    o->rank = ranks_from_known(o, unknown);
    attract(o->rank, &o->arena, (pull){.allowed = is_best});
    attract(o->rank, &o->arena, (pull){.helps[PLAYER_COP] = true, .allowed = is_best});
    flint_free(is_best);
}

tipsy_status optimum_init(optimum *o, const model *m, const binding *point, context *ctx)
{
    return optimum_init_from(o, m, point, guess_choices, ctx);
}

tipsy_status optimum_init_from(optimum *o, const model *m, const binding *point,
                               slong *(*guess)(const arena *a, const bool *unknown), context *ctx)
{
    TRY(arena_init(&o->arena, m, point, ctx));
    scaled_vector_init(&o->values, m->states);
    o->rank = NEW_ARRAY(slong, m->states);
    bool *unknown = find_unknowns(o);
    slong *choice = guess(&o->arena, unknown);
    make_cop_finish(choice, o, unknown);
    tipsy_status status = iterate(o, choice, unknown, ctx);
    if (status == TIPSY_OK && o->arena.stake == STAKE_CAPTURE) {
        rank_way_to_capture(o, unknown);
    }
    if (status == TIPSY_OK) {
        status = optimum_check(o, ctx);
    }
    flint_free(choice);
    flint_free(unknown);
    if (status != TIPSY_OK) {
        optimum_clear(o);
    }
    return status;
}
