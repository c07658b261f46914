/* Solves the recurrence of a line with a constant spinner.
 *
 * x(d) = cost(d) + down x(d-1) + up x(d+1) has the solutions particular + A + B h(d), where h is
 * ratio^d for the second root, ratio = down/up, or d if that is 1 again. The particular solution is
 * found term by term, and the boundary rows fix A and B. Nothing here is trusted: each form goes
 * through recurrence_check. */
#include "prove/arguments/closed_form.h"

#include "algebra/formula.h"

enum {
    MOST_PARTICULAR_TERMS = 8
};

/* Works with functions of the symbols, d, ratio^d and ratio^top, which last until it is cleared. A
 * failure sticks in `status`, and each later result is 0. */
typedef struct {
    problem *p;
    regime shape;
    ratfun_ring ring;
    slong d, power, top_power; /* variables */
    const ratfun *down, *up, *last_down, *last_stay, *ratio, *top;
    ratfun **made;
    slong made_count, capacity;
    tipsy_status status;
} solver;

static ratfun *number(solver *s, slong x)
{
    ratfun *f = ratfuns_new(1, &s->ring);
    ratfun_set_si(f, x, &s->ring);
    RESERVE(s->made, s->capacity, s->made_count + 1);
    s->made[s->made_count++] = f;
    return f;
}

static const ratfun *variable(solver *s, slong index)
{
    ratfun *f = number(s, 0);
    ratfun_set_variable(f, index, &s->ring);
    return f;
}

static const ratfun *apply(solver *s, expr_kind kind, const ratfun *a, const ratfun *b)
{
    ratfun *f = number(s, 0);
    if (s->status == TIPSY_OK) {
        s->status = ratfun_apply(f, kind, a, b, &s->ring, &s->p->algebra.trouble);
    }
    return f;
}

/* NULL is 0. */
static const ratfun *function_of(solver *s, const expr *e)
{
    ratfun *f = number(s, 0);
    if (s->status == TIPSY_OK && e != NULL) {
        s->status = ratfun_from_expr(f, e, NULL, &s->ring, &s->p->algebra.trouble);
    }
    return f;
}

typedef enum {
    FROM_D,
    FROM_ZERO,
    FROM_TOP
} origin;

/* f(origin + offset), with an offset of -1, 0 or 1. */
static const ratfun *take_at(solver *s, const ratfun *f, origin from, slong offset)
{
    const ratfun *step = number(s, offset), *place = step;
    const ratfun *power = apply(s, EXPR_POW, s->ratio, step);
    if (from != FROM_ZERO) {
        place = apply(s, EXPR_ADD, from == FROM_D ? variable(s, s->d) : s->top, step);
        power = apply(s, EXPR_MUL, variable(s, from == FROM_D ? s->power : s->top_power), power);
    }
    const ratfun *values[MOST_SYMBOLS + 3] = {0};
    values[s->d] = place;
    values[s->power] = power;
    ratfun *image = number(s, 0);
    if (s->status == TIPSY_OK) {
        s->status = ratfun_compose(image, f, values, &s->ring, &s->p->algebra.trouble);
    }
    return image;
}

/* `f` less its mean after one round: from d, or from the top of a closed line. */
static const ratfun *excess(solver *s, const ratfun *f, origin from)
{
    const bool inner = from == FROM_D;
    const ratfun *down =
        apply(s, EXPR_MUL, take_at(s, f, from, -1), inner ? s->down : s->last_down);
    const ratfun *other =
        apply(s, EXPR_MUL, take_at(s, f, from, inner), inner ? s->up : s->last_stay);
    return apply(s, EXPR_SUB, apply(s, EXPR_SUB, take_at(s, f, from, 0), down), other);
}

/* The coefficient of (ratio^d)^exponents[0] d^exponents[1]; the denominator is free of both. */
static const ratfun *coefficient(solver *s, const ratfun *f, const ulong *exponents)
{
    const slong variables[] = {s->power, s->d};
    ratfun *part = number(s, 0), *quotient = number(s, 0);
    fmpz_mpoly_get_coeff_vars_ui(part->num, f->num, variables, exponents, 2, s->ring.polys);
    ratfun_set_quotient(quotient, part->num, f->den, &s->ring);
    return quotient;
}

/* Both kinds of term in a cost solve the homogeneous recurrence, so each needs one more factor d,
 * or two at a double root. */
static const ratfun *find_particular(solver *s, const ratfun *cost)
{
    const ratfun *sum = number(s, 0), *rest = cost;
    for (slong i = 0; i < MOST_PARTICULAR_TERMS; i++) {
        const ulong leading[] = {i < MOST_PARTICULAR_TERMS / 2, 3 - (ulong)i % 4};
        const ratfun *lacking = coefficient(s, rest, leading);
        if (!ratfun_is_zero(lacking, &s->ring)) {
            ulong exponents[MOST_SYMBOLS + 3] = {0};
            exponents[s->power] = leading[0];
            exponents[s->d] = leading[1] + 1 + (s->shape == REGIME_FAIR);
            ratfun *trial = number(s, 0);
            fmpz_mpoly_set_coeff_ui_ui(trial->num, 1, exponents, s->ring.polys);
            const ratfun *image = coefficient(s, excess(s, trial, FROM_D), leading);
            sum = apply(s, EXPR_ADD, sum,
                        apply(s, EXPR_MUL, trial, apply(s, EXPR_DIV, lacking, image)));
            rest = apply(s, EXPR_SUB, cost, excess(s, sum, FROM_D));
        }
    }
    return sum;
}

/* What the far boundary asks of `f`, less what it asks for. Far away, a least solution that may
 * fall as ratio^d does falls to 0. */
static const ratfun *far_condition(solver *s, const ratfun *f)
{
    if (s->p->line.kind == LINE_CLOSED) {
        return excess(s, f, FROM_TOP);
    }
    return s->p->line.kind == LINE_CALLED_OFF ? take_at(s, f, FROM_TOP, 0)
                                              : coefficient(s, f, (const ulong[]){0, 0});
}

/* The multiple of h(d) - h(0) that makes `first` meet the far boundary, where it must. */
static const ratfun *find_correction(solver *s, const ratfun *first, const ratfun *cost, unknown x)
{
    if (s->shape != REGIME_BIASED && s->shape != REGIME_FAIR && s->shape != REGIME_OUTWARD) {
        return number(s, 0);
    }
    const line_kind kind = s->p->line.kind;
    const ratfun *h = variable(s, s->shape == REGIME_FAIR ? s->d : s->power);
    h = apply(s, EXPR_SUB, h, take_at(s, h, FROM_ZERO, 0));
    const ratfun *wanted = kind == LINE_CLOSED
                               ? take_at(s, cost, FROM_TOP, 0)
                               : number(s, kind == LINE_CALLED_OFF ? x.at_escape : 0);
    const ratfun *lacking = apply(s, EXPR_SUB, wanted, far_condition(s, first));
    return apply(s, EXPR_MUL, h, apply(s, EXPR_DIV, lacking, far_condition(s, h)));
}

static void solver_init(solver *s, problem *p, regime shape)
{
    *s = (solver){.p = p, .shape = shape};
    name_table names = {0};
    names_add_all(&names, &p->symbols);
    s->d = names_add(&names, "d");
    s->power = names_add(&names, "_power");
    s->top_power = names_add(&names, "_top_power");
    ratfun_ring_init(&s->ring, &names);
    names_clear(&names);
    for (slong v = 0; v <= s->d; v++) {
        s->ring.is_size[v] = p->algebra.ring.is_size[v];
    }
    s->down = function_of(s, p->line.inner.chance[STEP_DOWN]);
    s->up = function_of(s, p->line.inner.chance[STEP_UP]);
    s->last_down = function_of(s, p->line.last.chance[STEP_DOWN]);
    s->last_stay = function_of(s, p->line.last.chance[STEP_STAY]);
    s->ratio = shape == REGIME_BIASED || shape == REGIME_OUTWARD
                   ? apply(s, EXPR_DIV, s->down, s->up)
                   : number(s, 1);
    s->top = p->line.top != NULL ? function_of(s, p->line.top) : variable(s, s->d);
    ratfun_ring_spell_power(&s->ring, s->power, s->ratio, variable(s, s->d), &p->pool);
    ratfun_ring_spell_power(&s->ring, s->top_power, s->ratio, s->top, &p->pool);
}

static void solver_clear(solver *s)
{
    for (slong i = 0; i < s->made_count; i++) {
        ratfuns_free(s->made[i], 1, &s->ring);
    }
    flint_free(s->made);
    ratfun_ring_clear(&s->ring);
}

/* The form of the sum of `count` parts. */
static bool write_form(closed_form *out, reasoning *why, solver *s, const ratfun *parts,
                       slong count)
{
    expr_pool *pool = &s->p->pool;
    context *trouble = &s->p->algebra.trouble;
    if (s->status == TIPSY_OK) {
        struct formula *sum = formula_new_sum(parts, count, &s->ring);
        s->status = formula_to_expr(&out->tree, pool, sum, trouble);
        if (s->status == TIPSY_OK) {
            strbuf latex = {0};
            formula_append(&latex, sum, NOTATION_LATEX);
            out->shown = out->tree = expr_typeset_as(pool, out->tree, strbuf_text(&latex));
            out->text = expr_pool_printf(pool, "%s", formula_plain(sum));
            strbuf_clear(&latex);
        }
        formula_free(sum);
    }
    return s->status == TIPSY_OK || reasoning_stop(why, "the recurrence could not be solved: %s",
                                                   strbuf_text(&trouble->error));
}

/* Finds and proves the form of one unknown. Returns its function, or NULL on failure. */
static const ratfun *find_unknown(closed_form *out, reasoning *why, solver *s, unknown x,
                                  const ratfun *cost)
{
    const bool from_top = s->shape == REGIME_ONLY_UP;
    const ratfun *first = find_particular(s, cost);
    const ratfun *at_end = take_at(s, first, from_top ? FROM_TOP : FROM_ZERO, 0);
    first = apply(s, EXPR_ADD, first,
                  apply(s, EXPR_SUB, number(s, from_top ? x.at_escape : x.at_capture), at_end));
    const ratfun parts[] = {*first, *find_correction(s, first, cost, x)};
    const ratfun *sum = apply(s, EXPR_ADD, &parts[0], &parts[1]);
    /* Only a sum of two unlike kinds of term reads better as a sum. */
    const bool unlike = s->shape == REGIME_BIASED && !ratfun_is_constant(first, &s->ring);
    if (!write_form(out, why, s, unlike ? parts : sum, unlike ? 2 : 1)) {
        return NULL;
    }
    expr_pool *pool = &s->p->pool;
    const expr *gap = expr_binary(pool, EXPR_SUB, expr_name(pool, x.here), out->tree);
    const char *title = expr_pool_printf(pool, "`%s(d)` less `%s`", x.letter, out->text);
    const bool proved = recurrence_check(why, s->p, gap, title, &x, 1);
    texts_add(&why->steps, "So `%s(d) = %s`%s.", x.letter, out->text,
              s->p->line.top != NULL ? "" : ", the least solution that is nowhere negative");
    return proved ? sum : NULL;
}

/* Turns the form of E, whose function is `mean`, into that of Var. */
static bool find_variance(closed_form *form, reasoning *why, solver *s, const ratfun *mean)
{
    expr_pool *pool = &s->p->pool;
    const expr *mean_squared = expr_binary(pool, EXPR_POW, form->tree, expr_fraction(pool, 2, 1));
    const ratfun *cost = apply(s, EXPR_ADD, apply(s, EXPR_ADD, number(s, -1), mean), mean);
    texts_add(&why->steps, "Let `S(d)` be the mean square of the number of rounds, so that "
                           "`Var(d) = S(d)-E(d)^2`.");
    const ratfun *square =
        find_unknown(form, why, s, unknown_make(UNKNOWN_S, form->tree, pool), cost);
    if (square == NULL) {
        return false;
    }
    const expr *variance = expr_binary(pool, EXPR_SUB, form->tree, mean_squared);
    if (s->shape == REGIME_BIASED) {
        *form = (closed_form){variance, variance, expr_text(pool, variance)};
        return true;
    }
    const ratfun *reduced = apply(s, EXPR_SUB, square, apply(s, EXPR_MUL, mean, mean));
    const bool written = write_form(form, why, s, reduced, 1);
    form->tree = variance; /* which is the one that is proved */
    return written;
}

bool closed_find(closed_form *out, reasoning *why, problem *p, regime shape, unknown_kind kind)
{
    const bool counts_rounds = unknown_counts_rounds(kind);
    if (shape == REGIME_OUTWARD && counts_rounds) {
        const expr *infinity = expr_typeset_as(&p->pool, expr_name(&p->pool, "inf"), "\\infty");
        *out = (closed_form){infinity, infinity, "inf"};
        texts_add(&why->steps, "No solution for `E` stays above 0 at all distances, so `E(d)` is "
                               "infinite, and with it `Var(d)`.");
        return true;
    }
    unknown x = unknown_make(counts_rounds ? UNKNOWN_E : kind, NULL, &p->pool);
    if (shape == REGIME_OUTWARD && p->line.inner.chance[STEP_DOWN] == NULL) {
        x.at_capture = 0; /* which is never reached, and there is no second root */
        shape = REGIME_INWARD;
    }
    solver s;
    solver_init(&s, p, shape);
    const ratfun *first = find_unknown(out, why, &s, x, function_of(&s, x.cost));
    const bool found = first != NULL && (kind != UNKNOWN_S || find_variance(out, why, &s, first));
    solver_clear(&s);
    return found;
}

bool closed_regime(regime *out, reasoning *why, problem *p)
{
    const line_row *row = &p->line.inner;
    if (!recurrence_ends(why, p)) {
        return false;
    }
    if (row->chance[STEP_UP] == NULL || row->chance[STEP_DOWN] == NULL) {
        *out = row->chance[STEP_UP] == NULL ? REGIME_ONLY_DOWN : REGIME_ONLY_UP;
        return true;
    }
    *out = powers_is_zero(&p->algebra, p->line.drift) ? REGIME_FAIR : REGIME_BIASED;
    return (powers_sign(&p->algebra, row->chance[STEP_UP]) == SIGN_POSITIVE &&
            powers_sign(&p->algebra, row->chance[STEP_DOWN]) == SIGN_POSITIVE) ||
           reasoning_stop(why, "the chance of a step may be 0 for some values");
}

bool closed_fair_value(definition *out, problem *p)
{
    bool settled = !(powers_sign(&p->algebra, p->line.drift) & SIGN_ZERO);
    /* Real symbols come first; a size serves only if it gets a number. */
    for (slong i = 0; !settled && i < p->symbols.count; i++) {
        const slong x = (i + p->sizes.count) % p->symbols.count;
        const expr *root = powers_root(&p->algebra, p->line.drift, x);
        const bool size = x < p->sizes.count;
        settled = root != NULL && (!size || root->kind == EXPR_NUMBER);
        if (settled && (!size || powers_is_whole(&p->algebra, root))) {
            *out = (definition){p->symbols.items[x], root};
        }
    }
    return settled;
}

closed_form closed_lesser(expr_pool *pool, closed_form a, closed_form b)
{
    const expr *lesser = expr_binary(pool, EXPR_MIN, a.shown, b.shown);
    return expr_equal(a.shown, b.shown)
               ? a
               : (closed_form){lesser, lesser,
                               expr_pool_printf(pool, "min(%s,%s)", a.text, b.text)};
}
