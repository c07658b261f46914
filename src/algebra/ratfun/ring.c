/* Rings of named variables. */
#include "algebra/ratfun.h"

void ratfun_ring_init(ratfun_ring *ring, const name_table *names)
{
    *ring = (ratfun_ring){.spellings = NEW_ARRAY(ratfun_spelling, names->count),
                          .is_size = NEW_ARRAY(bool, names->count)};
    for (slong i = 0; i < names->count; i++) {
        names_add(&ring->names, names->items[i]);
    }
    fmpz_mpoly_ctx_init(ring->polys, FLINT_MAX(names->count, 1), ORD_LEX);
}

void ratfun_ring_init_copy(ratfun_ring *ring, const ratfun_ring *other)
{
    ratfun_ring_init(ring, &other->names);
    for (slong i = 0; i < other->names.count; i++) {
        ring->spellings[i] = other->spellings[i];
        ring->is_size[i] = other->is_size[i];
    }
}

void ratfun_ring_clear(ratfun_ring *ring)
{
    flint_free(ring->spellings);
    flint_free(ring->is_size);
    names_clear(&ring->names);
    fmpz_mpoly_ctx_clear(ring->polys);
}

void ratfun_ring_spell_as(ratfun_ring *ring, slong variable, const expr *tree)
{
    ring->spellings[variable] = (ratfun_spelling){.tree = tree};
}
