/* Vectors of rationals over one denominator, which are put in lowest terms only at the end. */
#include "engines/rational/rational.h"

static void *create(void *state, slong states, slong constant)
{
    (void)state;
    scaled_vector *x = NEW_ARRAY(scaled_vector, 1);
    scaled_vector_init(x, states);
    for (slong s = 0; s < states && constant != 0; s++) {
        fmpz_set_si(x->numerators + s, constant);
    }
    return x;
}

static void destroy(void *numbers, void *state, slong states)
{
    (void)state;
    (void)states;
    scaled_vector_clear(numbers);
    flint_free(numbers);
}

static void multiply(scaled_vector *x, const scaled_vector *a, const scaled_vector *b,
                     const bool *marked)
{
    fmpz_mul(x->denominator, a->denominator, b->denominator);
    for (slong s = 0; s < x->length; s++) {
        if (marked[s]) {
            fmpz_mul(x->numerators + s, a->numerators + s, b->numerators + s);
        }
    }
}

/* Denominators of one chain share most of their factors, so the least common one is taken. */
static void add(scaled_vector *x, const scaled_vector *a, slong sign, const scaled_vector *b,
                const bool *marked)
{
    fmpz_t for_a, for_b;
    fmpz_init(for_a);
    fmpz_init(for_b);
    fmpz_gcd(for_b, a->denominator, b->denominator);
    fmpz_divexact(for_a, b->denominator, for_b);
    fmpz_divexact(for_b, a->denominator, for_b);
    fmpz_mul_si(for_b, for_b, sign);
    fmpz_mul(x->denominator, a->denominator, for_a);
    for (slong s = 0; s < x->length; s++) {
        if (marked[s]) {
            fmpz_fmma(x->numerators + s, a->numerators + s, for_a, b->numerators + s, for_b);
        }
    }
    fmpz_clear(for_a);
    fmpz_clear(for_b);
}

static tipsy_status combine(void *x, void *state, expr_kind op, const void *a, const void *b,
                            const bool *marked, context *ctx)
{
    (void)state;
    (void)ctx;
    if (op == EXPR_MUL) {
        multiply(x, a, b, marked);
    } else {
        add(x, a, op == EXPR_SUB ? -1 : 1, b, marked);
    }
    return TIPSY_OK;
}

static tipsy_status to_values(value *out, void *state, state_vector *x, const task *asked,
                              context *ctx)
{
    (void)state;
    scaled_vector_export(out, x->numbers, asked->starts, asked->start_count, asked->decimals_only,
                         ctx);
    return TIPSY_OK;
}

const arithmetic rational_arithmetic = {create, destroy, combine, to_values};
