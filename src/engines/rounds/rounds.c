/* The primitives when the chances depend on the round: exact where it can, else in balls. */
#include "engines/rounds/rounds.h"

#include "engines/rounds/summing/summing.h"

static void rounds_close(void *state)
{
    schedule_free(state);
}

static tipsy_status rounds_open(void **state, const setting *where, context *ctx)
{
    schedule *s = NULL;
    TRY(schedule_new(&s, where->model, where->point, ctx));
    *state = s;
    return TIPSY_OK;
}

static tipsy_status run_finite(value *out, const recurrence *r, slong rounds, const task *asked,
                               context *ctx)
{
    const slong states = r->schedule->states;
    fmpq *last = _fmpq_vec_init(states);
    for (slong state = 0; state < states; state++) {
        fmpq_set_si(last + state, r->goal != NULL ? r->goal[state] : !r->stop[state], 1);
    }
    const tipsy_status status =
        recurrence_run_exactly(out, r, last, rounds - r->reward, asked, ctx);
    _fmpq_vec_clear(last, states);
    return status;
}

/* Sets the values that the analysis leaves open: exactly if that is cheap, else as enclosures. */
static tipsy_status sum_rounds(value *out, tail_analysis *tail, const task *asked, context *ctx)
{
    const recurrence *r = tail->r;
    fmpq *last = _fmpq_vec_init(r->schedule->states);
    slong round = tail_exact_values(last, tail);
    for (slong i = 0; i < asked->start_count; i++) {
        round = tail->proved[asked->starts[i]] == PROVED_NOTHING ? 0 : round;
    }
    const tipsy_status status = round > 0 && recurrence_is_cheap(r, round - 1)
                                    ? recurrence_run_exactly(out, r, last, round - 1, asked, ctx)
                                    : recurrence_enclose(out, tail, asked, ctx);
    _fmpq_vec_clear(last, r->schedule->states);
    return status;
}

static tipsy_status run_for_ever(value *out, const recurrence *r, const task *asked, context *ctx)
{
    tail_analysis tail;
    TRY(tail_analysis_init(&tail, r, ctx));
    const tipsy_status status = sum_rounds(out, &tail, asked, ctx);
    for (slong i = 0; status == TIPSY_OK && i < asked->start_count; i++) {
        const proved_value known = tail.proved[asked->starts[i]];
        if (known != PROVED_FINITE && known != PROVED_NOTHING) {
            out[i].kind = known == PROVED_INFINITE ? VALUE_INFINITE : VALUE_EXACT;
            fmpq_set_si(out[i].number, known == PROVED_ONE, 1);
        }
    }
    tail_analysis_clear(&tail);
    return status;
}

static tipsy_status leave_undecided(value *out, const task *asked, context *ctx)
{
    context_note(ctx, "could neither prove nor refute that the chances are valid in every round, "
                      "so no value is proved; build them from m, powers such as 2^m, min and max");
    for (slong i = 0; i < asked->start_count; i++) {
        out[i].kind = VALUE_UNDECIDED;
    }
    return TIPSY_OK;
}

/* The ends, and the states of `also` (may be NULL). The caller frees the array. */
static bool *find_stops(const schedule *rounds, const bool *also)
{
    bool *stop = NEW_ARRAY(bool, rounds->states);
    for (slong s = 0; s < rounds->states; s++) {
        stop[s] = schedule_is_end(rounds, s) || (also != NULL && also[s]);
    }
    return stop;
}

static tipsy_status rounds_solve(state_vector *x, void *state, const equation *problem,
                                 const task *asked, context *ctx)
{
    const schedule *s = state;
    if (problem->wanted == ON_THE_WAY) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "%s is not offered when the chances depend on the round m; ask for E, C, R, "
                    "H, G_M or P_M",
                    asked->name);
    }
    if (!s->proved_valid) {
        return leave_undecided(x->values, asked, ctx);
    }
    bool *stop = find_stops(s, problem->goal);
    const recurrence r = {s, stop, problem->goal, problem->goal == NULL};
    const tipsy_status status = run_for_ever(x->values, &r, asked, ctx);
    flint_free(stop);
    return status;
}

static tipsy_status rounds_step(state_vector *x, void *state, const horizon *ahead,
                                const task *asked, context *ctx)
{
    const schedule *s = state;
    if (!s->proved_valid) {
        return leave_undecided(x->values, asked, ctx);
    }
    bool *stop = find_stops(s, NULL);
    const recurrence r = {s, stop, ahead->goal, ahead->summed};
    const tipsy_status status = run_finite(x->values, &r, ahead->rounds, asked, ctx);
    flint_free(stop);
    return status;
}

static tipsy_status rounds_matrix(named_matrix *out, void *state, const model *m, matrix_kind kind,
                                  context *ctx)
{
    (void)out;
    (void)state;
    (void)m;
    return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                "%c is not offered when the chances depend on the round m, as each round has its "
                "own matrix; write a number in place of m",
                (char)kind);
}

const engine series_engine = {rounds_open, rounds_close,  rounds_solve,
                              rounds_step, rounds_matrix, NULL};
