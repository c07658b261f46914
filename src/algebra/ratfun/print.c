/* Rational functions as text and as LaTeX. */
#include <string.h>

#include "algebra/ratfun/order.h"
#include "base/ascii.h"
#include "base/memory.h"

typedef struct {
    strbuf *out;
    bool latex;
    const ratfun_ring *ring;
} printer;

/* A polynomial, and the digits of its coefficients if they were kept. */
typedef struct {
    const fmpz_mpoly_struct *poly;
    const char *digits;
    const slong *starts;
} sum;

/* Stands between two factors. In LaTeX a space ends a command such as \Delta, and a dot parts
 * digits from digits. */
static void append_times(const printer *to, const char *next)
{
    if (!to->latex) {
        strbuf_add_char(to->out, '*');
    } else if (ascii_is_digit(next[0])) {
        strbuf_add(to->out, " \\cdot ");
    } else if (!ascii_is_digit(to->out->data[to->out->length - 1]) && next[0] != '(') {
        strbuf_add_char(to->out, ' ');
    }
}

static void append_exponent(const printer *to, slong exponent)
{
    if (exponent != 1) {
        fmpz power = exponent;
        strbuf_add(to->out, to->latex ? "^{" : "^");
        strbuf_add_fmpz(to->out, &power);
        strbuf_add(to->out, to->latex ? "}" : "");
    }
}

static void append_variable(const printer *to, slong variable, slong exponent, bool follows)
{
    const char *spelling = (to->latex ? to->ring->latex : to->ring->text)[variable];
    const bool bracketed = exponent != 1 && strpbrk(spelling, "^*/+-") != NULL;
    if (follows) {
        append_times(to, bracketed ? "(" : spelling);
    }
    strbuf_add(to->out, bracketed ? "(" : "");
    strbuf_add(to->out, spelling);
    strbuf_add(to->out, bracketed ? ")" : "");
    append_exponent(to, exponent);
}

static void append_magnitude(const printer *to, const fmpz_t x)
{
    fmpz_t magnitude;
    fmpz_init(magnitude);
    fmpz_abs(magnitude, x);
    strbuf_add_fmpz(to->out, magnitude);
    fmpz_clear(magnitude);
}

static void append_sign(const printer *to, bool negative, bool first)
{
    if (first) {
        strbuf_add(to->out, negative ? "-" : "");
    } else if (to->latex) {
        strbuf_add(to->out, negative ? " - " : " + ");
    } else {
        strbuf_add_char(to->out, negative ? '-' : '+');
    }
}

static void append_coefficient(const printer *to, sum terms, slong k)
{
    if (terms.digits == NULL) {
        append_magnitude(to, terms.poly->coeffs + k);
        return;
    }
    const slong start = terms.starts[k] + (terms.digits[terms.starts[k]] == '-');
    strbuf_add_span(to->out, terms.digits + start, terms.starts[k + 1] - start);
}

/* With `negated` it appends -poly, last term first: 2*p-1 for 1-2*p. */
static void append_sum(const printer *to, sum all, bool negated)
{
    const fmpz_mpoly_struct *poly = all.poly;
    const ratfun_ring *ring = to->ring;
    ranked_term *terms = ratfun_rank_terms(poly, false, ring);
    slong *exponents = NEW_ARRAY(slong, ring->names.count + 1);
    for (slong k = 0; k < poly->length; k++) {
        const ranked_term *term = terms + (negated ? poly->length - 1 - k : k);
        const fmpz *coefficient = poly->coeffs + term->index;
        append_sign(to, (fmpz_sgn(coefficient) < 0) != negated, k == 0);
        bool follows = !fmpz_is_pm1(coefficient) || term->size_degree + term->other_degree == 0;
        if (follows) {
            append_coefficient(to, all, term->index);
        }
        fmpz_mpoly_get_term_exp_si(exponents, poly, term->index, ring->polys);
        for (slong i = 0; i < ring->names.count; i++) {
            if (exponents[i] > 0) {
                append_variable(to, i, exponents[i], follows);
                follows = true;
            }
        }
    }
    strbuf_add(to->out, poly->length == 0 ? "0" : "");
    flint_free(exponents);
    flint_free(terms);
}

void ratfun_append_poly(strbuf *out, const fmpz_mpoly_t poly, ratfun_style style,
                        const ratfun_ring *ring)
{
    append_sum(&(printer){out, style == RATFUN_LATEX, ring}, (sum){.poly = poly}, false);
}

/* One side of a quotient, without its sign. */
typedef struct {
    const ratfun_factors *factors;
    slong negated; /* the factor that takes in the quotient's minus sign, or -1 */
} product;

static slong item_count(product side)
{
    return side.factors->count + (side.factors->count == 0 || !fmpz_is_pm1(side.factors->unit));
}

static slong variable_of(const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    slong variable = 0;
    while (fmpz_mpoly_degree_si(poly, variable, ring->polys) == 0) {
        variable++;
    }
    return variable;
}

/* `alone` says that a product which is just one sum needs no brackets. */
static void append_product(const printer *to, product side, bool alone)
{
    const ratfun_factors *factors = side.factors;
    bool follows = item_count(side) > factors->count;
    if (follows) {
        append_magnitude(to, factors->unit);
    }
    slong terms = 0;
    for (slong i = 0; i < factors->count; i++, follows = true) {
        const fmpz_mpoly_struct *poly = factors->polys + i;
        const char *digits = factors->digits.data;
        const sum factor = {poly, digits, digits != NULL ? factors->starts.items + terms : NULL};
        terms += poly->length;
        if (poly->length == 1) {
            append_variable(to, variable_of(poly, to->ring), factors->powers[i], follows);
            continue;
        }
        const bool bare = alone && item_count(side) == 1 && factors->powers[i] == 1;
        if (follows) {
            append_times(to, "(");
        }
        strbuf_add(to->out, bare ? "" : "(");
        append_sum(to, factor, i == side.negated);
        strbuf_add(to->out, bare ? "" : ")");
        append_exponent(to, factors->powers[i]);
    }
}

/* Finds a factor that still starts with a plus when it is negated. */
static bool absorb_minus(product *side, const ratfun_ring *ring)
{
    for (slong i = side->factors->count - 1; i >= 0 && side->negated < 0; i--) {
        int first;
        int last;
        ratfun_end_signs(&first, &last, side->factors->polys + i, ring);
        side->negated = last < 0 && side->factors->powers[i] % 2 == 1 ? i : -1;
    }
    return side->negated >= 0;
}

static void append_quotient(const printer *to, product above, product below, bool alone)
{
    if (below.factors->count == 0 && fmpz_is_pm1(below.factors->unit)) {
        append_product(to, above, alone);
        return;
    }
    const bool several = item_count(below) > 1;
    strbuf_add(to->out, to->latex ? "\\frac{" : "");
    append_product(to, above, to->latex);
    strbuf_add(to->out, to->latex ? "}{" : several ? "/(" : "/");
    append_product(to, below, to->latex);
    strbuf_add(to->out, to->latex ? "}" : several ? ")" : "");
}

static bool is_negative(const ratfun_factors *num, const ratfun_factors *den)
{
    return fmpz_sgn(num->unit) * fmpz_sgn(den->unit) < 0;
}

void ratfun_append_factored(strbuf *out, const ratfun_factors *num, const ratfun_factors *den,
                            ratfun_style style, const ratfun_ring *ring)
{
    const printer to = {out, style == RATFUN_LATEX, ring};
    product above = {num, -1};
    product below = {den, -1};
    const bool minus =
        is_negative(num, den) && !absorb_minus(&above, ring) && !absorb_minus(&below, ring);
    append_sign(&to, minus, true);
    append_quotient(&to, above, below, !minus);
}

void ratfun_append(strbuf *out, const ratfun *f, ratfun_style style, const ratfun_ring *ring)
{
    ratfun_factors num;
    ratfun_factors den;
    ratfun_factor(&num, f->num, ring);
    ratfun_factor(&den, f->den, ring);
    ratfun_append_factored(out, &num, &den, style, ring);
    ratfun_factors_clear(&den, ring);
    ratfun_factors_clear(&num, ring);
}

static void append_summand(const printer *to, const fmpz_mpoly_t above, const fmpz_mpoly_t below,
                           bool first)
{
    ratfun summand;
    ratfun_factors num;
    ratfun_factors den;
    ratfun_init(&summand, to->ring);
    ratfun_set_quotient(&summand, above, below, to->ring);
    ratfun_factor(&num, summand.num, to->ring);
    ratfun_factor(&den, summand.den, to->ring);
    append_sign(to, is_negative(&num, &den), first);
    append_quotient(to, (product){&num, -1}, (product){&den, -1}, false);
    ratfun_factors_clear(&den, to->ring);
    ratfun_factors_clear(&num, to->ring);
    ratfun_clear(&summand, to->ring);
}

/* Sets `group` to the terms that differ from term `index` in the sizes alone, and marks them. */
static void gather(fmpz_mpoly_t group, bool *taken, const fmpz_mpoly_t poly, slong index,
                   const ratfun_ring *ring)
{
    ulong *wanted = NEW_ARRAY(ulong, ring->names.count + 1);
    ulong *found = NEW_ARRAY(ulong, ring->names.count + 1);
    fmpz_mpoly_get_term_exp_ui(wanted, poly, index, ring->polys);
    fmpz_mpoly_zero(group, ring->polys);
    for (slong k = 0; k < poly->length; k++) {
        bool alike = true;
        fmpz_mpoly_get_term_exp_ui(found, poly, k, ring->polys);
        for (slong i = 0; i < ring->names.count; i++) {
            alike = alike && (ring->is_size[i] || found[i] == wanted[i]);
        }
        if (alike) {
            fmpz_mpoly_push_term_fmpz_ui(group, poly->coeffs + k, found, ring->polys);
            taken[k] = true;
        }
    }
    flint_free(found);
    flint_free(wanted);
}

static bool reads_as_terms(const ratfun *f, const ratfun_ring *ring)
{
    bool readable = f->num->length > 1 && f->num->length <= LIMIT_FACTOR_TERMS;
    for (slong i = 0; i < ring->names.count && readable; i++) {
        readable = ring->is_size[i] || fmpz_mpoly_degree_si(f->den, i, ring->polys) == 0;
    }
    return readable;
}

void ratfun_append_terms(strbuf *out, const ratfun *f, ratfun_style style, const ratfun_ring *ring)
{
    if (!reads_as_terms(f, ring)) {
        ratfun_append(out, f, style, ring);
        return;
    }
    ranked_term *terms = ratfun_rank_terms(f->num, true, ring);
    bool *taken = NEW_ARRAY(bool, f->num->length);
    fmpz_mpoly_t group;
    fmpz_mpoly_init(group, ring->polys);
    for (slong k = 0; k < f->num->length; k++) {
        if (!taken[terms[k].index]) {
            gather(group, taken, f->num, terms[k].index, ring);
            append_summand(&(printer){out, style == RATFUN_LATEX, ring}, group, f->den, k == 0);
        }
    }
    fmpz_mpoly_clear(group, ring->polys);
    flint_free(taken);
    flint_free(terms);
}
