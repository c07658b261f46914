/* Finds the terms of the recurrence's formal solution in powers of 1/m, one order at a time. */
#include "engines/rounds/tail/expansion.h"

enum {
    HOPELESS_BITS = 16 /* terms that have grown by this much will not fall again */
};

static slong least_order(const expansion *w)
{
    return w->limit->eventual->r->reward ? 0 : 1;
}

/* Makes room for the equation of this order. */
static void prepare(expansion *w, slong order)
{
    const eventual_chain *eventual = w->limit->eventual;
    for (slong k = -1; k <= order; k++) {
        if (w->u[k + 1] == NULL) {
            w->u[k + 1] = _fmpq_vec_init(eventual->nodes);
            w->shifted[k + 1] = _fmpq_vec_init(eventual->nodes);
        }
    }
    if (w->length < order + 2) {
        if (w->entries != NULL) {
            _fmpq_vec_clear(w->entries, w->length * eventual->form_count + 1);
        }
        w->length = 2 * order + 4;
        w->entries = eventual_chain_expand(eventual, w->length);
    }
}

/* The coefficient of m^-order in w_(m+1). */
static void shift(expansion *w, slong order)
{
    const slong nodes = w->limit->eventual->nodes;
    fmpq *out = w->shifted[order + 1];
    for (slong x = 0; x < nodes; x++) {
        fmpq_set(out + x, w->u[order + 1] + x);
        if (order == 0) {
            fmpq_add(out + x, out + x, w->u[0] + x);
        }
    }
    fmpq_t binomial;
    fmpq_init(binomial);
    for (slong k = 1; k < order; k++) {
        fmpz_bin_uiui(fmpq_numref(binomial), (ulong)order - 1, (ulong)(order - k));
        for (slong x = 0; x < nodes; x++) {
            ((order - k) % 2 == 0 ? fmpq_addmul : fmpq_submul)(out + x, binomial, w->u[k + 1] + x);
        }
    }
    fmpq_clear(binomial);
}

/* The coefficient of m^-order in the residual, while u_order is still 0 on the open nodes. */
static void defect(fmpq *out, expansion *w, slong order)
{
    const eventual_chain *eventual = w->limit->eventual;
    shift(w, order);
    for (slong x = 0; x < eventual->nodes; x++) {
        fmpq_set_si(out + x, w->limit->open[x] && order == 0 && eventual->r->reward, 1);
        for (slong k = eventual->first[x]; w->limit->open[x] && k < eventual->first[x + 1]; k++) {
            const fmpq *entry = w->entries + eventual->form[k] * w->length;
            for (slong j = 0; j <= order + 1; j++) {
                if (!fmpq_is_zero(entry + j)) {
                    fmpq_addmul(out + x, entry + j,
                                w->shifted[order + 1 - j] + eventual->target[k]);
                }
            }
        }
    }
}

/* Solves (A - order tau) a = -sums. In a trap the chance of the goal tends to 0. */
static bool solve_classes(fmpq_mat_t a, const limit_chain *limit, slong order, const fmpq *sums)
{
    const slong classes = limit->roots.count;
    fmpq_mat_t system, right;
    fmpq_mat_init_set(system, limit->drift);
    fmpq_mat_init(right, classes, 1);
    const fmpq times = {order, 1};
    for (slong i = 0; i < classes; i++) {
        fmpq_submul(fmpq_mat_entry(system, i, i), &times, limit->cycle + i);
        fmpq_neg(fmpq_mat_entry(right, i, 0), sums + i);
        if (order == 0 && limit->eventual->trapped[limit->roots.items[i]]) {
            for (slong j = 0; j < classes; j++) {
                fmpq_set_si(fmpq_mat_entry(system, i, j), i == j, 1);
            }
            fmpq_zero(fmpq_mat_entry(right, i, 0));
        }
    }
    const bool solved = fmpq_mat_solve_fraction_free(a, system, right) != 0;
    fmpq_mat_clear(system);
    fmpq_mat_clear(right);
    return solved;
}

/* Adds to u_order the harmonic vector that makes the next equation solvable. */
static tipsy_status fit_classes(expansion *w, slong order, fmpq *scratch, context *ctx)
{
    const limit_chain *limit = w->limit;
    const slong classes = limit->roots.count, nodes = limit->eventual->nodes;
    fmpq *sums = _fmpq_vec_init(classes);
    fmpq_mat_t a;
    fmpq_mat_init(a, classes, 1);
    shift(w, order);
    defect(scratch, w, order + 1);
    tipsy_status status = limit_chain_cycle_sums(sums, limit, scratch, ctx);
    if (status == TIPSY_OK && !solve_classes(a, limit, order, sums)) {
        status = FAIL(ctx, TIPSY_ERROR_INTERNAL, "the drift between late classes is singular");
    }
    for (slong i = 0; status == TIPSY_OK && i < classes; i++) {
        for (slong x = 0; x < nodes; x++) {
            fmpq_addmul(w->u[order + 1] + x, fmpq_mat_entry(a, i, 0),
                        limit->harmonic + i * nodes + x);
        }
    }
    fmpq_mat_clear(a);
    _fmpq_vec_clear(sums, classes);
    return status;
}

static void record_size(expansion *w)
{
    const eventual_chain *eventual = w->limit->eventual;
    slong size = WORD_MIN, words = 0;
    for (slong x = 0; x < eventual->nodes; x++) {
        const fmpq *term = w->u[w->order + 1] + x;
        if (!fmpq_is_zero(term)) {
            const slong bits = (slong)fmpz_bits(fmpq_numref(term));
            size = FLINT_MAX(size, bits - (slong)fmpz_bits(fmpq_denref(term)));
            words = FLINT_MAX(words, (slong)fmpq_height_bits(term) / FLINT_BITS);
        }
    }
    w->size[w->order + 1] = size;
    const slong classes = w->limit->roots.count;
    const slong operations = (eventual->nodes + eventual->first[eventual->nodes]) * (w->order + 8) +
                             classes * (eventual->nodes + classes * classes);
    w->work += operations * (2 + 3 * words + words * FLINT_MIN(words, 1000) / 16);
}

static tipsy_status add_term(expansion *w, context *ctx)
{
    const slong order = ++w->order, nodes = w->limit->eventual->nodes;
    fmpq *b = _fmpq_vec_init(nodes), *x = _fmpq_vec_init(nodes);
    prepare(w, order + 1);
    for (slong i = 0; order == 0 && i < nodes; i++) {
        fmpq_set_si(w->u[1] + i, w->won[i], 1);
    }
    defect(b, w, order);
    tipsy_status status = limit_chain_solve(x, w->limit, b, ctx);
    for (slong i = 0; i < nodes; i++) {
        fmpq_add(w->u[order + 1] + i, w->u[order + 1] + i, x + i);
    }
    if (status == TIPSY_OK && w->limit->roots.count > 0) {
        status = fit_classes(w, order, b, ctx);
    }
    shift(w, order);
    record_size(w);
    _fmpq_vec_clear(b, nodes);
    _fmpq_vec_clear(x, nodes);
    return status;
}

tipsy_status expansion_new(expansion **out, const limit_chain *limit, const bool *won, context *ctx)
{
    expansion *w = NEW_ARRAY(expansion, 1);
    w->limit = limit;
    w->won = won;
    w->order = least_order(w) - 2;
    while (w->order < least_order(w)) {
        const tipsy_status status = add_term(w, ctx);
        if (status != TIPSY_OK) {
            expansion_free(w);
            return status;
        }
    }
    w->work = 0;
    *out = w;
    return TIPSY_OK;
}

void expansion_free(expansion *w)
{
    if (w == NULL) {
        return;
    }
    const eventual_chain *eventual = w->limit->eventual;
    for (slong i = 0; i < COUNT_OF(w->u) && w->u[i] != NULL; i++) {
        _fmpq_vec_clear(w->u[i], eventual->nodes);
        _fmpq_vec_clear(w->shifted[i], eventual->nodes);
    }
    _fmpq_vec_clear(w->entries, w->length * eventual->form_count + 1);
    flint_free(w);
}

tipsy_status expansion_choose(slong *order, expansion *w, const fmpz_t round, slong bits,
                              slong effort, context *ctx)
{
    const slong most = FLINT_MIN(LIMIT_ORDER, 8 + bits / 4);
    const slong round_bits = (slong)fmpz_bits(round) - 1;
    slong least = WORD_MAX / 2;
    *order = least_order(w);
    for (slong k = *order; k <= most && least > -bits && (k <= w->order || w->work < effort); k++) {
        if (k > w->order) {
            TRY(add_term(w, ctx));
        }
        if (w->size[k + 1] == WORD_MIN) {
            continue;
        }
        const slong size = w->size[k + 1] - k * round_bits;
        if (size > least + HOPELESS_BITS) {
            break;
        }
        if (size < least) {
            least = size;
            *order = k;
        }
    }
    return TIPSY_OK;
}

void expansion_evaluate(fmpq_t out, const expansion *w, slong order, slong node, const fmpz_t round)
{
    fmpq_zero(out);
    for (slong k = order; k >= -1; k--) {
        fmpq_div_fmpz(out, out, round);
        fmpq_add(out, out, w->u[k + 1] + node);
    }
    fmpq_mul_fmpz(out, out, round);
}
