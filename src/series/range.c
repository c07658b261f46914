#include "series/range.h"

enum {
    RANGE_BITS = 128
};

static void range_init(step_range *x)
{
    *x = (step_range){.defined = true};
    arf_init(x->low);
    arf_init(x->high);
    arf_neg_inf(x->low);
    arf_pos_inf(x->high);
}

static void range_clear(step_range *x)
{
    arf_clear(x->low);
    arf_clear(x->high);
}

static void narrow(step_range *x, const arb_t ball)
{
    arf_t end;
    arf_init(end);
    if (arb_is_finite(ball)) {
        arb_get_lbound_arf(end, ball, RANGE_BITS);
        arf_max(x->low, x->low, end);
        arb_get_ubound_arf(end, ball, RANGE_BITS);
        arf_min(x->high, x->high, end);
    }
    arf_clear(end);
}

/* Narrows x to the side of `bound` that the sign gives; to the bound itself for 0. */
static void narrow_to_side(step_range *x, slong bound, int sign)
{
    if (sign >= 0 && arf_cmp_si(x->low, bound) < 0) {
        arf_set_si(x->low, bound);
    }
    if (sign <= 0 && arf_cmp_si(x->high, bound) > 0) {
        arf_set_si(x->high, bound);
    }
}

/* The corners are limits of finite values, so 0 times infinity is 0. */
static void corner_product(step_range *out, const arf_t x, const arf_t y)
{
    if (arf_is_zero(x) || arf_is_zero(y)) {
        narrow_to_side(out, 0, 0);
    } else {
        arf_mul(out->low, x, y, RANGE_BITS, ARF_RND_FLOOR);
        arf_mul(out->high, x, y, RANGE_BITS, ARF_RND_CEIL);
    }
}

/* For x >= 0. */
static void corner_power(step_range *out, const arf_t x, const arf_t y)
{
    const int side = FLINT_SGN(arf_cmp_si(x, 1)) * arf_sgn(y);
    narrow_to_side(out, 0, 1);
    narrow_to_side(out, 1, side);
    if (side < 0 && (arf_is_special(x) || arf_is_special(y))) {
        narrow_to_side(out, 0, 0);
    } else if (side != 0 && !arf_is_special(x) && !arf_is_special(y)) {
        arb_t base, exponent;
        arb_init(base);
        arb_init(exponent);
        arb_set_arf(base, x);
        arb_set_arf(exponent, y);
        arb_pow(base, base, exponent, RANGE_BITS);
        narrow(out, base);
        arb_clear(base);
        arb_clear(exponent);
    }
}

/* For an operation whose extremes over a box lie at its corners. */
static void hull_of_corners(step_range *out, const step_range *x, const step_range *y,
                            void (*corner)(step_range *, const arf_t, const arf_t))
{
    arf_pos_inf(out->low);
    arf_neg_inf(out->high);
    for (int i = 0; i < 4; i++) {
        step_range at;
        range_init(&at);
        corner(&at, i < 2 ? x->low : x->high, i % 2 == 0 ? y->low : y->high);
        arf_min(out->low, out->low, at.low);
        arf_max(out->high, out->high, at.high);
        range_clear(&at);
    }
}

static bool excludes_zero(const step_range *x)
{
    return arf_sgn(x->low) > 0 || arf_sgn(x->high) < 0;
}

static void divide(step_range *out, const step_range *x, const step_range *y)
{
    step_range inverse;
    range_init(&inverse);
    out->defined = excludes_zero(y);
    if (out->defined) {
        arf_ui_div(inverse.low, 1, y->high, RANGE_BITS, ARF_RND_FLOOR);
        arf_ui_div(inverse.high, 1, y->low, RANGE_BITS, ARF_RND_CEIL);
        hull_of_corners(out, x, &inverse, corner_product);
    }
    range_clear(&inverse);
}

static void power(step_range *out, const step_range *x, const step_range *y)
{
    out->defined = y->whole && (arf_sgn(y->low) >= 0 || excludes_zero(x));
    out->whole = x->whole && y->whole && arf_sgn(y->low) >= 0;
    if (arf_sgn(x->low) >= 0) {
        hull_of_corners(out, x, y, corner_power);
        return;
    }
    step_range size;
    range_init(&size);
    arf_neg(size.low, x->high);
    arf_neg(size.high, x->low);
    arf_max(size.high, size.high, x->high);
    narrow_to_side(&size, 0, 1);
    hull_of_corners(out, &size, y, corner_power);
    arf_neg(out->low, out->high);
    range_clear(&size);
}

static void apply(step_range *out, expr_kind kind, const step_range *x, const step_range *y)
{
    out->whole = x->whole && y->whole && kind != EXPR_DIV;
    switch (kind) {
    case EXPR_ADD:
        arf_add(out->low, x->low, y->low, RANGE_BITS, ARF_RND_FLOOR);
        arf_add(out->high, x->high, y->high, RANGE_BITS, ARF_RND_CEIL);
        break;
    case EXPR_SUB:
        arf_sub(out->low, x->low, y->high, RANGE_BITS, ARF_RND_FLOOR);
        arf_sub(out->high, x->high, y->low, RANGE_BITS, ARF_RND_CEIL);
        break;
    case EXPR_MUL:
        hull_of_corners(out, x, y, corner_product);
        break;
    case EXPR_DIV:
        divide(out, x, y);
        break;
    case EXPR_POW:
        power(out, x, y);
        break;
    default:
        (kind == EXPR_MIN ? arf_min : arf_max)(out->low, x->low, y->low);
        (kind == EXPR_MIN ? arf_min : arf_max)(out->high, x->high, y->high);
    }
}

/* A polynomial that is whole in degree + 1 successive rounds of a class is whole in all. */
static bool is_whole_polynomial(const piece *last, slong period)
{
    fmpq_poly_t poly;
    fmpz_t round;
    fmpq_t at;
    fmpq_poly_init(poly);
    fmpz_init_set(round, last->start);
    fmpq_init(at);
    bool whole = ratio_get_poly(poly, &last->form);
    for (slong i = 0; whole && i < poly->length; i++) {
        fmpq_poly_evaluate_fmpz(at, poly, round);
        whole = fmpz_is_one(fmpq_denref(at));
        fmpz_add_si(round, round, period);
    }
    fmpq_poly_clear(poly);
    fmpz_clear(round);
    fmpq_clear(at);
    return whole;
}

static void narrow_to_form(step_range *x, const piece *last, const fmpz_t from)
{
    narrow_to_side(x, 0, last->sign);
    if (ratio_decay(&last->form) < 0) {
        return;
    }
    fmpq_t limit;
    arb_t ball;
    mag_t distance;
    ratio rest = {0};
    fmpq_init(limit);
    arb_init(ball);
    mag_init(distance);
    ratio_expand(limit, &last->form, 1);
    ratio_set_geometric(&rest, limit, NULL);
    ratio_add(&rest, &last->form, &rest, -1);
    ratio_bound(distance, &rest, 0, from);
    arb_set_fmpq(ball, limit, RANGE_BITS);
    arb_add_error_mag(ball, distance);
    narrow(x, ball);
    ratio_clear(&rest);
    fmpq_clear(limit);
    arb_clear(ball);
    mag_clear(distance);
}

step_range *ranges_new(const schedule *s, slong phase, const fmpz_t from)
{
    step_range *ranges = NEW_ARRAY(step_range, s->code.count);
    for (slong i = 0; i < s->code.count; i++) {
        const program_step *step = &s->code.steps[i];
        const sequence *form = &s->forms[phase][i];
        step_range *x = ranges + i;
        range_init(x);
        if (step->kind == EXPR_NAME) {
            arf_set_fmpz(x->low, from);
        } else if (step->kind != EXPR_NUMBER) {
            apply(x, step->kind, ranges + step->left, ranges + step->right);
        }
        x->defined = x->defined || form->count > 0;
        if (form->count == 1 ||
            (form->count > 1 && fmpz_cmp(sequence_last(form)->start, from) <= 0)) {
            narrow_to_form(x, sequence_last(form), from);
            x->whole = x->whole || is_whole_polynomial(sequence_last(form), s->period);
        }
    }
    return ranges;
}

void ranges_free(step_range *ranges, const schedule *s)
{
    for (slong i = 0; i < s->code.count; i++) {
        range_clear(ranges + i);
    }
    flint_free(ranges);
}
