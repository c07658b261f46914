/* Finds the terms of the recurrence's formal solution in powers of 1/m, one order at a time. */
#include "engines/rounds/tail/expansion.h"

enum {
    HOPELESS_BITS = 16 /* terms that have grown by this much will not fall again */
};

static slong least_order(const expansion *w)
{
    return w->limit->eventual->r->reward ? 0 : 1;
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

/* Adds to `out`, which is 0 on the open nodes, the coefficient of m^-order in the residual. So far
 * u_order must be 0 there too. */
static void defect(fmpq *out, expansion *w, slong order)
{
    shift(w, order);
    for (slong x = 0; order == 0 && x < w->limit->eventual->nodes; x++) {
        fmpq_add_si(out + x, out + x, w->limit->open[x] && w->limit->eventual->r->reward);
    }
    for (slong k = 0; k <= order + 1; k++) {
        limit_chain_addmul(out, w->limit, k, w->shifted[order + 1 - k]);
    }
}

/* Solves (A - order tau) a = -sums at the roots. In a trap the chance of the goal tends to 0. */
static bool solve_classes(fmpq_mat_t a, const limit_chain *limit, slong order, const fmpq *sums)
{
    fmpq_mat_t system, right;
    limit_chain_init_drift(system, limit, -order);
    fmpq_mat_init(right, limit->classes, 1);
    for (slong i = 0; i < limit->classes; i++) {
        if (order == 0 && limit->eventual->trapped[limit->roots[i]]) {
            for (slong j = 0; j < limit->classes; j++) {
                fmpq_set_si(fmpq_mat_entry(system, i, j), i == j, 1);
            }
        } else {
            fmpq_neg(fmpq_mat_entry(right, i, 0), sums + limit->roots[i]);
        }
    }
    const bool solved = fmpq_mat_solve_fraction_free(a, system, right) != 0;
    fmpq_mat_clear(system);
    fmpq_mat_clear(right);
    return solved;
}

/* Adds to u_order the harmonic vector that makes the next equation solvable. */
static tipsy_status fit_classes(expansion *w, slong order, context *ctx)
{
    const limit_chain *limit = w->limit;
    const slong classes = limit->classes, nodes = limit->eventual->nodes;
    fmpq *sums = _fmpq_vec_init(nodes);
    fmpq_mat_t a;
    fmpq_mat_init(a, classes, 1);
    shift(w, order);
    defect(sums, w, order + 1);
    tipsy_status status = limit_chain_sum(sums, limit, ctx);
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
    _fmpq_vec_clear(sums, nodes);
    return status;
}

static void record_size(expansion *w)
{
    const eventual_chain *eventual = w->limit->eventual;
    slong size = WORD_MIN, words = 0;
    for (slong x = 0; x < eventual->nodes; x++) {
        const fmpq *term = w->u[w->order + 1] + x;
        if (!fmpq_is_zero(term)) {
            size = FLINT_MAX(size, about_log2(term));
            words = FLINT_MAX(words, (slong)fmpq_height_bits(term) / FLINT_BITS);
        }
    }
    w->size[w->order + 1] = size;
    const slong classes = w->limit->classes;
    const slong operations = (eventual->nodes + eventual->first[eventual->nodes]) * (w->order + 8) +
                             classes * (eventual->nodes + classes * classes);
    w->work += operations * (2 + 3 * words + words * FLINT_MIN(words, 1000) / 16);
}

static void make_room(expansion *w, slong order)
{
    const eventual_chain *eventual = w->limit->eventual;
    w->u[order + 1] = pool_fmpq(eventual->r->memory, eventual->nodes);
    w->shifted[order + 1] = pool_fmpq(eventual->r->memory, eventual->nodes);
}

/* The sum of the defect is 0 at each root, as the term before was fitted to make it so. */
static tipsy_status add_term(expansion *w, context *ctx)
{
    const slong order = ++w->order;
    make_room(w, order + 1);
    defect(w->u[order + 1], w, order);
    TRY(limit_chain_sum(w->u[order + 1], w->limit, ctx));
    if (w->limit->classes > 0) {
        TRY(fit_classes(w, order, ctx));
    }
    shift(w, order);
    record_size(w);
    return TIPSY_OK;
}

tipsy_status expansion_begin(expansion **out, limit_chain *limit, const bool *may_miss,
                             context *ctx)
{
    expansion *w = POOL_ARRAY(limit->eventual->r->memory, expansion, 1);
    w->limit = limit;
    w->order = least_order(w) - 2;
    for (slong k = -1; k <= w->order + 1; k++) {
        make_room(w, k);
    }
    for (slong x = 0; may_miss != NULL && x < limit->eventual->nodes; x++) {
        fmpq_set_si(w->u[1] + x, !may_miss[x], 1);
    }
    while (w->order < least_order(w)) {
        TRY(add_term(w, ctx));
    }
    w->work = 0;
    *out = w;
    return TIPSY_OK;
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
