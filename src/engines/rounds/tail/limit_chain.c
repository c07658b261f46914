/* Solves the limit chain exactly, and finds the drift between its classes and the slow ones. */
#include "engines/rounds/tail/limit_chain.h"

#define LIMIT_OPEN_NODES WORD(3000)
#define LIMIT_CLASSES WORD(300)

static void expand_forms(limit_chain *limit, slong terms)
{
    const recurrence *r = limit->eventual->r;
    limit->terms = terms;
    limit->series = pool_fmpq(r->memory, r->schedule->form_count * terms);
    for (slong i = 0; i < r->schedule->form_count; i++) {
        exp_ratio_expand(limit->series + i * terms, NULL, limit->eventual->forms[i], terms);
    }
}

void limit_chain_addmul(fmpq *sum, limit_chain *limit, slong k, const fmpq *v)
{
    const eventual_chain *eventual = limit->eventual;
    if (k >= limit->terms) {
        expand_forms(limit, 2 * k + 2);
    }
    for (slong x = 0; x < eventual->nodes; x++) {
        for (slong i = eventual->first[x]; limit->open[x] && i < eventual->first[x + 1]; i++) {
            const fmpq *entry = limit->series + eventual->form[i] * limit->terms + k;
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
        status = linear_solve(&solution, CHAIN_ROWS(limit->moves), limit->unknown, &right, ctx);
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
    const chain *c = limit->moves;
    for (slong i = 0; i < limit->classes; i++) {
        const slong root = limit->roots[i];
        for (slong k = c->first[root]; k < c->first[root + 1]; k++) {
            if (c->target[k] != root) {
                fmpq_addmul(x + root, c->chance + k, x + c->target[k]);
            }
        }
    }
    return TIPSY_OK;
}

/* Fills in the harmonic vector and the column of A that belong to a class. `x` is a vector of
 * zeros, and is left so. */
static tipsy_status add_class(limit_chain *limit, slong index, fmpq *x, context *ctx)
{
    fmpq *harmonic = limit->harmonic + index * limit->eventual->nodes;
    fmpq_one(x + limit->roots[index]);
    limit_chain_addmul(harmonic, limit, 0, x);
    fmpq_zero(x + limit->roots[index]);
    TRY(limit_chain_sum(harmonic, limit, ctx));
    limit_chain_addmul(x, limit, 1, harmonic);
    TRY(limit_chain_sum(x, limit, ctx));
    for (slong i = 0; i < limit->classes; i++) {
        fmpq_swap(limit->drift + i * limit->classes + index, x + limit->roots[i]);
    }
    for (slong i = 0; i < limit->eventual->nodes; i++) {
        fmpq_zero(x + i);
    }
    return TIPSY_OK;
}

static void clear_chain(void *moves)
{
    chain_clear(moves);
}

static void lay_out(limit_chain *limit, memory_pool *memory)
{
    const eventual_chain *eventual = limit->eventual;
    expand_forms(limit, 4);
    limit->moves = pool_objects(memory, 1, sizeof(chain), clear_chain);
    chain_init(limit->moves, eventual->nodes);
    limit->unknown = POOL_ARRAY(memory, bool, eventual->nodes);
    limit->waits = pool_fmpq(memory, eventual->nodes);
    for (slong x = 0; x < eventual->nodes; x++) {
        limit->unknown[x] = limit->open[x] && !eventual->root[x];
        fmpq_set_si(limit->waits + x, limit->open[x], 1);
        for (slong k = eventual->first[x]; limit->open[x] && k < eventual->first[x + 1]; k++) {
            chain_add(limit->moves, eventual->target[k],
                      limit->series + eventual->form[k] * limit->terms);
        }
        chain_close_row(limit->moves);
    }
    limit->harmonic = pool_fmpq(memory, limit->classes * eventual->nodes);
    limit->drift = pool_fmpq(memory, limit->classes * limit->classes);
}

tipsy_status limit_chain_solve(limit_chain **out, const eventual_chain *eventual, const bool *open,
                               context *ctx)
{
    memory_pool *memory = eventual->r->memory;
    limit_chain *limit = POOL_ARRAY(memory, limit_chain, 1);
    *limit = (limit_chain){.eventual = eventual, .open = open};
    limit->roots = POOL_ARRAY(memory, slong, eventual->nodes);
    slong open_nodes = 0;
    for (slong x = 0; x < eventual->nodes; x++) {
        open_nodes += open[x];
        if (open[x] && eventual->root[x]) {
            limit->roots[limit->classes++] = x;
        }
    }
    if (open_nodes > LIMIT_OPEN_NODES || limit->classes > LIMIT_CLASSES) {
        return TIPSY_OK;
    }
    lay_out(limit, memory);
    TRY(limit_chain_sum(limit->waits, limit, ctx));
    for (slong x = 0; x < eventual->nodes; x++) {
        limit->wait_bits =
            FLINT_MAX(limit->wait_bits, limit->unknown[x] ? about_log2(limit->waits + x) : 0);
    }
    fmpq *zeros = pool_fmpq(memory, eventual->nodes);
    for (slong i = 0; i < limit->classes; i++) {
        TRY(add_class(limit, i, zeros, ctx));
    }
    *out = limit;
    return TIPSY_OK;
}

void limit_chain_init_drift(fmpq_mat_t out, const limit_chain *limit, slong multiple)
{
    fmpq_mat_init(out, limit->classes, limit->classes);
    for (slong i = 0; i < limit->classes; i++) {
        for (slong j = 0; j < limit->classes; j++) {
            fmpq_set(fmpq_mat_entry(out, i, j), limit->drift + i * limit->classes + j);
        }
        fmpq_addmul(fmpq_mat_entry(out, i, i), &(fmpq){multiple, 1},
                    limit->waits + limit->roots[i]);
    }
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
    limit_chain_init_drift(growth, limit, 1);
    bool found = false;
    for (slong i = 0; i < limit->classes; i++) {
        if (fmpq_sgn(fmpq_mat_entry(growth, i, i)) < 0) {
            eliminate(growth, i);
        } else {
            found = marked[limit->roots[i]] = true;
        }
    }
    fmpq_mat_clear(growth);
    return found;
}
