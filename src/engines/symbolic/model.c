/* From a game to its chain over rational functions. */
#include "engines/symbolic/model.h"

#include <stdlib.h>

#include "sources/chainfile/build.h"
#include "engines/symbolic/chances.h"

#define LIMIT_SYMBOLIC_MOVES WORD(500000)

void symbolic_chain_clear(symbolic_chain *c)
{
    ratfuns_free(c->chance, c->first[c->states], c->ring);
    ratfuns_free(c->parts, c->part_count, c->ring);
    flint_free(c->first);
    flint_free(c->target);
    flint_free(c->is_end);
}

static int by_target(const void *a, const void *b)
{
    const game_move *left = *(const game_move *const *)a;
    const game_move *right = *(const game_move *const *)b;
    if (left->target != right->target) {
        return left->target < right->target ? -1 : 1;
    }
    return (left > right) - (left < right);
}

/* Appends the row of `state`. first[states] counts the entries so far. */
static tipsy_status add_row(symbolic_chain *c, const game *g, slong state, context *ctx)
{
    const slong count = g->first_move[state + 1] - g->first_move[state];
    const game_move **moves = NEW_ARRAY(const game_move *, count);
    for (slong i = 0; i < count; i++) {
        moves[i] = g->moves + g->first_move[state] + i;
    }
    qsort(moves, (size_t)count, sizeof *moves, by_target);
    const ratfun *run = c->parts + symbolic_run_start(g, state);
    ratfun *sum = ratfuns_new(2, c->ring);
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; i < count && status == TIPSY_OK; i++) {
        ratfun_mul_fmpq(sum + 1, run + moves[i]->chance, moves[i]->weight, c->ring);
        status = ratfun_apply(sum, EXPR_ADD, sum, sum + 1, c->ring, ctx);
        const bool last = i + 1 == count || moves[i + 1]->target != moves[i]->target;
        if (last && !ratfun_is_zero(sum, c->ring)) {
            const slong entry = c->first[c->states]++;
            c->target[entry] = moves[i]->target;
            ratfun_init(c->chance + entry, c->ring);
            ratfun_swap(c->chance + entry, sum);
        }
    }
    ratfuns_free(sum, 2, c->ring);
    flint_free(moves);
    return status;
}

/* A file's row must sum to 1, and is an end if it is empty, or absorbing in a file that lists no
 * ends. */
static tipsy_status close_file_row(symbolic_chain *c, const game *g, slong state, context *ctx)
{
    const slong start = c->first[state];
    const slong count = c->first[c->states] - start;
    const tipsy_status status =
        count > 0 ? symbolic_check_row(c->chance + start, count, c->ring, ctx) : TIPSY_OK;
    if (status != TIPSY_OK) {
        chain_file_locate_row(g, state, ctx);
    } else if (count == 1 && c->target[start] == state && !g->ends_are_given) {
        ratfun_clear(c->chance + --c->first[c->states], c->ring);
    }
    return status;
}

tipsy_status symbolic_chain_init(symbolic_chain *c, provisos *defined, const symbolic_model *model,
                                 slong round, bool tied, context *ctx)
{
    const game *g = model->game;
    *c = (symbolic_chain){.ring = model->ring,
                          .states = g->states,
                          .first = NEW_ARRAY(slong, g->states + 1),
                          .target = NEW_ARRAY(slong, g->move_count),
                          .chance = NEW_ARRAY(ratfun, g->move_count),
                          .is_end = NEW_ARRAY(bool, g->states)};
    tipsy_status status = symbolic_read_chances(c, defined, model, round, tied, ctx);
    for (slong s = 0; s < g->states && status == TIPSY_OK; s++) {
        c->first[s] = c->first[g->states];
        status = add_row(c, g, s, ctx);
        if (status == TIPSY_OK && g->file != NULL) {
            status = close_file_row(c, g, s, ctx);
        }
        c->is_end[s] = c->first[s] == c->first[g->states];
    }
    if (status != TIPSY_OK) {
        symbolic_chain_clear(c);
    }
    return status;
}

tipsy_status symbolic_model_init(symbolic_model *model, const game *g, const binding *point,
                                 const ratfun_ring *ring, context *ctx)
{
    if (g->move_count > LIMIT_SYMBOLIC_MOVES) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "the game has %ld moves, past the limit of %ld for symbols; take a smaller "
                    "game, or sweep the names instead",
                    g->move_count, LIMIT_SYMBOLIC_MOVES);
    }
    *model = (symbolic_model){
        .game = g, .point = point, .ring = ring, .eliminated = -1, .defined = {.ring = ring}};
    ratfun_init(&model->replacement, ring);
    tipsy_status status = symbolic_tie_symbols(model, ctx);
    if (status == TIPSY_OK) {
        status = symbolic_chain_init(&model->chain, &model->defined, model, 1, true, ctx);
    }
    if (status != TIPSY_OK) {
        provisos_clear(&model->defined);
        ratfun_clear(&model->replacement, ring);
    }
    return status;
}

void symbolic_model_clear(symbolic_model *model)
{
    symbolic_chain_clear(&model->chain);
    provisos_clear(&model->defined);
    ratfun_clear(&model->replacement, model->ring);
}

void symbolic_values_init(symbolic_values *values, const symbolic_model *model, slong count)
{
    *values = (symbolic_values){.count = count,
                                .values = ratfuns_new(count, model->ring),
                                .infinite = NEW_ARRAY(bool, count),
                                .nonzero = {.ring = model->ring}};
    for (slong i = 0; i < model->defined.count; i++) {
        provisos_add(&values->nonzero, model->defined.polys + i);
    }
}

void symbolic_values_clear(symbolic_values *values)
{
    ratfuns_free(values->values, values->count, values->nonzero.ring);
    flint_free(values->infinite);
    provisos_clear(&values->nonzero);
}
