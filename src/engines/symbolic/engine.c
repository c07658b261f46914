/* The symbolic engine: a model in the user's symbols, with its results put into words. */
#include "engines/symbolic/formulas.h"
#include "engines/symbolic/symbolic.h"

typedef struct {
    condition_list *conditions;
    ratfun_ring ring;
    symbolic_model sym;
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
    if (where->model->unbounded) {
        return FAIL(
            ctx, TIPSY_ERROR_UNSUPPORTED,
            "--symbolic needs a finite game; give a call-off distance, or use tipsy derive");
    }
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

static void note_elimination(const symbolic_model *sym, context *ctx)
{
    if (sym->eliminated >= 0) {
        strbuf text = {0};
        ratfun_append_terms(&text, &sym->replacement, RATFUN_TEXT, sym->ring);
        context_note(ctx, "the spinner sums to 1, so %s is replaced by %s",
                     sym->ring->names.items[sym->eliminated], strbuf_text(&text));
        strbuf_clear(&text);
    }
}

static tipsy_status compute_symbolic(value *out, void *state, const task *asked, context *ctx)
{
    const symbolic_state *opened = state;
    symbolic_values found;
    TRY(symbolic_measure(&found, &opened->sym, asked->what, asked->goal, asked->starts,
                         asked->start_count, ctx));
    note_elimination(&opened->sym, ctx);
    formulas_export(out, opened->conditions, &found, ctx);
    symbolic_values_clear(&found);
    return TIPSY_OK;
}

/* P and T keep every symbol, as one writes them by hand. */
static tipsy_status fill_transitions(named_matrix *out, const symbolic_model *sym, context *ctx)
{
    symbolic_chain c;
    provisos defined = {.ring = sym->ring};
    const tipsy_status status = symbolic_chain_init(&c, &defined, sym, 1, false, ctx);
    provisos_export(&out->conditions, &defined);
    provisos_clear(&defined);
    TRY(status);
    for (slong s = 0; s < c.states; s++) {
        if (c.is_end[s] && out->kind == MATRIX_P) {
            fmpq_one(named_matrix_add(out, s, s)->number);
        }
        for (slong k = c.first[s]; k < c.first[s + 1]; k++) {
            if (out->index_of[c.target[k]] >= 0) {
                formula_set_terms(named_matrix_add(out, s, c.target[k]), c.chance + k, c.ring);
            }
        }
    }
    symbolic_chain_clear(&c);
    return TIPSY_OK;
}

/* Moves the entries that are not 0 into the matrix. */
static void place_visits(named_matrix *out, value *entries, const index_list *live)
{
    for (slong at = 0; at < live->count * live->count; at++) {
        if (entries[at].kind != VALUE_EXACT || !fmpq_is_zero(entries[at].number)) {
            value *entry =
                named_matrix_add(out, live->items[at / live->count], live->items[at % live->count]);
            const value zero = *entry;
            *entry = entries[at];
            entries[at] = zero;
        }
    }
}

static tipsy_status fill_visits(named_matrix *out, const symbolic_model *sym, context *ctx)
{
    index_list live = {0};
    for (slong s = 0; s < sym->chain.states; s++) {
        if (!sym->chain.is_end[s]) {
            index_list_push(&live, s);
        }
    }
    symbolic_values found;
    const tipsy_status status = symbolic_visits(&found, sym, &live, ctx);
    if (status == TIPSY_OK) {
        value *entries = values_new(found.count);
        note_elimination(sym, ctx);
        formulas_export(entries, &out->conditions, &found, ctx);
        place_visits(out, entries, &live);
        values_free(entries, found.count);
        symbolic_values_clear(&found);
    }
    index_list_clear(&live);
    return status;
}

static tipsy_status matrix_symbolic(named_matrix *out, void *state, matrix_kind kind, context *ctx)
{
    const symbolic_model *sym = &((const symbolic_state *)state)->sym;
    if (sym->model->uses_round) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "a spinner that uses m has another matrix in each round; write a number or a "
                    "symbol in place of m");
    }
    named_matrix_init(out, kind, sym->model, sym->chain.is_end);
    const tipsy_status status = (kind == MATRIX_N ? fill_visits : fill_transitions)(out, sym, ctx);
    if (status != TIPSY_OK) {
        named_matrix_clear(out);
    }
    return status;
}

const engine symbolic_engine = {open_symbolic, compute_symbolic, matrix_symbolic, close_symbolic};
