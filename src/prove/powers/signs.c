/* The signs of functions with generators, factor by factor. */
#include "prove/powers/factored.h"

#include "base/memory.h"

enum {
    MOST_SHIFT = 4 /* the j of A^(v+j) - B^(v+j) that is looked for */
};

static sign_set function_sign(power_algebra *a, const ratfun *f);

void factored_init(factored *out, const ratfun *f, const ratfun_ring *ring)
{
    if (ratfun_is_zero(f, ring)) {
        *out = (factored){SIGN_ZERO, ratfuns_new(0, ring), NULL, 0};
        return;
    }
    ratfun_factors above, below;
    ratfun_factor(&above, f->num, ring);
    ratfun_factor(&below, f->den, ring);
    const slong count = above.count + below.count;
    *out = (factored){sign_of(fmpz_sgn(above.unit) * fmpz_sgn(below.unit)),
                      ratfuns_new(count, ring), NEW_ARRAY(slong, count), count};
    for (slong i = 0; i < count; i++) {
        const slong j = i - above.count;
        ratfun_set_poly(&out->polys[i], j < 0 ? above.polys + i : below.polys + j, ring);
        out->powers[i] = j < 0 ? above.powers[i] : -below.powers[j];
    }
    ratfun_factors_clear(&above, ring);
    ratfun_factors_clear(&below, ring);
}

void factored_clear(factored *f, const ratfun_ring *ring)
{
    ratfuns_free(f->polys, f->count, ring);
    flint_free(f->powers);
}

static bool has_positive_base(const power_algebra *a, slong g)
{
    return facts_sign(&a->known, &a->generators[g].base) == SIGN_POSITIVE;
}

/* Splits `poly` as parts[0] m0 + parts[1] m1 with monomials m in the generators, if it is such a
 * sum, and sets their exponents. */
static bool split_binomial(ratfun parts[2], ulong exponents[2][MOST_GENERATORS],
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
            fmpz_mpoly_get_coeff_vars_ui(parts[found].num, poly->num, variables, exponents[found],
                                         a->generator_count, a->ring.polys);
            found++;
        }
    }
    return found == 2 && parts[0].num->length + parts[1].num->length == poly->num->length;
}

/* Writes m0/m1 as ratio^v with positive bases, and returns the variable v, or -1. */
static slong common_exponent(ratfun *ratio, power_algebra *a, ulong exponents[2][MOST_GENERATORS])
{
    slong v = -1;
    bool fits = true;
    ratfun power;
    ratfun_init(&power, &a->ring);
    ratfun_set_si(ratio, 1, &a->ring);
    for (slong g = 0; fits && g < a->generator_count; g++) {
        if (exponents[0][g] != 0 || exponents[1][g] != 0) {
            const slong times = (slong)exponents[0][g] - (slong)exponents[1][g];
            fits = (v < 0 || v == a->generators[g].exponent) && FLINT_ABS(times) <= MOST_SHIFT &&
                   has_positive_base(a, g) &&
                   ratfun_pow(&power, &a->generators[g].base, times, &a->ring, &a->trouble) ==
                       TIPSY_OK &&
                   ratfun_apply(ratio, EXPR_MUL, ratio, &power, &a->ring, &a->trouble) == TIPSY_OK;
            v = a->generators[g].exponent;
        }
    }
    ratfun_clear(&power, &a->ring);
    return fits ? v : -1;
}

bool factor_drop_generators(ratfun *out, power_algebra *a, const ratfun *poly)
{
    const ratfun_ring *ring = &a->ring;
    ratfun *parts = ratfuns_new(4, ring), *ratio = parts + 2, *term = parts + 3;
    ulong exponents[2][MOST_GENERATORS] = {0};
    const bool split = a->generator_count > 0 && split_binomial(parts, exponents, a, poly);
    const slong v = split ? common_exponent(ratio, a, exponents) : -1;
    bool found = false;
    for (slong i = 0; v >= 0 && !found && i <= WORD(2) * MOST_SHIFT; i++) {
        const slong j = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
        if (ratfun_pow(term, ratio, j, ring, &a->trouble) != TIPSY_OK ||
            ratfun_apply(term, EXPR_MUL, term, &parts[0], ring, &a->trouble) != TIPSY_OK) {
            break;
        }
        ratfun_neg(term, term, ring);
        found = ratfun_equal(term, &parts[1], ring);
        if (found) {
            ratfun_set_variable(out, v, ring);
            fmpz_mpoly_sub_si(out->num, out->num, j, ring->polys);
            ratfun_set_si(term, 1, ring);
            ratfun_sub(term, ratio, term, ring);
            ratfun_mul(out, out, term, ring);
            ratfun_mul(out, out, &parts[0], ring);
        }
    }
    ratfuns_free(parts, 4, ring);
    return found;
}

sign_set factor_sign(power_algebra *a, const ratfun *poly)
{
    const slong height = a->known.count;
    ratfun other;
    ratfun_init(&other, &a->ring);
    sign_set signs = factor_drop_generators(&other, a, poly) ? function_sign(a, &other) : SIGN_ANY;
    if (signs == SIGN_ANY) {
        for (slong g = 0; g < a->generator_count; g++) {
            if (ratfun_mentions(poly, a->first_generator + g, &a->ring)) {
                ratfun_set_variable(&other, a->first_generator + g, &a->ring);
                facts_push(&a->known, &other,
                           has_positive_base(a, g) ? SIGN_POSITIVE : SIGN_NOT_ZERO);
            }
        }
        signs = facts_sign(&a->known, poly);
    }
    facts_truncate(&a->known, height);
    ratfun_clear(&other, &a->ring);
    return signs;
}

sign_set factored_open_part(ratfun *core, power_algebra *a, const factored *f)
{
    sign_set settled = f->unit;
    ratfun_set_si(core, 1, &a->ring);
    for (slong i = 0; i < f->count; i++) {
        const sign_set own = sign_power(factor_sign(a, &f->polys[i]), f->powers[i]);
        if (own == SIGN_POSITIVE || own == SIGN_NEGATIVE) {
            settled = sign_product(settled, own);
            continue;
        }
        for (slong times = f->powers[i] % 2 != 0 ? 1 : 2; times > 0; times--) {
            ratfun_mul(core, core, &f->polys[i], &a->ring);
        }
    }
    return settled;
}

static sign_set function_sign(power_algebra *a, const ratfun *f)
{
    factored parts;
    factored_init(&parts, f, &a->ring);
    sign_set signs = parts.unit;
    slong open = 0;
    for (slong i = 0; i < parts.count; i++) {
        const sign_set own = factor_sign(a, &parts.polys[i]);
        const bool divides = parts.powers[i] < 0 && own != SIGN_ZERO;
        signs =
            sign_product(signs, sign_power(divides ? own & SIGN_NOT_ZERO : own, parts.powers[i]));
        open += own != SIGN_POSITIVE && own != SIGN_NEGATIVE;
    }
    if (open > 1) { /* a fact may speak of their product */
        ratfun core;
        ratfun_init(&core, &a->ring);
        const sign_set settled = factored_open_part(&core, a, &parts);
        const sign_set both = signs & sign_product(settled, facts_sign(&a->known, &core));
        signs = both != 0 ? both : signs;
        ratfun_clear(&core, &a->ring);
    }
    factored_clear(&parts, &a->ring);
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
    factored parts;
    factored_init(&parts, f, &a->ring);
    if (!fmpz_mpoly_is_fmpz(f->den, a->ring.polys) || parts.count != 1 || parts.powers[0] != 1) {
        for (slong i = 0; i < parts.count; i++) {
            if (parts.powers[i] < 0 || !(signs & SIGN_ZERO)) {
                facts_push(&a->known, &parts.polys[i], SIGN_NOT_ZERO);
            }
        }
        signs = sign_product(signs, factored_open_part(f, a, &parts));
    }
    facts_push(&a->known, f, signs);
    factored_clear(&parts, &a->ring);
}

const expr *powers_root(power_algebra *a, const expr *e, slong x)
{
    const ratfun *f = powers_read(a, e);
    if (f == NULL || fmpz_mpoly_degree_si(f->num, x, a->ring.polys) != 1) {
        return NULL;
    }
    ratfun *parts = ratfuns_new(2, &a->ring), *slope = parts, *root = parts + 1;
    fmpz_mpoly_get_coeff_vars_ui(slope->num, f->num, &x, (const ulong[]){1}, 1, a->ring.polys);
    fmpz_mpoly_get_coeff_vars_ui(root->num, f->num, &x, (const ulong[]){0}, 1, a->ring.polys);
    ratfun_div(root, root, slope, &a->ring);
    ratfun_neg(root, root, &a->ring);
    const expr *written = powers_write(a, root);
    const bool fits = written != NULL && !(function_sign(a, slope) & SIGN_ZERO) &&
                      !expr_mentions(written, a->ring.names.items[x]);
    ratfuns_free(parts, 2, &a->ring);
    return fits ? written : NULL;
}
