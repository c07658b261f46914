/* Keeps the vectors and the status of one measure under way. */
#include "measures/calculation.h"

static state_vector *new_vector(calculation *c, slong constant)
{
    const open_engine *with = c->with;
    state_vector *x = NEW_ARRAY(state_vector, 1);
    if (with->engine->numbers != NULL) {
        x->numbers = with->engine->numbers->create(with->state, with->states, constant);
        x->infinite = NEW_ARRAY(bool, with->states);
    } else {
        x->values = values_new(c->asked->start_count);
    }
    RESERVE(c->vectors, c->capacity, c->count + 1);
    c->vectors[c->count++] = x;
    return x;
}

static void free_vector(state_vector *x, const calculation *c)
{
    if (x->values != NULL) {
        values_free(x->values, c->asked->start_count);
    } else {
        c->with->engine->numbers->destroy(x->numbers, c->with->state, c->with->states);
    }
    flint_free(x->infinite);
    flint_free(x);
}

state_vector *calculation_solve(calculation *c, equation problem)
{
    state_vector *x = new_vector(c, 0);
    if (c->status == TIPSY_OK) {
        c->status = c->with->engine->solve(x, c->with->state, &problem, c->asked, c->ctx);
    }
    return x;
}

state_vector *calculation_step(calculation *c, horizon ahead)
{
    state_vector *x = new_vector(c, 0);
    if (c->status == TIPSY_OK && c->with->continuous) {
        c->status = FAIL(c->ctx, TIPSY_ERROR_UNSUPPORTED,
                         "%s counts rounds, and a chain in continuous time has none; ask for a "
                         "time such as E, or for H",
                         c->asked->name);
    } else if (c->status == TIPSY_OK) {
        c->status = c->with->engine->step(x, c->with->state, &ahead, c->asked, c->ctx);
    }
    return x;
}

state_vector *calculation_constant(calculation *c, slong number)
{
    return new_vector(c, number);
}

state_vector *calculation_combine(calculation *c, const state_vector *a, expr_kind op,
                                  const state_vector *b, extent wanted)
{
    state_vector *x = new_vector(c, 0);
    if (c->status != TIPSY_OK) {
        return x;
    }
    bool *marked = NEW_ARRAY(bool, c->with->states);
    for (slong i = 0; i < c->asked->start_count; i++) {
        marked[c->asked->starts[i]] = true;
    }
    for (slong s = 0; s < c->with->states; s++) {
        x->infinite[s] = a->infinite[s] || b->infinite[s];
        marked[s] = !x->infinite[s] && (marked[s] || wanted == ON_THE_WAY);
    }
    c->status = c->with->engine->numbers->combine(x->numbers, c->with->state, op, a->numbers,
                                                  b->numbers, marked, c->ctx);
    flint_free(marked);
    return x;
}

static tipsy_status to_values(value *out, const calculation *c, state_vector *x)
{
    const task *asked = c->asked;
    if (x->values == NULL) {
        TRY(c->with->engine->numbers->to_values(out, c->with->state, x, asked, c->ctx));
    }
    for (slong i = 0; i < asked->start_count; i++) {
        if (x->values != NULL) {
            const value unset = out[i];
            out[i] = x->values[i];
            x->values[i] = unset;
        } else if (x->infinite[asked->starts[i]]) {
            out[i].kind = VALUE_INFINITE;
        }
    }
    return TIPSY_OK;
}

tipsy_status calculation_finish(value *out, calculation *c, state_vector *x)
{
    const tipsy_status status = c->status == TIPSY_OK ? to_values(out, c, x) : c->status;
    for (slong i = 0; i < c->count; i++) {
        free_vector(c->vectors[i], c);
    }
    flint_free(c->vectors);
    return status;
}
