/* From a game to its chain at one point. */
#include "model/chain.h"
#include "sources/chainfile/build.h"

static slong run_of(const game *g, slong state)
{
    return g->uses_distance ? FLINT_MAX(g->distance[state], 1) - 1 : 0;
}

/* An entry of a file that cannot be evaluated is found by its row. */
static void locate_chance(const game *g, slong chance, context *ctx)
{
    for (slong s = 0; s < g->states && g->file != NULL; s++) {
        for (slong i = g->first_move[s]; i < g->first_move[s + 1]; i++) {
            if (g->moves[i].chance == chance) {
                chain_file_locate_row(g, s, ctx);
                return;
            }
        }
    }
}

static tipsy_status evaluate_run(fmpq *out, const game *g, const binding *scope, context *ctx)
{
    TRY(game_check_spinner(g, scope, ctx));
    for (slong k = 0; k < g->chance_count; k++) {
        const tipsy_status status = expr_evaluate(&out[k], g->chances[k], scope, ctx);
        if (status != TIPSY_OK) {
            locate_chance(g, k, ctx);
            return status;
        }
    }
    return TIPSY_OK;
}

static tipsy_status evaluate_by_distance(chance_values *chances, const game *g,
                                         const binding *point, context *ctx)
{
    bool *occurs = NEW_ARRAY(bool, chances->runs);
    for (slong s = 0; s < g->states; s++) {
        occurs[run_of(g, s)] |= g->role[s] == STATE_LIVE;
    }
    fmpq_t distance;
    fmpq_init(distance);
    const binding scope = {"d", distance, point};
    tipsy_status status = TIPSY_OK;
    for (slong run = 0; run < chances->runs && status == TIPSY_OK; run++) {
        fmpq_set_si(distance, run + 1, 1);
        status = occurs[run] ? evaluate_run(chances->values + run * g->chance_count, g, &scope, ctx)
                             : TIPSY_OK;
        if (status != TIPSY_OK) {
            context_locate_error(ctx, "at distance %ld", run + 1);
        }
    }
    fmpq_clear(distance);
    flint_free(occurs);
    return status;
}

tipsy_status chance_values_init(chance_values *chances, const game *g, const binding *point,
                                context *ctx)
{
    *chances = (chance_values){.runs = 1, .chance_count = g->chance_count};
    for (slong s = 0; s < g->states; s++) {
        chances->runs = FLINT_MAX(chances->runs, run_of(g, s) + 1);
    }
    chances->values = _fmpq_vec_init(chances->runs * g->chance_count + 1);
    const tipsy_status status = g->uses_distance ? evaluate_by_distance(chances, g, point, ctx)
                                                 : evaluate_run(chances->values, g, point, ctx);
    if (status != TIPSY_OK) {
        chance_values_clear(chances);
    }
    return status;
}

void chance_values_clear(chance_values *chances)
{
    _fmpq_vec_clear(chances->values, chances->runs * chances->chance_count + 1);
}

const fmpq *chance_values_at(const chance_values *chances, const game *g, slong state)
{
    return chances->values + run_of(g, state) * g->chance_count;
}

/* A file's row that is absorbing at these values is an end, as it would be if they were typed. */
static void end_absorbing_rows(chain *c)
{
    slong kept = 0;
    slong at = 0;
    for (slong s = 0; s < c->states; s++) {
        if (c->first[s + 1] == at + 1 && c->target[at] == s) {
            c->is_end[s] = true;
            fmpq_clear(&c->chance[at++]);
        }
        for (; at < c->first[s + 1]; at++, kept++) {
            c->target[kept] = c->target[at];
            c->chance[kept] = c->chance[at];
        }
        c->first[s + 1] = kept;
    }
    c->entries = kept;
}

tipsy_status chain_init_game(chain *c, const game *g, const binding *point, context *ctx)
{
    chance_values chances;
    TRY(chance_values_init(&chances, g, point, ctx));
    fmpq_t product;
    fmpq_init(product);
    chain_init(c, g->states);
    for (slong s = 0; s < g->states; s++) {
        const fmpq *values = chance_values_at(&chances, g, s);
        for (slong i = g->first_move[s]; i < g->first_move[s + 1]; i++) {
            fmpq_mul(product, g->moves[i].weight, &values[g->moves[i].chance]);
            chain_add(c, g->moves[i].target, product);
        }
        chain_close_row(c);
    }
    fmpq_clear(product);
    chance_values_clear(&chances);
    const tipsy_status status = g->file != NULL ? chain_check_file(c, g, ctx) : TIPSY_OK;
    if (status != TIPSY_OK) {
        chain_clear(c);
    } else if (g->file != NULL && !g->ends_are_given) {
        end_absorbing_rows(c);
    }
    return status;
}
