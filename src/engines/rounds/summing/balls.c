/* Runs the recurrence round by round in ball arithmetic. */
#include "engines/rounds/summing/summing.h"

enum {
    SPARE_BITS = 16,       /* that evaluating an entry may lose */
    MOST_WORK_BITS = 16384 /* added to make up for cancellation inside an entry */
};

/* The operations of one round. */
typedef struct {
    const schedule *schedule;
    arb_ptr values;
    slong precision;
} ball_table;

static void set_precision(ball_table *t, slong precision)
{
    const schedule *s = t->schedule;
    t->precision = precision;
    for (slong i = 0; i < s->operations.count; i++) {
        if (s->operations.items[i].needed) {
            arb_set_fmpq(t->values + i, s->operations.items[i].number, precision);
        }
    }
}

/* The exponent is known to be an integer, though its ball may not be one. */
static void power(arb_t out, const arb_t base, const arb_t exponent, slong precision)
{
    fmpz_t times;
    fmpz_init(times);
    if (arf_cmpabs_2exp_si(arb_midref(exponent), FLINT_BITS) < 0 &&
        arb_get_unique_fmpz(times, exponent)) {
        arb_pow_fmpz(out, base, times, precision);
    } else {
        arb_pow(out, base, exponent, precision);
    }
    fmpz_clear(times);
}

static void evaluate(ball_table *t, slong round)
{
    static void (*const operations[])(arb_t, const arb_t, const arb_t, slong) = {
        [EXPR_ADD] = arb_add, [EXPR_SUB] = arb_sub, [EXPR_MUL] = arb_mul, [EXPR_DIV] = arb_div,
        [EXPR_POW] = power,   [EXPR_MIN] = arb_min, [EXPR_MAX] = arb_max};
    const schedule *s = t->schedule;
    for (slong i = 0; i < s->operations.count; i++) {
        const operation *op = &s->operations.items[i];
        if (op->kind == EXPR_NAME) {
            arb_set_si(t->values + i, round);
        } else if (op->needed && op->kind != EXPR_NUMBER) {
            operations[op->kind](t->values + i, t->values + op->left, t->values + op->right,
                                 t->precision);
        }
    }
}

/* Whether each entry is within 2^-precision. One that is not finite becomes [0,1]. */
static bool entries_are_sharp(ball_table *t, slong precision)
{
    bool sharp = true;
    for (slong e = 0; e < t->schedule->entries.count; e++) {
        arb_ptr entry = t->values + t->schedule->entries.items[e];
        if (!arb_is_finite(entry)) {
            arb_unit_interval(entry);
        }
        sharp = sharp && mag_cmp_2exp_si(arb_radref(entry), SPARE_BITS - precision) <= 0;
    }
    return sharp;
}

static void load_round(ball_table *t, slong round, slong precision)
{
    evaluate(t, round);
    while (!entries_are_sharp(t, precision) && t->precision < precision + MOST_WORK_BITS) {
        set_precision(t, 2 * t->precision);
        evaluate(t, round);
    }
}

/* `factors` has room for two rows of shallow copies, as arb_dot wants its operands in line. */
static void step_back(arb_ptr earlier, arb_srcptr later, const recurrence *r, const ball_table *t,
                      arb_ptr factors, slong precision)
{
    const schedule *s = r->schedule;
    arb_t reward;
    arb_init(reward);
    arb_set_ui(reward, r->reward);
    for (slong state = 0; state < s->states; state++) {
        if (r->stop[state]) {
            continue;
        }
        const slong first = s->first[state], length = s->first[state + 1] - first;
        for (slong k = 0; k < length; k++) {
            factors[k] = t->values[s->entries.items[s->entry.items[first + k]]];
            factors[length + k] = later[s->target.items[first + k]];
        }
        arb_dot(earlier + state, reward, 0, factors, 1, factors + length, 1, length, precision);
    }
    arb_clear(reward);
}

void recurrence_run_balls(arb_ptr v, const recurrence *r, slong count, slong precision,
                          context *ctx)
{
    const schedule *s = r->schedule;
    ball_table t = {.schedule = s, .values = _arb_vec_init(s->operations.count)};
    arb_ptr factors = NEW_ARRAY(arb_struct, 2 * s->states);
    arb_ptr other = _arb_vec_init(s->states);
    _arb_vec_set(other, v, s->states); /* either may be read first; round 1 writes v */
    set_precision(&t, precision);
    for (slong m = count; m >= 1; m--) {
        context_progress(ctx, "rounds", count - m, count);
        load_round(&t, m, precision);
        step_back(m % 2 == 1 ? v : other, m % 2 == 1 ? other : v, r, &t, factors, precision);
    }
    _arb_vec_clear(other, s->states);
    _arb_vec_clear(t.values, s->operations.count);
    flint_free(factors);
}

slong ball_product_cost(slong precision)
{
    const slong words = precision / FLINT_BITS;
    return 1 + words / 8 + words * FLINT_MIN(words, 400) / 400;
}

slong recurrence_round_cost(const recurrence *r, slong precision)
{
    const schedule *s = r->schedule;
    slong operations = s->states + s->entry.count / 2;
    for (slong i = 0; i < s->operations.count; i++) {
        const operation *op = &s->operations.items[i];
        if (op->needed && op->kind != EXPR_NUMBER) {
            operations += op->kind == EXPR_POW ? 10 : 1;
        }
    }
    return operations * ball_product_cost(precision);
}
