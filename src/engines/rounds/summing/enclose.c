/* Sums ever more rounds, until the enclosures settle the digits or the effort is spent. Only the
 * choice of rounds and precision is made here: any choice gives true enclosures. */
#include "engines/rounds/summing/summing.h"

#define LIMIT_EFFORT WORD(500000000) /* in the unit of recurrence_round_cost */
#define LIMIT_SCALE_BITS LIMIT_NUMBER_BITS

enum {
    FIRST_ROUNDS = 32,
    LOWER_BOUND_ROUNDS = 20000, /* at most, for a lower bound alone */
    STUCK_ROUNDS = 20000,
    GUARD_BITS = 10,
    BOUNDARY_BITS = 100, /* sought beyond the digits before a rounding boundary is accepted */
    SMALL_EFFORT_SHARE = 16,
    DOUBLING_GROWTH_BITS = 8,
    DOUBLING_EAGERNESS = 3 /* it may cost this many times the attempt that it replaces */
};

typedef struct {
    const recurrence *r;
    tail_analysis *tail;
    const task *asked;
    value *out;
    arb_ptr v;
    slong effort;           /* left */
    slong rounds;           /* of the last attempt that took them one by one */
    doubling_plan doubling; /* of this attempt, unless far_bits is 0 */
    slong wanted;           /* the relative accuracy sought, in bits */
    slong scale;            /* bits more, as errors are absolute and values may be small */

    slong unsettled;       /* after an attempt: how many starts; and the worst of them: */
    slong accuracy, width; /* its relative accuracy, and log2 of its radius */
} refinement;

static proved_value proved_of(const refinement *f, slong i)
{
    return f->tail->proved[f->asked->starts[i]];
}

static slong magnitude(const mag_t x)
{
    if (mag_cmp_2exp_si(x, -LIMIT_SCALE_BITS) < 0) {
        return -LIMIT_SCALE_BITS;
    }
    return mag_cmp_2exp_si(x, LIMIT_SCALE_BITS) > 0 ? LIMIT_SCALE_BITS : fmpz_get_si(MAG_EXPREF(x));
}

static slong precision_of(const refinement *f)
{
    const slong largest = mag_is_finite(f->tail->upper_bound) ? magnitude(f->tail->upper_bound) : 0;
    return f->wanted + f->scale + largest + (slong)FLINT_BIT_COUNT((ulong)f->rounds) + 32;
}

/* Moves `bound` to the ball's end on this side (-1 or 1), if that is better. */
static void tighten(fmpq_t bound, const arb_t ball, int side, slong precision)
{
    arf_t end;
    fmpq_t exact;
    arf_init(end);
    fmpq_init(exact);
    (side < 0 ? arb_get_lbound_arf : arb_get_ubound_arf)(end, ball, precision);
    if (arf_cmpabs_2exp_si(end, -LIMIT_SCALE_BITS) < 0) { /* too long as a fraction */
        arf_set_si_2exp_si(end, side, -LIMIT_SCALE_BITS);
    }
    if (arb_is_finite(ball) && arf_cmpabs_2exp_si(end, LIMIT_SCALE_BITS) < 0) {
        arf_get_fmpq(exact, end);
        if (fmpq_cmp(exact, bound) * side < 0) {
            fmpq_swap(exact, bound);
        }
    }
    arf_clear(end);
    fmpq_clear(exact);
}

static void record_unsettled(refinement *f, const arb_t ball)
{
    mag_t size;
    mag_init(size);
    arb_get_mag(size, ball);
    const slong width = magnitude(arb_radref(ball)), top = magnitude(size);
    if (f->unsettled++ == 0 || top - width < f->accuracy) {
        f->accuracy = top - width;
        f->width = width;
    }
    f->scale = FLINT_MAX(f->scale, arb_contains_zero(ball) ? -2 * top : -top);
    mag_clear(size);
}

static tipsy_status sum_back(refinement *f, slong precision, context *ctx)
{
    const bool doubles = f->doubling.far_bits > 0;
    const slong cost =
        doubles ? f->doubling.cost : f->rounds * recurrence_round_cost(f->r, precision);
    f->effort -= cost;
    fmpz_t last;
    fmpz_init_set_ui(last, doubles ? 1 : (ulong)f->rounds + 1);
    fmpz_mul_2exp(last, last, (ulong)f->doubling.far_bits);
    const tipsy_status status =
        tail_enclose(f->v, f->tail, last, precision, doubles ? cost / 8 : cost, ctx);
    if (status == TIPSY_OK && doubles) {
        doubling_run(f->v, &f->doubling, ctx);
    } else if (status == TIPSY_OK) {
        recurrence_run_balls(f->v, f->r, f->rounds, precision, ctx);
    }
    fmpz_clear(last);
    return status;
}

static tipsy_status attempt(refinement *f, context *ctx)
{
    const slong precision = f->doubling.far_bits > 0 ? f->doubling.precision : precision_of(f);
    TRY(sum_back(f, precision, ctx));
    f->unsettled = 0;
    for (slong i = 0; i < f->asked->start_count; i++) {
        arb_srcptr ball = f->v + f->asked->starts[i];
        if (proved_of(f, i) == PROVED_FINITE) {
            tighten(f->out[i].number, ball, -1, precision);
            tighten(f->out[i].upper, ball, 1, precision);
            if (fmpq_equal(f->out[i].number, f->out[i].upper)) {
                f->out[i].kind = VALUE_EXACT;
            } else if (!value_ends_agree(f->out + i, f->asked->digits)) {
                record_unsettled(f, ball);
            }
        }
    }
    return TIPSY_OK;
}

/* The rounds that should reach the accuracy, if the width keeps falling as it has. */
static slong forecast(const refinement *f, slong earlier_rounds, slong earlier_width)
{
    const slong gained = earlier_width - f->width, missing = f->wanted - f->accuracy;
    if (earlier_rounds == 0 || gained <= 0) {
        return 4 * f->rounds;
    }
    const slong more = (f->rounds - earlier_rounds) * missing / gained * 9 / 8;
    return f->rounds + FLINT_MAX(f->rounds / 2, FLINT_MIN(more, 5 * f->rounds));
}

static slong affordable_rounds(const refinement *f, slong rounds)
{
    const slong most = f->effort / recurrence_round_cost(f->r, precision_of(f));
    return FLINT_MAX(1, FLINT_MIN(FLINT_MIN(rounds, most), LIMIT_ROUNDS));
}

/* Plans doubling for the next attempt, if that costs no more than `budget`. */
static bool plan_doubling(refinement *f, slong budget)
{
    const slong bits = f->wanted + f->scale;
    const slong wait_bits = f->tail->limit != NULL ? f->tail->limit->wait_bits : 0;
    const slong likely = wait_bits + (slong)FLINT_BIT_COUNT((ulong)bits) + 2;
    const slong farther = f->doubling.far_bits > 0
                              ? f->doubling.far_bits * 5 / 4 + DOUBLING_GROWTH_BITS
                              : (slong)FLINT_BIT_COUNT((ulong)f->rounds) + 4;
    const slong far_bits = FLINT_MAX(likely, farther);
    doubling_plan plan;
    const bool found =
        f->r->schedule->has_closed_forms &&
        doubling_plan_find(&plan, f->tail->eventual, far_bits, bits + far_bits * 9 / 8 + 16,
                           FLINT_MIN(budget, f->effort));
    if (found) {
        f->doubling = plan;
    }
    return found;
}

/* Chooses the next attempt, given the rounds that it should take one by one; false if none is
 * within the effort. Those are cheaper than doubling for a while, but grow without bound. */
static bool plan_next(refinement *f, slong rounds)
{
    if (f->doubling.far_bits > 0) {
        return plan_doubling(f, f->effort);
    }
    const slong affordable = affordable_rounds(f, rounds);
    const slong cost = affordable * recurrence_round_cost(f->r, precision_of(f));
    if (plan_doubling(f, affordable < rounds ? f->effort : DOUBLING_EAGERNESS * cost)) {
        return true;
    }
    const bool grows = affordable > f->rounds;
    f->rounds = affordable;
    return grows;
}

/* Without closed forms, nothing says that the enclosure of a chance will ever narrow. */
static bool is_stuck(const refinement *f, slong earlier_width)
{
    return !f->r->schedule->has_closed_forms && !f->r->reward && f->rounds >= STUCK_ROUNDS &&
           f->width >= earlier_width;
}

/* Leaves f->unsettled at 0 unless the effort ran out. */
static tipsy_status refine(refinement *f, context *ctx)
{
    const slong enough = f->wanted + BOUNDARY_BITS;
    slong earlier_rounds = 0, earlier_width = 0;
    f->rounds = affordable_rounds(f, FIRST_ROUNDS);
    for (bool more = true; more;) {
        TRY(attempt(f, ctx));
        if (f->unsettled == 0 || f->accuracy >= enough) {
            f->unsettled = 0;
            break;
        }
        if (f->accuracy >= f->wanted) {
            f->wanted = FLINT_MIN(enough, f->accuracy + BOUNDARY_BITS / 4);
        }
        const slong next = forecast(f, earlier_rounds, earlier_width);
        const bool stuck = is_stuck(f, earlier_width);
        earlier_rounds = f->rounds;
        earlier_width = f->width;
        more = !stuck && plan_next(f, next);
    }
    return TIPSY_OK;
}

/* Raises the lower ends to what the first rounds alone give. */
static void raise_lower_ends(refinement *f, context *ctx)
{
    f->effort = LIMIT_EFFORT / SMALL_EFFORT_SHARE;
    f->rounds = affordable_rounds(f, LOWER_BOUND_ROUNDS);
    for (slong state = 0; state < f->r->schedule->states; state++) {
        arb_set_ui(f->v + state, f->r->stop[state] && f->tail->proved[state] == PROVED_ONE);
    }
    recurrence_run_balls(f->v, f->r, f->rounds, precision_of(f), ctx);
    for (slong i = 0; i < f->asked->start_count; i++) {
        if (proved_of(f, i) == PROVED_FINITE || proved_of(f, i) == PROVED_NOTHING) {
            tighten(f->out[i].number, f->v + f->asked->starts[i], -1, precision_of(f));
        }
    }
}

tipsy_status recurrence_enclose(value *out, tail_analysis *tail, const task *asked, context *ctx)
{
    const slong states = tail->r->schedule->states;
    refinement f = {
        .r = tail->r, .tail = tail, .asked = asked, .out = out, .v = _arb_vec_init(states)};
    f.wanted = asked->digits * 3322 / 1000 + GUARD_BITS;
    f.effort =
        tail->r->schedule->has_closed_forms ? LIMIT_EFFORT : LIMIT_EFFORT / SMALL_EFFORT_SHARE;
    bool any_finite = false, any_unknown = false;
    for (slong i = 0; i < asked->start_count; i++) { /* each starts as wide as can be */
        fmpq_set_si(out[i].number, f.r->reward, 1);
        if (proved_of(&f, i) == PROVED_FINITE) {
            any_finite = true;
            out[i].kind = VALUE_ENCLOSED;
            mag_get_fmpq(out[i].upper, tail->upper_bound);
        } else if (proved_of(&f, i) == PROVED_NOTHING) {
            any_unknown = true;
            out[i].kind = VALUE_UNDECIDED;
        }
    }
    const tipsy_status status = any_finite ? refine(&f, ctx) : TIPSY_OK;
    if (status == TIPSY_OK && f.unsettled > 0) {
        context_note(ctx,
                     "a series converges too slowly for %ld digits within the limit of effort; "
                     "its bounds are proved, and only digits that they settle are shown",
                     asked->digits);
    }
    if (any_unknown) {
        context_note(ctx, "E could be proved neither finite nor infinite, as %s",
                     tail->r->schedule->has_closed_forms
                         ? "the game is too large or too slow to analyse"
                         : "the chances are not built from m, powers b^m, min and max alone");
    }
    if (status == TIPSY_OK && (any_unknown || f.unsettled > 0)) {
        raise_lower_ends(&f, ctx);
    }
    _arb_vec_clear(f.v, states);
    return status;
}
