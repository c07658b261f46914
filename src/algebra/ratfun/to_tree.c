/* Rational functions as expression trees. As in the grammar, sums and products lean to the left,
 * and a leading minus belongs to the first factor. */
#include "algebra/ratfun/order.h"
#include "algebra/ratfun/quotients.h"

/* A product as it grows. */
typedef struct {
    expr_pool *pool;
    bool negative;    /* the first factor gets a minus */
    const expr *tree; /* NULL before the first factor */
} product;

static void multiply(product *p, const expr *base, slong exponent)
{
    const expr *factor =
        exponent == 1 ? base
                      : expr_binary(p->pool, EXPR_POW, base, expr_fraction(p->pool, exponent, 1));
    if (p->tree != NULL) {
        p->tree = expr_binary(p->pool, EXPR_MUL, p->tree, factor);
    } else {
        p->tree = p->negative ? expr_negate(p->pool, factor) : factor;
    }
}

static void multiply_by_magnitude(product *p, const fmpz_t x)
{
    fmpq_t magnitude;
    fmpq_init(magnitude);
    fmpz_abs(fmpq_numref(magnitude), x);
    multiply(p, expr_number(p->pool, magnitude), 1);
    fmpq_clear(magnitude);
}

/* `sum` may be NULL: then the term has its sign already. */
static const expr *add(expr_pool *pool, const expr *sum, bool negative, const expr *term)
{
    return sum != NULL ? expr_binary(pool, negative ? EXPR_SUB : EXPR_ADD, sum, term) : term;
}

static const expr *add_poly(expr_pool *pool, const expr *sum, const fmpz_mpoly_t poly, bool negated,
                            const ratfun_ring *ring)
{
    for (term_walk t = term_walk_start(poly, negated, ring); term_walk_next(&t);) {
        product term = {pool, t.negative && sum == NULL, NULL};
        if (t.shows_coefficient) {
            multiply_by_magnitude(&term, poly->coeffs + t.index);
        }
        for (slong i = 0; i < ring->names.count; i++) {
            const expr *meaning = ring->spellings[i].tree;
            if (t.exponents[i] > 0) {
                multiply(&term, meaning != NULL ? meaning : expr_name(pool, ring->names.items[i]),
                         t.exponents[i]);
            }
        }
        sum = add(pool, sum, t.negative, term.tree);
    }
    return sum;
}

static const expr *side_tree(expr_pool *pool, const quotient_side *side, bool negative,
                             const ratfun_ring *ring)
{
    product all = {pool, negative, NULL};
    if (quotient_side_shows_unit(side)) {
        multiply_by_magnitude(&all, side->factors.unit);
    }
    for (slong i = 0; i < side->factors.count; i++) {
        multiply(&all, add_poly(pool, NULL, side->factors.polys + i, i == side->negated, ring),
                 side->factors.powers[i]);
    }
    return all.tree;
}

const expr *quotients_to_expr(expr_pool *pool, const quotients *shape)
{
    const ratfun_ring *ring = shape->ring;
    const expr *sum = NULL;
    for (const signed_quotient *q = shape->items; q < shape->items + shape->count; q++) {
        if (quotient_is_bare(shape, q)) {
            sum = add_poly(pool, sum, q->above.factors.polys, q->above.negated == 0, ring);
            continue;
        }
        const expr *term = side_tree(pool, &q->above, q->minus && sum == NULL, ring);
        if (!quotient_side_is_one(&q->below)) {
            term = expr_binary(pool, EXPR_DIV, term, side_tree(pool, &q->below, false, ring));
        }
        sum = add(pool, sum, q->minus, term);
    }
    return sum;
}

static const expr *unless_too_large(const expr *e)
{
    return e->depth <= LIMIT_EXPR_DEPTH && e->nodes <= LIMIT_EXPR_NODES && !e->costly ? e : NULL;
}

const expr *ratfun_to_expr(expr_pool *pool, const ratfun *f, const ratfun_ring *ring)
{
    quotients shape = {.ring = ring};
    quotients_add(&shape, f, NULL);
    const expr *tree = quotients_to_expr(pool, &shape);
    quotients_clear(&shape);
    return unless_too_large(tree);
}

const expr *ratfun_poly_to_expr(expr_pool *pool, const fmpz_mpoly_t poly, const ratfun_ring *ring)
{
    return poly->length > 0 ? unless_too_large(add_poly(pool, NULL, poly, false, ring))
                            : expr_fraction(pool, 0, 1);
}
