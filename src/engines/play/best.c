/* Best play fixes E or C. Anything else has a value only if it is the same whichever best moves
 * are taken, and is then that of the chain of one selection of them. */
#include "engines/play/best.h"

#include "engines/play/optimum.h"
#include "engines/rational/rational.h"
#include "measures/classes.h"

/* When a tie between two states cannot matter. */
typedef struct {
    bool ends_alike;            /* if both are ends, on one side of the goal */
    const bool *goal;           /* may be NULL */
    const state_vector *values; /* if their values here are equal; may be NULL */
} likeness;

/* The best moves, and the chain that one selection of them gives. */
typedef struct {
    const optimum *optimum;
    bool *is_best;       /* for each option */
    slong *choice;       /* for each turn */
    chain selected;      /* by `choice` */
    chain every_outcome; /* only its pattern means anything: all that best moves allow */
} best_moves;

static void add_every_outcome(best_moves *b, slong s)
{
    const arena *a = &b->optimum->arena;
    for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
        chain_add(&b->every_outcome, a->fixed.target[i], a->fixed.chance + i);
    }
    for (slong turn = turn_at(s, PLAYER_COP); turn < turn_at(s, PLAYERS); turn++) {
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            if (b->is_best[i]) {
                chain_add(&b->every_outcome, a->option[i], a->sober + turn);
            }
        }
    }
    chain_close_row(&b->every_outcome);
}

static void best_moves_init(best_moves *b, const optimum *o)
{
    const arena *a = &o->arena;
    b->optimum = o;
    b->is_best = optimum_best_options(o);
    b->choice = NEW_ARRAY(slong, a->states * PLAYERS);
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        b->choice[turn] = optimum_best_target(o, turn);
    }
    arena_chain(&b->selected, a, b->choice);
    chain_init(&b->every_outcome, a->states);
    for (slong s = 0; s < a->states; s++) {
        add_every_outcome(b, s);
    }
}

static void best_moves_clear(best_moves *b)
{
    flint_free(b->is_best);
    flint_free(b->choice);
    chain_clear(&b->selected);
    chain_clear(&b->every_outcome);
}

static bool are_alike(const arena *a, likeness by, slong s, slong t)
{
    if (by.values != NULL) {
        const fmpz *numerators = ((const scaled_vector *)by.values->numbers)->numerators;
        return by.values->infinite[s] == by.values->infinite[t] &&
               fmpz_equal(numerators + s, numerators + t);
    }
    return s == t || (by.ends_alike && arena_is_end(a, s) && arena_is_end(a, t) &&
                      (by.goal == NULL || by.goal[s] == by.goal[t]));
}

/* A turn, at a state in `met` (NULL: anywhere), whose best moves are not all alike; else -1. */
static slong find_tie(const best_moves *b, const bool *met, likeness by)
{
    const arena *a = &b->optimum->arena;
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            if ((met == NULL || met[turn / PLAYERS]) && b->is_best[i] &&
                !are_alike(a, by, a->option[i], b->choice[turn])) {
                return turn;
            }
        }
    }
    return -1;
}

static tipsy_status refuse(const optimum *o, const char *what, slong turn, context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "%s is not offered here: the %s has several best moves at state %s, and it may "
                "depend on which is taken; ask for %s, which best play fixes, or list the moves "
                "with 'tipsy strategy'",
                what, player_name((player)(turn % PLAYERS)),
                o->arena.model->state_names.items[turn / PLAYERS],
                o->arena.stake == STAKE_CAPTURE ? "C" : "E");
}

/* Whether, from each state in `met` and under any best moves, play surely comes to where the
 * measure is decided: an end, the goal, or out of the goal's reach. */
static bool always_settles(const best_moves *b, const bool *met, const bool *goal)
{
    const arena *a = &b->optimum->arena;
    slong *rank = ranks_from_ends(a);
    if (goal != NULL) {
        bool *in_reach = NEW_ARRAY(bool, a->states);
        for (slong s = 0; s < a->states; s++) {
            in_reach[s] = goal[s];
        }
        reach_backward(in_reach, PATTERN_OF(&b->every_outcome), NULL);
        for (slong s = 0; s < a->states; s++) {
            rank[s] = goal[s] || !in_reach[s] ? 0 : rank[s];
        }
        flint_free(in_reach);
    }
    attract(rank, a, (pull){.allowed = b->is_best});
    bool settles = true;
    for (slong s = 0; s < a->states; s++) {
        settles &= !met[s] || rank[s] != UNRANKED;
    }
    flint_free(rank);
    return settles;
}

/* An equation is linear, and has one solution if play always settles. So when tied moves lead to
 * equal values under one selection, those values are the solution for every other. Sets *tie as
 * find_tie does. */
static tipsy_status find_tie_by_value(slong *tie, best_moves *b, const bool *met,
                                      const equation *problem, context *ctx)
{
    const slong states = b->selected.states;
    slong *all = NEW_ARRAY(slong, states);
    for (slong s = 0; s < states; s++) {
        all[s] = s;
    }
    state_vector x = {.numbers = rational_arithmetic.create(NULL, states, 0),
                      .infinite = NEW_ARRAY(bool, states)};
    const tipsy_status status = rational_engine.solve(
        &x, &b->selected, problem, &(task){.starts = all, .start_count = states}, ctx);
    *tie = find_tie(b, met, (likeness){.values = &x});
    rational_arithmetic.destroy(x.numbers, NULL, states);
    flint_free(x.infinite);
    flint_free(all);
    return status;
}

/* `whole` is the equation, if the measure is just its solution; else NULL. */
static tipsy_status check_ties(best_moves *b, const bool *goal, const equation *whole,
                               const task *asked, context *ctx)
{
    bool *met = states_reached(PATTERN_OF(&b->every_outcome), asked, NULL);
    tipsy_status status = TIPSY_OK;
    slong tie = find_tie(b, met, (likeness){.ends_alike = true, .goal = goal});
    if (tie >= 0 && whole != NULL && always_settles(b, met, goal)) {
        status = find_tie_by_value(&tie, b, met, whole, ctx);
    }
    flint_free(met);
    return status == TIPSY_OK && tie >= 0 ? refuse(b->optimum, asked->name, tie, ctx) : status;
}

static void copy_optimum(state_vector *x, const optimum *o, const task *asked)
{
    scaled_vector *numbers = x->numbers;
    fmpz_set(numbers->denominator, o->values.denominator);
    for (slong i = 0; i < asked->start_count; i++) {
        const slong s = asked->starts[i];
        fmpz_set(numbers->numerators + s, o->values.numerators + s);
        x->infinite[s] = optimum_is_infinite(o, s);
    }
}

static tipsy_status solve(state_vector *x, void *state, const equation *problem, const task *asked,
                          context *ctx)
{
    const optimum *o = state;
    const bool whole = problem->reward == NULL && problem->wanted == AT_STARTS;
    if (whole && (o->arena.stake == STAKE_CAPTURE ? asked->outcome == STATE_CAPTURE
                                                  : problem->goal == NULL)) {
        copy_optimum(x, o, asked);
        return TIPSY_OK;
    }
    best_moves b;
    best_moves_init(&b, o);
    tipsy_status status = check_ties(&b, problem->goal, whole ? problem : NULL, asked, ctx);
    if (status == TIPSY_OK) {
        status = rational_engine.solve(x, &b.selected, problem, asked, ctx);
    }
    best_moves_clear(&b);
    return status;
}

static tipsy_status step(state_vector *x, void *state, const horizon *ahead, const task *asked,
                         context *ctx)
{
    best_moves b;
    best_moves_init(&b, state);
    tipsy_status status = check_ties(&b, ahead->goal, NULL, asked, ctx);
    if (status == TIPSY_OK) {
        status = rational_engine.step(x, &b.selected, ahead, asked, ctx);
    }
    best_moves_clear(&b);
    return status;
}

static tipsy_status matrix(named_matrix *out, void *state, const model *m, matrix_kind kind,
                           context *ctx)
{
    best_moves b;
    best_moves_init(&b, state);
    const char name[] = {(char)kind, '\0'};
    const slong tie = find_tie(&b, NULL, (likeness){.ends_alike = kind != MATRIX_P});
    const tipsy_status status = tie >= 0 ? refuse(state, name, tie, ctx)
                                         : rational_engine.matrix(out, &b.selected, m, kind, ctx);
    best_moves_clear(&b);
    return status;
}

static tipsy_status open_optimum(void **state, const setting *where, context *ctx)
{
    optimum o;
    TRY(optimum_init(&o, where->model, where->point, ctx));
    optimum *kept = *state = NEW_ARRAY(optimum, 1);
    *kept = o;
    return TIPSY_OK;
}

static void close_optimum(void *state)
{
    optimum_clear(state);
    flint_free(state);
}

const engine best_play_engine = {open_optimum, close_optimum, solve,
                                 step,         matrix,        &rational_arithmetic};
