/* Solves the limit chain exactly, and finds the drift between its classes and which are too slow.
 */
#include "engines/rounds/tail/limit_chain.h"

#define LIMIT_OPEN_NODES WORD(3000)
#define LIMIT_CLASSES WORD(300)

bool limit_chain_fits(const eventual_chain *eventual, const bool *open)
{
    slong nodes = 0, classes = 0;
    for (slong x = 0; x < eventual->nodes; x++) {
        nodes += open[x];
    }
    for (slong i = 0; i < eventual->roots.count; i++) {
        classes += open[eventual->roots.items[i]];
    }
    return nodes <= LIMIT_OPEN_NODES && classes <= LIMIT_CLASSES;
}

/* The solver needs b >= 0, so b is lowered by its least entry, which changes x by that many waits.
 */
tipsy_status limit_chain_solve(fmpq *x, const limit_chain *limit, const fmpq *b, context *ctx)
{
    const slong nodes = limit->eventual->nodes;
    const fmpq zero = {0, 1}, *least = &zero;
    for (slong i = 0; i < nodes; i++) {
        least = limit->unknown[i] && fmpq_cmp(b + i, least) < 0 ? b + i : least;
    }
    for (slong i = 0; i < nodes; i++) {
        fmpq_sub(x + i, limit->unknown[i] ? b + i : least, least);
    }
    scaled_vector solution, right;
    scaled_vector_init(&solution, nodes);
    scaled_vector_init(&right, nodes);
    _fmpq_vec_get_fmpz_vec_fmpz(right.numerators, right.denominator, x, nodes);
    tipsy_status status = TIPSY_OK;
    if (!_fmpz_vec_is_zero(right.numerators, nodes)) {
        status = linear_solve(&solution, CHAIN_ROWS(&limit->moves), limit->unknown, &right, ctx);
    }
    for (slong i = 0; status == TIPSY_OK && i < nodes; i++) {
        fmpq_set_fmpz_frac(x + i, solution.numerators + i, solution.denominator);
        fmpq_addmul(x + i, least, limit->waits + i);
    }
    scaled_vector_clear(&solution);
    scaled_vector_clear(&right);
    return status;
}

tipsy_status limit_chain_cycle_sums(fmpq *sums, const limit_chain *limit, const fmpq *b,
                                    context *ctx)
{
    const chain *c = &limit->moves;
    fmpq *x = _fmpq_vec_init(c->states);
    const tipsy_status status = limit_chain_solve(x, limit, b, ctx);
    for (slong i = 0; i < limit->roots.count; i++) {
        const slong root = limit->roots.items[i];
        fmpq_set(sums + i, b + root);
        for (slong k = c->first[root]; k < c->first[root + 1]; k++) {
            fmpq_addmul(sums + i, c->chance + k, x + c->target[k]);
        }
    }
    _fmpq_vec_clear(x, c->states);
    return status;
}

/* out = T_order v on the open nodes. `leading` holds T0 and T1 of each form. */
static void apply(fmpq *out, const limit_chain *limit, const fmpq *leading, slong order,
                  const fmpq *v)
{
    const eventual_chain *eventual = limit->eventual;
    for (slong x = 0; x < eventual->nodes; x++) {
        fmpq_zero(out + x);
        for (slong k = eventual->first[x]; limit->open[x] && k < eventual->first[x + 1]; k++) {
            fmpq_addmul(out + x, leading + 2 * eventual->form[k] + order, v + eventual->target[k]);
        }
    }
}

/* Fills in the harmonic vector and the column of A that belong to a class. */
static tipsy_status add_class(limit_chain *limit, slong index, const fmpq *leading, context *ctx)
{
    const slong nodes = limit->eventual->nodes, classes = limit->roots.count;
    fmpq *harmonic = limit->harmonic + index * nodes,
         *at_root = harmonic + limit->roots.items[index];
    fmpq *b = _fmpq_vec_init(nodes), *column = _fmpq_vec_init(classes);
    fmpq_one(at_root);
    apply(b, limit, leading, 0, harmonic);
    tipsy_status status = limit_chain_solve(harmonic, limit, b, ctx);
    if (status == TIPSY_OK) {
        fmpq_one(at_root);
        apply(b, limit, leading, 1, harmonic);
        status = limit_chain_cycle_sums(column, limit, b, ctx);
    }
    for (slong i = 0; i < classes; i++) {
        fmpq_swap(fmpq_mat_entry(limit->drift, i, index), column + i);
    }
    _fmpq_vec_clear(b, nodes);
    _fmpq_vec_clear(column, classes);
    return status;
}

static void lay_out(limit_chain *limit, const fmpq *leading)
{
    const eventual_chain *eventual = limit->eventual;
    chain_init(&limit->moves, eventual->nodes);
    limit->unknown = NEW_ARRAY(bool, eventual->nodes);
    for (slong x = 0; x < eventual->nodes; x++) {
        limit->unknown[x] = limit->open[x];
        for (slong k = eventual->first[x]; limit->open[x] && k < eventual->first[x + 1]; k++) {
            chain_add(&limit->moves, eventual->target[k], leading + 2 * eventual->form[k]);
        }
        chain_close_row(&limit->moves);
    }
    for (slong i = 0; i < eventual->roots.count; i++) {
        if (limit->open[eventual->roots.items[i]]) {
            limit->unknown[eventual->roots.items[i]] = false;
            index_list_push(&limit->roots, eventual->roots.items[i]);
        }
    }
    const slong classes = limit->roots.count;
    limit->waits = _fmpq_vec_init(eventual->nodes);
    limit->harmonic = _fmpq_vec_init(classes * eventual->nodes + 1);
    limit->cycle = _fmpq_vec_init(classes + 1);
    fmpq_mat_init(limit->drift, classes, classes);
}

tipsy_status limit_chain_new(limit_chain **out, const eventual_chain *eventual, const bool *open,
                             context *ctx)
{
    limit_chain *limit = NEW_ARRAY(limit_chain, 1);
    *limit = (limit_chain){.eventual = eventual, .open = open};
    fmpq *leading = eventual_chain_expand(eventual, 2), *ones = _fmpq_vec_init(eventual->nodes);
    for (slong x = 0; x < eventual->nodes; x++) {
        fmpq_one(ones + x);
    }
    lay_out(limit, leading);
    tipsy_status status = limit_chain_solve(limit->waits, limit, ones, ctx);
    if (status == TIPSY_OK && limit->roots.count > 0) {
        status = limit_chain_cycle_sums(limit->cycle, limit, ones, ctx);
    }
    for (slong i = 0; status == TIPSY_OK && i < limit->roots.count; i++) {
        status = add_class(limit, i, leading, ctx);
    }
    _fmpq_vec_clear(leading, 2 * eventual->form_count + 1);
    _fmpq_vec_clear(ones, eventual->nodes);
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
    const slong nodes = limit->eventual->nodes, classes = limit->roots.count;
    _fmpq_vec_clear(limit->waits, nodes);
    _fmpq_vec_clear(limit->harmonic, classes * nodes + 1);
    _fmpq_vec_clear(limit->cycle, classes + 1);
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
        fmpq_add(pivot, pivot, limit->cycle + i);
        if (fmpq_sgn(pivot) < 0) {
            eliminate(growth, i);
        } else {
            found = marked[limit->roots.items[i]] = true;
        }
    }
    fmpq_mat_clear(growth);
    return found;
}
