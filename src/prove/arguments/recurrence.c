/* Proves that a function of d is 0 on a line: it is the mean of its values after one round, it is 0
 * at the ends, and the game ends.
 *
 * The unknowns after the round stay indeterminates, and those before it are given by their
 * recurrences. So one identity covers a closed form, E(d) - f(d), and a relation, R(d) + C(d) - 1.
 */
#include "prove/arguments/ways.h"

#include "prove/certificate/certificate.h"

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
    const char *script;
} evaluation;

static void describe_row(strbuf *out, problem *p, const line_row *row)
{
    const char *link = "";
    for (slong step = 0; step < STEPS; step++) {
        if (row->chance[step] != NULL) {
            strbuf_printf(out, "%s to `%s` with chance `%s`", link, step_places[step],
                          expr_text(&p->pool, row->chance[step]));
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
        strbuf_printf(&text, " and below `%s`", expr_text(&p->pool, l->top));
    }
    strbuf_add(&text, ", a round leads");
    describe_row(&text, p, &l->inner);
    if (l->kind == LINE_CLOSED) {
        strbuf_printf(&text, "; from `d = %s` it leads", expr_text(&p->pool, l->top));
        describe_row(&text, p, &l->last);
    }
    texts_add(&why->steps, "%s.", strbuf_text(&text));
    strbuf_clear(&text);
}

static bool is_possible(problem *p, const line_row *row, line_step step)
{
    return row->chance[step] != NULL &&
           powers_sign(&p->algebra, row->chance[step]) == SIGN_POSITIVE;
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

/* The gap at a distance, with values[i] for unknown i.  */
static evaluation gap_at(const checker *c, const expr *distance, const expr *const *values)
{
    const expr *gap = expr_substitute(c->pool, c->gap, "d", distance);
    const char *arguments = certificate_text(c->pool, distance);
    for (slong i = 0; i < c->count; i++) {
        gap = expr_substitute(c->pool, gap, c->unknowns[i].here, values[i]);
        arguments =
            expr_pool_printf(c->pool, "%s, %s", arguments, certificate_text(c->pool, values[i]));
    }
    return (evaluation){gap, expr_pool_printf(c->pool, "gap(%s)", arguments)};
}

static bool conclude(const checker *c, evaluation rest, const char *what)
{
    certificate_check(&c->why->script, what, "%s", rest.script);
    return powers_is_zero(&c->p->algebra, rest.value) ||
           reasoning_stop(c->why, "%s could not be shown to hold", what);
}

static bool check_end(const checker *c, const expr *distance, bool escape)
{
    const expr *values[UNKNOWNS] = {0};
    for (slong i = 0; i < c->count; i++) {
        const unknown *x = &c->unknowns[i];
        values[i] = expr_fraction(c->pool, escape ? x->at_escape : x->at_capture, 1);
    }
    return conclude(c, gap_at(c, distance, values),
                    escape ? "the value at the call-off" : "the value at capture");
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
            after[step][i] = expr_name(c->pool, c->unknowns[i].after[step]);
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
            const evaluation part = gap_at(c, next, after[step]);
            rest.value = plus_product(c->pool, EXPR_SUB, rest.value, chances[step], part.value);
            rest.script = expr_pool_printf(c->pool, "%s - (%s)*%s", rest.script,
                                           certificate_text(c->pool, chances[step]), part.script);
        }
    }
    return conclude(c, rest, what);
}

/* The induction passes through every distance, so no divisor may vanish at just some of them. */
static bool secure_gap(checker *c)
{
    power_algebra *a = &c->p->algebra;
    const slong height = a->known.count;
    const expr *d = expr_name(c->pool, "d"), *written = c->gap;
    powers_assume(a, d, SIGN_NOT_NEGATIVE);
    if (c->p->line.top != NULL) {
        powers_assume(a, expr_binary(c->pool, EXPR_SUB, c->p->line.top, d), SIGN_NOT_NEGATIVE);
    }
    bool secure = powers_defined_alike(a, written);
    if (!secure) {
        c->gap = powers_reduce(a, written);
        secure = powers_defined_alike(a, c->gap);
        texts_add(&c->why->steps, "Common factors are cancelled first, so that the difference of "
                                  "the sides has a value at every distance.");
        certificate_check(
            &c->why->script, "the cancellation", "%s",
            certificate_text(c->pool, expr_binary(c->pool, EXPR_SUB, written, c->gap)));
    }
    facts_truncate(&a->known, height);
    return secure || reasoning_stop(c->why, "a divisor may be 0 at some distances");
}

static void define_gap(const checker *c)
{
    const expr *names[UNKNOWNS] = {0};
    for (slong i = 0; i < c->count; i++) {
        names[i] = expr_name(c->pool, c->unknowns[i].here);
    }
    strbuf_printf(&c->why->script, "%s = %s;\n", gap_at(c, expr_name(c->pool, "d"), names).script,
                  certificate_text(c->pool, c->gap));
}

static void describe_check(const checker *c, const char *title, bool capture, bool escape)
{
    strbuf rules = {0}, ends = {0};
    for (slong i = 0; i < c->count; i++) {
        const unknown *x = &c->unknowns[i];
        const char *letter = x->letter;
        strbuf_printf(&rules, "%s`%s(d)` is %sthe mean of `%s` after it", i > 0 ? ", and " : "",
                      letter, x->cost_in_words, letter);
        if (capture) {
            strbuf_printf(&ends, "%s`%s(0) = %ld`", ends.length ? ", " : "", letter, x->at_capture);
        }
        if (escape) {
            strbuf_printf(&ends, "%s`%s(%s) = %ld`", ends.length ? ", " : "", letter,
                          expr_text(c->pool, c->p->line.top), x->at_escape);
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
