/* Prints expression trees, with the brackets that their shape needs. */
#include "algebra/print/printer.h"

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

bool tree_is_atom(const expr *e)
{
    return tightness_of(e) == BINDS_ATOM;
}

static void print_grouped(printer *to, const expr *e, group_kind kind)
{
    const group opened = print_open(to, kind);
    print_tree(to, e);
    print_close(to, opened);
}

static void print_operand(printer *to, const expr *e, tightness least)
{
    print_grouped(to, e, tightness_of(e) < least ? GROUP_TALL_BRACKETS : GROUP_NONE);
}

static void print_number(printer *to, const fmpq_t x)
{
    print_sign(to, fmpq_sgn(x) < 0, true);
    print_magnitude(to, fmpq_numref(x));
    if (!fmpz_is_one(fmpq_denref(x))) {
        print_operator(to, '/');
        print_magnitude(to, fmpq_denref(x));
    }
}

static void print_quotient(printer *to, const expr *e)
{
    const bool stacked = to->style == NOTATION_LATEX;
    const group above = print_open(to, GROUP_NUMERATOR);
    print_operand(to, e->left, stacked ? BINDS_SUM : BINDS_PRODUCT);
    print_close(to, above);
    const group below = print_open(to, GROUP_DENOMINATOR);
    print_operand(to, e->right, stacked ? BINDS_SUM : BINDS_POWER);
    print_close(to, below);
}

static void print_extremum(printer *to, const expr *e)
{
    print_verbatim(to, to->style == NOTATION_PLAIN ? "" : "\\");
    print_verbatim(to, e->kind == EXPR_MIN ? "min" : "max");
    const group arguments = print_open(to, GROUP_TALL_BRACKETS);
    print_tree(to, e->left);
    print_operator(to, ',');
    print_tree(to, e->right);
    print_close(to, arguments);
}

void print_tree(printer *to, const expr *e)
{
    if (e->latex != NULL && to->style == NOTATION_LATEX) {
        print_verbatim(to, e->latex);
        return;
    }
    switch (e->kind) {
    case EXPR_NUMBER:
        print_number(to, e->number);
        break;
    case EXPR_NAME:
        print_name(to, e->name);
        break;
    case EXPR_NEG:
        print_operator(to, '-');
        print_operand(to, e->left, BINDS_PRODUCT);
        break;
    case EXPR_ADD:
    case EXPR_SUB:
        print_tree(to, e->left);
        print_operator(to, e->kind == EXPR_ADD ? '+' : '-');
        print_operand(to, e->right, BINDS_PRODUCT);
        break;
    case EXPR_MUL:
        print_operand(to, e->left, BINDS_PRODUCT);
        print_times(to);
        print_operand(to, e->right, BINDS_POWER);
        break;
    case EXPR_DIV:
        print_quotient(to, e);
        break;
    case EXPR_POW:
        print_operand(to, e->left, BINDS_ATOM);
        print_grouped(to, e->right,
                      tree_is_atom(e->right) ? GROUP_EXPONENT : GROUP_COMPOUND_EXPONENT);
        break;
    default:
        print_extremum(to, e);
    }
}

void expr_append_in(strbuf *out, const expr *e, notation style)
{
    printer to = printer_onto(out, style);
    print_tree(&to, e);
}

void expr_append(strbuf *out, const expr *e)
{
    expr_append_in(out, e, NOTATION_PLAIN);
}

const char *expr_text(expr_pool *pool, const expr *e)
{
    strbuf text = {0};
    expr_append(&text, e);
    const char *kept = expr_pool_printf(pool, "%s", strbuf_text(&text));
    strbuf_clear(&text);
    return kept;
}
