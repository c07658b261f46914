/* Prints rational functions as they are laid out. */
#include "algebra/print/printer.h"
#include "algebra/ratfun/order.h"
#include "algebra/ratfun/quotients.h"

/* A polynomial, and the digits of its coefficients if they were kept. */
typedef struct {
    const fmpz_mpoly_struct *poly;
    bool negated;
    const char *digits;
    const slong *starts;
} sum;

static void print_exponent(printer *to, slong exponent)
{
    if (exponent != 1) {
        const fmpz power = exponent;
        const group raised = print_open(to, GROUP_EXPONENT);
        print_magnitude(to, &power);
        print_close(to, raised);
    }
}

static void print_variable(printer *to, slong variable, slong exponent, const ratfun_ring *ring)
{
    const ratfun_spelling power = ring->spellings[variable];
    if (power.tree == NULL) {
        print_name(to, ring->names.items[variable]);
    } else {
        const group brackets = print_open(to, exponent != 1 ? GROUP_BRACKETS : GROUP_NONE);
        if (power.text != NULL && to->style == NOTATION_PLAIN) {
            print_verbatim(to, power.text);
        } else {
            print_tree(to, power.tree);
        }
        print_close(to, brackets);
    }
    print_exponent(to, exponent);
}

static void print_coefficient(printer *to, sum terms, slong k)
{
    if (terms.digits == NULL) {
        print_magnitude(to, terms.poly->coeffs + k);
        return;
    }
    const slong start = terms.starts[k] + (terms.digits[terms.starts[k]] == '-');
    print_digits(to, terms.digits + start, terms.starts[k + 1] - start);
}

static void print_monomial(printer *to, const term_walk *term, bool follows)
{
    for (slong i = 0; i < term->ring->names.count; i++) {
        if (term->exponents[i] > 0) {
            if (follows) {
                print_times(to);
            }
            print_variable(to, i, term->exponents[i], term->ring);
            follows = true;
        }
    }
}

static void print_sum(printer *to, sum terms, const ratfun_ring *ring)
{
    for (term_walk t = term_walk_start(terms.poly, terms.negated, ring); term_walk_next(&t);) {
        print_sign(to, t.negative, t.first);
        if (t.shows_coefficient) {
            print_coefficient(to, terms, t.index);
        }
        print_monomial(to, &t, t.shows_coefficient);
    }
}

static slong variable_of(const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    slong variable = 0;
    while (fmpz_mpoly_degree_si(poly, variable, ring->polys) == 0) {
        variable++;
    }
    return variable;
}

static slong item_count(const quotient_side *side)
{
    return side->factors.count + quotient_side_shows_unit(side);
}

/* `alone` says that a product which is just one sum needs no brackets. */
static void print_side(printer *to, const quotient_side *side, bool alone, const ratfun_ring *ring)
{
    const ratfun_factors *factors = &side->factors;
    if (quotient_side_shows_unit(side)) {
        print_magnitude(to, factors->unit);
    }
    const char *digits = factors->digits.data;
    for (slong i = 0, terms = 0; i < factors->count; terms += factors->polys[i++].length) {
        const fmpz_mpoly_struct *poly = factors->polys + i;
        if (i > 0 || quotient_side_shows_unit(side)) {
            print_times(to);
        }
        if (poly->length == 1) {
            print_variable(to, variable_of(poly, ring), factors->powers[i], ring);
            continue;
        }
        const slong *starts = digits != NULL ? factors->starts.items + terms : NULL;
        const bool bare = alone && item_count(side) == 1 && factors->powers[i] == 1;
        const group brackets = print_open(to, bare ? GROUP_NONE : GROUP_BRACKETS);
        print_sum(to, (sum){poly, i == side->negated, digits, starts}, ring);
        print_close(to, brackets);
        print_exponent(to, factors->powers[i]);
    }
}

static void print_fraction(printer *to, const signed_quotient *q, const ratfun_ring *ring)
{
    const bool stacked = to->style == NOTATION_LATEX;
    const group above = print_open(to, GROUP_NUMERATOR);
    print_side(to, &q->above, stacked, ring);
    print_close(to, above);
    const group below = print_open(to, GROUP_DENOMINATOR);
    const group brackets =
        print_open(to, !stacked && item_count(&q->below) > 1 ? GROUP_BRACKETS : GROUP_NONE);
    print_side(to, &q->below, stacked, ring);
    print_close(to, brackets);
    print_close(to, below);
}

static void print_quotients(printer *to, const quotients *shape)
{
    for (slong i = 0; i < shape->count; i++) {
        const signed_quotient *q = shape->items + i;
        if (i == 0 || shape->by_terms) {
            print_sign(to, q->minus, i == 0);
        } else {
            print_operator(to, q->minus ? '-' : '+');
        }
        if (quotient_side_is_one(&q->below)) {
            print_side(to, &q->above, quotient_is_bare(shape, q), shape->ring);
        } else {
            print_fraction(to, q, shape->ring);
        }
    }
}

void quotients_append(strbuf *out, const quotients *shape, notation style)
{
    printer to = printer_onto(out, style);
    print_quotients(&to, shape);
}

void ratfun_append_poly(strbuf *out, const fmpz_mpoly_t poly, notation style,
                        const ratfun_ring *ring)
{
    printer to = printer_onto(out, style);
    print_sum(&to, (sum){.poly = poly}, ring);
    print_verbatim(&to, poly->length == 0 ? "0" : "");
}

void ratfun_append_terms(strbuf *out, const ratfun *f, notation style, const ratfun_ring *ring)
{
    quotients shape = {.ring = ring};
    quotients_add_terms(&shape, f);
    quotients_append(out, &shape, style);
    quotients_clear(&shape);
}

static const char *spell_power(expr_pool *pool, const quotients *parts, const group_kind *groups,
                               notation style)
{
    strbuf text = {0};
    printer to = printer_onto(&text, style);
    for (slong i = 0; i < 2; i++) {
        const group opened = print_open(&to, groups[i]);
        print_quotients(&to, parts + i);
        print_close(&to, opened);
    }
    const char *kept = expr_pool_printf(pool, "%s", strbuf_text(&text));
    strbuf_clear(&text);
    return kept;
}

void ratfun_ring_spell_power(ratfun_ring *ring, slong variable, const ratfun *base,
                             const ratfun *exponent, expr_pool *pool)
{
    quotients parts[] = {{.ring = ring}, {.ring = ring}};
    quotients_add(&parts[0], base, NULL);
    quotients_add_terms(&parts[1], exponent);
    const expr *below = quotients_to_expr(pool, &parts[0]);
    const expr *above = quotients_to_expr(pool, &parts[1]);
    group_kind groups[] = {GROUP_TALL_BRACKETS,
                           tree_is_atom(above) ? GROUP_EXPONENT : GROUP_COMPOUND_EXPONENT};
    const expr *tree = expr_typeset_as(pool, expr_binary(pool, EXPR_POW, below, above),
                                       spell_power(pool, parts, groups, NOTATION_LATEX));
    groups[0] = below->kind == EXPR_NUMBER && tree_is_atom(below) ? GROUP_NONE : groups[0];
    ring->spellings[variable] =
        (ratfun_spelling){tree, spell_power(pool, parts, groups, NOTATION_PLAIN)};
    quotients_clear(&parts[0]);
    quotients_clear(&parts[1]);
}
