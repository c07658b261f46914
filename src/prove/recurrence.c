/* The unknowns after the round stay indeterminates, and those before it are given by their
 * recurrences. So one identity covers a closed form, E(d) - f(d), and a relation, R(d) + C(d) - 1.
 */
#include "prove/recurrence.h"

#include "prove/script.h"

static const char *const letters[UNKNOWNS] = {"E", "C", "R", "S"};
static const char *const step_names[STEPS] = {"down", "stay", "up"};
static const char *const step_places[STEPS] = {"d-1", "d", "d+1"};

typedef struct {
    reasoning *why;
    problem *p;
    expr_pool *pool;
    const expr *gap;
    const unknown *unknowns;
    slong count;
} checker;

/* A value of the gap, for the algebra and for the script. */
typedef struct {
    const expr *value;
    strbuf script;
} evaluation;

static const expr *unknown_after(unknown_kind kind, const char *step, expr_pool *pool)
{
    char name[16];
    snprintf(name, sizeof name, "_%s%s", letters[kind], step);
    return expr_name(pool, name);
}

const expr *recurrence_name(unknown_kind kind, expr_pool *pool)
{
    return unknown_after(kind, "here", pool);
}

const char *recurrence_letter(unknown_kind kind)
{
    return letters[kind];
}

void recurrence_name_unknowns(name_table *names)
{
    expr_pool pool = {0};
    for (int kind = 0; kind < UNKNOWNS; kind++) {
        names_add(names, recurrence_name((unknown_kind)kind, &pool)->name);
        for (slong step = 0; step < STEPS; step++) {
            names_add(names, unknown_after((unknown_kind)kind, step_names[step], &pool)->name);
        }
    }
    expr_pool_clear(&pool);
}

unknown recurrence_unknown(unknown_kind kind, const expr *mean, expr_pool *pool)
{
    const expr *cost = expr_fraction(pool, kind == UNKNOWN_E, 1);
    if (kind == UNKNOWN_S) { /* T^2 = (T-1)^2 + 2T - 1 */
        const expr *twice = expr_binary(pool, EXPR_MUL, expr_fraction(pool, 2, 1), mean);
        cost = expr_binary(pool, EXPR_SUB, twice, expr_fraction(pool, 1, 1));
    }
    return (unknown){kind, cost, kind == UNKNOWN_C, kind == UNKNOWN_R};
}

bool recurrence_kind_of(unknown_kind *kind, measure what)
{
    *kind = what.kind == MEASURE_C ? UNKNOWN_C : what.kind == MEASURE_R ? UNKNOWN_R : UNKNOWN_E;
    return what.kind == MEASURE_E || what.kind == MEASURE_C || what.kind == MEASURE_R;
}

static const char *text_of(problem *p, const expr *e)
{
    return algebra_text(&p->algebra, e);
}

static void describe_row(strbuf *out, problem *p, const line_row *row)
{
    const char *link = "";
    for (slong step = 0; step < STEPS; step++) {
        if (row->chance[step] != NULL) {
            strbuf_printf(out, "%s to `%s` with chance `%s`", link, step_places[step],
                          text_of(p, row->chance[step]));
            link = " and";
        }
    }
}

void recurrence_describe(reasoning *why, problem *p)
{
    const line *l = &p->line;
    strbuf text = {0};
    strbuf_add(&text, "From a distance `d` above 0");
    if (l->top != NULL) {
        strbuf_printf(&text, " and below `%s`", text_of(p, l->top));
    }
    strbuf_add(&text, ", a round leads");
    describe_row(&text, p, &l->inner);
    if (l->kind == LINE_CLOSED) {
        strbuf_printf(&text, "; from `d = %s` it leads", text_of(p, l->top));
        describe_row(&text, p, &l->last);
    }
    texts_add(&why->steps, "%s.", strbuf_text(&text));
    strbuf_clear(&text);
}

static bool is_possible(problem *p, const line_row *row, line_step step)
{
    return row->chance[step] != NULL &&
           algebra_sign(&p->algebra, row->chance[step]) == SIGN_POSITIVE;
}

bool recurrence_ends(reasoning *why, problem *p)
{
    const line *l = &p->line;
    const slong height = p->algebra.known.count;
    problem_assume_live(p, false);
    const bool down = is_possible(p, &l->inner, STEP_DOWN) &&
                      (l->kind != LINE_CLOSED || is_possible(p, &l->last, STEP_DOWN));
    const bool up = !down && l->kind == LINE_CALLED_OFF && is_possible(p, &l->inner, STEP_UP);
    facts_truncate(&p->algebra.known, height);
    if (!down && !up) {
        return reasoning_stop(why, "it could not be shown that the game ends");
    }
    texts_add(&why->steps,
              "The step %s has a positive chance at every distance, so the game ends with chance "
              "1. Hence a function that is 0 at the ends, and elsewhere the mean of its values "
              "after one round, is 0 everywhere.",
              down ? "down" : "up");
    return true;
}

/* The gap at a distance, with values[i] for unknown i. The caller clears the script. */
static evaluation gap_at(const checker *c, const expr *distance, const expr *const *values)
{
    evaluation at = {.value = expr_substitute(c->pool, c->gap, "d", distance)};
    strbuf_printf(&at.script, "gap(%s", script_text(c->pool, distance));
    for (slong i = 0; i < c->count; i++) {
        const char *name = recurrence_name(c->unknowns[i].kind, c->pool)->name;
        at.value = expr_substitute(c->pool, at.value, name, values[i]);
        strbuf_printf(&at.script, ", %s", script_text(c->pool, values[i]));
    }
    strbuf_add_char(&at.script, ')');
    return at;
}

static bool conclude(const checker *c, evaluation *rest, const char *what)
{
    const bool zero = algebra_is_zero(&c->p->algebra, rest->value);
    script_check(&c->why->script, what, "%s", strbuf_text(&rest->script));
    strbuf_clear(&rest->script);
    return zero || reasoning_stop(c->why, "%s could not be shown to hold", what);
}

static bool check_end(const checker *c, const expr *distance, bool escape)
{
    const expr *values[UNKNOWNS] = {0};
    for (slong i = 0; i < c->count; i++) {
        const unknown *x = &c->unknowns[i];
        values[i] = expr_fraction(c->pool, escape ? x->at_escape : x->at_capture, 1);
    }
    evaluation rest = gap_at(c, distance, values);
    return conclude(c, &rest, escape ? "the value at the call-off" : "the value at capture");
}

static const expr *plus_product(expr_pool *pool, expr_kind kind, const expr *sum, const expr *a,
                                const expr *b)
{
    return expr_binary(pool, kind, sum, expr_binary(pool, EXPR_MUL, a, b));
}

static bool check_row(const checker *c, const line_row *row, const expr *distance, const char *what)
{
    const expr *chances[STEPS], *before[UNKNOWNS] = {0}, *after[STEPS][UNKNOWNS] = {0};
    for (slong i = 0; i < c->count; i++) {
        before[i] = expr_substitute(c->pool, c->unknowns[i].cost, "d", distance);
    }
    for (int step = 0; step < STEPS; step++) {
        chances[step] =
            expr_substitute(c->pool, line_chance(row, (line_step)step, c->pool), "d", distance);
        for (slong i = 0; row->chance[step] != NULL && i < c->count; i++) {
            after[step][i] = unknown_after(c->unknowns[i].kind, step_names[step], c->pool);
            before[i] = plus_product(c->pool, EXPR_ADD, before[i], chances[step], after[step][i]);
        }
    }
    evaluation rest = gap_at(c, distance, before);
    for (slong step = 0; step < STEPS; step++) {
        if (row->chance[step] != NULL) {
            const expr *next = step == STEP_STAY
                                   ? distance
                                   : expr_binary(c->pool, step == STEP_UP ? EXPR_ADD : EXPR_SUB,
                                                 distance, expr_fraction(c->pool, 1, 1));
            evaluation part = gap_at(c, next, after[step]);
            rest.value = plus_product(c->pool, EXPR_SUB, rest.value, chances[step], part.value);
            strbuf_printf(&rest.script, " - (%s)*%s", script_text(c->pool, chances[step]),
                          strbuf_text(&part.script));
            strbuf_clear(&part.script);
        }
    }
    return conclude(c, &rest, what);
}

/* The induction passes through every distance, so no divisor may vanish at just some of them. */
static bool secure_gap(checker *c)
{
    algebra *a = &c->p->algebra;
    const slong height = a->known.count;
    const expr *d = expr_name(c->pool, "d"), *written = c->gap;
    algebra_assume(a, d, SIGN_NOT_NEGATIVE);
    if (c->p->line.top != NULL) {
        algebra_assume(a, expr_binary(c->pool, EXPR_SUB, c->p->line.top, d), SIGN_NOT_NEGATIVE);
    }
    bool secure = algebra_defined_alike(a, written);
    if (!secure) {
        c->gap = algebra_reduce(a, written);
        secure = algebra_defined_alike(a, c->gap);
        texts_add(&c->why->steps, "Common factors are cancelled first, so that the difference of "
                                  "the sides has a value at every distance.");
        script_check(&c->why->script, "the cancellation", "%s",
                     script_text(c->pool, expr_binary(c->pool, EXPR_SUB, written, c->gap)));
    }
    facts_truncate(&a->known, height);
    return secure || reasoning_stop(c->why, "a divisor may be 0 at some distances");
}

static void define_gap(const checker *c)
{
    strbuf *script = &c->why->script;
    strbuf_add(script, "gap(d");
    for (slong i = 0; i < c->count; i++) {
        strbuf_printf(script, ", %s",
                      script_text(c->pool, recurrence_name(c->unknowns[i].kind, c->pool)));
    }
    strbuf_printf(script, ") = %s;\n", script_text(c->pool, c->gap));
}

static void describe_check(const checker *c, const char *title, bool capture, bool escape)
{
    strbuf rules = {0}, ends = {0};
    for (slong i = 0; i < c->count; i++) {
        const unknown *x = &c->unknowns[i];
        const char *letter = letters[x->kind];
        strbuf_printf(&rules, "%s`%s(d)` is %sthe mean of `%s` after it", i > 0 ? ", and " : "",
                      letter,
                      x->kind == UNKNOWN_E   ? "1 plus "
                      : x->kind == UNKNOWN_S ? "`2*E(d)-1` plus "
                                             : "",
                      letter);
        if (capture) {
            strbuf_printf(&ends, "%s`%s(0) = %ld`", ends.length ? ", " : "", letter, x->at_capture);
        }
        if (escape) {
            strbuf_printf(&ends, "%s`%s(%s) = %ld`", ends.length ? ", " : "", letter,
                          text_of(c->p, c->p->line.top), x->at_escape);
        }
    }
    texts_add(&c->why->steps,
              "Let `F(d)` be %s. By conditioning on the first round, %s. With this, `F(d)` less "
              "the mean of `F` after one round is identically 0%s, each power with a symbol in "
              "its exponent being taken as a variable.",
              title, strbuf_text(&rules),
              c->p->line.kind == LINE_CLOSED ? ", at the greatest distance as below it" : "");
    if (ends.length > 0) {
        texts_add(&c->why->steps, "With %s, `F` is 0 at each end that the game can reach.",
                  strbuf_text(&ends));
    }
    strbuf_clear(&rules);
    strbuf_clear(&ends);
}

bool recurrence_check(reasoning *why, problem *p, const expr *gap, const char *title,
                      const unknown *unknowns, slong count)
{
    const line *l = &p->line;
    checker c = {why, p, &p->pool, gap, unknowns, count};
    if (!secure_gap(&c)) {
        return false;
    }
    const bool capture = l->inner.chance[STEP_DOWN] != NULL || l->last.chance[STEP_DOWN] != NULL;
    const bool escape = l->kind == LINE_CALLED_OFF && l->inner.chance[STEP_UP] != NULL;
    define_gap(&c);
    describe_check(&c, title, capture, escape);
    return check_row(&c, &l->inner, expr_name(c.pool, "d"), "the recurrence") &&
           (l->kind != LINE_CLOSED || check_row(&c, &l->last, l->top, "the last row")) &&
           (!capture || check_end(&c, expr_fraction(c.pool, 0, 1), false)) &&
           (!escape || check_end(&c, l->top, true));
}
