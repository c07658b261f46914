#include "engines/play/best.h"

#include "engines/play/ties.h"

static tipsy_status open_best(void **state, const setting *where, context *ctx)
{
    optimum *o = NEW_ARRAY(optimum, 1);
    const tipsy_status status = optimum_init(o, where->model, where->point, ctx);
    if (status != TIPSY_OK) {
        flint_free(o);
        return status;
    }
    *state = o;
    return TIPSY_OK;
}

static bool is_at_stake(const optimum *o, measure what)
{
    return o->arena.stake == STAKE_CAPTURE ? what.kind == MEASURE_C
                                           : what.kind == MEASURE_E && what.rounds == 0;
}

static tipsy_status compute_best(value *out, void *state, const task *asked, context *ctx)
{
    const optimum *o = state;
    if (!is_at_stake(o, asked->what)) {
        return ties_compute(out, o, asked, ctx);
    }
    optimum_export(out, o, asked->starts, asked->start_count, asked->decimals_only, ctx);
    return TIPSY_OK;
}

static tipsy_status matrix_best(named_matrix *out, void *state, matrix_kind kind, context *ctx)
{
    return ties_matrix(out, state, kind, ctx);
}

static void close_best(void *state)
{
    optimum_clear(state);
    flint_free(state);
}

const engine best_play_engine = {open_best, compute_best, matrix_best, close_best};
