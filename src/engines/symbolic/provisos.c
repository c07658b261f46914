/* Gathers the distinct factors that formulas need to be other than 0. */
#include "engines/symbolic/provisos.h"

#include <flint/fmpz_poly.h>

void provisos_clear(provisos *list)
{
    for (slong i = 0; i < list->count; i++) {
        fmpz_mpoly_clear(list->polys + i, list->ring->polys);
    }
    flint_free(list->polys);
    *list = (provisos){.ring = list->ring};
}

/* Whether a squarefree polynomial has one variable and no real root; false if it is large. */
static bool has_no_real_root(const fmpz_mpoly_t factor, const ratfun_ring *ring)
{
    const slong degree = fmpz_mpoly_total_degree_si(factor, ring->polys);
    if (degree % 2 == 1 || degree > LIMIT_FACTOR_DEGREE ||
        FLINT_ABS(fmpz_mpoly_max_bits(factor)) > FLINT_BITS) {
        return false;
    }
    bool rootless = false;
    fmpz_poly_t plain;
    fmpz_poly_init(plain);
    for (slong v = 0; v < ring->names.count; v++) {
        if (fmpz_mpoly_is_fmpz_poly(factor, v, ring->polys) &&
            fmpz_mpoly_get_fmpz_poly(plain, factor, v, ring->polys)) {
            rootless = fmpz_poly_num_real_roots_sturm(plain) == 0;
        }
    }
    fmpz_poly_clear(plain);
    return rootless;
}

static bool is_known(const provisos *list, const fmpz_mpoly_t factor)
{
    const ratfun_ring *ring = list->ring;
    bool known = false;
    for (slong i = 0; i < ring->names.count && !known; i++) {
        known = ring->is_size[i] && fmpz_mpoly_is_gen(factor, i, ring->polys);
    }
    for (slong i = 0; i < list->count && !known; i++) {
        known = fmpz_mpoly_equal(list->polys + i, factor, ring->polys);
    }
    return known || has_no_real_root(factor, ring);
}

void provisos_add(provisos *list, const fmpz_mpoly_t poly)
{
    const ratfun_ring *ring = list->ring;
    ratfun_factors factors;
    ratfun_factor(&factors, poly, ring);
    for (slong i = 0; i < factors.count; i++) {
        if (!is_known(list, factors.polys + i)) {
            RESERVE(list->polys, list->capacity, list->count + 1);
            fmpz_mpoly_init(list->polys + list->count, ring->polys);
            fmpz_mpoly_swap(list->polys + list->count++, factors.polys + i, ring->polys);
        }
    }
    ratfun_factors_clear(&factors, ring);
}

void provisos_export(condition_list *conditions, const provisos *list)
{
    ratfun nonzero;
    ratfun_init(&nonzero, list->ring);
    for (slong i = 0; i < list->count; i++) {
        ratfun_set_poly(&nonzero, list->polys + i, list->ring);
        conditions_add(conditions, formula_new_sum(&nonzero, 1, list->ring));
    }
    ratfun_clear(&nonzero, list->ring);
}
