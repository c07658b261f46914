/* N(i, j), the expected visits to j from i: (I - T)^-1 on the transient states, and infinite where
 * j is reached and lies in a closed class. */
#include "base/reach.h"
#include "engines/symbolic/ending.h"
#include "linalg/polynomial/system.h"

#define LIMIT_SYMBOLIC_VISITS WORD(100000) /* states times live states */

/* If the live state in column j is recurrent, marks that column and says so. */
static bool settle_recurrent(symbolic_values *out, const symbolic_model *sym,
                             const index_list *live, slong j)
{
    const symbolic_chain *c = &sym->chain;
    bool *after = NEW_ARRAY(bool, c->states);
    bool *before = NEW_ARRAY(bool, c->states);
    after[live->items[j]] = before[live->items[j]] = true;
    reach_forward(after, PATTERN_OF(c), NULL);
    reach_backward(before, PATTERN_OF(c), NULL);
    bool recurrent = true;
    for (slong s = 0; s < c->states; s++) {
        recurrent = recurrent && (!after[s] || before[s]);
        after[s] = s != live->items[j];
    }
    for (slong i = 0; i < live->count && recurrent; i++) {
        out->infinite[i * live->count + j] = before[live->items[i]];
    }
    if (recurrent) {
        provisos_add_leaving(&out->nonzero, sym, before, after);
    }
    flint_free(before);
    flint_free(after);
    return recurrent;
}

tipsy_status symbolic_visits(symbolic_values *out, const symbolic_model *sym,
                             const index_list *live, context *ctx)
{
    const symbolic_chain *c = &sym->chain;
    const slong size = live->count;
    if (c->states * size > LIMIT_SYMBOLIC_VISITS) {
        return FAIL(
            ctx, TIPSY_ERROR_LIMIT,
            "N on %ld states is past the limit for symbols; ask for E, its row sums, instead",
            size);
    }
    symbolic_values_init(out, sym, size * size);
    bool *is_live = NEW_ARRAY(bool, c->states);
    bool *transient = NEW_ARRAY(bool, c->states);
    ratfun *x = ratfuns_new(c->states * size, c->ring);
    ratfun *identity = ratfuns_new(c->states * size, c->ring);
    for (slong j = 0; j < size; j++) {
        is_live[live->items[j]] = true;
        transient[live->items[j]] = !settle_recurrent(out, sym, live, j);
        ratfun_set_si(identity + live->items[j] * size + j, 1, c->ring);
    }
    provisos_add_leaving(&out->nonzero, sym, transient, transient);
    provisos_add_moving(&out->nonzero, sym, is_live);
    const tipsy_status status =
        ratfun_solve(x, SYMBOLIC_ROWS(c), transient, transient, identity, size, ctx);
    for (slong at = 0; at < size * size; at++) {
        ratfun_swap(out->values + at, x + live->items[at / size] * size + at % size);
    }
    ratfuns_free(identity, c->states * size, c->ring);
    ratfuns_free(x, c->states * size, c->ring);
    flint_free(transient);
    flint_free(is_live);
    if (status != TIPSY_OK) {
        symbolic_values_clear(out);
    }
    return status;
}
