#include "query/starts.h"

#include <string.h>

static void add_live_positions(index_list *positions, const game *g)
{
    const slong count = g->naming->count(g);
    for (slong position = 0; position < count; position++) {
        if (g->role[g->naming->state(g, position)] == STATE_LIVE) {
            index_list_push(positions, position);
        }
    }
}

static tipsy_status add_named(index_list *positions, const game *g, const name_table *names,
                              context *ctx)
{
    for (slong i = 0; i < names->count; i++) {
        if (g->family != FAMILY_CHAIN &&
            strcmp(names->items[i], "d") == 0) { /* E(d), as papers write it */
            add_live_positions(positions, g);
        } else {
            TRY(g->naming->find(positions, g, names->items[i], ctx));
        }
    }
    return TIPSY_OK;
}

static void drop_repeats(index_list *positions, const game *g)
{
    bool *seen = NEW_ARRAY(bool, g->naming->count(g));
    slong kept = 0;
    for (slong i = 0; i < positions->count; i++) {
        const slong position = positions->items[i];
        if (!seen[position]) {
            positions->items[kept++] = position;
        }
        seen[position] = true;
    }
    positions->count = kept;
    flint_free(seen);
}

tipsy_status start_set_init(start_set *starts, const game *g, const request *asked, context *ctx)
{
    *starts = (start_set){.slot = NEW_ARRAY(slong, g->states)};
    if (asked->everywhere && g->rules->from.count == 0) {
        add_live_positions(&starts->positions, g);
    }
    TRY(add_named(&starts->positions, g, &asked->starts, ctx));
    if (asked->everywhere) {
        TRY(add_named(&starts->positions, g, &g->rules->from, ctx));
    }
    drop_repeats(&starts->positions, g);
    for (slong i = 0; i < starts->positions.count; i++) {
        const slong state = g->naming->state(g, starts->positions.items[i]);
        if (starts->slot[state] == 0) {
            index_list_push(&starts->states, state);
            starts->slot[state] = starts->states.count;
        }
    }
    return TIPSY_OK;
}

void start_set_clear(start_set *starts)
{
    index_list_clear(&starts->positions);
    index_list_clear(&starts->states);
    flint_free(starts->slot);
}

slong start_set_slot(const start_set *starts, const game *g, slong i)
{
    return starts->slot[g->naming->state(g, starts->positions.items[i])] - 1;
}
