/* Sets of signs, and the stack of facts. */
#include "algebra/sign.h"

#include "base/memory.h"

sign_set sign_of(int comparison)
{
    return comparison < 0 ? SIGN_NEGATIVE : comparison > 0 ? SIGN_POSITIVE : SIGN_ZERO;
}

static sign_set opposite(sign_set signs)
{
    return (signs & SIGN_ZERO) | (signs & SIGN_NEGATIVE) << 2 | (signs & SIGN_POSITIVE) >> 2;
}

sign_set sign_product(sign_set a, sign_set b)
{
    return (a & SIGN_POSITIVE ? b : 0) | (a & SIGN_NEGATIVE ? opposite(b) : 0) | (a & SIGN_ZERO);
}

sign_set sign_power(sign_set base, slong exponent)
{
    return exponent % 2 != 0 ? base
                             : (base & SIGN_ZERO) | (base & SIGN_NOT_ZERO ? SIGN_POSITIVE : 0);
}

bool sign_within(sign_set signs, sign_set allowed)
{
    return (signs & ~allowed) == 0;
}

const char *sign_relation(sign_set signs)
{
    static const char *const relations[] = {"", "<", "=", "<=", ">", "!=", ">=", ""};
    return relations[signs & SIGN_ANY];
}

void facts_truncate(facts *known, slong count)
{
    while (known->count > count) {
        ratfun_clear(&known->items[--known->count].poly, known->ring);
    }
}

void facts_clear(facts *known)
{
    facts_truncate(known, 0);
    flint_free(known->items);
    *known = (facts){.ring = known->ring};
}

void facts_push(facts *known, const ratfun *poly, sign_set signs)
{
    if (ratfun_is_constant(poly, known->ring)) {
        return;
    }
    for (slong i = 0; i < known->count; i++) {
        if (sign_within(known->items[i].signs, signs) &&
            ratfun_equal(&known->items[i].poly, poly, known->ring)) {
            return;
        }
    }
    RESERVE(known->items, known->capacity, known->count + 1);
    fact *added = &known->items[known->count++];
    ratfun_init(&added->poly, known->ring);
    ratfun_set(&added->poly, poly, known->ring);
    added->signs = signs;
}
