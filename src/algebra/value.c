/* Answers, and the decimals that they are known to have. */
#include "algebra/value.h"

#include "base/decimal.h"
#include "base/memory.h"

enum {
    BOUND_EXTRA_DIGITS = 5
};

void value_init(value *v)
{
    *v = (value){.kind = VALUE_EXACT};
    fmpq_init(v->number);
    fmpq_init(v->upper);
}

void value_clear(value *v)
{
    fmpq_clear(v->number);
    fmpq_clear(v->upper);
    formula_free(v->formula);
}

value *values_new(slong count)
{
    value *values = NEW_ARRAY(value, count);
    for (slong i = 0; i < count; i++) {
        value_init(&values[i]);
    }
    return values;
}

void values_free(value *values, slong count)
{
    for (slong i = 0; i < count; i++) {
        value_clear(&values[i]);
    }
    flint_free(values);
}

void value_set_formula(value *v, struct formula *f)
{
    v->kind = VALUE_FORMULA;
    v->formula = f;
}

bool value_append_exact(strbuf *out, const value *v)
{
    if (v->kind == VALUE_EXACT) {
        strbuf_add_fmpq(out, v->number);
    } else if (v->kind == VALUE_FORMULA) {
        formula_append(out, v->formula, NOTATION_PLAIN);
    } else if (v->kind == VALUE_INFINITE) {
        strbuf_add(out, "inf");
    } else {
        return false;
    }
    return true;
}

/* Rounding is monotone, so where the two ends agree all between them do. `out` may be NULL. */
static bool append_if_ends_agree(strbuf *out, const value *v, slong digits)
{
    fmpz_t low, high;
    slong low_exponent = 0;
    slong high_exponent = 0;
    fmpz_init(low);
    fmpz_init(high);
    decimal_round(low, &low_exponent, v->number, digits, ROUND_NEAREST);
    decimal_round(high, &high_exponent, v->upper, digits, ROUND_NEAREST);
    const bool agree = low_exponent == high_exponent && fmpz_equal(low, high);
    if (agree && out != NULL) {
        decimal_append_scaled(out, low, low_exponent);
    }
    fmpz_clear(low);
    fmpz_clear(high);
    return agree;
}

/* The digits that the width of an enclosure leaves room for, at the most. */
static slong digits_within_reach(const value *v)
{
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_sub(ratio, v->upper, v->number);
    fmpq_div(ratio, v->upper, ratio);
    const slong digits = (slong)fmpz_sizeinbase(fmpq_numref(ratio), 10) -
                         (slong)fmpz_sizeinbase(fmpq_denref(ratio), 10) + 3;
    fmpq_clear(ratio);
    return digits;
}

static bool append_enclosed(strbuf *out, const value *v, slong digits)
{
    bool done = append_if_ends_agree(out, v, digits) || append_if_ends_agree(out, v, digits + 1);
    for (slong fewer = done ? 0 : FLINT_MIN(digits - 1, digits_within_reach(v)); !done && fewer > 0;
         fewer--) {
        done = append_if_ends_agree(out, v, fewer);
    }
    return done;
}

bool value_append_decimal(strbuf *out, const value *v, slong digits)
{
    switch (v->kind) {
    case VALUE_EXACT:
    case VALUE_UNREDUCED:
        decimal_append(out, v->number, digits, ROUND_NEAREST);
        return true;
    case VALUE_INFINITE:
        strbuf_add(out, "inf");
        return true;
    case VALUE_ENCLOSED:
        return append_enclosed(out, v, digits);
    default:
        return false;
    }
}

bool value_ends_agree(const value *v, slong digits)
{
    return append_if_ends_agree(NULL, v, digits);
}

bool value_is_settled(const value *v, slong digits)
{
    if (v->kind == VALUE_ENCLOSED) {
        return value_ends_agree(v, digits) || value_ends_agree(v, digits + 1);
    }
    return v->kind != VALUE_UNDECIDED;
}

void value_append_lower(strbuf *out, const value *v, slong digits)
{
    decimal_append(out, v->number, digits + BOUND_EXTRA_DIGITS, ROUND_FLOOR);
}

void value_append_upper(strbuf *out, const value *v, slong digits)
{
    decimal_append(out, v->upper, digits + BOUND_EXTRA_DIGITS, ROUND_CEILING);
}
