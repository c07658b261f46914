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
    fmpq *last = pool_fmpq(r->memory, r->schedule->states);
    for (slong state = 0; state < r->schedule->states; state++) {
        fmpq_set_si(last + state, r->goal != NULL ? r->goal[state] : !r->stop[state], 1);
    }
    return recurrence_run_exactly(out, r, last, rounds - r->reward, asked, ctx);
}

/* The values that the analysis leaves open are exact if that is cheap, and else enclosed. */
static tipsy_status run_for_ever(value *out, const recurrence *r, const task *asked, context *ctx)
{
    tail_analysis *tail = NULL;
    TRY(tail_analyse(&tail, r, ctx));
    fmpq *last = pool_fmpq(r->memory, r->schedule->states);
    const slong round = tail_exact_values(last, tail);
    bool exact = round > 0;
    for (slong i = 0; i < asked->start_count; i++) {
        exact = exact && tail->proved[asked->starts[i]] != PROVED_NOTHING;
    }
    TRY(exact && recurrence_is_cheap(r, round - 1)
            ? recurrence_run_exactly(out, r, last, round - 1, asked, ctx)
            : recurrence_enclose(out, tail, asked, ctx));
    for (slong i = 0; i < asked->start_count; i++) {
        const proved_value known = tail->proved[asked->starts[i]];
        if (known != PROVED_FINITE && known != PROVED_NOTHING) {
            out[i].kind = known == PROVED_INFINITE ? VALUE_INFINITE : VALUE_EXACT;
            fmpq_set_si(out[i].number, known == PROVED_ONE, 1);
        }
    }
    return TIPSY_OK;
}

/* With no rounds `ahead`, play goes on for ever, and stops at the goal too. */
static tipsy_status run(value *out, const schedule *s, const bool *goal, const horizon *ahead,
                        const task *asked, context *ctx)
{
    if (!s->proved_valid) {
        context_note(ctx,
                     "could neither prove nor refute that the chances are valid in every round, "
                     "so no value is proved; build them from m, powers such as 2^m, min and max");
        for (slong i = 0; i < asked->start_count; i++) {
            out[i].kind = VALUE_UNDECIDED;
        }
        return TIPSY_OK;
    }
    memory_pool memory = {0};
    bool *stop = POOL_ARRAY(&memory, bool, s->states);
    for (slong state = 0; state < s->states; state++) {
        stop[state] = schedule_is_end(s, state) || (ahead == NULL && goal != NULL && goal[state]);
    }
    const recurrence r = {s, stop, goal, ahead != NULL ? ahead->summed : goal == NULL, &memory};
    const tipsy_status status = ahead != NULL ? run_finite(out, &r, ahead->rounds, asked, ctx)
                                              : run_for_ever(out, &r, asked, ctx);
    pool_clear(&memory);
    return status;
}

static tipsy_status rounds_solve(state_vector *x, void *state, const equation *problem,
                                 const task *asked, context *ctx)
{
    if (problem->wanted == ON_THE_WAY) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "%s is not offered when the chances depend on the round m; ask for E, C, R, "
                    "H, G_M or P_M",
                    asked->name);
    }
    return run(x->values, state, problem->goal, NULL, asked, ctx);
}

static tipsy_status rounds_step(state_vector *x, void *state, const horizon *ahead,
                                const task *asked, context *ctx)
{
    return run(x->values, state, ahead->goal, ahead, asked, ctx);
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

const engine rounds_engine = {rounds_open, rounds_close,  rounds_solve,
                              rounds_step, rounds_matrix, NULL};
