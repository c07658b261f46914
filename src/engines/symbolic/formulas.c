/* Turns a measure's rational functions into values, and names their poles. */
#include "engines/symbolic/formulas.h"

#include "algebra/polys.h"

#define SHORT_FACTOR_TERMS 6
#define FEW_CONDITIONS 6
#define WORDS_WORTH_THREADS 2000

static bool is_short(const fmpz_mpoly_t factor)
{
    return factor->length <= SHORT_FACTOR_TERMS &&
           FLINT_ABS(fmpz_mpoly_max_bits(factor)) <= FLINT_BITS;
}

/* The provisos already keep denominators from 0 wherever the spinner is valid. These tell a reader
 * about other points, so they may be left out. */
static void name_denominators(provisos *list, const struct formula *any)
{
    const ratfun_factors *denominators = NULL;
    const slong count = formula_shared_denominators(&denominators, any);
    provisos poles = {.ring = list->ring};
    for (slong k = 0; k < count && poles.count <= FEW_CONDITIONS; k++) {
        for (slong i = 0; i < denominators[k].count; i++) {
            if (is_short(denominators[k].polys + i)) {
                provisos_add(&poles, denominators[k].polys + i);
            }
        }
    }
    for (slong i = 0; i < poles.count && poles.count <= FEW_CONDITIONS; i++) {
        provisos_add(list, poles.polys + i);
    }
    provisos_clear(&poles);
}

/* Frees `made`. Returns one of its formulas, or NULL if all functions are constant. */
static const struct formula *set_values(value *out, struct formula **made, const ratfun *fs,
                                        slong count, const ratfun_ring *ring)
{
    const struct formula *any = NULL;
    for (slong i = 0; i < count; i++) {
        if (!ratfun_get_fmpq(out[i].number, fs + i, ring)) {
            value_set_formula(out + i, made[i]);
            any = made[i];
        }
    }
    flint_free(made);
    return any;
}

void formulas_set_factored(value *out, provisos *nonzero, const ratfun *fs, slong count,
                           context *ctx)
{
    double words = 0;
    for (slong i = 0; i < count; i++) {
        words += poly_words(fs[i].num);
    }
    struct formula **made = NEW_ARRAY(struct formula *, count);
    formulas_new(made, fs, count, nonzero->ring,
                 words > WORDS_WORTH_THREADS ? context_threads(ctx) : 1);
    const struct formula *any = set_values(out, made, fs, count, nonzero->ring);
    if (any != NULL) {
        name_denominators(nonzero, any);
    }
}

void formulas_set_by_terms(value *out, const ratfun *fs, slong count, const ratfun_ring *ring)
{
    struct formula **made = NEW_ARRAY(struct formula *, count);
    formulas_new_by_terms(made, fs, count, ring);
    set_values(out, made, fs, count, ring);
}
