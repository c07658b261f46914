#include "engines/rounds/schedule/ranges.h"

#include "engines/rounds/forms/signs.h"

#define LIMIT_CANCELLING WORD(5000) /* like terms are collected only among these */

/* A polynomial that is whole in degree + 1 successive rounds of a class is whole in all. */
static bool is_whole_polynomial(const piece *last, slong period)
{
    fmpq_poly_t poly;
    fmpz_t round;
    fmpq_t at;
    fmpq_poly_init(poly);
    fmpz_init_set(round, last->start);
    fmpq_init(at);
    bool whole = exp_ratio_get_poly(poly, &last->form);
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

/* The one sign that f has for all m >= from, or 0. */
static int lasting_sign(const exp_ratio *f, const fmpz_t from)
{
    sign_runs runs = {0};
    const int sign = sign_runs_find(&runs, &f->top, from) && runs.count == 1 ? runs.items->sign : 0;
    sign_runs_clear(&runs);
    return sign;
}

/* Keeps x on one side of a number; a sign of 0 leaves it alone. */
static void narrow_to_side(interval *x, const fmpq_t bound, int sign)
{
    arf_t end;
    arf_init(end);
    arf_set_fmpq(end, bound, INTERVAL_BITS, sign > 0 ? ARF_RND_FLOOR : ARF_RND_CEIL);
    if (sign > 0) {
        arf_max(x->low, x->low, end);
    } else if (sign < 0) {
        arf_min(x->high, x->high, end);
    }
    arf_clear(end);
}

/* An unbounded form stays away from 0, since its inverse is bounded. */
static void narrow_to_growing(interval *x, const piece *last, const fmpz_t from)
{
    exp_ratio inverse = {0};
    mag_t size;
    fmpq_t bound;
    mag_init(size);
    fmpq_init(bound);
    exp_ratio_invert(&inverse, &last->form, last->sign);
    exp_ratio_bound(size, &inverse, 0, from);
    mag_inv_lower(size, size);
    if (mag_cmp_2exp_si(size, INTERVAL_BITS) > 0) {
        mag_set_ui_2exp_si(size, 1, INTERVAL_BITS);
    }
    mag_get_fmpq(bound, size);
    fmpq_mul_si(bound, bound, last->sign);
    narrow_to_side(x, bound, last->sign);
    exp_ratio_clear(&inverse);
    mag_clear(size);
    fmpq_clear(bound);
}

static void narrow_to_form(interval *x, const piece *last, const fmpz_t from)
{
    interval_clip(x, 0, last->sign);
    if (exp_ratio_decay(&last->form) < 0) {
        narrow_to_growing(x, last, from);
        return;
    }
    fmpq_t limit;
    arb_t ball;
    mag_t distance;
    exp_ratio rest = {0};
    fmpq_init(limit);
    arb_init(ball);
    mag_init(distance);
    exp_ratio_expand(limit, &last->form, 1);
    exp_ratio_set_geometric(&rest, limit, NULL);
    exp_ratio_add(&rest, &last->form, &rest, -1);
    exp_ratio_bound(distance, &rest, 0, from);
    arb_set_fmpq(ball, limit, INTERVAL_BITS);
    arb_add_error_mag(ball, distance);
    interval_narrow(x, ball);
    narrow_to_side(x, limit, lasting_sign(&rest, from));
    exp_ratio_clear(&rest);
    fmpq_clear(limit);
    arb_clear(ball);
    mag_clear(distance);
}

/* Hands the coefficient of a linear step on to its operands; false if it is not linear. */
static bool distribute(fmpq *weights, fmpq_t constant, const operation_list *operations,
                       slong index)
{
    const operation *op = &operations->items[index];
    const fmpq *weight = weights + index;
    if (op->left < 0) {
        fmpq_addmul(constant, weight, op->number);
        return op->kind == EXPR_NUMBER;
    }
    const operation *left = &operations->items[op->left], *right = &operations->items[op->right];
    if (op->kind == EXPR_ADD || op->kind == EXPR_SUB) {
        fmpq_add(weights + op->left, weights + op->left, weight);
        (op->kind == EXPR_ADD ? fmpq_add : fmpq_sub)(weights + op->right, weights + op->right,
                                                     weight);
    } else if (op->kind == EXPR_MUL && left->kind == EXPR_NUMBER) {
        fmpq_addmul(weights + op->right, weight, left->number);
    } else if (op->kind == EXPR_MUL && right->kind == EXPR_NUMBER) {
        fmpq_addmul(weights + op->left, weight, right->number);
    } else {
        return false;
    }
    return true;
}

/* sum += weight * x; a NULL x is 1. */
static void add_multiple(interval *sum, const fmpq_t weight, const interval *x)
{
    interval factor, term, total;
    interval_init(&factor);
    interval_init(&term);
    interval_init(&total);
    narrow_to_side(&factor, weight, 1);
    narrow_to_side(&factor, weight, -1);
    if (x != NULL) {
        interval_apply(&term, EXPR_MUL, &factor, x);
    }
    interval_apply(&total, EXPR_ADD, sum, x != NULL ? &term : &factor);
    arf_swap(sum->low, total.low);
    arf_swap(sum->high, total.high);
    interval_clear(&factor);
    interval_clear(&term);
    interval_clear(&total);
}

/* Narrows a sum by collecting its like terms, which shows that x + (1 - x) is 1. */
static void narrow_by_terms(interval *ranges, const operation_list *operations, slong index)
{
    fmpq *weights = _fmpq_vec_init(index + 2), *constant = weights + index + 1;
    interval sum;
    interval_init(&sum);
    interval_clip(&sum, 0, 0);
    fmpq_one(weights + index);
    for (slong i = index; i >= 0; i--) {
        if (!fmpq_is_zero(weights + i) && !distribute(weights, constant, operations, i)) {
            add_multiple(&sum, weights + i, ranges + i);
        }
    }
    add_multiple(&sum, constant, NULL);
    arf_max(ranges[index].low, ranges[index].low, sum.low);
    arf_min(ranges[index].high, ranges[index].high, sum.high);
    interval_clear(&sum);
    _fmpq_vec_clear(weights, index + 2);
}

interval *ranges_new(const schedule *s, slong phase, const fmpz_t from)
{
    interval *ranges = NEW_ARRAY(interval, s->operations.count);
    for (slong i = 0; i < s->operations.count; i++) {
        const operation *op = &s->operations.items[i];
        const piecewise *form = &s->forms[phase][i];
        interval *x = ranges + i;
        interval_init(x);
        if (op->kind == EXPR_NAME) {
            arf_set_fmpz(x->low, from);
        } else if (op->kind != EXPR_NUMBER) {
            interval_apply(x, op->kind, ranges + op->left, ranges + op->right);
        }
        if (form->count == 0 && (op->kind == EXPR_ADD || op->kind == EXPR_SUB) &&
            i < LIMIT_CANCELLING) {
            narrow_by_terms(ranges, &s->operations, i);
        }
        x->defined = x->defined || form->count > 0;
        if (form->count == 1 ||
            (form->count > 1 && fmpz_cmp(piecewise_last(form)->start, from) <= 0)) {
            narrow_to_form(x, piecewise_last(form), from);
            x->whole = x->whole || is_whole_polynomial(piecewise_last(form), s->period);
        }
    }
    return ranges;
}

void ranges_free(interval *ranges, const schedule *s)
{
    for (slong i = 0; i < s->operations.count; i++) {
        interval_clear(ranges + i);
    }
    flint_free(ranges);
}
