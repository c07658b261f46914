/* Reading and writing expressions, and the generators that their powers need. */
#include "prove/algebra.h"

#include <flint/fmpz_factor.h>

#include "base/ascii.h"
#include "base/memory.h"

enum {
    SHORT_SUM = 8 /* terms that read better spelled out than behind a minus sign */
};

void algebra_init(algebra *a, const name_table *symbols, const name_table *sizes,
                  const name_table *unknowns, expr_pool *pool)
{
    *a = (algebra){.pool = pool, .known = {.ring = &a->ring}};
    name_table names = {0};
    for (slong i = 0; i < symbols->count; i++) {
        names_add(&names, symbols->items[i]);
    }
    a->distance = names_add(&names, "d");
    for (slong i = 0; i < unknowns->count; i++) {
        names_add(&names, unknowns->items[i]);
    }
    a->first_generator = names.count;
    for (int i = 0; i < MOST_GENERATORS; i++) {
        char name[24];
        snprintf(name, sizeof name, "_power%d", i);
        names_add(&names, name);
    }
    ratfun_ring_init(&a->ring, &names);
    for (slong v = 0; v <= a->distance; v++) {
        a->ring.is_size[v] = v == a->distance || names_find(sizes, names.items[v]) >= 0;
    }
    names_clear(&names);
}

void algebra_clear(algebra *a)
{
    for (slong i = 0; i < a->generator_count; i++) {
        ratfun_clear(&a->generators[i].base, &a->ring);
    }
    facts_clear(&a->known);
    ratfun_ring_clear(&a->ring);
    context_clear(&a->trouble);
}

static bool is_whole(const algebra *a, const ratfun *f)
{
    bool whole = fmpz_mpoly_is_one(f->den, a->ring.polys);
    for (slong v = 0; whole && v < a->ring.names.count; v++) {
        whole = a->ring.is_size[v] || !ratfun_mentions(f, v, &a->ring);
    }
    return whole;
}

/* The variable that stands for base^exponent, or -1 if there is no room for it. */
static slong find_generator(algebra *a, const ratfun *base, slong exponent)
{
    for (slong i = 0; i < a->generator_count; i++) {
        if (a->generators[i].exponent == exponent &&
            ratfun_equal(&a->generators[i].base, base, &a->ring)) {
            return a->first_generator + i;
        }
    }
    const expr *written = a->generator_count < MOST_GENERATORS ? algebra_write(a, base) : NULL;
    if (written == NULL) {
        return -1;
    }
    const slong variable = a->first_generator + a->generator_count;
    generator *added = &a->generators[a->generator_count++];
    added->exponent = exponent;
    ratfun_init(&added->base, &a->ring);
    ratfun_set(&added->base, base, &a->ring);
    const expr *power = expr_name(a->pool, a->ring.names.items[exponent]);
    ratfun_ring_spell(&a->ring, variable,
                      algebra_text(a, expr_binary(a->pool, EXPR_POW, written, power)), NULL);
    return variable;
}

/* Multiplies `out` by factor^(times * exponent), where the exponent is linear and whole. */
static tipsy_status multiply_by_power(ratfun *out, algebra *a, const ratfun *factor, slong times,
                                      const ratfun *exponent, context *ctx)
{
    const ratfun_ring *ring = &a->ring;
    ratfun power;
    ratfun_init(&power, ring);
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; status == TIPSY_OK && i < exponent->num->length; i++) {
        slong v = 0;
        while (v <= a->distance &&
               fmpz_mpoly_get_term_var_exp_si(exponent->num, i, v, ring->polys) == 0) {
            v++;
        }
        const slong variable = v <= a->distance ? find_generator(a, factor, v) : 0;
        if (variable < 0) {
            status = FAIL(ctx, TIPSY_ERROR_UNSUPPORTED, "it has more than %d different powers",
                          MOST_GENERATORS);
            break;
        }
        ratfun_set(&power, factor, ring);
        if (v <= a->distance) {
            ratfun_set_variable(&power, variable, ring);
        }
        const slong count = times * fmpz_get_si(exponent->num->coeffs + i);
        status = ratfun_pow(&power, &power, count, ring, ctx);
        if (status == TIPSY_OK) {
            status = ratfun_apply(out, EXPR_MUL, out, &power, ring, ctx);
        }
    }
    ratfun_clear(&power, ring);
    return status;
}

/* As multiply_by_power, for an integer that is not 0. One too large to factor at once stays whole.
 */
static tipsy_status multiply_by_integer(ratfun *out, algebra *a, const fmpz_t number, slong times,
                                        const ratfun *exponent, context *ctx)
{
    fmpz_factor_t primes;
    fmpz_factor_init(primes);
    ratfun base;
    ratfun_init(&base, &a->ring);
    tipsy_status status = TIPSY_OK;
    if (fmpz_sgn(number) < 0) {
        ratfun_set_si(&base, -1, &a->ring);
        status = multiply_by_power(out, a, &base, 1, exponent, ctx);
    }
    if (fmpz_bits(number) < FLINT_BITS) {
        fmpz_factor(primes, number);
    } else {
        _fmpz_factor_append(primes, number, 1);
        fmpz_abs(primes->p, primes->p);
    }
    for (slong i = 0; status == TIPSY_OK && i < primes->num; i++) {
        fmpz_mpoly_set_fmpz(base.num, primes->p + i, a->ring.polys);
        status = multiply_by_power(out, a, &base, times * (slong)primes->exp[i], exponent, ctx);
    }
    ratfun_clear(&base, &a->ring);
    fmpz_factor_clear(primes);
    return status;
}

/* Whether to use -factor as the base: a positive base keeps (-1)^d out of the way. */
static bool wants_negating(algebra *a, const ratfun *factor)
{
    ratfun negated;
    ratfun_init(&negated, &a->ring);
    ratfun_neg(&negated, factor, &a->ring);
    slong i = 0;
    while (i < a->generator_count && !ratfun_equal(&a->generators[i].base, factor, &a->ring) &&
           !ratfun_equal(&a->generators[i].base, &negated, &a->ring)) {
        i++;
    }
    const bool wanted = i < a->generator_count
                            ? ratfun_equal(&a->generators[i].base, &negated, &a->ring)
                            : sign_within(facts_sign(&a->known, factor), SIGN_NOT_POSITIVE);
    ratfun_clear(&negated, &a->ring);
    return wanted;
}

/* Multiplies `out` by poly^(times * exponent), but for a factor -1 that it may put in `sign`. */
static tipsy_status multiply_by_poly(ratfun *out, int *sign, algebra *a, const fmpz_mpoly_t poly,
                                     slong times, const ratfun *exponent, context *ctx)
{
    ratfun_factors factors;
    ratfun_factor(&factors, poly, &a->ring);
    ratfun base;
    ratfun_init(&base, &a->ring);
    tipsy_status status = TIPSY_OK;
    for (slong i = 0; status == TIPSY_OK && i < factors.count; i++) {
        ratfun_set_poly(&base, factors.polys + i, &a->ring);
        if (wants_negating(a, &base)) {
            ratfun_neg(&base, &base, &a->ring);
            *sign *= factors.powers[i] % 2 != 0 ? -1 : 1;
        }
        status = multiply_by_power(out, a, &base, times * factors.powers[i], exponent, ctx);
    }
    *sign *= fmpz_sgn(factors.unit);
    fmpz_abs(factors.unit, factors.unit);
    if (status == TIPSY_OK) {
        status = multiply_by_integer(out, a, factors.unit, times, exponent, ctx);
    }
    ratfun_clear(&base, &a->ring);
    ratfun_factors_clear(&factors, &a->ring);
    return status;
}

static tipsy_status check_power(const algebra *a, const ratfun *base, const ratfun *exponent,
                                context *ctx)
{
    if (!is_whole(a, exponent) || fmpz_mpoly_total_degree_si(exponent->num, a->ring.polys) > 1) {
        return FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                    "an exponent is no sum of whole multiples of d and the sizes");
    }
    if (FLINT_ABS(fmpz_mpoly_max_bits(exponent->num)) > 20) {
        return FAIL(ctx, TIPSY_ERROR_LIMIT,
                    "an exponent is past the limit of 2^20; use a smaller power");
    }
    bool plain = !ratfun_is_zero(base, &a->ring);
    for (slong v = a->distance; plain && v < a->ring.names.count; v++) {
        plain = !ratfun_mentions(base, v, &a->ring);
    }
    return plain ? TIPSY_OK
                 : FAIL(ctx, TIPSY_ERROR_UNSUPPORTED,
                        "the base of a power is 0, or holds d or another such power");
}

static tipsy_status read_power(ratfun *out, const ratfun *base, const ratfun *exponent,
                               void *caller, context *ctx)
{
    algebra *a = caller;
    TRY(check_power(a, base, exponent, ctx));
    int sign = 1;
    ratfun_set_si(out, 1, &a->ring);
    TRY(multiply_by_poly(out, &sign, a, base->num, 1, exponent, ctx));
    TRY(multiply_by_poly(out, &sign, a, base->den, -1, exponent, ctx));
    const fmpz unit = sign;
    return multiply_by_integer(out, a, &unit, 1, exponent, ctx);
}

bool algebra_read(ratfun *out, algebra *a, const expr *e)
{
    const ratfun_reader reader = {.ring = &a->ring, .power = read_power, .caller = a};
    tipsy_status status = expr_check_size(e, &a->trouble);
    if (status == TIPSY_OK) {
        status = ratfun_read(out, e, &reader, &a->trouble);
    }
    a->status = status != TIPSY_OK ? status : a->status;
    return status == TIPSY_OK;
}

const expr *algebra_write(algebra *a, const ratfun *f)
{
    strbuf text = {0};
    context quiet = {0};
    const expr *written = NULL;
    ratfun_append(&text, f, RATFUN_TEXT, &a->ring);
    if (ascii_starts_with(text.data, "-(") && f->num->length <= SHORT_SUM) {
        strbuf_truncate(&text, 0);
        strbuf_add_char(&text, '(');
        ratfun_append_poly(&text, f->num, RATFUN_TEXT, &a->ring);
        strbuf_add_char(&text, ')');
        if (!fmpz_mpoly_is_one(f->den, a->ring.polys)) {
            strbuf_add(&text, "/(");
            ratfun_append_poly(&text, f->den, RATFUN_TEXT, &a->ring);
            strbuf_add_char(&text, ')');
        }
    }
    const tipsy_status status = expr_parse(&written, a->pool, strbuf_text(&text), &quiet);
    strbuf_clear(&text);
    context_clear(&quiet);
    return status == TIPSY_OK ? written : NULL;
}

const char *algebra_text(algebra *a, const expr *e)
{
    strbuf text = {0};
    expr_append(&text, e);
    const char *kept = expr_name(a->pool, strbuf_text(&text))->name;
    strbuf_clear(&text);
    return kept;
}

const expr *algebra_reduce(algebra *a, const expr *e)
{
    ratfun f;
    ratfun_init(&f, &a->ring);
    const expr *reduced = algebra_read(&f, a, e) ? algebra_write(a, &f) : NULL;
    ratfun_clear(&f, &a->ring);
    return reduced != NULL ? reduced : e;
}

static bool is_minus_one(const ratfun *base, const ratfun_ring *ring)
{
    return fmpz_mpoly_equal_si(base->num, -1, ring->polys);
}

/* Whether `poly` is 0 once each power of -1 among the generators is known to square to 1. */
static bool vanishes(const algebra *a, const fmpz_mpoly_t poly)
{
    const fmpz_mpoly_ctx_struct *polys = a->ring.polys;
    ulong *exponents = NEW_ARRAY(ulong, a->ring.names.count);
    fmpz_mpoly_t folded;
    fmpz_mpoly_init(folded, polys);
    for (slong i = 0; i < poly->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, poly, i, polys);
        for (slong g = 0; g < a->generator_count; g++) {
            if (is_minus_one(&a->generators[g].base, &a->ring)) {
                exponents[a->first_generator + g] %= 2;
            }
        }
        fmpz_mpoly_push_term_fmpz_ui(folded, poly->coeffs + i, exponents, polys);
    }
    fmpz_mpoly_sort_terms(folded, polys);
    fmpz_mpoly_combine_like_terms(folded, polys);
    const bool zero = fmpz_mpoly_is_zero(folded, polys);
    fmpz_mpoly_clear(folded, polys);
    flint_free(exponents);
    return zero;
}

bool algebra_is_zero(algebra *a, const expr *e)
{
    ratfun f;
    ratfun_init(&f, &a->ring);
    const bool zero = algebra_read(&f, a, e) && vanishes(a, f.num);
    ratfun_clear(&f, &a->ring);
    return zero;
}

bool algebra_is_whole(algebra *a, const expr *e)
{
    ratfun f;
    ratfun_init(&f, &a->ring);
    const bool whole = algebra_read(&f, a, e) && is_whole(a, &f);
    ratfun_clear(&f, &a->ring);
    return whole;
}
