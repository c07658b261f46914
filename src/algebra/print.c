/* Expressions as text. */
#include "algebra/expr.h"

typedef enum {
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_POWER,
    BINDS_ATOM
} tightness;

static tightness tightness_of(const expr *e)
{
    switch (e->kind) {
    case EXPR_NUMBER:
        if (fmpq_sgn(e->number) < 0) {
            return BINDS_SUM;
        }
        return fmpz_is_one(fmpq_denref(e->number)) ? BINDS_ATOM : BINDS_PRODUCT;
    case EXPR_NEG:
    case EXPR_ADD:
    case EXPR_SUB:
        return BINDS_SUM;
    case EXPR_MUL:
    case EXPR_DIV:
        return BINDS_PRODUCT;
    case EXPR_POW:
        return BINDS_POWER;
    default:
        return BINDS_ATOM;
    }
}

static void append_operand(strbuf *out, const expr *e, tightness least)
{
    const bool bracketed = tightness_of(e) < least;
    strbuf_add(out, bracketed ? "(" : "");
    expr_append(out, e);
    strbuf_add(out, bracketed ? ")" : "");
}

void expr_append(strbuf *out, const expr *e)
{
    static const struct {
        const char *before, *between, *after;
        tightness left, right;
    } layouts[] = {
        [EXPR_NEG] = {"-", "", "", BINDS_PRODUCT, BINDS_SUM},
        [EXPR_ADD] = {"", "+", "", BINDS_SUM, BINDS_PRODUCT},
        [EXPR_SUB] = {"", "-", "", BINDS_SUM, BINDS_PRODUCT},
        [EXPR_MUL] = {"", "*", "", BINDS_PRODUCT, BINDS_POWER},
        [EXPR_DIV] = {"", "/", "", BINDS_PRODUCT, BINDS_POWER},
        [EXPR_POW] = {"", "^", "", BINDS_ATOM, BINDS_ATOM},
        [EXPR_MIN] = {"min(", ",", ")", BINDS_SUM, BINDS_SUM},
        [EXPR_MAX] = {"max(", ",", ")", BINDS_SUM, BINDS_SUM},
    };
    if (e->kind == EXPR_NUMBER) {
        strbuf_add_fmpq(out, e->number);
    } else if (e->kind == EXPR_NAME) {
        strbuf_add(out, e->name);
    } else {
        strbuf_add(out, layouts[e->kind].before);
        append_operand(out, e->left, layouts[e->kind].left);
        strbuf_add(out, layouts[e->kind].between);
        if (e->right != NULL) {
            append_operand(out, e->right, layouts[e->kind].right);
        }
        strbuf_add(out, layouts[e->kind].after);
    }
}
