/* Interval arithmetic with infinite ends, rounded outwards. */
#include "engines/rounds/schedule/interval.h"

void interval_init(interval *x)
{
    *x = (interval){.defined = true};
    arf_init(x->low);
    arf_init(x->high);
    arf_neg_inf(x->low);
    arf_pos_inf(x->high);
}

void interval_clear(interval *x)
{
    arf_clear(x->low);
    arf_clear(x->high);
}

void interval_narrow(interval *x, const arb_t ball)
{
    arf_t end;
    arf_init(end);
    if (arb_is_finite(ball)) {
        arb_get_lbound_arf(end, ball, INTERVAL_BITS);
        arf_max(x->low, x->low, end);
        arb_get_ubound_arf(end, ball, INTERVAL_BITS);
        arf_min(x->high, x->high, end);
    }
    arf_clear(end);
}

void interval_clip_fmpq(interval *x, const fmpq_t bound, int sign)
{
    arf_t end;
    arf_init(end);
    if (sign >= 0) {
        arf_set_fmpq(end, bound, INTERVAL_BITS, ARF_RND_FLOOR);
        arf_max(x->low, x->low, end);
    }
    if (sign <= 0) {
        arf_set_fmpq(end, bound, INTERVAL_BITS, ARF_RND_CEIL);
        arf_min(x->high, x->high, end);
    }
    arf_clear(end);
}

void interval_clip(interval *x, int bound, int sign)
{
    const fmpq small = {bound, 1};
    interval_clip_fmpq(x, &small, sign);
}

/* The corners are limits of finite values, so 0 times infinity is 0. */
static void corner_product(interval *out, const arf_t x, const arf_t y)
{
    if (arf_is_zero(x) || arf_is_zero(y)) {
        interval_clip(out, 0, 0);
    } else {
        arf_mul(out->low, x, y, INTERVAL_BITS, ARF_RND_FLOOR);
        arf_mul(out->high, x, y, INTERVAL_BITS, ARF_RND_CEIL);
    }
}

/* For x >= 0. */
static void corner_power(interval *out, const arf_t x, const arf_t y)
{
    const int side = FLINT_SGN(arf_cmp_si(x, 1)) * arf_sgn(y);
    interval_clip(out, 0, 1);
    interval_clip(out, 1, side);
    const bool at_limit = arf_is_special(x) || arf_is_special(y);
    if (side != 0 && at_limit) {
        (side < 0 ? arf_zero : arf_pos_inf)(out->low);
        arf_set(out->high, out->low);
    } else if (side != 0) {
        arb_t base, exponent;
        arb_init(base);
        arb_init(exponent);
        arb_set_arf(base, x);
        arb_set_arf(exponent, y);
        arb_pow(base, base, exponent, INTERVAL_BITS);
        interval_narrow(out, base);
        arb_clear(base);
        arb_clear(exponent);
    }
}

/* For an operation whose extremes over a box lie at its corners. */
static void hull_of_corners(interval *out, const interval *x, const interval *y,
                            void (*corner)(interval *, const arf_t, const arf_t))
{
    arf_pos_inf(out->low);
    arf_neg_inf(out->high);
    for (int i = 0; i < 4; i++) {
        interval at;
        interval_init(&at);
        corner(&at, i < 2 ? x->low : x->high, i % 2 == 0 ? y->low : y->high);
        arf_min(out->low, out->low, at.low);
        arf_max(out->high, out->high, at.high);
        interval_clear(&at);
    }
}

static bool excludes_zero(const interval *x)
{
    return arf_sgn(x->low) > 0 || arf_sgn(x->high) < 0;
}

static void divide(interval *out, const interval *x, const interval *y)
{
    interval inverse;
    interval_init(&inverse);
    out->defined = excludes_zero(y);
    if (out->defined) {
        arf_ui_div(inverse.low, 1, y->high, INTERVAL_BITS, ARF_RND_FLOOR);
        arf_ui_div(inverse.high, 1, y->low, INTERVAL_BITS, ARF_RND_CEIL);
        hull_of_corners(out, x, &inverse, corner_product);
    }
    interval_clear(&inverse);
}

static void power(interval *out, const interval *x, const interval *y)
{
    out->defined = y->whole && (arf_sgn(y->low) >= 0 || excludes_zero(x));
    out->whole = x->whole && y->whole && arf_sgn(y->low) >= 0;
    if (arf_sgn(x->low) >= 0) {
        hull_of_corners(out, x, y, corner_power);
        return;
    }
    interval size;
    interval_init(&size);
    arf_neg(size.low, x->high);
    arf_neg(size.high, x->low);
    arf_max(size.high, size.high, x->high);
    interval_clip(&size, 0, 1);
    hull_of_corners(out, &size, y, corner_power);
    arf_neg(out->low, out->high);
    interval_clear(&size);
}

void interval_apply(interval *out, expr_kind kind, const interval *x, const interval *y)
{
    out->whole = x->whole && y->whole && kind != EXPR_DIV;
    switch (kind) {
    case EXPR_ADD:
        arf_add(out->low, x->low, y->low, INTERVAL_BITS, ARF_RND_FLOOR);
        arf_add(out->high, x->high, y->high, INTERVAL_BITS, ARF_RND_CEIL);
        break;
    case EXPR_SUB:
        arf_sub(out->low, x->low, y->high, INTERVAL_BITS, ARF_RND_FLOOR);
        arf_sub(out->high, x->high, y->low, INTERVAL_BITS, ARF_RND_CEIL);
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
