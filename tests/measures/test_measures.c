/* One definition serves every engine: for each row of the table, and for a measure that is in none.
 */
#include <stdlib.h>

#include "engines/rational/rational.h"
#include "engines/symbolic/symbolic.h"
#include "measures/definition.h"
#include "query/query.h"
#include "support/run.h"

static char *decimals_of(const char *game, measure what)
{
    strbuf name = {0};
    measure_append(&name, what);
    const outcome got = run("tipsy solve %s %s %s --from 2 --format json", game, name.data,
                            measure_has_target(what) ? "--to 1" : "");
    const bool refused = got.code == 2 && strstr(got.err, "is not offered") != NULL;
    cr_assert(got.code == 0 || refused, "%s %s: %s", game, name.data, got.err);
    strbuf_clear(&name);
    return refused ? NULL : string_copy(json_values(got.out, "decimal"));
}

/* The round's term is below every digit shown, and still takes the engine for rounds. */
Test(measures, each_is_the_same_over_rationals_symbols_and_balls)
{
    slong refusals = 0;
    for (slong kind = 0; kind < MEASURE_KINDS; kind++) {
        measure what = {(measure_kind)kind, 0};
        what.rounds = measure_has_rounds(what) ? 5 : 0;
        char *exact = decimals_of("ruin:5 p=2/7", what);
        char *symbolic = decimals_of("ruin:5 p=2/7+x-x --symbolic x", what);
        char *enclosed = decimals_of("ruin:5 'p=2/7+1/(10^40*(m+1)^2)'", what);
        cr_assert(exact != NULL && symbolic != NULL && strlen(exact) >= 10);
        cr_expect_str_eq(symbolic, exact);
        cr_expect(enclosed == NULL || strcmp(enclosed, exact) == 0, "%s, %s", enclosed, exact);
        refusals += enclosed == NULL;
        flint_free(exact);
        flint_free(symbolic);
        flint_free(enclosed);
    }
    cr_expect_eq(refusals, 1, "Var alone needs an arithmetic");
}

/* Far from the call-off, a walk that drifts down cannot tell that there is one. */
Test(measures, each_on_the_half_line_is_the_limit_of_long_segments)
{
    for (slong kind = 0; kind < MEASURE_KINDS; kind++) {
        measure what = {(measure_kind)kind, 0};
        what.rounds = measure_has_rounds(what) ? 5 : 0;
        char *endless = decimals_of("ruin:inf p=2/7", what);
        char *ended = decimals_of("ruin:200 p=2/7", what);
        cr_assert(endless != NULL && ended != NULL);
        cr_expect_leq(strtod(endless, NULL) - strtod(ended, NULL), 1e-12, "%s, %s", endless, ended);
        cr_expect_leq(strtod(ended, NULL) - strtod(endless, NULL), 1e-12, "%s, %s", endless, ended);
        flint_free(endless);
        flint_free(ended);
    }
}

/* E[T^3] = 3 E[T^2] - 3 E[T] + 1 + P E[T^3]. */
static state_vector *third_moment(calculation *c)
{
    const state_vector *first = calculation_solve(c, (equation){.wanted = ON_THE_WAY});
    const state_vector *one = calculation_constant(c, 1);
    const state_vector *twice = calculation_combine(c, first, EXPR_ADD, first, ON_THE_WAY);
    const state_vector *second = calculation_solve(
        c, (equation){.reward = calculation_combine(c, twice, EXPR_SUB, one, ON_THE_WAY),
                      .wanted = ON_THE_WAY});
    const state_vector *gap = calculation_combine(c, second, EXPR_SUB, first, ON_THE_WAY);
    const state_vector *thrice =
        calculation_combine(c, gap, EXPR_MUL, calculation_constant(c, 3), ON_THE_WAY);
    return calculation_solve(
        c, (equation){.reward = calculation_combine(c, thrice, EXPR_ADD, one, ON_THE_WAY)});
}

static void expect_third_moment(const engine *chosen, const char *word, const char *expected)
{
    context ctx = {0};
    query q;
    query_init(&q);
    model m;
    cr_assert(query_add_arguments(&q, (const char *[]){"complete:2", "t=0", word}, 3, &ctx) ==
              TIPSY_OK);
    cr_assert(chosen != &symbolic_engine || params_add_symbols(&q.names, "x", &ctx) == TIPSY_OK);
    cr_assert(query_build_model(&m, &q, 0, &ctx) == TIPSY_OK, "%s", strbuf_text(&ctx.error));
    condition_list conditions = {0};
    open_engine with = {.engine = chosen, .states = m.states};
    cr_assert(chosen->open(&with.state, &(setting){&m, &q.names, NULL, &conditions}, &ctx) ==
              TIPSY_OK);
    const slong start = 1;
    const task asked = {.starts = &start, .start_count = 1};
    calculation c = {.with = &with, .asked = &asked, .ctx = &ctx};
    value *found = values_new(1);
    cr_assert(calculation_finish(found, &c, third_moment(&c)) == TIPSY_OK);
    chosen->close(with.state);
    strbuf text = {0};
    value_append_exact(&text, found);
    cr_expect_str_eq(strbuf_text(&text), expected);
    strbuf_clear(&text);
    values_free(found, 1);
    conditions_clear(&conditions);
    model_clear(&m);
    query_clear(&q);
    context_clear(&ctx);
}

/* On one edge with nobody tipsy, T is geometric: E[T^3] = (6 - 6c + c^2) / c^3. */
Test(measures, a_new_one_needs_nothing_but_its_definition)
{
    expect_third_moment(&rational_engine, "c=1/4", "292");
    expect_third_moment(&rational_engine, "c=0", "inf");
    expect_third_moment(&symbolic_engine, "c=x", "(6-6*x+x^2)/x^3");
}
