/* x(d) = cost(d) + down x(d-1) + up x(d+1) has the solutions particular + A + B h(d), where h is
 * ratio^d for the second root, ratio = down/up, or d if that is 1 again. The particular solution is
 * found term by term, and the boundary rows fix A and B. Nothing here is trusted: each form goes
 * through recurrence_check. */
#include "prove/closed.h"

#include <string.h>

enum {
    MOST_PARTICULAR_TERMS = 8
};

enum {
    DOWN,
    UP,
    LAST_DOWN,
    LAST_STAY,
    RATIO,
    TOP,
    GIVEN
};

/* Functions of the symbols, d, ratio^d and ratio^top. A failure sticks in `status`. */
typedef struct {
    problem *p;
    regime shape;
    ratfun_ring ring;
    slong d, power, top_power;
    ratfun *given; /* size GIVEN */
    tipsy_status status;
} solver;

static void apply(ratfun *out, solver *s, expr_kind kind, const ratfun *a, const ratfun *b)
{
    if (s->status == TIPSY_OK) {
        s->status = ratfun_apply(out, kind, a, b, &s->ring, &s->p->algebra.trouble);
    }
}

static void read_into(ratfun *out, solver *s, const expr *e)
{
    if (s->status == TIPSY_OK) {
        s->status = ratfun_from_expr(out, e, NULL, &s->ring, &s->p->algebra.trouble);
    }
}

typedef enum {
    FROM_D,
    FROM_ZERO,
    FROM_TOP
} origin;

/* f(origin + offset), with an offset of -1, 0 or 1. */
static void take_at(ratfun *out, solver *s, const ratfun *f, origin from, slong offset)
{
    const ratfun_ring *ring = &s->ring;
    ratfun *images = ratfuns_new(3, ring), *place = images, *power = images + 1, *step = images + 2;
    ratfun_set_si(power, 1, ring);
    if (from != FROM_ZERO) {
        ratfun_set_variable(place, s->d, ring);
        ratfun_set(place, from == FROM_D ? place : &s->given[TOP], ring);
        ratfun_set_variable(power, from == FROM_D ? s->power : s->top_power, ring);
    }
    ratfun_set_si(step, offset, ring);
    apply(place, s, EXPR_ADD, place, step);
    apply(step, s, EXPR_POW, &s->given[RATIO], step);
    apply(power, s, EXPR_MUL, power, step);
    const ratfun **values = NEW_ARRAY(const ratfun *, ring->names.count);
    values[s->d] = place;
    values[s->power] = power;
    if (s->status == TIPSY_OK) {
        s->status = ratfun_compose(out, f, values, ring, &s->p->algebra.trouble);
    }
    flint_free(values);
    ratfuns_free(images, 3, ring);
}

/* `f` less its mean after one round: from d, or from the top of a closed line. */
static void excess(ratfun *out, solver *s, const ratfun *f, origin from)
{
    const slong chances[] = {from == FROM_D ? DOWN : LAST_DOWN, from == FROM_D ? UP : LAST_STAY};
    const slong offsets[] = {-1, from == FROM_D};
    ratfun *parts = ratfuns_new(2, &s->ring);
    take_at(&parts[0], s, f, from, 0);
    for (slong i = 0; i < 2; i++) {
        take_at(&parts[1], s, f, from, offsets[i]);
        apply(&parts[1], s, EXPR_MUL, &parts[1], &s->given[chances[i]]);
        apply(&parts[0], s, EXPR_SUB, &parts[0], &parts[1]);
    }
    ratfun_swap(out, &parts[0]);
    ratfuns_free(parts, 2, &s->ring);
}

/* The coefficient of (ratio^d)^exponents[0] d^exponents[1]; the denominator is free of both. */
static void coefficient(ratfun *out, const solver *s, const ratfun *f, const ulong *exponents)
{
    const slong variables[] = {s->power, s->d};
    fmpz_mpoly_t part;
    fmpz_mpoly_init(part, s->ring.polys);
    fmpz_mpoly_get_coeff_vars_ui(part, f->num, variables, exponents, 2, s->ring.polys);
    ratfun_set_quotient(out, part, f->den, &s->ring);
    fmpz_mpoly_clear(part, s->ring.polys);
}

/* Both kinds of term in a cost solve the homogeneous recurrence, so each needs one more factor d,
 * or two at a double root. */
static void find_particular(ratfun *out, solver *s, const ratfun *cost)
{
    const ratfun_ring *ring = &s->ring;
    ratfun *work = ratfuns_new(4, ring), *rest = work, *trial = work + 1, *image = work + 2;
    ratfun_set_si(out, 0, ring);
    for (slong i = 0; i < MOST_PARTICULAR_TERMS; i++) {
        const ulong leading[] = {i < MOST_PARTICULAR_TERMS / 2, 3 - (ulong)i % 4};
        const ulong raised[] = {leading[0], leading[1] + 1 + (s->shape == REGIME_FAIR)};
        excess(rest, s, out, FROM_D);
        apply(rest, s, EXPR_SUB, cost, rest);
        coefficient(rest, s, rest, leading);
        if (!ratfun_is_zero(rest, ring)) {
            ulong *exponents = NEW_ARRAY(ulong, ring->names.count);
            exponents[s->power] = raised[0];
            exponents[s->d] = raised[1];
            ratfun_set_si(trial, 0, ring);
            fmpz_mpoly_set_coeff_ui_ui(trial->num, 1, exponents, ring->polys);
            flint_free(exponents);
            excess(image, s, trial, FROM_D);
            coefficient(image, s, image, leading);
            apply(rest, s, EXPR_DIV, rest, image);
            apply(trial, s, EXPR_MUL, trial, rest);
            apply(out, s, EXPR_ADD, out, trial);
        }
    }
    ratfuns_free(work, 4, ring);
}

/* What the far boundary asks of `f`, less what it asks for. Far away, a least solution that may
 * fall as ratio^d does falls to 0. */
static void far_condition(ratfun *out, solver *s, const ratfun *f)
{
    if (s->p->line.kind == LINE_CLOSED) {
        excess(out, s, f, FROM_TOP);
    } else if (s->p->line.kind == LINE_CALLED_OFF) {
        take_at(out, s, f, FROM_TOP, 0);
    } else {
        coefficient(out, s, f, (const ulong[]){0, 0});
    }
}

/* The solution is parts[0] + parts[1]; the first has the right value at one end. */
static void solve(ratfun *parts, solver *s, const ratfun *cost, unknown x)
{
    const ratfun_ring *ring = &s->ring;
    const bool from_top = s->shape == REGIME_ONLY_UP;
    ratfun *work = ratfuns_new(2, ring), *wanted = work, *found = work + 1;
    find_particular(&parts[0], s, cost);
    take_at(found, s, &parts[0], from_top ? FROM_TOP : FROM_ZERO, 0);
    ratfun_set_si(wanted, from_top ? x.at_escape : x.at_capture, ring);
    apply(wanted, s, EXPR_SUB, wanted, found);
    apply(&parts[0], s, EXPR_ADD, &parts[0], wanted);
    ratfun_set_si(&parts[1], 0, ring);
    if (s->shape == REGIME_BIASED || s->shape == REGIME_FAIR || s->shape == REGIME_OUTWARD) {
        ratfun_set_variable(&parts[1], s->shape == REGIME_FAIR ? s->d : s->power, ring);
        take_at(found, s, &parts[1], FROM_ZERO, 0);
        apply(&parts[1], s, EXPR_SUB, &parts[1], found);
        ratfun_set_si(wanted, s->p->line.kind == LINE_CALLED_OFF ? x.at_escape : 0, ring);
        if (s->p->line.kind == LINE_CLOSED) {
            take_at(wanted, s, cost, FROM_TOP, 0);
        }
        far_condition(found, s, &parts[0]);
        apply(wanted, s, EXPR_SUB, wanted, found);
        far_condition(found, s, &parts[1]);
        apply(wanted, s, EXPR_DIV, wanted, found);
        apply(&parts[1], s, EXPR_MUL, &parts[1], wanted);
    }
    /* Only a sum of two unlike kinds of term reads better as a sum. */
    if (s->shape != REGIME_BIASED || ratfun_is_constant(&parts[0], ring)) {
        apply(&parts[0], s, EXPR_ADD, &parts[0], &parts[1]);
        ratfun_set_si(&parts[1], 0, ring);
    }
    ratfuns_free(work, 2, ring);
}

static void spell_power(solver *s, slong variable, const ratfun *exponent)
{
    const bool bare = ratfun_is_constant(&s->given[RATIO], &s->ring) &&
                      fmpz_mpoly_is_one(s->given[RATIO].den, s->ring.polys);
    strbuf text = {0}, latex = {0}, height = {0};
    ratfun_append_terms(&height, exponent, RATFUN_TEXT, &s->ring);
    const bool simple = strpbrk(strbuf_text(&height), "+-*/^") == NULL;
    strbuf_add(&text, bare ? "" : "(");
    ratfun_append(&text, &s->given[RATIO], RATFUN_TEXT, &s->ring);
    strbuf_printf(&text, simple ? "%s^%s" : "%s^(%s)", bare ? "" : ")", strbuf_text(&height));
    strbuf_add(&latex, "\\left(");
    ratfun_append(&latex, &s->given[RATIO], RATFUN_LATEX, &s->ring);
    strbuf_add(&latex, "\\right)^{");
    ratfun_append_terms(&latex, exponent, RATFUN_LATEX, &s->ring);
    strbuf_add(&latex, "}");
    ratfun_ring_spell(&s->ring, variable, strbuf_text(&text), strbuf_text(&latex));
    strbuf_clear(&text);
    strbuf_clear(&latex);
    strbuf_clear(&height);
}

static void solver_init(solver *s, problem *p, regime shape)
{
    *s = (solver){.p = p, .shape = shape};
    name_table names = {0};
    for (slong i = 0; i < p->symbols.count; i++) {
        names_add(&names, p->symbols.items[i]);
    }
    s->d = names_add(&names, "d");
    s->power = names_add(&names, "_power");
    s->top_power = names_add(&names, "_top_power");
    ratfun_ring_init(&s->ring, &names);
    names_clear(&names);
    for (slong v = 0; v <= s->d; v++) {
        s->ring.is_size[v] = p->algebra.ring.is_size[v];
    }
    s->given = ratfuns_new(GIVEN, &s->ring);
    read_into(&s->given[DOWN], s, line_chance(&p->line.inner, STEP_DOWN, &p->pool));
    read_into(&s->given[UP], s, line_chance(&p->line.inner, STEP_UP, &p->pool));
    read_into(&s->given[LAST_DOWN], s, line_chance(&p->line.last, STEP_DOWN, &p->pool));
    read_into(&s->given[LAST_STAY], s, line_chance(&p->line.last, STEP_STAY, &p->pool));
    ratfun_set_variable(&s->given[TOP], s->d, &s->ring);
    ratfun_set_si(&s->given[RATIO], 1, &s->ring);
    if (shape == REGIME_BIASED || shape == REGIME_OUTWARD) {
        apply(&s->given[RATIO], s, EXPR_DIV, &s->given[DOWN], &s->given[UP]);
    }
    spell_power(s, s->power, &s->given[TOP]);
    if (p->line.top != NULL) {
        read_into(&s->given[TOP], s, p->line.top);
    }
    spell_power(s, s->top_power, &s->given[TOP]);
}

static const char *write_sum(const solver *s, const ratfun *parts, ratfun_style style)
{
    strbuf text = {0}, second = {0};
    ratfun_append(&text, &parts[0], style, &s->ring);
    if (!ratfun_is_zero(&parts[1], &s->ring)) {
        ratfun_append(&second, &parts[1], style, &s->ring);
        strbuf_printf(&text, "%s%s", second.data[0] == '-' ? "" : "+", second.data);
    }
    const char *kept = expr_name(&s->p->pool, strbuf_text(&text))->name;
    strbuf_clear(&text);
    strbuf_clear(&second);
    return kept;
}

static bool write_form(closed_form *out, reasoning *why, solver *s, const ratfun *parts)
{
    if (s->status == TIPSY_OK) {
        out->text = write_sum(s, parts, RATFUN_TEXT);
        out->latex = write_sum(s, parts, RATFUN_LATEX);
        s->status = expr_parse(&out->formula, &s->p->pool, out->text, &s->p->algebra.trouble);
    }
    return s->status == TIPSY_OK || reasoning_stop(why, "the recurrence could not be solved: %s",
                                                   strbuf_text(&s->p->algebra.trouble.error));
}

/* Finds and proves the form of one unknown, and leaves it in `sum` too. */
static bool find_unknown(closed_form *out, ratfun *sum, reasoning *why, solver *s, unknown x,
                         const ratfun *cost)
{
    expr_pool *pool = &s->p->pool;
    ratfun *parts = ratfuns_new(2, &s->ring);
    solve(parts, s, cost, x);
    apply(sum, s, EXPR_ADD, &parts[0], &parts[1]);
    bool found = write_form(out, why, s, parts);
    ratfuns_free(parts, 2, &s->ring);
    if (found) {
        const char *letter = recurrence_letter(x.kind);
        const expr *gap = expr_binary(pool, EXPR_SUB, recurrence_name(x.kind, pool), out->formula);
        strbuf title = {0};
        strbuf_printf(&title, "`%s(d)` less `%s`", letter, out->text);
        found = recurrence_check(why, s->p, gap, strbuf_text(&title), &x, 1);
        strbuf_clear(&title);
        texts_add(&why->steps, "So `%s(d) = %s`%s.", letter, out->text,
                  s->p->line.top != NULL ? "" : ", the least solution that is nowhere negative");
    }
    return found;
}

/* `mean` is the form of E, and `work[0]` its function. */
static bool find_variance(closed_form *out, reasoning *why, solver *s, closed_form mean,
                          ratfun *work)
{
    expr_pool *pool = &s->p->pool;
    ratfun *cost = &work[1], *square = &work[2];
    ratfun_set_si(cost, -1, &s->ring);
    apply(cost, s, EXPR_ADD, cost, &work[0]);
    apply(cost, s, EXPR_ADD, cost, &work[0]);
    texts_add(&why->steps, "Let `S(d)` be the mean square of the number of rounds, so that "
                           "`Var(d) = S(d)-E(d)^2`.");
    if (!find_unknown(out, square, why, s, recurrence_unknown(UNKNOWN_S, mean.formula, pool),
                      cost)) {
        return false;
    }
    const expr *mean_square = expr_binary(pool, EXPR_POW, mean.formula, expr_fraction(pool, 2, 1));
    const expr *variance = expr_binary(pool, EXPR_SUB, out->formula, mean_square);
    if (s->shape == REGIME_BIASED) {
        strbuf latex = {0};
        strbuf_printf(&latex, "%s-\\left(%s\\right)^{2}", out->latex, mean.latex);
        out->text = algebra_text(&s->p->algebra, variance);
        out->latex = expr_name(pool, strbuf_text(&latex))->name;
        strbuf_clear(&latex);
    } else {
        apply(&work[0], s, EXPR_MUL, &work[0], &work[0]);
        apply(&work[0], s, EXPR_SUB, square, &work[0]);
        ratfun_set_si(&work[1], 0, &s->ring);
        write_form(out, why, s, work);
    }
    out->formula = variance;
    return s->status == TIPSY_OK;
}

bool closed_find(closed_form *out, reasoning *why, problem *p, regime shape, measure_kind kind)
{
    const bool counts_rounds = kind == MEASURE_E || kind == MEASURE_VAR;
    if (shape == REGIME_OUTWARD && counts_rounds) {
        *out = (closed_form){expr_name(&p->pool, "inf"), "inf", "\\infty"};
        texts_add(&why->steps, "No solution for `E` stays above 0 at all distances, so `E(d)` is "
                               "infinite, and with it `Var(d)`.");
        return true;
    }
    unknown_kind first = UNKNOWN_E;
    recurrence_kind_of(&first, (measure){kind, 0});
    unknown x = recurrence_unknown(first, NULL, &p->pool);
    if (shape == REGIME_OUTWARD && p->line.inner.chance[STEP_DOWN] == NULL) {
        x.at_capture = 0; /* which is never reached, and there is no second root */
        shape = REGIME_INWARD;
    }
    solver s;
    solver_init(&s, p, shape);
    ratfun *work = ratfuns_new(3, &s.ring);
    read_into(&work[1], &s, x.cost);
    const bool found = find_unknown(out, &work[0], why, &s, x, &work[1]) &&
                       (kind != MEASURE_VAR || find_variance(out, why, &s, *out, work));
    ratfuns_free(work, 3, &s.ring);
    ratfuns_free(s.given, GIVEN, &s.ring);
    ratfun_ring_clear(&s.ring);
    return found;
}

bool closed_regime(regime *out, reasoning *why, problem *p)
{
    const line_row *row = &p->line.inner;
    if (row->chance[STEP_UP] == NULL || row->chance[STEP_DOWN] == NULL) {
        *out = row->chance[STEP_UP] == NULL ? REGIME_ONLY_DOWN : REGIME_ONLY_UP;
        return true;
    }
    *out =
        algebra_is_zero(&p->algebra, line_drift(&p->line, &p->pool)) ? REGIME_FAIR : REGIME_BIASED;
    return (algebra_sign(&p->algebra, row->chance[STEP_UP]) == SIGN_POSITIVE &&
            algebra_sign(&p->algebra, row->chance[STEP_DOWN]) == SIGN_POSITIVE) ||
           reasoning_stop(why, "the chance of a step may be 0 for some values");
}
