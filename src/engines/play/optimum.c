/* What the values say about moves, and the check that proves them. */
#include "engines/play/optimum.h"

void optimum_clear(optimum *o)
{
    arena_clear(&o->arena);
    scaled_vector_clear(&o->values);
    flint_free(o->rank);
}

bool optimum_is_infinite(const optimum *o, slong state)
{
    return o->arena.stake == STAKE_DURATION && o->rank[state] != UNRANKED;
}

int optimum_compare(const optimum *o, player who, slong s, slong t)
{
    int order = optimum_is_infinite(o, s) - optimum_is_infinite(o, t);
    if (!optimum_is_infinite(o, s) && !optimum_is_infinite(o, t)) {
        order = fmpz_cmp(o->values.numerators + s, o->values.numerators + t);
    }
    const bool wants_more = (who == PLAYER_COP) == (o->arena.stake == STAKE_CAPTURE);
    return wants_more ? order : -order;
}

slong optimum_best_target(const optimum *o, slong turn)
{
    const arena *a = &o->arena;
    slong best = turn / PLAYERS;
    for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
        if (optimum_compare(o, (player)(turn % PLAYERS), a->option[i], best) > 0) {
            best = a->option[i];
        }
    }
    return best;
}

bool *optimum_best_options(const optimum *o)
{
    const arena *a = &o->arena;
    bool *is_best = NEW_ARRAY(bool, arena_option_count(a));
    for (slong turn = 0; turn < a->states * PLAYERS; turn++) {
        const slong best = optimum_best_target(o, turn);
        for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
            is_best[i] = optimum_compare(o, (player)(turn % PLAYERS), a->option[i], best) == 0;
        }
    }
    return is_best;
}

void optimum_export(value *out, const optimum *o, const slong *picks, slong count,
                    bool decimals_only, context *ctx)
{
    scaled_vector_export(out, &o->values, picks, count, decimals_only, ctx);
    for (slong i = 0; i < count; i++) {
        if (optimum_is_infinite(o, picks[i])) {
            out[i].kind = VALUE_INFINITE;
        }
    }
}

/* The least and greatest rank among some outcomes of a round. */
typedef struct {
    slong least, greatest;
} rank_span;

static const rank_span no_outcome = {WORD_MAX, WORD_MIN};

static rank_span span_with(rank_span span, slong rank)
{
    return (rank_span){FLINT_MIN(span.least, rank), FLINT_MAX(span.greatest, rank)};
}

static bool span_keeps_to_ranks(const optimum *o, slong s, rank_span span)
{
    return span.least < o->rank[s] ||
           (o->arena.stake == STAKE_DURATION && span.greatest <= o->rank[s]);
}

/* The player whose claim the ranks support. */
static player rank_holder(const optimum *o)
{
    return o->arena.stake == STAKE_CAPTURE ? PLAYER_COP : PLAYER_ROBBER;
}

static bool needs_ranks(const optimum *o, slong s)
{
    if (o->arena.stake == STAKE_DURATION) {
        return optimum_is_infinite(o, s);
    }
    return !arena_is_end(&o->arena, s) && !fmpz_is_zero(o->values.numerators + s);
}

/* Whether a round from s keeps to the ranks whatever the opponent does, `span` being the holder's
 * own move. A robber's move that raises C need not: he cannot afford many. */
static bool round_keeps_to_ranks(const optimum *o, slong s, rank_span span)
{
    const arena *a = &o->arena;
    for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
        span = span_with(span, o->rank[a->fixed.target[i]]);
    }
    const slong turn = turn_at(s, rank_holder(o) == PLAYER_COP ? PLAYER_ROBBER : PLAYER_COP);
    if (!arena_has_choice(a, turn) || span.least < o->rank[s]) {
        return span_keeps_to_ranks(o, s, span);
    }
    const slong best = optimum_best_target(o, turn);
    for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
        const slong t = a->option[i];
        const bool raises_c =
            a->stake == STAKE_CAPTURE && optimum_compare(o, PLAYER_ROBBER, t, best) < 0;
        if (!raises_c && !span_keeps_to_ranks(o, s, span_with(span, o->rank[t]))) {
            return false;
        }
    }
    return true;
}

bool optimum_is_sure(const optimum *o, slong turn, slong target)
{
    const slong s = turn / PLAYERS;
    return turn != turn_at(s, rank_holder(o)) || !needs_ranks(o, s) ||
           round_keeps_to_ranks(o, s, span_with(no_outcome, o->rank[target]));
}

static bool ranks_hold(const optimum *o, slong s)
{
    const arena *a = &o->arena;
    const slong turn = turn_at(s, rank_holder(o));
    if (!needs_ranks(o, s)) {
        return true;
    }
    if (!arena_has_choice(a, turn)) {
        return round_keeps_to_ranks(o, s, no_outcome);
    }
    const slong best = optimum_best_target(o, turn);
    for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
        if (optimum_compare(o, rank_holder(o), a->option[i], best) == 0 &&
            optimum_is_sure(o, turn, a->option[i])) {
            return true;
        }
    }
    return false;
}

/* sum += chance * the numerator at t, if that value is finite. */
static bool add_outcome(fmpq_t sum, const optimum *o, const fmpq_t chance, slong t)
{
    fmpq_t term;
    fmpq_init(term);
    fmpq_mul_fmpz(term, chance, o->values.numerators + t);
    fmpq_add(sum, sum, term);
    fmpq_clear(term);
    return !optimum_is_infinite(o, t);
}

static bool equation_holds(const optimum *o, slong s)
{
    const arena *a = &o->arena;
    bool finite = true;
    fmpq_t sum;
    fmpq_init(sum);
    if (a->stake == STAKE_DURATION ? !arena_is_end(a, s) : a->model->role[s] == STATE_CAPTURE) {
        fmpz_set(fmpq_numref(sum), o->values.denominator);
    }
    for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
        finite &= add_outcome(sum, o, a->fixed.chance + i, a->fixed.target[i]);
    }
    for (slong turn = turn_at(s, PLAYER_COP); turn < turn_at(s, PLAYERS); turn++) {
        if (arena_has_choice(a, turn)) {
            finite &= add_outcome(sum, o, a->sober + turn, optimum_best_target(o, turn));
        }
    }
    const bool holds = finite && fmpq_sgn(sum) >= 0 && fmpz_is_one(fmpq_denref(sum)) &&
                       fmpz_equal(fmpq_numref(sum), o->values.numerators + s);
    fmpq_clear(sum);
    return holds;
}

tipsy_status optimum_check(const optimum *o, context *ctx)
{
    const arena *a = &o->arena;
    for (slong s = 0; s < a->states; s++) {
        const bool valued = optimum_is_infinite(o, s) ? !arena_is_end(a, s) : equation_holds(o, s);
        if (!valued || !ranks_hold(o, s)) {
            return FAIL(ctx, TIPSY_ERROR_INTERNAL,
                        "best play failed its final check at state %s, so no value is given; "
                        "please report this command as a bug",
                        a->model->state_names.items[s]);
        }
    }
    return TIPSY_OK;
}
