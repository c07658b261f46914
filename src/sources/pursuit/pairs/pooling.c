#include "sources/pursuit/pairs/pooling.h"

_Static_assert((int)SPINNER_CHANCES == (int)MOVE_KINDS, "each chance is a kind of move");

static bool is_number(const expr *chance)
{
    return chance->kind == EXPR_NUMBER;
}

/* Whether the numbers among the chances lie in [0,1] and have a small common denominator. */
static bool find_denominator(ulong *common, const game *g)
{
    *common = 1;
    for (slong k = 0; k < MOVE_KINDS; k++) {
        if (!is_number(g->chances[k])) {
            continue;
        }
        const fmpq *value = g->chances[k]->number;
        if (fmpq_sgn(value) < 0 || fmpq_cmp_ui(value, 1) > 0 ||
            fmpz_cmp_ui(fmpq_denref(value), LUMP_MOST_FACTOR) > 0) {
            return false;
        }
        const ulong denominator = fmpz_get_ui(fmpq_denref(value));
        *common *= denominator / n_gcd(*common, denominator);
    }
    return *common <= LUMP_MOST_FACTOR;
}

move_pooling pairs_pooling(const game *g)
{
    move_pooling pooling = {.pool = {0, 1, 2, 3}, .factor = {1, 1, 1, 1}};
    if (g->rules->cop_best || g->rules->robber_best) {
        return pooling;
    }
    ulong common;
    const bool in_ratio = find_denominator(&common, g);
    for (slong k = 0; k < MOVE_KINDS; k++) {
        const expr *chance = g->chances[k];
        const bool scaled = in_ratio && is_number(chance);
        for (slong j = 0; j < k; j++) {
            if (scaled ? is_number(g->chances[j]) : expr_equal(chance, g->chances[j])) {
                pooling.pool[k] = pooling.pool[j];
            }
        }
        if (scaled) {
            pooling.factor[k] = common / fmpz_get_ui(fmpq_denref(chance->number)) *
                                fmpz_get_ui(fmpq_numref(chance->number));
        } else if (is_number(chance) && fmpq_is_zero(chance->number)) {
            pooling.factor[k] = 0;
        }
    }
    return pooling;
}
