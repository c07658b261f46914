/* Formulas against the rational solver: at random points, and at the edges of the spinner's range
 * wherever their conditions hold. */
#include "query/query.h"
#include "support/run.h"

enum {
    MOST_WORDS = 32,
    MOST_SYMBOLS = 5
};

static bool solve(results *out, const char *arguments)
{
    char *copy = string_copy(arguments);
    const char *words[MOST_WORDS];
    slong count = 0;
    for (char *word = strtok(copy, " "); word != NULL; word = strtok(NULL, " ")) {
        words[count++] = word;
    }
    context ctx = {0};
    query q;
    query_init(&q);
    tipsy_status status = query_add_arguments(&q, words, count, &ctx);
    if (status == TIPSY_OK) {
        status = query_solve(out, &q, &ctx);
    }
    cr_assert(status == TIPSY_OK || (status == TIPSY_ERROR_VALUE && !strstr(arguments, "--symb")),
              "%s: %s", arguments, strbuf_text(&ctx.error));
    query_clear(&q);
    context_clear(&ctx);
    flint_free(copy);
    return status == TIPSY_OK;
}

static void evaluate(fmpq_t out, const char *text, size_t length, const binding *scope)
{
    context ctx = {0};
    expr_pool pool = {0};
    const expr *e = NULL;
    char *copy = string_copy_span(text, length);
    cr_assert(expr_parse(&e, &pool, copy, &ctx) == TIPSY_OK &&
                  expr_evaluate(out, e, scope, &ctx) == TIPSY_OK,
              "%s: %s", copy, strbuf_text(&ctx.error));
    flint_free(copy);
    expr_pool_clear(&pool);
    context_clear(&ctx);
}

static bool conditions_hold(const results *formulas, const binding *scope)
{
    fmpq_t found;
    fmpq_init(found);
    bool hold = true;
    for (slong i = 0; i < conditions_count(&formulas->conditions) && hold; i++) {
        const char *text = conditions_text(&formulas->conditions, i);
        evaluate(found, text, strcspn(text, "!"), scope);
        hold = !fmpq_is_zero(found);
    }
    fmpq_clear(found);
    return hold;
}

static void expect_same(const results *formulas, const results *numbers, const binding *scope,
                        const char *arguments)
{
    fmpq_t found;
    fmpq_init(found);
    cr_assert(formulas->count > 0 && formulas->count == numbers->count, "%s", arguments);
    for (slong i = 0; i < formulas->count; i++) {
        const value *formula = formulas->values + formulas->rows[i].value;
        const value *number = numbers->values + numbers->rows[i].value;
        fmpq_set(found, formula->number);
        if (formula->kind == VALUE_FORMULA) {
            evaluate(found, formula_plain(formula->formula),
                     strlen(formula_plain(formula->formula)), scope);
        }
        const bool infinite = formula->kind == VALUE_INFINITE;
        cr_assert(infinite == (number->kind == VALUE_INFINITE) &&
                      (infinite || fmpq_equal(found, number->number)),
                  "%s: row %ld", arguments, i);
    }
    fmpq_clear(found);
}

/* The first two points are inside the range. A capital letter is a size. */
static void choose_point(binding *scope, fmpq *at, const name_table *symbols, slong index,
                         flint_rand_t seed)
{
    for (slong i = 0; i < symbols->count; i++) {
        if (symbols->items[i][0] < 'a') {
            fmpq_set_si(at + i, 2 + (slong)n_randint(seed, 5), 1);
        } else if (index < 2) {
            fmpq_set_si(at + i, 1 + (slong)n_randint(seed, 240), 1009);
        } else {
            fmpq_set_si(at + i, (slong)n_randint(seed, 4) * 2 / 3, 2);
        }
        scope[i] =
            (binding){symbols->items[i], at + i, i + 1 < symbols->count ? scope + i + 1 : NULL};
    }
}

/* Returns at how many edge points the two were compared. */
static slong compare(const char *question, const char *list, slong points, flint_rand_t seed)
{
    context ctx = {0};
    params names = {0};
    cr_assert_eq(params_add_symbols(&names, list, &ctx), TIPSY_OK);
    strbuf line = {0};
    strbuf_printf(&line, "%s --symbolic %s", question, list);
    results formulas;
    solve(&formulas, strbuf_text(&line));
    fmpq *at = _fmpq_vec_init(MOST_SYMBOLS);
    slong edges = 0;
    for (slong index = 0; index < points; index++) {
        binding scope[MOST_SYMBOLS];
        choose_point(scope, at, &names.symbols, index, seed);
        strbuf_truncate(&line, (slong)strlen(question));
        for (slong i = 0; i < names.symbols.count; i++) {
            strbuf_printf(&line, " %s=", scope[i].name);
            strbuf_add_fmpq(&line, at + i);
        }
        results numbers;
        const bool comparable =
            conditions_hold(&formulas, scope) && solve(&numbers, strbuf_text(&line));
        cr_assert(comparable || index >= 2, "%s", strbuf_text(&line));
        if (comparable) {
            expect_same(&formulas, &numbers, scope, strbuf_text(&line));
            results_clear(&numbers);
            edges += index >= 2;
        }
    }
    _fmpq_vec_clear(at, MOST_SYMBOLS);
    results_clear(&formulas);
    strbuf_clear(&line);
    params_clear(&names);
    context_clear(&ctx);
    return edges;
}

Test(engines_symbolic, equals_the_rational_solver_in_every_family)
{
    static const char *const cases[][2] = {
        {"ruin:6 R", "p"},
        {"ruin:4 p=a/(d+b) R", "a,b"},
        {"tree:3,5 R", "c,r"},
        {"tree:D,4 R", "c,t,D"},
        {"tree:4,6 t=(d-1)/n R", "share"},
        {"cycle:6", "c,r"},
        {"cycle:7 t=0,1/3", "share"},
        {"cycle:8 t=a/d", "a,share"},
        {"petersen", "c,r,tc"},
        {"friendship:3", "c,r,tc"},
        {"friendship:K", "c,r,K"},
        {"torus:7 c=0.3", "r"},
        {"torus:4x5", "c,r"},
        {"torus:5 --ties uniform t=0", "r"},
        {"grid:4 R", "c,t"},
        {"complete:5", "c,r"},
        {"hypercube:4", "r,t"},
        {"path:4", "c,r"},
        {"path:5 --call-off 3 t=1/4 R", "share"},
        {"bipartite:2,3", "c,r,tc"},
        {"cycle:6 --together", "tc,tr"},
        {"path:4 --together", "tc,tr"},
    };
    static const char *const measures[] = {"E Var", "C", "G_0 G_4 P_3 --to 0 E --terms 5"};
    flint_rand_t seed;
    flint_rand_init(seed);
    slong edges = 0;
    for (slong i = 0; i < COUNT_OF(cases) * COUNT_OF(measures); i++) {
        char question[200];
        const slong row = i / COUNT_OF(measures);
        snprintf(question, sizeof question, "%s %s", cases[row][0],
                 measures[i % COUNT_OF(measures)]);
        edges += compare(question, cases[row][1], 14, seed);
    }
    cr_expect_gt(edges, 400);
    compare("torus:7 H --to 2,1", "c,r", 20, seed);
    compare("torus:15 c=0.3 E", "r", 4, seed);
    compare("torus:11 E", "c,r", 4, seed);
    compare("ruin:40 p=q*1.2^(1-d) E(7)", "q", 4, seed);
    compare("cycle:6 t=a/(m+1) G_5 P_4 --to 2 E --terms 4", "a,share", 10, seed);
    flint_rand_clear(seed);
}

/* Rows that can close, open or turn absorbing at the edges. State 0 is an end. */
static void write_random_chain(slong states, flint_rand_t seed)
{
    static const char *const rows[][3] = {{"1", "0", "0"},
                                          {"p", "1-p", "0"},
                                          {"q", "1-q", "0"},
                                          {"p", "q", "1-p-q"},
                                          {"1/2", "p/2", "(1-p)/2"},
                                          {"p*q", "1-p*q", "0"},
                                          {"1/(1+q)", "q/(1+q)", "0"}};
    strbuf text = {0};
    for (slong s = 0; s < states; s++) {
        const char *const *row = rows[s == 0 ? 0 : s == 1 ? 3 : n_randint(seed, COUNT_OF(rows))];
        const slong first = s == 0 ? 0 : (slong)n_randint(seed, (ulong)states);
        for (slong t = 0; t < states; t++) {
            const slong k = (t + states - first) % states;
            strbuf_printf(&text, "%s%c", k < 3 ? row[k] : "0", t + 1 < states ? ',' : '\n');
        }
    }
    write_file("chain.csv", strbuf_text(&text));
    strbuf_clear(&text);
}

Test(engines_symbolic, holds_on_random_chains_wherever_it_says)
{
    static const char *const measures[] = {"E Var", "H --to 0", "H --to 2", "G_3", "P_3 --to 1"};
    flint_rand_t seed;
    flint_rand_init(seed);
    slong edges = 0;
    for (slong i = 0; i < 200; i++) {
        char question[400];
        write_random_chain(4 + i % 4, seed);
        snprintf(question, sizeof question, "chain:%s --from 1 --from 3 %s",
                 scratch_path("chain.csv"), measures[i % COUNT_OF(measures)]);
        edges += compare(question, "p,q", 14, seed);
    }
    cr_expect_gt(edges, 1000);
    flint_rand_clear(seed);
}

/* Any state that cannot step down, below any that cannot step up, traps the walk. */
Test(engines_symbolic, holds_when_there_are_too_many_ways_to_be_trapped)
{
    write_file("walk.csv", "1,0,0,0,0,0,0\n1-a,0,a,0,0,0,0\n0,1-b,0,b,0,0,0\n0,0,1-c,0,c,0,0\n"
                           "0,0,0,1-u,0,u,0\n0,0,0,0,1-v,0,v\n0,0,0,0,0,0,1\n");
    flint_rand_t seed;
    flint_rand_init(seed);
    char question[400];
    snprintf(question, sizeof question, "chain:%s E H --to 0", scratch_path("walk.csv"));
    cr_expect_gt(compare(question, "a,b,c,u,v", 400, seed), 5);
    flint_rand_clear(seed);
}
