/* Solves over rational functions, and finds where the class search behind that holds. */
#include "engines/symbolic/ending.h"
#include "engines/symbolic/primitives.h"
#include "measures/classes.h"

/* Marks the states of `among` that are no target, and that hit it maybe, or surely if `or_surely`.
 */
static bool *select_states(const state_classes *classes, slong states, const bool *among,
                           bool or_surely)
{
    bool *chosen = NEW_ARRAY(bool, states);
    for (slong s = 0; s < states; s++) {
        chosen[s] =
            among[s] && !classes->target[s] &&
            (classes->hits[s] == HITS_MAYBE || (or_surely && classes->hits[s] == HITS_SURELY));
    }
    return chosen;
}

/* A total stays finite while the unknowns can be left, and infinite while its start can reach a
 * state from which play never ends. */
static void add_provisos(symbolic_model *sym, const state_classes *classes, bool total,
                         const task *asked)
{
    const slong states = sym->chain.states;
    bool *reached = states_reached(PATTERN_OF(&sym->chain), asked, classes->target);
    bool *may_hit = select_states(classes, states, reached, true);
    if (total) {
        provisos_add_leaving(&sym->nonzero, sym, classes->unknown, classes->unknown);
        provisos_add_moving(&sym->nonzero, sym, reached);
    }
    bool *sources = select_states(classes, states, total ? classes->is_start : reached, !total);
    for (slong s = 0; s < states && total; s++) {
        may_hit[s] |= classes->target[s];
    }
    provisos_add_leaving(&sym->nonzero, sym, sources, may_hit);
    flint_free(sources);
    flint_free(may_hit);
    flint_free(reached);
}

static tipsy_status set_right_side(ratfun *b, const symbolic_chain *c, const state_classes *classes,
                                   bool total, context *ctx)
{
    for (slong s = 0; s < c->states; s++) {
        ratfun_set_si(b + s, total, c->ring);
        for (slong k = c->first[s]; k < c->first[s + 1] && classes->unknown[s]; k++) {
            if (classes->is_one[c->target[k]]) {
                TRY(ratfun_apply(b + s, EXPR_ADD, b + s, c->chance + k, c->ring, ctx));
            }
        }
    }
    return TIPSY_OK;
}

/* A stay lasts 1 / exit_rate on average. `out` may be `reward`. */
static tipsy_status earn_by_stay(ratfun *out, const ratfun *reward, const symbolic_chain *c,
                                 const bool *unknown, context *ctx)
{
    for (slong s = 0; s < c->states; s++) {
        if (unknown[s]) {
            TRY(ratfun_apply(out + s, EXPR_DIV, reward + s, c->exit_rate + s, c->ring, ctx));
        }
    }
    return TIPSY_OK;
}

tipsy_status symbolic_solve(state_vector *x, void *state, const equation *problem,
                            const task *asked, context *ctx)
{
    symbolic_model *sym = state;
    const symbolic_chain *c = &sym->chain;
    if (sym->model->uses_round) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a spinner that uses m has formulas only for G_M, P_M and E with --terms; ask "
                    "for one of those, or give the symbols values");
    }
    state_classes classes;
    state_classes_init(&classes, x, PATTERN_OF(c), c->is_end, problem, asked);
    add_provisos(sym, &classes, problem->goal == NULL, asked);
    ratfun *found = x->numbers, *b = ratfuns_new(c->states, c->ring);
    tipsy_status status = set_right_side(b, c, &classes, problem->goal == NULL, ctx);
    const ratfun *right = problem->reward ? problem->reward->numbers : b;
    if (status == TIPSY_OK && problem->goal == NULL && c->exit_rate != NULL) {
        status = earn_by_stay(b, right, c, classes.unknown, ctx);
        right = b;
    }
    if (status == TIPSY_OK) {
        status = ratfun_solve(found, SYMBOLIC_ROWS(c), classes.unknown,
                              problem->wanted == ON_THE_WAY ? classes.unknown : classes.is_start,
                              right, 1, ctx);
    }
    for (slong s = 0; s < c->states; s++) {
        if (classes.is_one[s]) {
            ratfun_set_si(found + s, 1, c->ring);
        }
    }
    ratfuns_free(b, c->states, c->ring);
    state_classes_clear(&classes);
    return status;
}

/* The visits to a recurrent state stay infinite while it can still be reached. */
static void keep_reaching(symbolic_model *sym, slong recurrent)
{
    const symbolic_chain *c = &sym->chain;
    bool *before = NEW_ARRAY(bool, c->states), *elsewhere = NEW_ARRAY(bool, c->states);
    for (slong s = 0; s < c->states; s++) {
        before[s] = s == recurrent;
        elsewhere[s] = s != recurrent;
    }
    reach_backward(before, PATTERN_OF(c), NULL);
    provisos_add_leaving(&sym->nonzero, sym, before, elsewhere);
    flint_free(before);
    flint_free(elsewhere);
}

tipsy_status symbolic_visits(ratfun *out, symbolic_model *sym, const visit_table *visits,
                             context *ctx)
{
    const symbolic_chain *c = &sym->chain;
    const slong size = visits->live.count, *live = visits->live.items;
    bool *is_live = NEW_ARRAY(bool, c->states);
    ratfun *x = ratfuns_new(c->states * size, c->ring);
    ratfun *identity = ratfuns_new(c->states * size, c->ring);
    for (slong j = 0; j < size; j++) {
        is_live[live[j]] = true;
        ratfun_set_si(identity + live[j] * size + j, 1, c->ring);
        if (!visits->transient[live[j]]) {
            keep_reaching(sym, live[j]);
        }
    }
    provisos_add_leaving(&sym->nonzero, sym, visits->transient, visits->transient);
    provisos_add_moving(&sym->nonzero, sym, is_live);
    const tipsy_status status = ratfun_solve(x, SYMBOLIC_ROWS(c), visits->transient,
                                             visits->transient, identity, size, ctx);
    for (slong at = 0; at < size * size; at++) {
        ratfun_swap(out + at, x + live[at / size] * size + at % size);
    }
    ratfuns_free(identity, c->states * size, c->ring);
    ratfuns_free(x, c->states * size, c->ring);
    flint_free(is_live);
    return status;
}
