/* Solves the limit chain exactly, and finds the drift between its classes and the slow ones. */
#include "engines/rounds/tail/limit_chain.h"

#define LIMIT_OPEN_NODES WORD(3000)
#define LIMIT_CLASSES WORD(300)

static void expand_forms(limit_chain *limit, slong length)
{
    fmpq_mat_init(limit->series, limit->eventual->r->schedule->form_count, length);
    for (slong i = 0; i < fmpq_mat_nrows(limit->series); i++) {
        exp_ratio_expand(fmpq_mat_entry(limit->series, i, 0), NULL, limit->eventual->forms[i],
                         length);
    }
}

void limit_chain_addmul(fmpq *sum, limit_chain *limit, slong k, const fmpq *v)
{
    const eventual_chain *eventual = limit->eventual;
    if (k >= fmpq_mat_ncols(limit->series)) {
        fmpq_mat_clear(limit->series);
        expand_forms(limit, 2 * k + 2);
    }
    for (slong x = 0; x < eventual->nodes; x++) {
        for (slong i = eventual->first[x]; limit->open[x] && i < eventual->first[x + 1]; i++) {
            const fmpq *entry = fmpq_mat_entry(limit->series, eventual->form[i], k);
            if (!fmpq_is_zero(entry)) {
                fmpq_addmul(sum + x, entry, v + eventual->target[i]);
            }
        }
    }
}

/* The solver needs x >= 0, so x is lowered by its least entry, which takes that many waits off the
 * sums. */
static tipsy_status sum_on_unknowns(fmpq *x, const limit_chain *limit, context *ctx)
{
    const slong nodes = limit->eventual->nodes;
    fmpq *lowered = _fmpq_vec_init(nodes + 1), *least = lowered + nodes;
    for (slong i = 0; i < nodes; i++) {
        fmpq_set(least, limit->unknown[i] && fmpq_cmp(x + i, least) < 0 ? x + i : least);
    }
    for (slong i = 0; i < nodes; i++) {
        fmpq_sub(lowered + i, limit->unknown[i] ? x + i : least, least);
    }
    scaled_vector solution, right;
    scaled_vector_init(&solution, nodes);
    scaled_vector_init(&right, nodes);
    _fmpq_vec_get_fmpz_vec_fmpz(right.numerators, right.denominator, lowered, nodes);
    tipsy_status status = TIPSY_OK;
    if (!_fmpz_vec_is_zero(right.numerators, nodes)) {
        status = linear_solve(&solution, CHAIN_ROWS(&limit->moves), limit->unknown, &right, ctx);
    }
    for (slong i = 0; status == TIPSY_OK && i < nodes; i++) {
        if (limit->unknown[i]) {
            fmpq_set_fmpz_frac(x + i, solution.numerators + i, solution.denominator);
            fmpq_addmul(x + i, least, limit->waits + i);
        }
    }
    scaled_vector_clear(&solution);
    scaled_vector_clear(&right);
    _fmpq_vec_clear(lowered, nodes + 1);
    return status;
}

tipsy_status limit_chain_sum(fmpq *x, const limit_chain *limit, context *ctx)
{
    TRY(sum_on_unknowns(x, limit, ctx));
    const chain *c = &limit->moves;
    for (slong i = 0; i < limit->roots.count; i++) {
        const slong root = limit->roots.items[i];
        for (slong k = c->first[root]; k < c->first[root + 1]; k++) {
            if (c->target[k] != root) {
                fmpq_addmul(x + root, c->chance + k, x + c->target[k]);
            }
        }
    }
    return TIPSY_OK;
}

/* Fills in the harmonic vector and the column of A that belong to a class. */
static tipsy_status add_class(limit_chain *limit, slong index, context *ctx)
{
    fmpq *harmonic = fmpq_mat_entry(limit->harmonic, index, 0);
    fmpq *x = _fmpq_vec_init(limit->eventual->nodes);
    fmpq_one(x + limit->roots.items[index]);
    limit_chain_addmul(harmonic, limit, 0, x);
    fmpq_zero(x + limit->roots.items[index]);
    tipsy_status status = limit_chain_sum(harmonic, limit, ctx);
    if (status == TIPSY_OK) {
        limit_chain_addmul(x, limit, 1, harmonic);
        status = limit_chain_sum(x, limit, ctx);
    }
    for (slong i = 0; i < limit->roots.count; i++) {
        fmpq_swap(fmpq_mat_entry(limit->drift, i, index), x + limit->roots.items[i]);
    }
    _fmpq_vec_clear(x, limit->eventual->nodes);
    return status;
}

static void lay_out(limit_chain *limit)
{
    const eventual_chain *eventual = limit->eventual;
    expand_forms(limit, 4);
    chain_init(&limit->moves, eventual->nodes);
    limit->unknown = NEW_ARRAY(bool, eventual->nodes);
    limit->waits = _fmpq_vec_init(eventual->nodes);
    for (slong x = 0; x < eventual->nodes; x++) {
        limit->unknown[x] = limit->open[x];
        fmpq_set_si(limit->waits + x, limit->open[x], 1);
        for (slong k = eventual->first[x]; limit->open[x] && k < eventual->first[x + 1]; k++) {
            chain_add(&limit->moves, eventual->target[k],
                      fmpq_mat_entry(limit->series, eventual->form[k], 0));
        }
        chain_close_row(&limit->moves);
    }
    for (slong i = 0; i < limit->roots.count; i++) {
        limit->unknown[limit->roots.items[i]] = false;
    }
    fmpq_mat_init(limit->harmonic, limit->roots.count, eventual->nodes);
    fmpq_mat_init(limit->drift, limit->roots.count, limit->roots.count);
}

tipsy_status limit_chain_new(limit_chain **out, const eventual_chain *eventual, const bool *open,
                             context *ctx)
{
    slong open_nodes = 0;
    for (slong x = 0; x < eventual->nodes; x++) {
        open_nodes += open[x];
    }
    index_list roots = {0};
    for (slong i = eventual->roots.count - 1; i >= 0; i--) {
        if (open[eventual->roots.items[i]]) {
            index_list_push(&roots, eventual->roots.items[i]);
        }
    }
    if (open_nodes > LIMIT_OPEN_NODES || roots.count > LIMIT_CLASSES) {
        index_list_clear(&roots);
        return TIPSY_OK;
    }
    limit_chain *limit = NEW_ARRAY(limit_chain, 1);
    *limit = (limit_chain){.eventual = eventual, .open = open, .roots = roots};
    lay_out(limit);
    tipsy_status status = limit_chain_sum(limit->waits, limit, ctx);
    for (slong x = 0; x < eventual->nodes; x++) {
        limit->wait_bits =
            FLINT_MAX(limit->wait_bits, limit->unknown[x] ? about_log2(limit->waits + x) : 0);
    }
    for (slong i = 0; status == TIPSY_OK && i < roots.count; i++) {
        status = add_class(limit, i, ctx);
    }
    if (status != TIPSY_OK) {
        limit_chain_free(limit);
        limit = NULL;
    }
    *out = limit;
    return status;
}

void limit_chain_free(limit_chain *limit)
{
    if (limit == NULL) {
        return;
    }
    _fmpq_vec_clear(limit->waits, limit->eventual->nodes);
    fmpq_mat_clear(limit->series);
    fmpq_mat_clear(limit->harmonic);
    fmpq_mat_clear(limit->drift);
    chain_clear(&limit->moves);
    flint_free(limit->unknown);
    index_list_clear(&limit->roots);
    flint_free(limit);
}

static void eliminate(fmpq_mat_t matrix, slong pivot)
{
    const slong size = fmpq_mat_nrows(matrix);
    for (slong i = pivot + 1; i < size; i++) {
        fmpq *factor = fmpq_mat_entry(matrix, i, pivot);
        fmpq_div(factor, factor, fmpq_mat_entry(matrix, pivot, pivot));
        for (slong j = pivot + 1; j < size && !fmpq_is_zero(factor); j++) {
            fmpq_submul(fmpq_mat_entry(matrix, i, j), factor, fmpq_mat_entry(matrix, pivot, j));
        }
    }
}

bool limit_chain_mark_slow(bool *marked, const limit_chain *limit)
{
    fmpq_mat_t growth;
    fmpq_mat_init_set(growth, limit->drift);
    bool found = false;
    for (slong i = 0; i < limit->roots.count; i++) {
        fmpq *pivot = fmpq_mat_entry(growth, i, i);
        fmpq_add(pivot, pivot, limit->waits + limit->roots.items[i]);
        if (fmpq_sgn(pivot) < 0) {
            eliminate(growth, i);
        } else {
            found = marked[limit->roots.items[i]] = true;
        }
    }
    fmpq_mat_clear(growth);
    return found;
}
