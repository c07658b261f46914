#include "engines/rounds/tail_bounds.h"

#include <string.h>

/* Makes `marked` hold all that lead into it late, and gives this fate to the bounded states that
 * can reach it from round 1, or to those that cannot. */
static tipsy_status assign(outlook *o, bool *marked, bool if_reached, fate verdict, context *ctx)
{
    const schedule *s = o->r->rounds;
    const pattern moves = {o->late.nodes, o->late.first, o->late.target};
    reach_backward(marked, moves, NULL);
    bool *early = NEW_ARRAY(bool, o->late.nodes);
    memcpy(early, marked, (size_t)o->late.nodes);
    const tipsy_status status = late_rewind(early, o->r, ctx);
    for (slong state = 0; state < s->states; state++) {
        if (o->fates[state] == FATE_BOUNDED && early[late_offset(s, 1) + state] == if_reached) {
            o->fates[state] = verdict;
        }
    }
    flint_free(early);
    return status;
}

static bool is_stop(const outlook *o, slong node)
{
    return o->r->stop[node % o->r->rounds->states];
}

static bool any_bounded(const outlook *o)
{
    for (slong state = 0; state < o->r->rounds->states; state++) {
        if (o->fates[state] == FATE_BOUNDED) {
            return true;
        }
    }
    return false;
}

/* Builds the limit chain on the open nodes, in place of an earlier one. */
static tipsy_status build_limit(outlook *o, context *ctx)
{
    if (o->has_limit) {
        limit_chain_clear(&o->limit);
    }
    o->has_limit = any_bounded(o) && limit_chain_fits(&o->late, o->open);
    return o->has_limit ? limit_chain_init(&o->limit, &o->late, o->open, ctx) : TIPSY_OK;
}

static tipsy_status expand(outlook *o, context *ctx)
{
    o->has_expansion = o->has_limit;
    if (o->has_expansion) {
        TRY(expansion_init(&o->w, &o->limit, o->won, ctx));
        residual_init(&o->rho, &o->w, o->w.order);
    }
    return TIPSY_OK;
}

/* Gives up the nodes that lead to a marked one, and opens the others. */
static tipsy_status exclude(outlook *o, bool *marked, fate verdict, context *ctx)
{
    TRY(assign(o, marked, true, verdict, ctx));
    for (slong x = 0; x < o->late.nodes; x++) {
        o->open[x] = !marked[x] && !is_stop(o, x);
    }
    return build_limit(o, ctx);
}

/* `lost` comes in empty. */
static tipsy_status foresee_length(outlook *o, bool *lost, context *ctx)
{
    memcpy(lost, o->late.trapped, (size_t)o->late.nodes);
    TRY(exclude(o, lost, FATE_INFINITE, ctx));
    if (!limit_chain_fits(&o->late, o->open)) {
        for (slong i = 0; i < o->late.roots.count; i++) {
            lost[o->late.roots.items[i]] = true;
        }
        TRY(exclude(o, lost, FATE_UNKNOWN, ctx));
    } else if (o->has_limit && limit_chain_mark_slow(lost, &o->limit)) {
        TRY(exclude(o, lost, FATE_INFINITE, ctx));
    }
    TRY(expand(o, ctx));
    if (any_bounded(o)) {
        (o->has_expansion ? outlook_find_ceiling : outlook_ceiling_from_floors)(o);
    }
    for (slong state = 0; state < o->r->rounds->states && mag_is_inf(o->ceiling); state++) {
        o->fates[state] = o->fates[state] == FATE_BOUNDED ? FATE_UNKNOWN : o->fates[state];
    }
    return TIPSY_OK;
}

static tipsy_status foresee_chance(outlook *o, bool *may_miss, context *ctx)
{
    bool *may_hit = o->open;
    for (slong x = 0; x < o->late.nodes; x++) {
        may_hit[x] = o->r->goal[x % o->r->rounds->states];
        may_miss[x] = o->late.trapped[x] || (is_stop(o, x) && !may_hit[x]);
    }
    TRY(assign(o, may_hit, false, FATE_ZERO, ctx));
    TRY(assign(o, may_miss, false, FATE_ONE, ctx));
    for (slong x = 0; x < o->late.nodes; x++) {
        o->won[x] = !may_miss[x];
        o->open[x] = may_hit[x] && may_miss[x];
    }
    TRY(build_limit(o, ctx));
    return expand(o, ctx);
}

tipsy_status outlook_init(outlook *o, const recurrence *r, context *ctx)
{
    const slong states = r->rounds->states;
    *o = (outlook){.r = r, .fates = NEW_ARRAY(fate, states), .has_late = r->rounds->closed};
    mag_init(o->ceiling);
    mag_one(o->ceiling);
    for (slong state = 0; state < states; state++) {
        if (r->stop[state]) {
            o->fates[state] = r->goal != NULL && r->goal[state] ? FATE_ONE : FATE_ZERO;
        }
    }
    if (!o->has_late) {
        outlook_from_ranges(o);
        return TIPSY_OK;
    }
    late_chain_init(&o->late, r);
    o->open = NEW_ARRAY(bool, o->late.nodes);
    o->won = NEW_ARRAY(bool, o->late.nodes);
    bool *scratch = NEW_ARRAY(bool, o->late.nodes);
    const tipsy_status status = (r->reward ? foresee_length : foresee_chance)(o, scratch, ctx);
    flint_free(scratch);
    return status;
}

slong outlook_time_scale(const outlook *o)
{
    slong bits = 0;
    for (slong x = 0; o->has_limit && x < o->late.nodes; x++) {
        const fmpq *wait = o->limit.waits + x;
        const slong size =
            (slong)fmpz_bits(fmpq_numref(wait)) - (slong)fmpz_bits(fmpq_denref(wait));
        bits = FLINT_MAX(bits, size);
    }
    return bits;
}

void outlook_clear(outlook *o)
{
    residual_clear(&o->rho);
    if (o->has_expansion) {
        expansion_clear(&o->w);
    }
    if (o->has_limit) {
        limit_chain_clear(&o->limit);
    }
    if (o->has_late) {
        late_chain_clear(&o->late);
    }
    flint_free(o->open);
    flint_free(o->won);
    flint_free(o->fates);
    mag_clear(o->ceiling);
}
