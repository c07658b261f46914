/* Decides from which starts a value is 0, 1 or infinite, and expands the rest. docs/series.md has
 * the proofs. */
#include "engines/rounds/tail/analysis.h"

#include <string.h>

#define LIMIT_UPPER_BITS (WORD(1) << 30) /* of a bound on E, which is written out as a fraction */

static bool *copy_marks(const tail_analysis *tail, const bool *marks)
{
    const slong nodes = tail->eventual->nodes;
    return memcpy(POOL_ARRAY(tail->r->memory, bool, nodes), marks, (size_t)nodes);
}

/* Makes `marked` hold all that lead into it late, and gives this verdict to the finite states that
 * can reach it from round 1, or to those that cannot. */
static tipsy_status assign(tail_analysis *tail, bool *marked, bool if_reached, proved_value verdict,
                           context *ctx)
{
    const schedule *s = tail->r->schedule;
    const eventual_chain *eventual = tail->eventual;
    reach_backward(marked, (pattern){eventual->nodes, eventual->first, eventual->target}, NULL);
    bool *early = copy_marks(tail, marked);
    if (s->has_closed_forms) {
        TRY(reach_from_first_round(early, tail->r, ctx));
    }
    for (slong state = 0; state < s->states; state++) {
        if (tail->proved[state] == PROVED_FINITE &&
            early[eventual_offset(s, 1) + state] == if_reached) {
            tail->proved[state] = verdict;
        }
    }
    return TIPSY_OK;
}

static bool any_finite(const tail_analysis *tail)
{
    for (slong state = 0; state < tail->r->schedule->states; state++) {
        if (tail->proved[state] == PROVED_FINITE) {
            return true;
        }
    }
    return false;
}

/* Builds the limit chain on the open nodes, in place of an earlier one, if needed and it fits. */
static tipsy_status build_limit(tail_analysis *tail, context *ctx)
{
    tail->limit = NULL;
    const bool wanted = tail->r->schedule->has_closed_forms && any_finite(tail);
    return wanted ? limit_chain_solve(&tail->limit, tail->eventual, tail->open, ctx) : TIPSY_OK;
}

static tipsy_status expand(tail_analysis *tail, const bool *may_miss, context *ctx)
{
    if (tail->limit != NULL) {
        TRY(expansion_begin(&tail->w, tail->limit, may_miss, ctx));
        residual_set(&tail->rho, tail->w, tail->w->order);
    }
    return TIPSY_OK;
}

/* Gives up the nodes that lead to a marked one, and opens the others. */
static tipsy_status exclude(tail_analysis *tail, bool *marked, proved_value verdict, context *ctx)
{
    TRY(assign(tail, marked, true, verdict, ctx));
    for (slong x = 0; x < tail->eventual->nodes; x++) {
        tail->open[x] = !marked[x] && !tail->eventual->stop[x];
    }
    return build_limit(tail, ctx);
}

/* Without an upper bound that can be written out, no E counts as finite. */
static void drop_unbounded(tail_analysis *tail)
{
    if (mag_cmp_2exp_si(tail->upper_bound, LIMIT_UPPER_BITS) <= 0) {
        return;
    }
    mag_inf(tail->upper_bound);
    for (slong state = 0; state < tail->r->schedule->states; state++) {
        if (tail->proved[state] == PROVED_FINITE) {
            tail->proved[state] = PROVED_NOTHING;
        }
    }
}

/* `lost` comes in as the trap. */
static tipsy_status analyse_length(tail_analysis *tail, bool *lost, context *ctx)
{
    if (!tail->r->schedule->has_closed_forms) {
        return exclude(tail, lost, PROVED_NOTHING, ctx);
    }
    TRY(exclude(tail, lost, PROVED_INFINITE, ctx));
    if (tail->limit == NULL && any_finite(tail)) { /* it does not fit, but may without classes */
        for (slong x = 0; x < tail->eventual->nodes; x++) {
            lost[x] |= tail->eventual->root[x];
        }
        TRY(exclude(tail, lost, PROVED_NOTHING, ctx));
    } else if (tail->limit != NULL && limit_chain_mark_slow(lost, tail->limit)) {
        TRY(exclude(tail, lost, PROVED_INFINITE, ctx));
    }
    TRY(expand(tail, NULL, ctx));
    if (any_finite(tail)) {
        (tail->w != NULL ? tail_bound_by_residual : tail_bound_by_ending)(tail);
    }
    return TIPSY_OK;
}

/* `may_miss` comes in as the trap. */
static tipsy_status analyse_chance(tail_analysis *tail, bool *may_miss, context *ctx)
{
    bool *may_hit = tail->open;
    for (slong x = 0; x < tail->eventual->nodes; x++) {
        may_hit[x] = tail->r->goal[x % tail->r->schedule->states];
        may_miss[x] |= tail->eventual->stop[x] && !may_hit[x];
    }
    TRY(assign(tail, may_hit, false, PROVED_ZERO, ctx));
    TRY(assign(tail, may_miss, false, PROVED_ONE, ctx));
    for (slong x = 0; x < tail->eventual->nodes; x++) {
        tail->open[x] = may_hit[x] && may_miss[x];
    }
    TRY(build_limit(tail, ctx));
    return expand(tail, may_miss, ctx);
}

static void clear_analysis(void *object)
{
    tail_analysis *tail = object;
    residual_clear(&tail->rho);
    mag_clear(tail->upper_bound);
}

tipsy_status tail_analyse(tail_analysis **out, const recurrence *r, context *ctx)
{
    tail_analysis *tail = *out = pool_objects(r->memory, 1, sizeof *tail, clear_analysis);
    *tail = (tail_analysis){.r = r, .eventual = eventual_chain_of(r)};
    tail->proved = POOL_ARRAY(r->memory, proved_value, r->schedule->states);
    tail->open = POOL_ARRAY(r->memory, bool, tail->eventual->nodes);
    mag_init(tail->upper_bound);
    mag_one(tail->upper_bound);
    for (slong state = 0; state < r->schedule->states; state++) {
        if (r->stop[state]) {
            tail->proved[state] = r->goal != NULL && r->goal[state] ? PROVED_ONE : PROVED_ZERO;
        }
    }
    if (!r->schedule->has_closed_forms) {
        tail_bound_by_ending(tail);
    }
    bool *trap = copy_marks(tail, tail->eventual->trapped);
    TRY((r->reward ? analyse_length : analyse_chance)(tail, trap, ctx));
    drop_unbounded(tail);
    return TIPSY_OK;
}
