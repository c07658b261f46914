/* The symbolic engine: a model in the user's symbols, its arithmetic and its matrices. */
#include "engines/symbolic/formulas.h"
#include "engines/symbolic/primitives.h"
#include "engines/symbolic/symbolic.h"

#define LIMIT_SYMBOLIC_VISITS WORD(100000) /* states times live states */

typedef struct {
    symbolic_model sym;
    condition_list *conditions;
    ratfun_ring ring;
} symbolic_state;

static void mark_sizes(ratfun_ring *ring, const model *m)
{
    for (slong i = 0; i < ring->names.count; i++) {
        for (slong k = 0; k < COUNT_OF(m->size_expr); k++) {
            ring->is_size[i] |=
                m->size_expr[k] != NULL && expr_mentions(m->size_expr[k], ring->names.items[i]);
        }
    }
}

static tipsy_status open_symbolic(void **state, const setting *where, context *ctx)
{
    symbolic_state *opened = NEW_ARRAY(symbolic_state, 1);
    opened->conditions = where->conditions;
    ratfun_ring_init(&opened->ring, &where->names->symbols);
    mark_sizes(&opened->ring, where->model);
    const tipsy_status status =
        symbolic_model_init(&opened->sym, where->model, where->point, &opened->ring, ctx);
    if (status != TIPSY_OK) {
        ratfun_ring_clear(&opened->ring);
        flint_free(opened);
        return status;
    }
    *state = opened;
    return TIPSY_OK;
}

static void close_symbolic(void *state)
{
    symbolic_state *opened = state;
    symbolic_model_clear(&opened->sym);
    ratfun_ring_clear(&opened->ring);
    flint_free(opened);
}

static void *create(void *state, slong states, slong constant)
{
    const ratfun_ring *ring = ((const symbolic_model *)state)->ring;
    ratfun *x = ratfuns_new(states, ring);
    for (slong s = 0; s < states && constant != 0; s++) {
        ratfun_set_si(x + s, constant, ring);
    }
    return x;
}

static void destroy(void *numbers, void *state, slong states)
{
    ratfuns_free(numbers, states, ((const symbolic_model *)state)->ring);
}

/* A square needs no gcd. */
static tipsy_status combine(void *x, void *state, expr_kind op, const void *a, const void *b,
                            const bool *marked, context *ctx)
{
    const symbolic_chain *c = &((const symbolic_model *)state)->chain;
    const ratfun *left = a, *right = b;
    for (slong s = 0; s < c->states; s++) {
        if (marked[s]) {
            ratfun *out = (ratfun *)x + s;
            TRY(op == EXPR_MUL && a == b
                    ? ratfun_pow(out, left + s, 2, c->ring, ctx)
                    : ratfun_apply(out, op, left + s, right + s, c->ring, ctx));
        }
    }
    return TIPSY_OK;
}

static void make_formulas(value *out, condition_list *conditions, symbolic_model *sym,
                          const ratfun *found, slong count, context *ctx)
{
    if (sym->eliminated >= 0) {
        strbuf text = {0};
        ratfun_append_terms(&text, &sym->replacement, NOTATION_PLAIN, sym->ring);
        context_note(ctx, "the spinner sums to 1, so %s is replaced by %s",
                     sym->ring->names.items[sym->eliminated], strbuf_text(&text));
        strbuf_clear(&text);
    }
    formulas_set_factored(out, &sym->nonzero, found, count, ctx);
    provisos_export(conditions, &sym->nonzero);
}

static tipsy_status to_values(value *out, void *state, state_vector *x, const task *asked,
                              context *ctx)
{
    symbolic_state *opened = state;
    ratfun *found = ratfuns_new(asked->start_count, &opened->ring);
    for (slong i = 0; i < asked->start_count; i++) {
        ratfun_swap(found + i, (ratfun *)x->numbers + asked->starts[i]);
    }
    make_formulas(out, opened->conditions, &opened->sym, found, asked->start_count, ctx);
    ratfuns_free(found, asked->start_count, &opened->ring);
    return TIPSY_OK;
}

static void set_rates(named_matrix *out, symbolic_chain *c)
{
    const slong count = c->first[c->states];
    value *rates = values_new(count + c->states);
    for (slong s = 0; s < c->states; s++) {
        fmpz_mpoly_neg(c->exit_rate[s].num, c->exit_rate[s].num, c->ring->polys);
    }
    formulas_set_by_terms(rates, c->chance, count, c->ring);
    formulas_set_by_terms(rates + count, c->exit_rate, c->states, c->ring);
    named_matrix_set_rates(out, PATTERN_OF(c), rates);
}

/* P, T and Q keep every symbol, as one writes them by hand. */
static tipsy_status fill_transitions(named_matrix *out, const symbolic_model *sym, context *ctx)
{
    symbolic_chain c;
    provisos defined = {.ring = sym->ring};
    tipsy_status status = symbolic_chain_init(&c, &defined, sym, 1, false, ctx);
    if (status == TIPSY_OK && out->kind != MATRIX_Q) {
        status = symbolic_chain_to_jumps(&c, &defined, ctx);
    }
    provisos_export(&out->conditions, &defined);
    provisos_clear(&defined);
    TRY(status);
    if (out->kind == MATRIX_Q) {
        set_rates(out, &c);
    } else {
        value *chances = values_new(c.first[c.states]);
        formulas_set_by_terms(chances, c.chance, c.first[c.states], c.ring);
        named_matrix_set_transitions(out, PATTERN_OF(&c), chances);
    }
    symbolic_chain_clear(&c);
    return TIPSY_OK;
}

static tipsy_status fill_visits(named_matrix *out, symbolic_model *sym, context *ctx)
{
    const symbolic_chain *c = &sym->chain;
    const slong size = out->states.count;
    if (c->states * size > LIMIT_SYMBOLIC_VISITS) {
        return FAIL(
            ctx, TIPSY_ERROR_LIMIT,
            "N on %ld states is past the limit for symbols; ask for E, its row sums, instead",
            size);
    }
    visit_table visits;
    visit_table_init(&visits, PATTERN_OF(c), c->is_end);
    ratfun *found = ratfuns_new(size * size, c->ring);
    const tipsy_status status = symbolic_visits(found, sym, &visits, ctx);
    if (status == TIPSY_OK) {
        make_formulas(visits.entries, &out->conditions, sym, found, size * size, ctx);
        named_matrix_set_visits(out, &visits, PATTERN_OF(c));
    }
    ratfuns_free(found, size * size, c->ring);
    visit_table_clear(&visits);
    return status;
}

static tipsy_status matrix_symbolic(named_matrix *out, void *state, const model *m,
                                    matrix_kind kind, context *ctx)
{
    symbolic_model *sym = state;
    if (m->uses_round) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a spinner that uses m has another matrix in each round; write a number or a "
                    "symbol in place of m");
    }
    named_matrix_init(out, kind, m, sym->chain.is_end);
    const tipsy_status status =
        kind == MATRIX_N ? fill_visits(out, sym, ctx) : fill_transitions(out, sym, ctx);
    if (status != TIPSY_OK) {
        named_matrix_clear(out);
    }
    return status;
}

static const arithmetic rational_functions = {create, destroy, combine, to_values};

const engine symbolic_engine = {open_symbolic, close_symbolic,  symbolic_solve,
                                symbolic_step, matrix_symbolic, &rational_functions};
