/* The signs of functions with generators, factor by factor. */
#include "prove/powers/factored.h"

enum {
    MOST_SHIFT = 4 /* the j of A^(v+j) - B^(v+j) that is looked for */
};

static sign_set function_sign(power_algebra *a, const ratfun *f);

/* Holds the factors of `poly` in front of those held so far, and returns the sign that is left. */
static sign_set hold_factors(power_algebra *a, const fmpz_mpoly_t poly, slong times)
{
    ratfun_factors parts;
    ratfun_factor(&parts, poly, &a->ring);
    for (slong i = parts.count - 1; i >= 0; i--) {
        ratfun_set_poly(powers_hold(a), parts.polys + i, &a->ring);
        a->held->power = times * parts.powers[i];
    }
    const sign_set unit = sign_of(fmpz_sgn(parts.unit));
    ratfun_factors_clear(&parts, &a->ring);
    return unit;
}

factored factored_of(power_algebra *a, const ratfun *f)
{
    powers_hold(a); /* ends the factors */
    if (ratfun_is_zero(f, &a->ring)) {
        return (factored){SIGN_ZERO, a->held};
    }
    const sign_set below = hold_factors(a, f->den, -1);
    const sign_set above = hold_factors(a, f->num, 1);
    return (factored){sign_product(above, below), a->held};
}

static bool has_positive_base(const power_algebra *a, slong g)
{
    return facts_sign(&a->known, &a->generators[g].base) == SIGN_POSITIVE;
}

/* Splits `poly` as parts[0] m0 + parts[1] m1 with monomials m in the generators, if it is such a
 * sum, and sets their exponents. */
static bool split_binomial(ratfun *const parts[2], ulong exponents[2][MOST_GENERATORS],
                           const power_algebra *a, const ratfun *poly)
{
    slong variables[MOST_GENERATORS];
    slong found = 0;
    for (slong i = 0; found < 2 && i < poly->num->length; i++) {
        bool differs = found == 0;
        for (slong g = 0; g < a->generator_count; g++) {
            variables[g] = a->first_generator + g;
            exponents[found][g] =
                fmpz_mpoly_get_term_var_exp_ui(poly->num, i, variables[g], a->ring.polys);
            differs = differs || exponents[found][g] != exponents[0][g];
        }
        if (differs) {
            fmpz_mpoly_get_coeff_vars_ui(parts[found]->num, poly->num, variables, exponents[found],
                                         a->generator_count, a->ring.polys);
            found++;
        }
    }
    return found == 2 && parts[0]->num->length + parts[1]->num->length == poly->num->length;
}

/* Writes m0/m1 as ratio^v with positive bases, and returns the variable v, or -1. */
static slong common_exponent(ratfun *ratio, power_algebra *a, ulong exponents[2][MOST_GENERATORS])
{
    slong v = -1;
    bool fits = true;
    ratfun *power = powers_hold(a);
    ratfun_set_si(ratio, 1, &a->ring);
    for (slong g = 0; fits && g < a->generator_count; g++) {
        if (exponents[0][g] != 0 || exponents[1][g] != 0) {
            const slong times = (slong)exponents[0][g] - (slong)exponents[1][g];
            fits = (v < 0 || v == a->generators[g].exponent) && FLINT_ABS(times) <= MOST_SHIFT &&
                   has_positive_base(a, g) &&
                   ratfun_pow(power, &a->generators[g].base, times, &a->ring, &a->trouble) ==
                       TIPSY_OK &&
                   ratfun_apply(ratio, EXPR_MUL, ratio, power, &a->ring, &a->trouble) == TIPSY_OK;
            v = a->generators[g].exponent;
        }
    }
    return fits ? v : -1;
}

const ratfun *factor_drop_generators(power_algebra *a, const ratfun *poly)
{
    if (a->generator_count == 0) {
        return NULL;
    }
    const ratfun_ring *ring = &a->ring;
    ratfun *parts[] = {powers_hold(a), powers_hold(a)}, *ratio = powers_hold(a),
           *term = powers_hold(a);
    ulong exponents[2][MOST_GENERATORS] = {0};
    const slong v =
        split_binomial(parts, exponents, a, poly) ? common_exponent(ratio, a, exponents) : -1;
    for (slong i = 0; v >= 0 && i <= WORD(2) * MOST_SHIFT; i++) {
        const slong j = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        if (ratfun_pow(term, ratio, j, ring, &a->trouble) != TIPSY_OK ||
            ratfun_apply(term, EXPR_MUL, term, parts[0], ring, &a->trouble) != TIPSY_OK) {
            break;
        }
        ratfun_neg(term, term, ring);
        if (ratfun_equal(term, parts[1], ring)) {
            ratfun *out = powers_hold(a);
            ratfun_set_variable(out, v, ring);
            fmpz_mpoly_sub_si(out->num, out->num, j, ring->polys);
            ratfun_set_si(term, 1, ring);
            ratfun_sub(term, ratio, term, ring);
            ratfun_mul(out, out, term, ring);
            ratfun_mul(out, out, parts[0], ring);
            return out;
        }
    }
    return NULL;
}

sign_set factor_sign(power_algebra *a, const ratfun *poly)
{
    const ratfun *simpler = factor_drop_generators(a, poly);
    sign_set signs = simpler != NULL ? function_sign(a, simpler) : SIGN_ANY;
    if (signs != SIGN_ANY) {
        return signs;
    }
    const slong height = a->known.count;
    for (slong g = 0; g < a->generator_count; g++) {
        if (ratfun_mentions(poly, a->first_generator + g, &a->ring)) {
            ratfun *power = powers_hold(a);
            ratfun_set_variable(power, a->first_generator + g, &a->ring);
            facts_push(&a->known, power, has_positive_base(a, g) ? SIGN_POSITIVE : SIGN_NOT_ZERO);
        }
    }
    signs = facts_sign(&a->known, poly);
    facts_truncate(&a->known, height);
    return signs;
}

sign_set factored_open_part(ratfun *core, power_algebra *a, factored parts)
{
    sign_set settled = parts.unit;
    ratfun_set_si(core, 1, &a->ring);
    for (const held *x = parts.first; x->power != 0; x = x->next) {
        const sign_set own = sign_power(factor_sign(a, &x->f), x->power);
        if (own == SIGN_POSITIVE || own == SIGN_NEGATIVE) {
            settled = sign_product(settled, own);
            continue;
        }
        for (slong times = x->power % 2 != 0 ? 1 : 2; times > 0; times--) {
            ratfun_mul(core, core, &x->f, &a->ring);
        }
    }
    return settled;
}

static sign_set function_sign(power_algebra *a, const ratfun *f)
{
    const factored parts = factored_of(a, f);
    sign_set signs = parts.unit;
    slong open = 0;
    for (const held *x = parts.first; x->power != 0; x = x->next) {
        const sign_set own = factor_sign(a, &x->f);
        const bool divides = x->power < 0 && own != SIGN_ZERO;
        signs = sign_product(signs, sign_power(divides ? own & SIGN_NOT_ZERO : own, x->power));
        open += own != SIGN_POSITIVE && own != SIGN_NEGATIVE;
    }
    if (open > 1) { /* a fact may speak of their product */
        ratfun *core = powers_hold(a);
        const sign_set settled = factored_open_part(core, a, parts);
        const sign_set both = signs & sign_product(settled, facts_sign(&a->known, core));
        signs = both != 0 ? both : signs;
    }
    return signs;
}

sign_set powers_sign(power_algebra *a, const expr *e)
{
    const ratfun *f = powers_read(a, e);
    return f != NULL ? function_sign(a, f) : SIGN_ANY;
}

void powers_assume(power_algebra *a, const expr *e, sign_set signs)
{
    ratfun *f = powers_read(a, e);
    if (f == NULL || ratfun_is_constant(f, &a->ring)) {
        return;
    }
    const factored parts = factored_of(a, f);
    if (!fmpz_mpoly_is_fmpz(f->den, a->ring.polys) || parts.first->power != 1 ||
        parts.first->next->power != 0) {
        for (const held *x = parts.first; x->power != 0; x = x->next) {
            if (x->power < 0 || !(signs & SIGN_ZERO)) {
                facts_push(&a->known, &x->f, SIGN_NOT_ZERO);
            }
        }
        signs = sign_product(signs, factored_open_part(f, a, parts));
    }
    facts_push(&a->known, f, signs);
}

const expr *powers_root(power_algebra *a, const expr *e, slong x)
{
    const ratfun *f = powers_read(a, e);
    if (f == NULL || fmpz_mpoly_degree_si(f->num, x, a->ring.polys) != 1) {
        return NULL;
    }
    ratfun *slope = powers_hold(a), *root = powers_hold(a);
    fmpz_mpoly_get_coeff_vars_ui(slope->num, f->num, &x, (const ulong[]){1}, 1, a->ring.polys);
    fmpz_mpoly_get_coeff_vars_ui(root->num, f->num, &x, (const ulong[]){0}, 1, a->ring.polys);
    ratfun_div(root, root, slope, &a->ring);
    ratfun_neg(root, root, &a->ring);
    const expr *written = powers_write(a, root);
    const bool fits = written != NULL && !(function_sign(a, slope) & SIGN_ZERO) &&
                      !expr_mentions(written, a->ring.names.items[x]);
    return fits ? written : NULL;
}
