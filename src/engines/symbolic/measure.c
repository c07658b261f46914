/* The measures that solve a system: E, Var, C, R and H. Graph search settles the rest first. */
#include "base/reach.h"
#include "engines/symbolic/ending.h"
#include "engines/symbolic/rounds.h"
#include "linalg/polynomial/system.h"

typedef struct {
    const symbolic_model *sym;
    const symbolic_chain *chain;
    provisos *nonzero;
    const bool *goal; /* the ends, for E and Var */
    /* Each of size states. */
    hitting *classes;
    bool *is_start;
    bool *reached; /* from the starts, before the goal */
    bool *unknown;
    ratfun *x, *right;
} job;

/* Marks the states of `among` that are no goal, and whose class is in [least, most]. */
static bool *select_states(const job *j, const bool *among, hitting least, hitting most)
{
    bool *chosen = NEW_ARRAY(bool, j->chain->states);
    for (slong s = 0; s < j->chain->states; s++) {
        chosen[s] = among[s] && !j->goal[s] && j->classes[s] >= least && j->classes[s] <= most;
    }
    return chosen;
}

static tipsy_status solve_hitting(job *j, context *ctx)
{
    const symbolic_chain *c = j->chain;
    bool *passing = select_states(j, j->reached, HITS_MAYBE, HITS_SURELY);
    provisos_add_leaving(j->nonzero, j->sym, passing, passing);
    flint_free(passing);
    j->unknown = select_states(j, j->reached, HITS_MAYBE, HITS_MAYBE);
    for (slong s = 0; s < c->states; s++) {
        for (slong k = c->first[s]; k < c->first[s + 1] && j->unknown[s]; k++) {
            if (j->classes[c->target[k]] == HITS_SURELY) {
                TRY(ratfun_apply(j->right + s, EXPR_ADD, j->right + s, c->chance + k, c->ring,
                                 ctx));
            }
        }
        ratfun_set_si(j->x + s, j->classes[s] == HITS_SURELY, c->ring);
    }
    return ratfun_solve(j->x, SYMBOLIC_ROWS(c), j->unknown, j->is_start, j->right, 1, ctx);
}

/* A length stays infinite while its start can reach a state from which the game never ends. */
static void keep_infinite(const job *j)
{
    bool *risky = select_states(j, j->is_start, HITS_MAYBE, HITS_MAYBE);
    bool *may_end = select_states(j, j->reached, HITS_MAYBE, HITS_SURELY);
    for (slong s = 0; s < j->chain->states; s++) {
        may_end[s] |= j->goal[s];
    }
    provisos_add_leaving(j->nonzero, j->sym, risky, may_end);
    flint_free(may_end);
    flint_free(risky);
}

static tipsy_status solve_length(job *j, bool everywhere, context *ctx)
{
    const symbolic_chain *c = j->chain;
    bool *after_sure_starts = select_states(j, j->is_start, HITS_SURELY, HITS_SURELY);
    reach_forward(after_sure_starts, PATTERN_OF(c), NULL);
    j->unknown = select_states(j, after_sure_starts, HITS_SURELY, HITS_SURELY);
    flint_free(after_sure_starts);
    provisos_add_leaving(j->nonzero, j->sym, j->unknown, j->unknown);
    provisos_add_moving(j->nonzero, j->sym, j->reached);
    keep_infinite(j);
    for (slong s = 0; s < c->states; s++) {
        ratfun_set_si(j->right + s, 1, c->ring);
    }
    return ratfun_solve(j->x, SYMBOLIC_ROWS(c), j->unknown, everywhere ? j->unknown : j->is_start,
                        j->right, 1, ctx);
}

/* The second moment S satisfies S = T S + 2E - 1, and Var = S - E^2. */
static tipsy_status solve_variance(job *j, context *ctx)
{
    const symbolic_chain *c = j->chain;
    const ratfun_ring *ring = c->ring;
    TRY(solve_length(j, true, ctx));
    for (slong s = 0; s < c->states; s++) {
        ratfun_sub(j->right + s, j->x + s, j->right + s, ring);
        ratfun_add(j->right + s, j->right + s, j->x + s, ring);
    }
    ratfun *moment = ratfuns_new(c->states, ring);
    tipsy_status status =
        ratfun_solve(moment, SYMBOLIC_ROWS(c), j->unknown, j->is_start, j->right, 1, ctx);
    for (slong s = 0; s < c->states && status == TIPSY_OK; s++) {
        if (j->is_start[s]) {
            status = ratfun_pow(j->x + s, j->x + s, 2, ring, ctx);
        }
        if (j->is_start[s] && status == TIPSY_OK) {
            status = ratfun_apply(j->x + s, EXPR_SUB, moment + s, j->x + s, ring, ctx);
        }
    }
    ratfuns_free(moment, c->states, ring);
    return status;
}

static tipsy_status solve_measure(symbolic_values *out, const symbolic_model *sym,
                                  measure_kind kind, const bool *goal, const slong *starts,
                                  context *ctx)
{
    const symbolic_chain *c = &sym->chain;
    const bool length = kind == MEASURE_E || kind == MEASURE_VAR;
    job j = {.sym = sym,
             .chain = c,
             .nonzero = &out->nonzero,
             .goal = length ? c->is_end : goal,
             .is_start = NEW_ARRAY(bool, c->states),
             .reached = NEW_ARRAY(bool, c->states),
             .x = ratfuns_new(c->states, c->ring),
             .right = ratfuns_new(c->states, c->ring)};
    j.classes = reach_classify(PATTERN_OF(c), j.goal);
    for (slong i = 0; i < out->count; i++) {
        j.is_start[starts[i]] = j.reached[starts[i]] = true;
    }
    reach_forward(j.reached, PATTERN_OF(c), j.goal);
    const tipsy_status status = kind == MEASURE_VAR ? solve_variance(&j, ctx)
                                : length            ? solve_length(&j, false, ctx)
                                                    : solve_hitting(&j, ctx);
    for (slong i = 0; i < out->count; i++) {
        ratfun_set(out->values + i, j.x + starts[i], c->ring);
        out->infinite[i] = length && j.classes[starts[i]] != HITS_SURELY;
    }
    ratfuns_free(j.x, c->states, c->ring);
    ratfuns_free(j.right, c->states, c->ring);
    flint_free(j.classes);
    flint_free(j.is_start);
    flint_free(j.reached);
    flint_free(j.unknown);
    return status;
}

tipsy_status symbolic_measure(symbolic_values *out, const symbolic_model *sym, measure what,
                              const bool *goal, const slong *starts, slong start_count,
                              context *ctx)
{
    const bool by_rounds = what.kind == MEASURE_G || what.kind == MEASURE_P || what.rounds > 0;
    if (!by_rounds && sym->model->uses_round) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a spinner that uses m has formulas only for G_M, P_M and E with --terms; ask "
                    "for one of those, or give the symbols values");
    }
    symbolic_values_init(out, sym, start_count);
    const tipsy_status status = by_rounds ? symbolic_play_rounds(out, sym, what, goal, starts, ctx)
                                          : solve_measure(out, sym, what.kind, goal, starts, ctx);
    if (status != TIPSY_OK) {
        symbolic_values_clear(out);
    }
    return status;
}
