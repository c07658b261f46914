/* A cut is a least set of atoms whose vanishing traps a source. Chances are at least 0, so a cut
 * vanishes just where its sum does: one proviso for each cut says exactly where none is trapped. */
#include "engines/symbolic/ending.h"

#include "engines/symbolic/support.h"

#define MOST_CUTS 8
#define SEARCH_BUDGET WORD(20000000) /* moves looked at */
#define LEAST_STEP_COST WORD(2000)   /* so that small games take few steps too */

typedef struct {
    support moves;
    const bool *sources, *region;
    bool *zero;     /* size atom_count: the atoms taken to vanish */
    index_list cut; /* the same, as a list */
    provisos found;
    slong budget; /* negative once the search is given up */
} search;

/* Whether a source is trapped when the chosen atoms vanish, and all from `rest` on. A state gets
 * out by a move that remains, or because all its moves lead out and one of them must remain. */
static bool traps(search *s, slong rest)
{
    const support *moves = &s->moves;
    slong *inward = NEW_ARRAY(slong, moves->states); /* its moves not known to lead out */
    bool *leaves = NEW_ARRAY(bool, moves->states);
    index_list pending = {0};
    for (slong state = 0; state < moves->states; state++) {
        inward[state] = moves->first.items[state + 1] - moves->first.items[state];
        leaves[state] = !s->region[state];
        if (leaves[state]) {
            index_list_push(&pending, state);
        }
    }
    while (pending.count > 0) {
        const slong to = pending.items[--pending.count];
        for (slong i = moves->last_into[to]; i >= 0; i = moves->earlier.items[i]) {
            const slong from = moves->source.items[i];
            const slong atom = moves->atom.items[i];
            const bool remains = atom == NO_ATOM || (!s->zero[atom] && atom < rest);
            if (!leaves[from] && (remains || --inward[from] == 0)) {
                leaves[from] = true;
                index_list_push(&pending, from);
            }
        }
    }
    bool trapped = false;
    for (slong state = 0; state < moves->states; state++) {
        trapped = trapped || (s->sources[state] && !leaves[state]);
    }
    index_list_clear(&pending);
    flint_free(leaves);
    flint_free(inward);
    s->budget -= LEAST_STEP_COST + moves->states + moves->atom.count;
    return trapped;
}

/* A row sums to 1, so its moves never all vanish. */
static bool empties_a_row(const search *s)
{
    const support *moves = &s->moves;
    for (slong from = 0; from < moves->states; from++) {
        slong i = moves->first.items[from];
        const slong end = moves->first.items[from + 1];
        while (i < end && moves->atom.items[i] != NO_ATOM && s->zero[moves->atom.items[i]]) {
            i++;
        }
        if (i == end && end > moves->first.items[from]) {
            return true;
        }
    }
    return false;
}

static bool cut_has_one_variable(const search *s)
{
    const ratfun_ring *ring = s->moves.ring;
    slong variables = 0;
    for (slong v = 0; v < ring->names.count && variables < 2; v++) {
        bool used = false;
        for (slong i = 0; i < s->cut.count && !used; i++) {
            const ratfun *chance = s->moves.atoms[s->cut.items[i]].chance;
            used = fmpz_mpoly_degree_si(chance->num, v, ring->polys) > 0;
        }
        variables += used;
    }
    return variables < 2;
}

/* Sets `out` to a polynomial whose valid zeros are those of the whole cut: the gcd in one
 * variable, else the shorter of two sums. It is 0 if they are too large. */
static void describe_cut(fmpz_mpoly_t out, const search *s)
{
    const ratfun_ring *ring = s->moves.ring;
    const bool by_gcd = cut_has_one_variable(s);
    ratfun *sums = ratfuns_new(2, ring);
    context quiet = {0};
    bool small = true;
    for (slong i = 0; i < s->cut.count && small; i++) {
        const support_atom *atom = s->moves.atoms + s->cut.items[i];
        if (by_gcd) {
            small = fmpz_mpoly_gcd(sums->num, sums->num, atom->chance->num, ring->polys);
        } else {
            small =
                ratfun_apply(sums, EXPR_ADD, sums, atom->chance, ring, &quiet) == TIPSY_OK &&
                ratfun_apply(sums + 1, EXPR_ADD, sums + 1, &atom->whole, ring, &quiet) == TIPSY_OK;
        }
    }
    const bool second = !by_gcd && sums[1].num->length < sums[0].num->length;
    fmpz_mpoly_scalar_mul_ui(out, sums[second].num, small, ring->polys);
    context_clear(&quiet);
    ratfuns_free(sums, 2, ring);
}

static bool is_least(search *s)
{
    bool least = true;
    for (slong i = 0; i + 1 < s->cut.count && least; i++) {
        s->zero[s->cut.items[i]] = false;
        least = !traps(s, s->moves.atom_count);
        s->zero[s->cut.items[i]] = true;
    }
    return least;
}

/* Records the chosen atoms if they are a cut, and says whether more could make them one. */
static bool may_grow(search *s, slong next)
{
    const ratfun_ring *ring = s->moves.ring;
    fmpz_mpoly_t poly;
    fmpz_mpoly_init(poly, ring->polys);
    describe_cut(poly, s);
    s->budget -= LEAST_STEP_COST * s->cut.count + s->moves.atom.count;
    bool open = false;
    if (poly->length == 0) {
        s->budget = -1;
    } else if (!fmpz_mpoly_is_fmpz(poly, ring->polys) && !empties_a_row(s)) {
        if (!traps(s, s->moves.atom_count)) {
            open = traps(s, next);
        } else if (is_least(s)) {
            provisos_add(&s->found, poly);
            s->budget = s->found.count > MOST_CUTS ? -1 : s->budget;
        }
    }
    fmpz_mpoly_clear(poly, ring->polys);
    return open;
}

static void find_cuts(search *s, slong from)
{
    for (slong atom = from; atom < s->moves.atom_count && s->budget >= 0; atom++) {
        s->zero[atom] = true;
        index_list_push(&s->cut, atom);
        if (may_grow(s, atom + 1)) {
            find_cuts(s, atom + 1);
        }
        s->cut.count--;
        s->zero[atom] = false;
    }
}

/* With too many cuts it is enough to name the atoms of one way out. */
static void keep_one_way_out(search *s)
{
    provisos_clear(&s->found);
    s->budget = 4 * SEARCH_BUDGET;
    for (slong atom = 0; atom < s->moves.atom_count; atom++) {
        s->zero[atom] = true;
        if (s->budget < 0 || traps(s, s->moves.atom_count)) {
            s->zero[atom] = false;
            provisos_add(&s->found, s->moves.atoms[atom].chance->num);
        }
    }
}

void provisos_add_leaving(provisos *list, const symbolic_model *sym, const bool *sources,
                          const bool *region)
{
    search s = {.sources = sources,
                .region = region,
                .found = {.ring = sym->ring},
                .budget = SEARCH_BUDGET};
    support_init(&s.moves, sym, region);
    s.zero = NEW_ARRAY(bool, s.moves.atom_count);
    if (traps(&s, 0)) {
        find_cuts(&s, 0);
    }
    if (s.budget < 0) {
        keep_one_way_out(&s);
    }
    for (slong i = 0; i < s.found.count; i++) {
        provisos_add(list, s.found.polys + i);
    }
    provisos_clear(&s.found);
    index_list_clear(&s.cut);
    flint_free(s.zero);
    support_clear(&s.moves);
}

void provisos_add_moving(provisos *list, const symbolic_model *sym, const bool *region)
{
    const symbolic_chain *c = &sym->chain;
    const bool may_end = sym->model->absorbing_rows_end;
    fmpz_mpoly_t leaving;
    fmpz_mpoly_init(leaving, c->ring->polys);
    for (slong s = 0; s < c->states && may_end; s++) {
        const ratfun *stay = NULL;
        bool may_stay = region[s];
        for (slong i = c->first[s]; i < c->first[s + 1]; i++) {
            stay = c->target[i] == s ? c->chance + i : stay;
            may_stay = may_stay && !ratfun_is_constant(c->chance + i, c->ring);
        }
        if (stay != NULL && may_stay) {
            fmpz_mpoly_sub(leaving, stay->den, stay->num, c->ring->polys);
            provisos_add(list, leaving);
        }
    }
    fmpz_mpoly_clear(leaving, c->ring->polys);
}
