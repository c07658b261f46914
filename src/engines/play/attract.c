/* Ranks states by a backward search, layer by layer. */
#include "engines/play/attract.h"

slong *ranks_from_ends(const arena *a)
{
    slong *rank = NEW_ARRAY(slong, a->states);
    for (slong s = 0; s < a->states; s++) {
        rank[s] = arena_is_end(a, s) ? 0 : UNRANKED;
    }
    return rank;
}

static bool turn_leads_below(const slong *rank, const arena *a, slong turn, pull by, slong level)
{
    bool some = false, all = true;
    for (slong i = a->first_option[turn]; i < a->first_option[turn + 1]; i++) {
        if (by.allowed == NULL || by.allowed[i]) {
            some |= rank[a->option[i]] < level;
            all &= rank[a->option[i]] < level;
        }
    }
    return some && (all || by.helps[turn % PLAYERS]);
}

static bool leads_below(const slong *rank, const arena *a, slong s, pull by, slong level)
{
    for (slong i = a->fixed.first[s]; i < a->fixed.first[s + 1]; i++) {
        if (rank[a->fixed.target[i]] < level) {
            return true;
        }
    }
    return turn_leads_below(rank, a, turn_at(s, PLAYER_COP), by, level) ||
           turn_leads_below(rank, a, turn_at(s, PLAYER_ROBBER), by, level);
}

slong attract(slong *rank, const arena *a, pull by)
{
    slong *queue = NEW_ARRAY(slong, a->states);
    slong *tried_at = NEW_ARRAY(slong, a->states);
    slong count = 0, top = 0;
    for (slong s = 0; s < a->states; s++) {
        if (rank[s] < BARRED) {
            queue[count++] = s;
            top = FLINT_MAX(top, rank[s]);
        }
    }
    for (slong next = 0; next < count; next++) {
        const slong t = queue[next];
        const slong level = FLINT_MAX(top, rank[t]) + 1;
        for (slong i = a->first_source[t]; i < a->first_source[t + 1]; i++) {
            const slong s = a->source[i];
            if (rank[s] == UNRANKED && tried_at[s] != level && leads_below(rank, a, s, by, level)) {
                rank[s] = level;
                queue[count++] = s;
            }
            tried_at[s] = level;
        }
    }
    flint_free(queue);
    flint_free(tried_at);
    return top;
}
