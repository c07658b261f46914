/* Groups the moves of a chain by the factors that make them 0. */
#include "engines/symbolic/support.h"

#define UNSEEN WORD(-2)

typedef struct {
    support *moves;
    name_table keys; /* each atom's numerator, made primitive and positive */
    slong *atom_of;  /* for each of the chain's parts, or UNSEEN */
} builder;

static slong find_atom(builder *b, const ratfun *chance)
{
    support *moves = b->moves;
    const ratfun_ring *ring = moves->ring;
    if (fmpz_mpoly_is_fmpz(chance->num, ring->polys)) {
        return NO_ATOM;
    }
    fmpz_t content;
    fmpz_mpoly_t primitive;
    fmpz_init(content);
    fmpz_mpoly_init(primitive, ring->polys);
    _fmpz_vec_content(content, chance->num->coeffs, chance->num->length);
    fmpz_mul_si(content, content, fmpz_sgn(chance->num->coeffs));
    fmpz_mpoly_scalar_divexact_fmpz(primitive, chance->num, content, ring->polys);
    char *key = fmpz_mpoly_get_str_pretty(primitive, NULL, ring->polys);
    const slong atom = names_add(&b->keys, key);
    flint_free(key);
    fmpz_mpoly_clear(primitive, ring->polys);
    fmpz_clear(content);
    if (atom == moves->atom_count) {
        RESERVE(moves->atoms, moves->atom_capacity, ++moves->atom_count);
        moves->atoms[atom] = (support_atom){.chance = chance, .run = UNSEEN};
        ratfun_init(&moves->atoms[atom].whole, ring);
        ratfun_set(&moves->atoms[atom].whole, chance, ring);
    }
    return atom;
}

static void add_move(support *moves, slong target, slong atom)
{
    index_list_push(&moves->earlier, moves->last_into[target]);
    moves->last_into[target] = moves->atom.count;
    index_list_push(&moves->source, moves->first.count - 1);
    index_list_push(&moves->atom, atom);
}

static void join_whole(support_atom *atom, const ratfun *part, slong run, const ratfun_ring *ring)
{
    if (atom->run == UNSEEN) {
        atom->run = run;
        atom->chance = part;
        ratfun_set(&atom->whole, part, ring);
    } else if (atom->run == run) {
        ratfun_add(&atom->whole, &atom->whole, part, ring);
    }
}

static void add_spun_row(builder *b, const symbolic_model *sym, slong state)
{
    const model *m = sym->model;
    const slong run = symbolic_run_start(m, state);
    for (slong i = m->first_move[state]; i < m->first_move[state + 1]; i++) {
        const ratfun *part = sym->chain.parts + run + m->moves[i].chance;
        slong *atom = b->atom_of + run + m->moves[i].chance;
        if (*atom == UNSEEN) {
            *atom = find_atom(b, part);
            if (*atom != NO_ATOM && m->moves[i].chance < SPINNER_CHANCES) {
                join_whole(b->moves->atoms + *atom, part, run, sym->ring);
            }
        }
        if (!ratfun_is_zero(part, sym->ring)) {
            add_move(b->moves, m->moves[i].target, *atom);
        }
    }
}

/* In a file it is the merged entries that are chances. */
static void add_file_row(builder *b, const symbolic_chain *c, slong state)
{
    for (slong i = c->first[state]; i < c->first[state + 1]; i++) {
        add_move(b->moves, c->target[i], find_atom(b, c->chance + i));
    }
}

void support_init(support *moves, const symbolic_model *sym, const bool *region)
{
    const symbolic_chain *c = &sym->chain;
    *moves = (support){.ring = sym->ring, .states = c->states};
    builder b = {.moves = moves, .atom_of = NEW_ARRAY(slong, c->part_count)};
    for (slong i = 0; i < c->part_count; i++) {
        b.atom_of[i] = UNSEEN;
    }
    moves->last_into = NEW_ARRAY(slong, c->states);
    for (slong s = 0; s < c->states; s++) {
        moves->last_into[s] = -1;
    }
    index_list_push(&moves->first, 0);
    for (slong s = 0; s < c->states; s++) {
        if (region[s] && sym->model->checks_rows) {
            add_file_row(&b, c, s);
        } else if (region[s]) {
            add_spun_row(&b, sym, s);
        }
        index_list_push(&moves->first, moves->atom.count);
    }
    names_clear(&b.keys);
    flint_free(b.atom_of);
}

void support_clear(support *moves)
{
    for (slong i = 0; i < moves->atom_count; i++) {
        ratfun_clear(&moves->atoms[i].whole, moves->ring);
    }
    flint_free(moves->atoms);
    index_list_clear(&moves->first);
    index_list_clear(&moves->source);
    index_list_clear(&moves->earlier);
    flint_free(moves->last_into);
    index_list_clear(&moves->atom);
}
