/* Pools the kinds of move whose chances keep one ratio. */
#include "sources/pursuit/pairs/board.h"

_Static_assert((int)SPINNER_CHANCES == (int)MOVE_KINDS, "each chance is a kind of move");

static bool is_number(const expr *chance)
{
    return chance->kind == EXPR_NUMBER;
}

/* Whether the numbers among the chances lie in [0,1] and have a small common denominator. */
static bool find_denominator(ulong *common, const model *m)
{
    *common = 1;
    for (slong k = 0; k < MOVE_KINDS; k++) {
        if (!is_number(m->chances[k])) {
            continue;
        }
        const fmpq *value = m->chances[k]->number;
        if (fmpq_sgn(value) < 0 || fmpq_cmp_ui(value, 1) > 0 ||
            fmpz_cmp_ui(fmpq_denref(value), LUMP_MOST_FACTOR) > 0) {
            return false;
        }
        const ulong denominator = fmpz_get_ui(fmpq_denref(value));
        *common *= denominator / n_gcd(*common, denominator);
    }
    return *common <= LUMP_MOST_FACTOR;
}

move_pooling pairs_pooling(const model *m)
{
    move_pooling pooling = {.pool = {0, 1, 2, 3}, .factor = {1, 1, 1, 1}};
    if (m->rules->cop_best || m->rules->robber_best) {
        return pooling;
    }
    ulong common;
    const bool in_ratio = find_denominator(&common, m);
    for (slong k = 0; k < MOVE_KINDS; k++) {
        const expr *chance = m->chances[k];
        const bool scaled = in_ratio && is_number(chance);
        for (slong j = 0; j < k; j++) {
            if (scaled ? is_number(m->chances[j]) : expr_equal(chance, m->chances[j])) {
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
