/* Intervals that hold each operation in all rounds from some round on. They serve where there is
 * no closed form, as for 1/m^m. */
#include "engines/rounds/schedule/schedule.h"

#define LIMIT_CANCELLING WORD(5000) /* like terms are collected only among these */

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
    interval_clip_fmpq(x, bound, last->sign);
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
    exp_ratio_expand(limit, &rest, &last->form, 1);
    exp_ratio_bound(distance, &rest, 0, from);
    arb_set_fmpq(ball, limit, INTERVAL_BITS);
    arb_add_error_mag(ball, distance);
    interval_narrow(x, ball);
    piecewise sides = {0};
    if (piecewise_set_signs(&sides, &rest.top, from) && sides.count == 1 &&
        sides.pieces->sign != 0) {
        interval_clip_fmpq(x, limit, sides.pieces->sign); /* it stays on one side of its limit */
    }
    piecewise_clear(&sides);
    exp_ratio_clear(&rest);
    fmpq_clear(limit);
    arb_clear(ball);
    mag_clear(distance);
}

/* Hands the coefficient of a linear operation on to its operands; false if it is not linear. */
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
    interval factor, term;
    interval_init(&factor);
    interval_init(&term);
    interval_clip_fmpq(&factor, weight, 0);
    if (x != NULL) {
        interval_apply(&term, EXPR_MUL, &factor, x);
    }
    interval_apply(sum, EXPR_ADD, sum, x != NULL ? &term : &factor);
    interval_clear(&factor);
    interval_clear(&term);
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

interval *schedule_ranges_new(const schedule *s, slong phase, const fmpz_t from)
{
    interval *ranges = NEW_ARRAY(interval, s->operations.count);
    for (slong i = 0; i < s->operations.count; i++) {
        const operation *op = &s->operations.items[i];
        const piecewise *form = op->forms + phase;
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
            x->whole = x->whole || piecewise_ends_whole(form, (round_class){s->period, phase});
        }
    }
    return ranges;
}

void schedule_ranges_free(interval *ranges, const schedule *s)
{
    for (slong i = 0; i < s->operations.count; i++) {
        interval_clear(ranges + i);
    }
    flint_free(ranges);
}
