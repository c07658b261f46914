/* Where an expression has a value, and the conditions that say so. */
#include "prove/factored.h"

static const char *poly_relation(algebra *a, const ratfun *poly, sign_set signs)
{
    strbuf text = {0};
    ratfun_append_poly(&text, poly->num, RATFUN_TEXT, &a->ring);
    strbuf_printf(&text, " %s 0", sign_relation(signs));
    const char *kept = expr_name(a->pool, strbuf_text(&text))->name;
    strbuf_clear(&text);
    return kept;
}

const char *algebra_relation(algebra *a, const expr *e, sign_set signs)
{
    ratfun f;
    ratfun_init(&f, &a->ring);
    strbuf text = {0};
    if (algebra_read(&f, a, e) && !ratfun_is_constant(&f, &a->ring)) {
        factored parts;
        factored_init(&parts, &f, &a->ring);
        const sign_set settled = factored_open_part(&f, a, &parts);
        if (!ratfun_is_constant(&f, &a->ring)) {
            strbuf_add(&text, poly_relation(a, &f, sign_product(signs, settled)));
        }
        factored_clear(&parts, &a->ring);
    }
    if (text.length == 0) {
        strbuf_printf(&text, "%s %s 0", algebra_text(a, algebra_reduce(a, e)),
                      sign_relation(signs));
    }
    const char *kept = expr_name(a->pool, strbuf_text(&text))->name;
    strbuf_clear(&text);
    ratfun_clear(&f, &a->ring);
    return kept;
}

static const expr *settle_node(algebra *a, const expr *e)
{
    if (e->kind == EXPR_MIN || e->kind == EXPR_MAX) {
        const sign_set signs = algebra_sign(a, expr_binary(a->pool, EXPR_SUB, e->left, e->right));
        if (sign_within(signs, SIGN_NOT_POSITIVE)) {
            return e->kind == EXPR_MIN ? e->left : e->right;
        }
        if (sign_within(signs, SIGN_NOT_NEGATIVE)) {
            return e->kind == EXPR_MIN ? e->right : e->left;
        }
    } else if (e->kind == EXPR_POW && e->right->kind != EXPR_NUMBER &&
               algebra_is_zero(a, e->left) && algebra_is_whole(a, e->right) &&
               algebra_sign(a, e->right) == SIGN_POSITIVE) {
        return expr_fraction(a->pool, 0, 1);
    }
    return e;
}

const expr *algebra_settle(algebra *a, const expr *e)
{
    if (e->left == NULL) {
        return e;
    }
    const expr *left = algebra_settle(a, e->left);
    if (e->right == NULL) {
        return left == e->left ? e : expr_negate(a->pool, left);
    }
    const expr *right = algebra_settle(a, e->right);
    const bool same = left == e->left && right == e->right;
    return settle_node(a, same ? e : expr_binary(a->pool, e->kind, left, right));
}

static void require_factors(name_table *conditions, algebra *a, const ratfun *f)
{
    factored parts;
    factored_init(&parts, f, &a->ring);
    ratfun simpler;
    ratfun_init(&simpler, &a->ring);
    for (slong i = 0; i < parts.count && parts.powers[i] > 0; i++) {
        if (factor_drop_generators(&simpler, a, &parts.polys[i]) &&
            !ratfun_is_zero(&simpler, &a->ring)) {
            require_factors(conditions, a, &simpler);
        } else if (factor_sign(a, &parts.polys[i]) & SIGN_ZERO) {
            names_add(conditions, poly_relation(a, &parts.polys[i], SIGN_NOT_ZERO));
        }
    }
    ratfun_clear(&simpler, &a->ring);
    factored_clear(&parts, &a->ring);
}

static bool is_positive(algebra *a, const expr *e)
{
    return algebra_sign(a, e) == SIGN_POSITIVE ||
           ((e->kind == EXPR_MUL || e->kind == EXPR_DIV) && is_positive(a, e->left) &&
            is_positive(a, e->right));
}

/* x^k - y^k is 0 just where x - y is, if all three are positive. Seen before the powers are
 * expanded, this keeps the condition short at any size. Either power may be written as 1. */
static const expr *without_common_power(algebra *a, const expr *e)
{
    if (e->kind != EXPR_SUB) {
        return e;
    }
    const expr *bases[] = {e->left, e->right}, *exponent = NULL;
    for (slong i = 0; i < 2; i++) {
        if (bases[i]->kind == EXPR_POW &&
            (exponent == NULL || expr_equal(exponent, bases[i]->right))) {
            exponent = bases[i]->right;
            bases[i] = bases[i]->left;
        } else if (bases[i]->kind != EXPR_NUMBER || !fmpq_is_one(bases[i]->number)) {
            return e;
        }
    }
    const bool fits = exponent != NULL && is_positive(a, exponent) && is_positive(a, bases[0]) &&
                      is_positive(a, bases[1]);
    return fits ? expr_binary(a->pool, EXPR_SUB, bases[0], bases[1]) : e;
}

bool algebra_require_nonzero(name_table *conditions, algebra *a, const expr *e)
{
    if (e->kind == EXPR_MUL) {
        return algebra_require_nonzero(conditions, a, e->left) &&
               algebra_require_nonzero(conditions, a, e->right);
    }
    ratfun f;
    ratfun_init(&f, &a->ring);
    bool possible = algebra_read(&f, a, without_common_power(a, algebra_settle(a, e)));
    if (possible && ratfun_is_zero(&f, &a->ring)) {
        a->status = FAIL(&a->trouble, TIPSY_ERROR_VALUE, "it divides by zero");
        possible = false;
    }
    if (possible) {
        require_factors(conditions, a, &f);
    }
    ratfun_clear(&f, &a->ring);
    return possible;
}

/* What the operation at the top of `e` may divide by, or NULL. */
static const expr *divisor_of(algebra *a, const expr *e)
{
    if (e->kind == EXPR_POW && (algebra_sign(a, e->right) & SIGN_NEGATIVE)) {
        return e->left;
    }
    return e->kind == EXPR_DIV ? e->right : NULL;
}

bool algebra_require_defined(name_table *conditions, algebra *a, const expr *e)
{
    if (e == NULL) {
        return true;
    }
    const expr *divisor = divisor_of(a, e);
    return algebra_require_defined(conditions, a, e->left) &&
           algebra_require_defined(conditions, a, e->right) &&
           (divisor == NULL || algebra_require_nonzero(conditions, a, divisor));
}

void algebra_require_bases(name_table *conditions, algebra *a)
{
    for (slong g = 0; g < a->generator_count; g++) {
        require_factors(conditions, a, &a->generators[g].base);
    }
}

static bool varies(const algebra *a, const ratfun *f)
{
    for (slong v = a->distance; v < a->first_generator + a->generator_count; v++) {
        const slong g = v - a->first_generator;
        if ((g < 0 || a->generators[g].exponent == a->distance) &&
            ratfun_mentions(f, v, &a->ring)) {
            return true;
        }
    }
    return false;
}

bool algebra_defined_alike(algebra *a, const expr *e)
{
    if (e == NULL) {
        return true;
    }
    bool alike = algebra_defined_alike(a, e->left) && algebra_defined_alike(a, e->right);
    const expr *divisor = alike ? divisor_of(a, e) : NULL;
    if (divisor != NULL) {
        ratfun f;
        ratfun_init(&f, &a->ring);
        alike = algebra_read(&f, a, divisor);
        if (!varies(a, &f)) {
            ratfun_set_si(&f, 1, &a->ring); /* spares the factoring */
        }
        factored parts;
        factored_init(&parts, &f, &a->ring);
        for (slong i = 0; alike && i < parts.count && parts.powers[i] > 0; i++) {
            alike = !varies(a, &parts.polys[i]) || !(factor_sign(a, &parts.polys[i]) & SIGN_ZERO);
        }
        factored_clear(&parts, &a->ring);
        ratfun_clear(&f, &a->ring);
    }
    return alike;
}
