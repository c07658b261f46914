/* Each command, through the public functions alone. */
#include <stdlib.h>
#include <unistd.h>

#include <tipsy/tipsy.h>

#include "support/run.h"

/* `line` is a command and its arguments, with one space between them. */
static tipsy_query *query_for(const char *line)
{
    char *copy = strdup(line), *rest = NULL;
    const char *arguments[16];
    size_t count = 0;
    tipsy_query *query = tipsy_query_new(NULL);
    cr_assert_eq(tipsy_query_command(query, strtok_r(copy, " ", &rest)), TIPSY_OK);
    while ((arguments[count] = strtok_r(NULL, " ", &rest)) != NULL) {
        count++;
    }
    cr_assert_eq(tipsy_query_add_arguments(query, arguments, count), TIPSY_OK, "%s",
                 tipsy_query_error(query));
    free(copy);
    return query;
}

static tipsy_data *data_and_free(tipsy_query *query, tipsy_verdict expected)
{
    tipsy_data *data = NULL;
    tipsy_verdict verdict;
    cr_assert_eq(tipsy_run_data(&data, &verdict, query), TIPSY_OK, "%s", tipsy_query_error(query));
    cr_expect_eq(verdict, expected);
    tipsy_query_free(query);
    return data;
}

/* `path` is keys and indices between slashes. */
static void expect_text(const tipsy_data *data, const char *path, const char *expected)
{
    char *copy = strdup(path), *rest = NULL;
    for (char *step = strtok_r(copy, "/", &rest); step != NULL; step = strtok_r(NULL, "/", &rest)) {
        data = step[0] <= '9' ? tipsy_data_item(data, strtoul(step, NULL, 10))
                              : tipsy_data_member(data, step);
    }
    const char *text = tipsy_data_text(data);
    cr_expect_str_eq(text != NULL ? text : "none", expected, "%s is %s", path, text);
    free(copy);
}

Test(api_commands, a_run_writes_what_the_command_prints_and_may_be_repeated)
{
    static const char *const lines[] = {
        "solve cycle:6 c=0.3 r=0,0.2 E G_7 --format latex --decimal --digits=4",
        "matrix cycle:6 --symbolic c,r,t T --format markdown",
        "prove ruin:3 p=1/2 E(1)=3",
        "derive ruin:n E --steps --format latex --standalone",
        "strategy torus:5 c=0.3 r=0.4 --format svg",
        "strategy path:4 c=0.3,0.4 r=0.4 --cop rule --format csv"};
    for (size_t i = 0; i < sizeof lines / sizeof lines[0]; i++) {
        tipsy_query *query = query_for(lines[i]);
        const outcome printed = run("line='%s'; tipsy $line", lines[i]);
        for (int again = 0; again < 2; again++) {
            char *text = NULL;
            size_t size = 0;
            FILE *stream = open_memstream(&text, &size);
            tipsy_verdict verdict;
            cr_assert_eq(tipsy_run(&verdict, query, stream), TIPSY_OK, "%s", lines[i]);
            fclose(stream);
            cr_expect_str_eq(text, printed.out, "%s", lines[i]);
            cr_expect_eq((int)verdict, printed.code, "%s", lines[i]);
            free(text);
        }
        tipsy_query_free(query);
    }
}

/* The fair walk from 1 to 0 or 3 takes 1 * 2 rounds. */
Test(api_commands, proofs_are_data)
{
    tipsy_data *data = data_and_free(query_for("prove ruin:3 p=1/2 E(1)=3"), TIPSY_VERDICT_FAILS);
    expect_text(data, "verdict", "refuted");
    expect_text(data, "counterexample/claimed", "3");
    expect_text(data, "counterexample/true", "2");
    expect_text(data, "counterexample/absent/0", "none");
    tipsy_data_free(data);

    data = data_and_free(query_for("derive ruin:n p=1/2 R"), TIPSY_VERDICT_HOLDS);
    expect_text(data, "exact", "d/n");
    expect_text(data, "latex", "\\frac{d}{n}");
    tipsy_data_free(data);

    write_file("claims", "ruin:inf 'p < 1/2' 'E(d) = d/(1-2p)'\nrefute ruin:3 p=1/2 'E(1) = 3'\n");
    tipsy_query *query = query_for("prove");
    cr_assert_eq(tipsy_query_set(query, "file", scratch_path("claims")), TIPSY_OK);
    cr_assert_eq(tipsy_query_set(query, "certificate", scratch_path("check.gp")), TIPSY_OK);
    data = data_and_free(query, TIPSY_VERDICT_HOLDS);
    expect_text(data, "claims/0/conditions/0", "p < 1/2");
    expect_text(data, "claims/1/line", "2");
    expect_text(data, "claims/2/line", "none");
    tipsy_data_free(data);
    cr_expect_eq(run("tipsy prove --file claims --certificate own.gp && cmp check.gp own.gp").code,
                 0);
}

Test(api_commands, an_audit_is_data_and_its_file_is_fixed)
{
    write_file("t.csv", "state,E\n1,4.14\n2,7.77\n");
    tipsy_query *query = query_for("verify --fix");
    const char *game[] = {"cycle:6", "c=0.3", "r=0.2"};
    tipsy_query_add(query, scratch_path("t.csv"));
    tipsy_query_add_arguments(query, game, 3);
    cr_assert_eq(tipsy_query_set(query, "output", scratch_path("new.csv")), TIPSY_OK);
    tipsy_data *data = data_and_free(query, TIPSY_VERDICT_FAILS);
    expect_text(data, "summary/rounded", "1");
    expect_text(data, "summary/wrong", "1");
    expect_text(data, "cells/1/printed", "7.77");
    expect_text(data, "cells/1/corrected", "6.98");
    tipsy_data_free(data);
    cr_expect_str_eq(run("cat new.csv").out, "state,E\n1,4.14\n2,6.98\n");
}

Test(api_commands, best_moves_and_formulas_are_data)
{
    tipsy_data *data =
        data_and_free(query_for("strategy cycle:6 c=0.3 r=0.2 --from 2"), TIPSY_VERDICT_HOLDS);
    expect_text(data, "strategy/0/cop/best/0/to", "1");
    expect_text(data, "strategy/0/robber/best/0/to", "3");
    expect_text(data, "strategy/0/robber/best/0/stay", "false");
    tipsy_data_free(data);

    data = data_and_free(query_for("matrix ruin:3 --symbolic p T"), TIPSY_VERDICT_HOLDS);
    expect_text(data, "entries/0/to", "2");
    expect_text(data, "entries/0/exact", "p");
    expect_text(data, "entries/0/decimal", "none");
    tipsy_data_free(data);
}

Test(api_commands, data_keeps_every_character_of_a_name)
{
    const char *name = "a\\\"\xC3\xA9\xE2\x80\xA8\xC2\x9B]}z";
    write_file("c.csv", "from,to,p\n\"a\\\"\"\xC3\xA9\xE2\x80\xA8\xC2\x9B]}z\",end,1\n");
    char game[4096];
    snprintf(game, sizeof game, "chain:%s", scratch_path("c.csv"));
    tipsy_query *query = query_for("solve");
    tipsy_query_add(query, game);
    tipsy_data *data = data_and_free(query, TIPSY_VERDICT_HOLDS);
    expect_text(data, "results/0/state", name);
    tipsy_data_free(data);
}

Test(api_commands, misuse_is_refused)
{
    tipsy_query *query = tipsy_query_new("ruin:3");
    tipsy_data *data = NULL;
    tipsy_verdict verdict;
    cr_expect_eq(tipsy_run(&verdict, query, stdout), TIPSY_ERROR_NAME);
    cr_expect_eq(tipsy_query_set(query, "format", "json"), TIPSY_ERROR_NAME);
    cr_expect_eq(tipsy_query_command(query, "prvoe"), TIPSY_ERROR_NAME);
    cr_assert_eq(tipsy_query_command(query, "prove"), TIPSY_OK);
    cr_expect_eq(tipsy_query_set(query, "summary", NULL), TIPSY_ERROR_UNSUPPORTED);
    cr_expect_eq(tipsy_query_set(query, "steps", "yes"), TIPSY_ERROR_SYNTAX);
    cr_assert_eq(tipsy_query_set(query, "certificate", "-"), TIPSY_OK);
    cr_expect_eq(tipsy_query_command(query, "derive"), TIPSY_ERROR_UNSUPPORTED);
    cr_expect_eq(tipsy_run_data(&data, &verdict, query), TIPSY_ERROR_UNSUPPORTED);
    tipsy_query_free(query);

    query = query_for("solve ruin:3 p=1/2 -o nowhere/file");
    cr_expect_eq(tipsy_run_data(&data, &verdict, query), TIPSY_ERROR_UNSUPPORTED);
    cr_expect_eq(tipsy_run(&verdict, query, stdout), TIPSY_ERROR_IO);
    cr_expect_null(data);
    tipsy_query_free(query);
}

static void count_points(void *count, const char *stage, size_t done, size_t total)
{
    size_t *points = count;
    *points += stage != NULL && strcmp(stage, "sweep points") == 0 && done == *points && total == 3;
}

Test(api_commands, progress_is_reported)
{
    tipsy_query *query = query_for("solve ruin:3 p=0.1:0.1:0.3");
    size_t points = 0;
    tipsy_query_on_progress(query, count_points, &points);
    tipsy_data_free(data_and_free(query, TIPSY_VERDICT_HOLDS));
    cr_expect_eq(points, 3);
}

typedef struct {
    char seen[64];
    int left;
} graph_log;

static tipsy_status log_graph(void *data, const tipsy_results *answers)
{
    graph_log *log = data;
    char *graph = tipsy_results_text(answers, 0, TIPSY_TEXT_GRAPH);
    char *exact = tipsy_results_text(answers, 0, TIPSY_TEXT_EXACT);
    sprintf(log->seen + strlen(log->seen), "%s %s;", graph, exact);
    flint_free(graph);
    flint_free(exact);
    return --log->left > 0 ? TIPSY_OK : TIPSY_ERROR_LIMIT;
}

/* On the complete graph of k vertices a round ends the game with chance c + t/(k-1). */
Test(api_commands, a_stream_of_graphs_comes_one_by_one)
{
    write_file("g.g6", "Bw\nC~\nD~{\n");
    char game[4096];
    snprintf(game, sizeof game, "graph:%s", scratch_path("g.g6"));
    tipsy_query *query = tipsy_query_new(game);
    cr_assert_not(tipsy_query_add(query, "c=0.3") || tipsy_query_add(query, "r=0.4"));
    graph_log log = {.left = 9};
    cr_expect_eq(tipsy_solve_each(query, log_graph, &log), TIPSY_OK);
    cr_expect_str_eq(log.seen, "Bw 20/9;C~ 5/2;D~{ 8/3;");
    log = (graph_log){.left = 1};
    cr_expect_eq(tipsy_solve_each(query, log_graph, &log), TIPSY_ERROR_LIMIT);
    cr_expect_str_eq(log.seen, "Bw 20/9;");
    tipsy_query_free(query);
}

Test(api_commands, help_ends_with_null)
{
    cr_expect_str_eq(tipsy_help(NULL, TIPSY_HELP_COMMAND, 0), "solve");
    cr_expect_str_eq(tipsy_help("verify", TIPSY_HELP_FORMAT, 1), "json");
    cr_expect_str_eq(tipsy_help("verify", TIPSY_HELP_ARGUMENT, 0), "L");
    cr_expect_null(tipsy_help("verify", TIPSY_HELP_FORMAT, 2));
    cr_expect_null(tipsy_help("verify", TIPSY_HELP_USAGE, 1));
    cr_expect_null(tipsy_help("verify", TIPSY_HELP_OPTION, (size_t)-1));
    cr_expect_null(tipsy_help("verfy", TIPSY_HELP_OPTION, 0));
    cr_expect_null(tipsy_help(NULL, TIPSY_HELP_FORMAT, 0));
}

Test(api_commands, the_examples_and_the_command_run_on_the_shared_library)
{
    expect_output("'" BUILD_DIR "/example_chase'", 0, "94549554712/1244829465\n");
    expect_output("'" BUILD_DIR "/example_claim'", 0, "proved\n");
    expect_output("'" BUILD_DIR "/example_claim' 'E(d) = d*n'", 1,
                  "refuted\nn = 2\nd = 1\nclaimed 2, true 1\n");
    expect_output("'" BUILD_DIR "/tipsy_on_shared_library' solve ruin:3 p=1/2 'R(1)'", 0, "1/3");
}

static void pipe_to_standard_input(const char *text)
{
    int ends[2];
    cr_assert_eq(pipe(ends), 0);
    cr_assert_eq(write(ends[1], text, strlen(text)), (ssize_t)strlen(text));
    cr_assert_eq(dup2(ends[0], STDIN_FILENO), STDIN_FILENO);
    close(ends[0]);
    close(ends[1]);
}

static tipsy_verdict verdict_of_run(tipsy_query *query)
{
    tipsy_data *data = NULL;
    tipsy_verdict verdict;
    cr_assert_eq(tipsy_run_data(&data, &verdict, query), TIPSY_OK, "%s", tipsy_query_error(query));
    tipsy_data_free(data);
    return verdict;
}

Test(api_commands, a_second_run_has_what_an_open_pipe_gave_until_another_takes_its_place)
{
    tipsy_query *query = query_for("prove chain:- E(0)=2");
    pipe_to_standard_input("1/2,1/2\n0,1\n");
    cr_expect_eq(verdict_of_run(query), TIPSY_VERDICT_HOLDS);
    cr_expect_eq(verdict_of_run(query), TIPSY_VERDICT_HOLDS);
    pipe_to_standard_input("2/3,1/3\n0,1\n");
    cr_expect_eq(verdict_of_run(query), TIPSY_VERDICT_FAILS);
    tipsy_query_free(query);
}

Test(api_commands, each_run_opens_a_named_pipe_anew, .timeout = 60)
{
    cr_assert_eq(run("mkfifo f").code, 0);
    cr_assert_eq(chdir(scratch_path(".")), 0);
    tipsy_query *query = query_for("prove chain:f E(0)=2");
    run("timeout 20 sh -c 'printf \"1/2,1/2\\n0,1\\n\" > f' > /dev/null 2>&1 &");
    cr_expect_eq(verdict_of_run(query), TIPSY_VERDICT_HOLDS);
    run("timeout 20 sh -c 'printf \"2/3,1/3\\n0,1\\n\" > f' > /dev/null 2>&1 &");
    cr_expect_eq(verdict_of_run(query), TIPSY_VERDICT_FAILS);
    tipsy_query_free(query);
}
