/* Finds where an exponential polynomial changes sign: between the sign changes of a difference of
 * lower order it is monotone, up to a positive factor, and so can be bisected.
 * docs/series.md has the argument. */
#include "engines/rounds/forms/piecewise.h"

#define LIMIT_ROUND_BITS WORD(4096)   /* of a round in which a sign changes */
#define LIMIT_SIGN_WORK WORD(3000000) /* coefficients evaluated for one function */

typedef struct {
    slong work;
    bool failed; /* signs mean nothing once this is set */
} search;

/* `factors` are the values of the polynomials at m. Returns whether the ball shows the sign. */
static bool sign_by_ball(int *sign, const exp_poly *f, const fmpq *factors, const fmpz_t m,
                         slong precision)
{
    arb_t sum, power, factor;
    arb_init(sum);
    arb_init(power);
    arb_init(factor);
    for (slong i = 0; i < f->count; i++) {
        arb_set_fmpq(power, f->terms[i].base, precision);
        arb_log(power, power, precision);
        arb_mul_fmpz(power, power, m, precision);
        arb_exp(power, power, precision);
        arb_set_fmpq(factor, factors + i, precision);
        arb_addmul(sum, power, factor, precision);
    }
    *sign = arb_is_positive(sum) - arb_is_negative(sum);
    const bool shown = *sign != 0 || arb_is_zero(sum);
    arb_clear(sum);
    arb_clear(power);
    arb_clear(factor);
    return shown;
}

/* Returns false if a power would have more than `most_bits` bits. */
static bool sign_exactly(int *sign, const exp_poly *f, const fmpq *factors, const fmpz_t m,
                         slong most_bits)
{
    for (slong i = 0; i < f->count; i++) {
        if (fmpz_cmp_si(m, most_bits / (slong)fmpq_height_bits(f->terms[i].base)) > 0) {
            return false;
        }
    }
    fmpq_t sum, power;
    fmpq_init(sum);
    fmpq_init(power);
    for (slong i = 0; i < f->count; i++) {
        fmpq_pow_si(power, f->terms[i].base, fmpz_get_si(m));
        fmpq_addmul(sum, power, factors + i);
    }
    *sign = fmpq_sgn(sum);
    fmpq_clear(sum);
    fmpq_clear(power);
    return true;
}

static int sign_at(search *s, const exp_poly *f, const fmpz_t m)
{
    const slong bits = (slong)fmpz_bits(m);
    s->work += exp_poly_order(f) * (1 + bits / FLINT_BITS);
    s->failed = s->failed || s->work > LIMIT_SIGN_WORK || bits > LIMIT_ROUND_BITS;
    if (s->failed) {
        return 0;
    }
    fmpq *factors = _fmpq_vec_init(f->count);
    for (slong i = 0; i < f->count; i++) {
        fmpq_poly_evaluate_fmpz(factors + i, f->terms[i].poly, m);
    }
    int sign = fmpq_sgn(factors);
    s->failed = f->count > 1 && !sign_exactly(&sign, f, factors, m, 256) &&
                !sign_by_ball(&sign, f, factors, m, 64 + 2 * bits) &&
                !sign_by_ball(&sign, f, factors, m, 4 * LIMIT_ROUND_BITS) &&
                !sign_exactly(&sign, f, factors, m, 2 * LIMIT_NUMBER_BITS);
    _fmpq_vec_clear(factors, f->count);
    return sign;
}

/* Moves `at`, where f has this sign, to the first integer where it has not. The sign must be
 * monotone up to `last`, and differ there; a NULL `last` is infinity. */
static void seek_change(search *s, fmpz_t at, int sign, const exp_poly *f, const fmpz *last)
{
    fmpz_t same, probe;
    fmpz_init(same);
    fmpz_init(probe);
    for (ulong jump_bits = 0; !s->failed; jump_bits += 1 + jump_bits / 4) {
        fmpz_set(same, at);
        fmpz_one(probe);
        fmpz_mul_2exp(probe, probe, jump_bits);
        fmpz_add(at, same, probe);
        if (last != NULL && fmpz_cmp(at, last) > 0) {
            fmpz_set(at, last);
        }
        if (sign_at(s, f, at) != sign) {
            break;
        }
    }
    while (!s->failed) {
        fmpz_add(probe, same, at);
        fmpz_fdiv_q_2exp(probe, probe, 1);
        if (fmpz_equal(probe, same)) {
            break;
        }
        fmpz_set(sign_at(s, f, probe) == sign ? same : at, probe);
    }
    fmpz_clear(same);
    fmpz_clear(probe);
}

/* Appends the runs of [from, end), where the sign is monotone; a NULL `end` is infinity. */
static void scan_monotone(search *s, piecewise *runs, const exp_poly *f, const fmpz_t from,
                          const fmpz *end)
{
    fmpz_t at, last;
    fmpz_init_set(at, from);
    fmpz_init(last);
    fmpz_sub_ui(last, end != NULL ? end : from, 1);
    const int last_sign = end != NULL ? sign_at(s, f, last) : exp_poly_final_sign(f);
    while (!s->failed) {
        const int sign = sign_at(s, f, at);
        piecewise_push(runs, at, &(exp_ratio){0}, sign);
        if (sign == last_sign) {
            break;
        }
        seek_change(s, at, sign, f, end != NULL ? last : NULL);
    }
    fmpz_clear(at);
    fmpz_clear(last);
}

/* out = f(m+1) - b f(m), for the least base b: its order is one less. */
static void difference(exp_poly *out, const exp_poly *f)
{
    fmpq_poly_t next, scaled;
    fmpq_poly_init(next);
    fmpq_poly_init(scaled);
    for (slong i = 0; i < f->count; i++) {
        fmpq_poly_scalar_mul_fmpq(next, f->terms[i].poly, f->terms[i].base);
        polynomial_shift_by_one(next);
        fmpq_poly_scalar_mul_fmpq(scaled, f->terms[i].poly, f->terms[f->count - 1].base);
        fmpq_poly_sub(next, next, scaled);
        exp_poly_add_term(out, next, f->terms[i].base);
    }
    fmpq_poly_clear(next);
    fmpq_poly_clear(scaled);
}

static bool coefficients_agree(const exp_poly *f)
{
    const int sign = exp_poly_final_sign(f);
    for (slong i = 0; i < f->count; i++) {
        for (slong k = 0; k < f->terms[i].poly->length; k++) {
            if (fmpz_sgn(f->terms[i].poly->coeffs + k) == -sign) {
                return false;
            }
        }
    }
    return true;
}

static void find_runs(search *s, piecewise *runs, const exp_poly *f, const fmpz_t from)
{
    if (coefficients_agree(f)) {
        piecewise_push(runs, from, &(exp_ratio){0}, exp_poly_final_sign(f));
        return;
    }
    s->work += exp_poly_order(f) * (1 + exp_poly_bits(f) / FLINT_BITS / 4);
    if (s->work > LIMIT_SIGN_WORK) {
        s->failed = true;
        return;
    }
    exp_poly slope = {0};
    piecewise stretches = {0};
    difference(&slope, f);
    find_runs(s, &stretches, &slope, from);
    for (slong i = 0; i < stretches.count && !s->failed; i++) {
        scan_monotone(s, runs, f, stretches.pieces[i].start, piecewise_end(&stretches, i));
    }
    piecewise_clear(&stretches);
    exp_poly_clear(&slope);
}

bool piecewise_set_signs(piecewise *out, const exp_poly *f, const fmpz_t from)
{
    search s = {0};
    find_runs(&s, out, f, from);
    return !s.failed;
}
