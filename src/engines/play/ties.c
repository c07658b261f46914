#include "engines/play/ties.h"

#include "base/reach.h"
#include "engines/rational/rational.h"

/* When a tie between two states cannot matter. */
typedef struct {
    bool ends_alike;     /* if both are ends, on one side of the goal */
    const bool *goal;    /* may be NULL */
    const value *values; /* if their values here are equal; may be NULL */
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
        return by.values[s].kind == by.values[t].kind &&
               fmpq_equal(by.values[s].number, by.values[t].number);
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

/* E, C, R and H solve linear equations, uniquely if play always settles. So when tied moves lead
 * to equal values under one selection, those values are the solution for every other. Sets *tie
 * as find_tie does. */
static tipsy_status find_tie_by_value(slong *tie, const best_moves *b, const bool *met,
                                      const task *asked, context *ctx)
{
    const slong states = b->selected.states;
    slong *all = NEW_ARRAY(slong, states);
    for (slong s = 0; s < states; s++) {
        all[s] = s;
    }
    const task everywhere = {asked->what, asked->goal, all, states, asked->digits, false};
    value *values = values_new(states);
    const tipsy_status status = rational_compute(values, &b->selected, &everywhere, ctx);
    if (status == TIPSY_OK) {
        *tie = find_tie(b, met, (likeness){.values = values});
    }
    values_free(values, states);
    flint_free(all);
    return status;
}

static bool is_linear(measure what)
{
    return what.kind == MEASURE_C || what.kind == MEASURE_R || what.kind == MEASURE_H ||
           (what.kind == MEASURE_E && what.rounds == 0);
}

static tipsy_status check_ties(const best_moves *b, const task *asked, context *ctx)
{
    bool *met = NEW_ARRAY(bool, b->selected.states);
    for (slong i = 0; i < asked->start_count; i++) {
        met[asked->starts[i]] = true;
    }
    reach_forward(met, PATTERN_OF(&b->every_outcome), NULL);
    tipsy_status status = TIPSY_OK;
    slong tie = find_tie(b, met, (likeness){.ends_alike = true, .goal = asked->goal});
    if (tie >= 0 && is_linear(asked->what) && always_settles(b, met, asked->goal)) {
        status = find_tie_by_value(&tie, b, met, asked, ctx);
    }
    if (status == TIPSY_OK && tie >= 0) {
        strbuf name = {0};
        measure_append(&name, asked->what);
        strbuf_add(&name,
                   asked->what.kind == MEASURE_E && asked->what.rounds > 0 ? " with --terms" : "");
        status = refuse(b->optimum, strbuf_text(&name), tie, ctx);
        strbuf_clear(&name);
    }
    flint_free(met);
    return status;
}

tipsy_status ties_compute(value *out, const optimum *o, const task *asked, context *ctx)
{
    best_moves b;
    best_moves_init(&b, o);
    tipsy_status status = check_ties(&b, asked, ctx);
    if (status == TIPSY_OK) {
        status = rational_compute(out, &b.selected, asked, ctx);
    }
    best_moves_clear(&b);
    return status;
}

tipsy_status ties_matrix(named_matrix *out, const optimum *o, matrix_kind kind, context *ctx)
{
    best_moves b;
    best_moves_init(&b, o);
    const char name[] = {(char)kind, '\0'};
    const slong tie = find_tie(&b, NULL, (likeness){.ends_alike = kind != MATRIX_P});
    const tipsy_status status = tie >= 0
                                    ? refuse(o, name, tie, ctx)
                                    : rational_matrix(out, &b.selected, o->arena.model, kind, ctx);
    best_moves_clear(&b);
    return status;
}
