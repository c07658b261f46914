/* Values of games that depend on the round, against closed forms and plain sums. */
#include "model/chain.h"
#include "query/query.h"
#include "support/run.h"

#include ARB_HEADER

enum {
    MOST_WORDS = 16,
    BITS = 1000
};

/* The arguments are split at spaces. */
static void make_query(query *q, const char *arguments, context *ctx)
{
    char *text = string_copy(arguments), *rest = NULL;
    const char *words[MOST_WORDS];
    slong count = 0;
    for (char *word = strtok_r(text, " ", &rest); word != NULL; word = strtok_r(NULL, " ", &rest)) {
        words[count++] = word;
    }
    query_init(q);
    cr_assert_eq(query_add_arguments(q, words, count, ctx), TIPSY_OK, "%s", arguments);
    flint_free(text);
}

static results solve(const char *format, ...) PRINTF_LIKE(1);

static results solve(const char *format, ...)
{
    strbuf arguments = {0};
    va_list args;
    va_start(args, format);
    strbuf_vprintf(&arguments, format, args);
    va_end(args);
    context ctx = {0};
    query q;
    results answers;
    make_query(&q, strbuf_text(&arguments), &ctx);
    const tipsy_status status = query_solve(&answers, &q, &ctx);
    cr_assert_eq(status, TIPSY_OK, "%s: %s", strbuf_text(&arguments), strbuf_text(&ctx.error));
    query_clear(&q);
    context_clear(&ctx);
    strbuf_clear(&arguments);
    return answers;
}

static const value *value_at(const results *answers, slong row)
{
    return &answers->values[answers->rows[row].value];
}

static const fmpq *upper_end(const value *v)
{
    return v->kind == VALUE_ENCLOSED ? v->upper : v->number;
}

static bool holds(const value *outer, const value *inner)
{
    return fmpq_cmp(outer->number, inner->number) <= 0 &&
           fmpq_cmp(upper_end(inner), upper_end(outer)) <= 0;
}

/* Asserts that the first result is an enclosure of `truth` that settles 1, 10 and 80 digits. */
static void expect_encloses(const char *arguments, const arb_t truth)
{
    static const int digits[] = {1, 10, 80};
    arb_t end;
    arb_init(end);
    for (slong i = 0; i < COUNT_OF(digits); i++) {
        results answers = solve("%s --digits %d", arguments, digits[i]);
        cr_assert_eq(value_at(&answers, 0)->kind, VALUE_ENCLOSED, "%s", arguments);
        cr_assert_not(results_undecided(&answers), "%s", arguments);
        arb_set_fmpq(end, value_at(&answers, 0)->number, BITS);
        cr_assert(arb_le(end, truth), "%s", arguments);
        arb_set_fmpq(end, value_at(&answers, 0)->upper, BITS);
        cr_assert(arb_le(truth, end), "%s", arguments);
        results_clear(&answers);
    }
    arb_clear(end);
}

/* On complete:3 with t = 0, G_M is the product of r over the first M rounds. */
Test(engines_rounds, sums_to_known_constants)
{
    arb_t truth;
    arb_init(truth);
    arb_const_e(truth, BITS);
    expect_encloses("complete:3 t=0 r=1/m E", truth);
    arb_zeta_ui(truth, 2, BITS);
    expect_encloses("complete:3 t=0 r=(m/(m+1))^2 E", truth);
    arb_const_pi(truth, BITS); /* Wallis' product */
    arb_ui_div(truth, 2, truth, BITS);
    arb_neg(truth, truth);
    arb_add_ui(truth, truth, 1, BITS);
    expect_encloses("complete:3 t=0 c=1/(4m^2) C", truth);
    arb_log_ui(truth, 1000000000, BITS); /* the sum of x^M/(M+1), x = 1 - 10^-9 */
    arb_mul_ui(truth, truth, 1000000000, BITS);
    arb_div_ui(truth, truth, 999999999, BITS);
    expect_encloses("complete:3 t=0 r=(1-10^-9)*m/(m+1) E", truth);
    arb_clear(truth);
}

Test(engines_rounds, sums_terms_with_no_closed_form)
{
    arb_t truth, term;
    arb_init(truth);
    arb_init(term);
    for (slong rounds = 0; rounds <= 10; rounds++) {
        arb_one(term);
        arb_mul_2exp_si(term, term, -rounds * rounds * rounds);
        arb_add(truth, truth, term, BITS);
    }
    arb_add_error_2exp_si(truth, -BITS);
    expect_encloses("complete:3 t=0 r=2^((m-1)^3-m^3) E", truth);
    arb_clear(term);
    arb_clear(truth);
}

Test(engines_rounds, meets_the_true_values_of_the_published_tables)
{
    expect_output("tipsy solve cycle:6 't=4/(m+3)' share=90%", 0, "254.4622470");
    expect_output("tipsy solve cycle:6 't=4/(2^m+2)' share=90%", 0, "453.0281528");
    expect_output("tipsy solve cycle:6 't=4/(m+3)' share=90% --terms 3000", 0, "242.8315");
    expect_output("tipsy solve cycle:6 't=4/(m+3)' share=50% G_5 --digits 4", 0, "0.5646");
    expect_exact("cycle:6 't=4/(m+3)' share=100%", "inf inf inf");
    expect_exact("cycle:6 't=4/(2^m+2)' share=100%", "inf inf inf");
}

/* With c = a/(m+3), G_M falls like M^-a, and E is 3/(a-1) for a > 1. */
Test(engines_rounds, decides_a_limit_chain_that_never_ends)
{
    expect_exact("complete:3 't=4/(m+3)' share=1 E C", "3 1");
    expect_exact("complete:3 't=2.001/(m+3)' share=1 E", "6000");
    expect_exact("complete:3 't=2/(m+3)' share=1 E C", "inf 1");
    expect_exact("complete:3 't=1/(m+3)' share=1 E C", "inf 1");
    expect_exact("complete:3 t=0 'c=(1+(-1)^m)/(m+3)' E C", "inf 1");
    expect_exact("complete:3 t=0 'c=1.01(1+(-1)^m)/(m+3)' E", "300");
}

/* Two moves of chance 3/m are needed, but the game can wait between them. */
Test(engines_rounds, tells_waiting_from_being_trapped)
{
    write_file("wait.csv", ",a,b,z\na,1-3/(m+2),3/(m+2),0\nb,0,1-3/(m+2),3/(m+2)\nz,0,0,1\n");
    expect_exact("chain:wait.csv E H --to z", "5/2 1 1 1");
    write_file("back.csv", ",a,b,z\na,1-3/(m+5),3/(m+5),0\nb,1/2,1/2-3/(m+5),3/(m+5)\nz,0,0,1\n");
    expect_exact("chain:back.csv E", "inf inf");
    write_file("swap.csv", ",a,b,z\na,1-2/(m+5),2/(m+5),0\nb,2/(m+5),1-5/(m+5),3/(m+5)\nz,0,0,1\n");
    expect_exact("chain:swap.csv E H --to z", "inf inf 1 1"); /* G_M falls just like 1/M */
}

Test(engines_rounds, follows_transitions_that_come_and_go)
{
    expect_exact("complete:3 t=0 'c=max(0,1-(m-4)^2)' E C", "4 1");
    expect_exact("complete:3 t=0 'c=max(0,1-m/10^12)' E", "inf");
    expect_exact("complete:3 t=0 'c=max(0,1-(m-10^12)^2)' C", "1");
    expect_exact("cycle:6 t=0 'c=min(1,max(0,3-m))' E C", "1 2 inf 1 1 0");
    expect_exact("cycle:6 t=0 'c=(1-(-1)^m)/2' E C", "1 inf inf 1 0 0");
    expect_exact("cycle:6 t=0 'c=min(1,max((1-(-1)^m)/2,max(0,1-(m-10^9)^2)))' C", "1 1 1");
    expect_exact("cycle:8 t=0 'c=min(1,max((1-(-1)^m)/2,max(0,1-(m-10^9)^2)))' C", "1 1 1 0");
    write_file("part.csv",
               ",a,b,z\na,1/2-1/(m+1),0,1/2+1/(m+1)\nb,1/(m+1)^2,1-1/(m+1)^2,0\nz,0,0,1\n");
    expect_exact("chain:part.csv E", "1 inf");
}

Test(engines_rounds, is_undecided_where_there_is_no_proof)
{
    expect_output("tipsy solve complete:3 't=2^(-m^2)' share=1", 3, "undecided");
    expect_output("tipsy solve complete:3 't=(1-1/m)^m/m' share=1", 3, "undecided");
}

/* The late chance is 2^-(10^12), so the bound on E has more digits than memory holds. */
Test(engines_rounds, is_undecided_where_the_bound_is_too_long)
{
    expect_output("tipsy solve complete:3 t=0 'c=2^(-min(10^12,1+max(0,m-100)^m))'", 3,
                  "undecided");
}

/* The series telescopes to 5/4, which no enclosure can round to two digits. */
Test(engines_rounds, stops_on_a_rounding_boundary)
{
    expect_output("tipsy solve complete:3 t=0 'a=1/(4(m-1)^2+1)' 'b=1/(4m^2+1)' 'e=1/(4(m+1)^2+1)' "
                  "'r=(b-e)/(a-b)' --digits 2",
                  0, "1.25");
}

/* The first spinner is constant from round 7 on. The second differs only after 10^15 rounds, which
 * changes the value by far less than any enclosure's width. */
Test(engines_rounds, encloses_the_exact_value_of_a_spinner_that_settles)
{
    static const char *const games[] = {"cycle:7 E", "tree:3,5 C", "petersen E", "path:4 E"};
    for (slong i = 0; i < COUNT_OF(games); i++) {
        results exact = solve("%s t=max(1/7,1/m) share=0.8", games[i]);
        results far = solve("%s t=max(1/7,1/m)*min(1,10^15/m) share=0.8", games[i]);
        for (slong row = 0; row < exact.count; row++) {
            cr_assert_eq(value_at(&exact, row)->kind, VALUE_EXACT);
            cr_assert_eq(value_at(&far, row)->kind, VALUE_ENCLOSED);
            cr_assert(holds(value_at(&far, row), value_at(&exact, row)), "%s", games[i]);
        }
        results_clear(&exact);
        results_clear(&far);
    }
}

static const char *const varied_games[] = {"cycle:6 t=4/(m+3) share=0.9",
                                           "cycle:7 t=0.9^m share=0.6",
                                           "cycle:14 t=(2+(-1)^m)/(m+3) share=0.9",
                                           "tree:3,5 t=d/(m+d) share=0.5",
                                           "petersen t=1/2+(-1/2)^m r=1/(4m+8)*(1-t)",
                                           "friendship:3 tc=1/(2m) tr=1/(m^2+3) r=1/5",
                                           "ruin:5 p=m/(2m+1)",
                                           "cycle:5 tc=1/m tr=m/(m+1) --together",
                                           "path:4 t=min(1,3/m) share=1/2",
                                           "complete:3 t=5/(m+4)-1/2^m share=1",
                                           "torus:4 t=1/m^m share=0.3"};

static void expect_nested(const char *arguments, const char *asked)
{
    results rough = solve("%s %s --digits 2", arguments, asked);
    results fine = solve("%s %s --digits 40", arguments, asked);
    cr_assert_not(results_undecided(&fine), "%s", arguments);
    for (slong row = 0; row < fine.count; row++) {
        cr_assert(holds(value_at(&rough, row), value_at(&fine, row)), "%s", arguments);
    }
    results_clear(&rough);
    results_clear(&fine);
}

Test(engines_rounds, enclosures_nest_and_lie_above_partial_sums)
{
    for (slong i = 0; i < COUNT_OF(varied_games); i++) {
        expect_nested(varied_games[i], "E C");
        results whole = solve("%s --digits 40", varied_games[i]);
        results part = solve("%s --terms 25", varied_games[i]);
        for (slong row = 0; row < whole.count; row++) {
            cr_assert_leq(fmpq_cmp(value_at(&part, row)->number, value_at(&whole, row)->number), 0,
                          "%s", varied_games[i]);
        }
        results_clear(&whole);
        results_clear(&part);
    }
    expect_nested("cycle:4 t=4/(m+3) share=1", "C");
    expect_nested("cycle:6 t=0.99^m share=1", "C");
    expect_nested("tree:3,6 t=1/(m+d) share=0.7", "R");
}

/* Moves the distribution `mass` on by round m, with the chain that constant games use. */
static void step_forward(fmpq *mass, const model *g, slong m, context *ctx)
{
    const fmpq round = {m, 1};
    const binding scope = {"m", &round, NULL};
    chain c;
    cr_assert_eq(chain_init_model(&c, g, &scope, ctx), TIPSY_OK);
    fmpq *next = _fmpq_vec_init(g->states);
    for (slong s = 0; s < g->states; s++) {
        if (c.is_end[s]) {
            fmpq_add(next + s, next + s, mass + s);
        }
        for (slong k = c.first[s]; k < c.first[s + 1]; k++) {
            fmpq_addmul(next + c.target[k], mass + s, c.chance + k);
        }
    }
    for (slong s = 0; s < g->states; s++) {
        fmpq_swap(mass + s, next + s);
    }
    _fmpq_vec_clear(next, g->states);
    chain_clear(&c);
}

/* Checks G_M, the sum of M + 1 terms, and P_M at the start, from the first live state. */
static void expect_forward_sums(const char *arguments, slong rounds)
{
    context ctx = {0};
    query q;
    model g;
    make_query(&q, arguments, &ctx);
    cr_assert_eq(query_build_model(&g, &q, 0, &ctx), TIPSY_OK);
    slong start = 0;
    while (g.role[start] != STATE_LIVE) {
        start++;
    }
    fmpq *mass = _fmpq_vec_init(g.states + 2), *alive = mass + g.states, *sum = alive + 1;
    fmpq_one(mass + start);
    fmpq_one(sum);
    for (slong m = 1; m <= rounds; m++) {
        step_forward(mass, &g, m, &ctx);
        fmpq_zero(alive);
        for (slong s = 0; s < g.states; s++) {
            if (g.role[s] == STATE_LIVE) {
                fmpq_add(alive, alive, mass + s);
            }
        }
        fmpq_add(sum, sum, alive);
    }
    const char *name = g.state_names.items[start];
    results answers = solve("%s G_%ld E P_%ld --terms %ld --from %s --to %s", arguments, rounds,
                            rounds, rounds + 1, name, name);
    cr_assert(fmpq_equal(value_at(&answers, 0)->number, alive), "%s", arguments);
    cr_assert(fmpq_equal(value_at(&answers, 1)->number, sum), "%s", arguments);
    cr_assert(fmpq_equal(value_at(&answers, 2)->number, mass + start), "%s", arguments);
    results_clear(&answers);
    _fmpq_vec_clear(mass, g.states + 2);
    model_clear(&g);
    query_clear(&q);
    context_clear(&ctx);
}

Test(engines_rounds, exact_measures_match_forward_sums)
{
    for (slong i = 0; i < COUNT_OF(varied_games); i++) {
        if (strncmp(varied_games[i], "path", 4) != 0) { /* its states are not its positions */
            expect_forward_sums(varied_games[i], 12);
        }
    }
    expect_forward_sums("complete:3 t=1/(m^9+1) share=0.99", 1200); /* multiplied by halves */
}

Test(engines_rounds, bounds_a_game_too_large_to_expand)
{
    results answers = solve("hypercube:3100 t=0 c=1-1/(m+1)^9 E(1) --digits 5");
    results small = solve("hypercube:40 t=0 c=1-1/(m+1)^9 E(1) --digits 60");
    cr_assert_not(results_undecided(&answers));
    cr_assert(holds(value_at(&answers, 0), value_at(&small, 0)));
    results_clear(&answers);
    results_clear(&small);
}
