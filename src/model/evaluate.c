/* From a game to its chain at one point. */
#include "model/chain.h"
#include "model/row_check.h"

static slong run_of(const model *m, slong state)
{
    return m->uses_distance ? FLINT_MAX(m->distance[state], 1) - 1 : 0;
}

/* An entry of a file that cannot be evaluated is found by its row. */
static void locate_chance(const model *m, slong chance, context *ctx)
{
    for (slong s = 0; s < m->states && m->checks_rows; s++) {
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            if (m->moves[i].chance == chance) {
                model_locate_row(m, s, ctx);
                return;
            }
        }
    }
}

static tipsy_status evaluate_run(fmpq *out, const model *m, const binding *scope, context *ctx)
{
    TRY(model_check_guards(m, scope, ctx));
    for (slong k = 0; k < m->chance_count; k++) {
        const tipsy_status status = expr_evaluate(&out[k], m->chances[k], scope, ctx);
        if (status != TIPSY_OK) {
            locate_chance(m, k, ctx);
            return status;
        }
    }
    return TIPSY_OK;
}

static tipsy_status evaluate_by_distance(chance_values *chances, const model *m,
                                         const binding *point, context *ctx)
{
    bool *occurs = NEW_ARRAY(bool, chances->runs);
    for (slong s = 0; s < m->states; s++) {
        occurs[run_of(m, s)] |= m->role[s] == STATE_LIVE;
    }
    fmpq_t distance;
    fmpq_init(distance);
    const binding scope = {"d", distance, point};
    tipsy_status status = TIPSY_OK;
    for (slong run = 0; run < chances->runs && status == TIPSY_OK; run++) {
        fmpq_set_si(distance, run + 1, 1);
        status = occurs[run] ? evaluate_run(chances->values + run * m->chance_count, m, &scope, ctx)
                             : TIPSY_OK;
        if (status != TIPSY_OK) {
            context_locate_error(ctx, "at distance %ld", run + 1);
        }
    }
    fmpq_clear(distance);
    flint_free(occurs);
    return status;
}

tipsy_status chance_values_init(chance_values *chances, const model *m, const binding *point,
                                context *ctx)
{
    *chances = (chance_values){.runs = 1, .chance_count = m->chance_count};
    for (slong s = 0; s < m->states; s++) {
        chances->runs = FLINT_MAX(chances->runs, run_of(m, s) + 1);
    }
    chances->values = _fmpq_vec_init(chances->runs * m->chance_count + 1);
    const tipsy_status status = m->uses_distance ? evaluate_by_distance(chances, m, point, ctx)
                                                 : evaluate_run(chances->values, m, point, ctx);
    if (status != TIPSY_OK) {
        chance_values_clear(chances);
    }
    return status;
}

void chance_values_clear(chance_values *chances)
{
    _fmpq_vec_clear(chances->values, chances->runs * chances->chance_count + 1);
}

const fmpq *chance_values_at(const chance_values *chances, const model *m, slong state)
{
    return chances->values + run_of(m, state) * m->chance_count;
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

tipsy_status chain_init_model(chain *c, const model *m, const binding *point, context *ctx)
{
    chance_values chances;
    TRY(chance_values_init(&chances, m, point, ctx));
    fmpq_t product;
    fmpq_init(product);
    chain_init(c, m->states);
    for (slong s = 0; s < m->states; s++) {
        const fmpq *values = chance_values_at(&chances, m, s);
        for (slong i = m->first_move[s]; i < m->first_move[s + 1]; i++) {
            fmpq_mul(product, m->moves[i].weight, &values[m->moves[i].chance]);
            chain_add(c, m->moves[i].target, product);
        }
        chain_close_row(c);
    }
    fmpq_clear(product);
    chance_values_clear(&chances);
    const tipsy_status status =
        m->checks_rows && !model_is_numeric(m)
            ? model_check_rows(m, (numeric_rows){c->first, c->target, c->chance}, ctx)
            : TIPSY_OK;
    if (status != TIPSY_OK) {
        chain_clear(c);
    } else if (m->absorbing_rows_end) {
        end_absorbing_rows(c);
    }
    return status;
}
