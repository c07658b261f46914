/* tipsy strategy, as a user runs it. */
#include "support/run.h"

Test(cli_strategy, lists_best_moves_and_marks_the_rule)
{
    const char *line = "tipsy strategy torus:7 c=0.3 r=0.4 | tr -s ' '";
    expect_output(line, 0, "\n3,2 75.45484564 3,1 * not best: 2,2 3,3 best\n");
    expect_output(line, 0, "\n3,3 77.67706786 3,2 best stay 3,3 best\n");
    expect_output("tipsy strategy torus:7 c=0.3 r=0.4 --ties uniform --from 3,2", 0,
                  "* partly best: 2,2 3,1");
}

Test(cli_strategy, frees_only_the_players_asked_for)
{
    const char *const lines[] = {"--robber best", "--cop rule", "--cop=rule --robber best"};
    for (int i = 0; i < 3; i++) {
        const outcome got = run("tipsy strategy cycle:6 c=0.3 r=0.2 %s", lines[i]);
        cr_expect(strstr(got.out, "robber's best") != NULL && strstr(got.out, "cop") == NULL);
    }
    expect_error("tipsy strategy cycle:6 c=0.3 r=0.2 --cop rule --robber rule", "no strategy");
}

Test(cli_strategy, brackets_moves_that_may_never_capture)
{
    const char *line = "tipsy strategy tree:3,3 c=1 r=0 | tr -s ' '";
    expect_output(line, 0, "\n1 1 (stay) 0 (2) best - -\n2 1 (stay) 1 best - -\n");
    expect_output(line, 0, "taken every time");
}

Test(cli_strategy, names_vertices_and_keeps_them_text)
{
    write_file("names.edges", "=a stay\nstay \033x\n");
    const char *model = "tipsy strategy graph:names.edges c=1 r=0 --cop best";
    cr_expect_not_null(strstr(run("%s", model).out, "\"stay\""));
    cr_expect_null(strchr(run("%s", model).out, '\033'));
    cr_expect_not_null(strstr(run("%s --format csv", model).out,
                              "\n\"stay,=a\",cop,'=a,false,true,false,true,E,1\n"));
    cr_expect_not_null(strstr(run("%s --format json", model).out, "{\"to\": \"\\u001bx\""));
}

Test(cli_strategy, json_and_csv_follow_a_sweep)
{
    const char *model = "tipsy strategy tree:3,N N=2,3 t=0 c=1/2,1/4 --from 1";
    const outcome json = run("%s --format json", model);
    cr_expect_str_eq(json_values(json.out, "exact"), "1/2 1/4 2/3 4/13");
    cr_expect_str_eq(json_values(json.out, "N"), "2 2 3 3");
    cr_expect_not_null(strstr(json.out, "\"cop\": {\"best\": [{\"to\": \"0\", \"stay\": false, "
                                        "\"idle\": false}], \"rule\": [{\"to\": \"0\""));
    const outcome csv = run("%s --format csv", model);
    cr_expect_not_null(strstr(csv.out, "N,c,state,player,to,stay,best,idle,rule,measure,decimal\n"
                                       "2,1/2,1,cop,0,false,true,false,true,C,0.5\n"));
    cr_expect_not_null(strstr(csv.out, "\n3,1/4,1,robber,2,"));
}

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}

/* The rule is beaten at 3,2 and 2,1, each drawn with its mirror image; the legend adds one. */
Test(cli_strategy, draws_where_the_rule_is_beaten)
{
    const outcome svg = run("tipsy strategy torus:7 c=0.3 r=0.4 --format svg");
    cr_expect_eq(count_of(svg.out, "class=\"marked\""), 5);
    cr_expect_eq(count_of(svg.out, "class=\"rule\""), 5);
    const outcome tikz =
        run("tipsy strategy grid:3 c=0.3 r=0.4 --cop best --format tikz --standalone");
    cr_expect_eq(count_of(tikz.out, "\\fill[tipsybest]"), 1 + 6);
    cr_expect_eq(count_of(tikz.out, "\\fill[tipsyescape]"), 1 + 4);
    cr_expect_eq(count_of(tikz.out, "{document}"), 2);
}

Test(cli_strategy, refuses_what_it_does_not_offer)
{
    static const char *const cases[][2] = {
        {"cycle:6 c=0.3 r=0.2 E", "no measure"},
        {"cycle:6 c=0.3 r=0.2 --summary", "--summary"},
        {"cycle:6 c=0.3 r=0.2 --format svg", "only grid and torus"},
        {"cycle:6 c=0.3 r=0.2 --format tikx", "did you mean 'tikz'"},
        {"cycle:6 --together tc=1/4 tr=1/2", "mixed"},
        {"cycle:6 t=1/m share=1/2", "the round m"},
        {"cycle:6 t=1/2 --symbolic r", "--symbolic"},
        {"ruin:5 p=1/2", "no players"},
        {"tree:3,inf c=0.3 r=0.2", "inf"},
        {"grid:4 c=0.3 r=0.2,0.3 --format svg", "'r' is swept"},
        {"grid:4 c=0.3 r=0.2 --format svg --from 1,0", "--from"},
        {"grid:400 c=0.3 r=0.2 --format tikz", "draws at most"},
        {"", "game is missing"}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        char line[128];
        snprintf(line, sizeof line, "tipsy strategy %s", cases[i][0]);
        expect_error(line, cases[i][1]);
    }
}

Test(cli_strategy, a_bad_sweep_point_leaves_no_output)
{
    const outcome got = run("tipsy strategy cycle:6 c=0.3 r=0.2,0.9 --format json");
    cr_expect(got.code == 2 && got.out[0] == '\0' && strstr(got.err, "at r=0.9") != NULL);
}
