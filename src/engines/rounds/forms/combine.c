/* Arithmetic, powers, min and max of functions that have a closed form on each range of rounds. */
#include "engines/rounds/forms/piecewise.h"

#define LIMIT_FORM_ORDER WORD(256) /* coefficients in the top or the bottom of a ratio */
#define LIMIT_PIECES WORD(1000)

/* Two pieces on a range of rounds that both cover. */
typedef struct {
    const piece *left, *right;
    const fmpz *start, *end; /* a NULL end is infinity */
    round_class rounds;
    undefined_round *fault;
} overlap;

static bool is_before(const fmpz_t round, const fmpz *end)
{
    return end == NULL || fmpz_cmp(round, end) < 0;
}

static bool is_small(const exp_ratio *form)
{
    const slong order = FLINT_MAX(exp_poly_order(&form->top), exp_poly_order(&form->bottom));
    const slong most_bits = LIMIT_NUMBER_BITS / order * 2;
    return order <= LIMIT_FORM_ORDER && exp_poly_bits(&form->top) <= most_bits &&
           exp_poly_bits(&form->bottom) <= most_bits;
}

static bool record_fault(undefined_round *fault, const char *cause, const fmpz_t round)
{
    if (fault->cause == NULL || fmpz_cmp(round, fault->round) < 0) {
        fault->cause = cause;
        fmpz_set(fault->round, round);
    }
    return false;
}

static bool invert(exp_ratio *out, const piece *divisor, const overlap *on)
{
    if (divisor->sign == 0) {
        return record_fault(on->fault, "division by zero", on->start);
    }
    exp_ratio_invert(out, &divisor->form, divisor->sign);
    return true;
}

/* Whether a polynomial exponent is whole all through the range: it is, if at degree + 1 rounds. */
static bool check_whole(const fmpq_poly_t exponent, const overlap *on)
{
    fmpz_t round;
    fmpq_t at;
    fmpz_init_set(round, on->start);
    fmpq_init(at);
    bool whole = true;
    for (slong i = 0; whole && i < exponent->length && is_before(round, on->end); i++) {
        fmpq_poly_evaluate_fmpz(at, exponent, round);
        whole = fmpz_is_one(fmpq_denref(at)) ||
                record_fault(on->fault, "an exponent is no integer", round);
        fmpz_add_si(round, round, on->rounds.period);
    }
    fmpz_clear(round);
    fmpq_clear(at);
    return whole;
}

/* base^(a m + b) for a constant base that is not 0. */
static bool power_of_constant(exp_ratio *out, const fmpq_poly_t base, const fmpq_poly_t exponent,
                              round_class rounds)
{
    context quiet = {0};
    fmpq_t constant, powers[2];
    fmpq_init(constant);
    fmpq_poly_get_coeff_fmpq(constant, base, 0);
    bool found = true;
    for (slong k = 0; k < 2; k++) {
        fmpq_init(powers[k]);
        fmpq_poly_get_coeff_fmpq(powers[k], exponent, k);
        found = found && expr_apply(powers[k], EXPR_POW, constant, powers[k], &quiet) == TIPSY_OK;
    }
    if (found && fmpq_sgn(powers[1]) < 0) {
        found = rounds.period == 2;
        fmpq_neg(powers[1], powers[1]);
        fmpq_mul_si(powers[0], powers[0], rounds.phase == 1 ? -1 : 1);
    }
    if (found) {
        exp_ratio_set_geometric(out, powers[0], powers[1]);
    }
    fmpq_clear(constant);
    fmpq_clear(powers[0]);
    fmpq_clear(powers[1]);
    context_clear(&quiet);
    return found;
}

/* The left piece to a whole constant power, which is not 0. */
static bool power_by_constant(exp_ratio *out, const fmpz_t exponent, const overlap *on)
{
    if (fmpz_bits(exponent) > 16) {
        return false;
    }
    exp_ratio factor = {0};
    exp_ratio_set(&factor, &on->left->form);
    bool found = fmpz_sgn(exponent) > 0 || invert(&factor, on->left, on);
    exp_ratio_set(out, &factor);
    for (slong i = FLINT_ABS(fmpz_get_si(exponent)); found && i > 1; i--) {
        exp_ratio_mul(out, out, &factor);
        found = is_small(out);
    }
    exp_ratio_clear(&factor);
    return found;
}

static bool power(exp_ratio *out, const overlap *on)
{
    fmpq_poly_t base, exponent;
    fmpq_poly_init(base);
    fmpq_poly_init(exponent);
    bool found = exp_ratio_get_poly(exponent, &on->right->form) && check_whole(exponent, on);
    if (found && on->left->sign == 0 && on->right->sign < 0) {
        found = invert(out, on->left, on);
    } else if (found && (on->left->sign == 0 || on->right->sign == 0)) {
        const fmpq zero_or_one = {on->right->sign == 0, 1};
        exp_ratio_set_geometric(out, &zero_or_one, NULL);
    } else if (found && exp_ratio_get_poly(base, &on->left->form) && base->length == 1) {
        found = exponent->length <= 2 && power_of_constant(out, base, exponent, on->rounds);
    } else if (found) {
        found = exponent->length == 1 && power_by_constant(out, exponent->coeffs, on);
    }
    fmpq_poly_clear(base);
    fmpq_poly_clear(exponent);
    return found;
}

/* Appends `form` over the range, split by its sign. For min and max it is the left less the right,
 * and its sign chooses between them. Returns false if that is past the limits. */
static bool append_by_sign(piecewise *out, expr_kind kind, const exp_ratio *form, const overlap *on)
{
    const bool chooses = kind == EXPR_MIN || kind == EXPR_MAX;
    piecewise runs = {0};
    const bool found = is_small(form) && piecewise_set_signs(&runs, &form->top, on->start);
    for (slong i = 0; found && i < runs.count; i++) {
        piece *run = runs.pieces + i;
        if (on->rounds.period == 2 && fmpz_is_odd(run->start) != on->rounds.phase) {
            fmpz_add_ui(run->start, run->start, 1);
        }
        if (is_before(run->start, on->end) && is_before(run->start, piecewise_end(&runs, i))) {
            const piece *chosen = (run->sign < 0) == (kind == EXPR_MIN) ? on->left : on->right;
            piecewise_push(out, run->start, chooses ? &chosen->form : form,
                           chooses ? chosen->sign : run->sign);
        }
    }
    piecewise_clear(&runs);
    return found && (chooses || out->count <= LIMIT_PIECES);
}

static bool append_overlap(piecewise *out, expr_kind kind, const overlap *on)
{
    exp_ratio form = {0};
    bool found = true;
    if (kind == EXPR_POW) {
        found = power(&form, on);
    } else if (kind == EXPR_MUL) {
        exp_ratio_mul(&form, &on->left->form, &on->right->form);
    } else if (kind != EXPR_DIV) {
        exp_ratio_add(&form, &on->left->form, &on->right->form, kind == EXPR_ADD ? 1 : -1);
    } else if ((found = invert(&form, on->right, on))) {
        exp_ratio_mul(&form, &on->left->form, &form);
    }
    found = found && append_by_sign(out, kind, &form, on);
    exp_ratio_clear(&form);
    return found;
}

void piecewise_apply(piecewise *out, expr_kind kind, const piecewise *f, const piecewise *g,
                     round_class rounds, undefined_round *fault)
{
    if (f->count == 0 || g->count == 0) {
        return;
    }
    overlap on = {.end = f->pieces[0].start, .rounds = rounds, .fault = fault};
    for (slong i = 0, j = 0; on.end != NULL;) {
        const fmpz *f_end = piecewise_end(f, i), *g_end = piecewise_end(g, j);
        on.left = &f->pieces[i];
        on.right = &g->pieces[j];
        on.start = on.end;
        on.end = f_end != NULL && is_before(f_end, g_end) ? f_end : g_end;
        if (!append_overlap(out, kind, &on)) {
            piecewise_clear(out);
            return;
        }
        i += f_end != NULL && on.end != NULL && fmpz_equal(f_end, on.end);
        j += g_end != NULL && on.end != NULL && fmpz_equal(g_end, on.end);
    }
}

bool piecewise_ends_whole(const piecewise *f, round_class rounds)
{
    undefined_round fault = {0};
    const overlap on = {.start = piecewise_last(f)->start, .rounds = rounds, .fault = &fault};
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    const bool whole = exp_ratio_get_poly(poly, &piecewise_last(f)->form) && check_whole(poly, &on);
    fmpq_poly_clear(poly);
    fmpz_clear(fault.round);
    return whole;
}
