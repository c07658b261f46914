/* Expressions over the rationals. */
#include <string.h>

#include "algebra/expr.h"
#include "base/decimal.h"

const fmpq *binding_find(const binding *scope, const char *name)
{
    while (scope != NULL && strcmp(scope->name, name) != 0) {
        scope = scope->next;
    }
    return scope != NULL ? scope->value : NULL;
}

void binding_append(strbuf *out, const binding *scope)
{
    for (; scope != NULL; scope = scope->next) {
        strbuf_printf(out, "%s=", scope->name);
        decimal_append_plain(out, scope->value);
        strbuf_add(out, scope->next != NULL ? ", " : "");
    }
}

static tipsy_status refuse_size(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_LIMIT,
                "a number would pass the limit of %ld bits; use a smaller power",
                LIMIT_NUMBER_BITS);
}

tipsy_status expr_refuse_zero_divisor(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_VALUE, "division by zero; the divisor must not be 0");
}

tipsy_status expr_refuse_exponent(context *ctx)
{
    return FAIL(ctx, TIPSY_ERROR_VALUE,
                "an exponent is no integer, so the power is not exact; use a whole exponent");
}

static tipsy_status power(fmpq_t out, const fmpq_t base, const fmpq_t exponent, context *ctx)
{
    const fmpz *times = fmpq_numref(exponent);
    if (!fmpz_is_one(fmpq_denref(exponent))) {
        return expr_refuse_exponent(ctx);
    }
    if (fmpq_is_zero(base) && fmpz_sgn(times) < 0) {
        return expr_refuse_zero_divisor(ctx);
    }
    const slong growth = (slong)fmpq_height_bits(base) - 1;
    if (growth == 0) { /* 0, 1 and -1 bear any exponent: only its parity matters */
        fmpq_pow_si(out, base, fmpz_is_zero(times) ? 0 : 2 - fmpz_is_odd(times));
        return TIPSY_OK;
    }
    if (fmpz_bits(times) > 32 || FLINT_ABS(fmpz_get_si(times)) * growth > LIMIT_NUMBER_BITS) {
        return refuse_size(ctx);
    }
    fmpq_pow_si(out, base, fmpz_get_si(times));
    return TIPSY_OK;
}

tipsy_status expr_apply(fmpq_t out, expr_kind kind, const fmpq_t a, const fmpq_t b, context *ctx)
{
    switch (kind) {
    case EXPR_ADD:
        fmpq_add(out, a, b);
        break;
    case EXPR_SUB:
        fmpq_sub(out, a, b);
        break;
    case EXPR_MUL:
        fmpq_mul(out, a, b);
        break;
    case EXPR_DIV:
        if (fmpq_is_zero(b)) {
            return expr_refuse_zero_divisor(ctx);
        }
        fmpq_div(out, a, b);
        break;
    case EXPR_POW:
        TRY(power(out, a, b, ctx));
        break;
    default:
        fmpq_set(out, (fmpq_cmp(a, b) <= 0) == (kind == EXPR_MIN) ? a : b);
    }
    return (slong)fmpq_height_bits(out) > LIMIT_NUMBER_BITS ? refuse_size(ctx) : TIPSY_OK;
}

tipsy_status expr_evaluate(fmpq_t out, const expr *e, const binding *scope, context *ctx)
{
    if (e->left == NULL) {
        const fmpq *known = e->kind == EXPR_NUMBER ? e->number : binding_find(scope, e->name);
        if (known == NULL) {
            return FAIL(ctx, TIPSY_ERROR_NAME, "'%s' has no single value here", e->name);
        }
        fmpq_set(out, known);
        return TIPSY_OK;
    }
    TRY(expr_evaluate(out, e->left, scope, ctx));
    if (e->kind == EXPR_NEG) {
        fmpq_neg(out, out);
        return TIPSY_OK;
    }
    fmpq_t right;
    fmpq_init(right);
    tipsy_status status = expr_evaluate(right, e->right, scope, ctx);
    if (status == TIPSY_OK) {
        status = expr_apply(out, e->kind, out, right, ctx);
    }
    fmpq_clear(right);
    return status;
}
