/* Rings of named variables. */
#include "algebra/ratfun.h"

void ratfun_ring_init(ratfun_ring *ring, const name_table *names)
{
    *ring = (ratfun_ring){.spellings = NEW_ARRAY(ratfun_spelling, names->count),
                          .is_size = NEW_ARRAY(bool, names->count)};
    for (slong i = 0; i < names->count; i++) {
        strbuf latex = {0};
        notation_append_name(&latex, names->items[i]);
        names_add(&ring->names, names->items[i]);
        ring->spellings[i].text = string_copy(names->items[i]);
        ring->spellings[i].latex = strbuf_release(&latex);
    }
    fmpz_mpoly_ctx_init(ring->polys, FLINT_MAX(names->count, 1), ORD_LEX);
}

void ratfun_ring_init_copy(ratfun_ring *ring, const ratfun_ring *other)
{
    ratfun_ring_init(ring, &other->names);
    for (slong i = 0; i < other->names.count; i++) {
        ratfun_ring_spell(ring, i, other->spellings[i].text, other->spellings[i].latex);
        ring->spellings[i].tree = other->spellings[i].tree;
        ring->is_size[i] = other->is_size[i];
    }
}

void ratfun_ring_clear(ratfun_ring *ring)
{
    for (slong i = 0; i < ring->names.count; i++) {
        flint_free(ring->spellings[i].text);
        flint_free(ring->spellings[i].latex);
    }
    flint_free(ring->spellings);
    flint_free(ring->is_size);
    names_clear(&ring->names);
    fmpz_mpoly_ctx_clear(ring->polys);
}

static void respell(char **spelling, const char *text)
{
    if (text != NULL) {
        char *copy = string_copy(text);
        flint_free(*spelling);
        *spelling = copy;
    }
}

void ratfun_ring_spell(ratfun_ring *ring, slong variable, const char *text, const char *latex)
{
    respell(&ring->spellings[variable].text, text);
    respell(&ring->spellings[variable].latex, latex);
}

void ratfun_ring_spell_as(ratfun_ring *ring, slong variable, const expr *tree)
{
    strbuf text = {0};
    expr_append(&text, tree);
    ratfun_ring_spell(ring, variable, strbuf_text(&text), NULL);
    ring->spellings[variable].tree = tree;
    strbuf_clear(&text);
}
