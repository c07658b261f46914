/* Games on graphs, through the command. */
#include "base/memory.h"
#include "support/run.h"

#define SPINNER " c=0.3 r=0.4"

/* `edges` is an awk program that prints them. */
static void write_graph(const char *edges)
{
    cr_assert_eq(run("awk 'BEGIN { %s }' >g", edges).code, 0);
}

#define CYCLE(k) "for (v = 0; v < " #k "; v++) print v, (v + 1) % " #k
#define PETERSEN                                                                                   \
    "for (v = 0; v < 5; v++) { print v, (v + 1) % 5; print v, v + 5; "                             \
    "print v + 5, (v + 2) % 5 + 5 }"
#define FRIENDSHIP "for (v = 1; v < 8; v += 2) { print 0, v; print 0, v + 1; print v, v + 1 }"
#define CUBE(k)                                                                                    \
    "for (v = 0; v < 2^" #k "; v++) for (b = 1; b < 2^" #k "; b *= 2) "                            \
    "if (int(v / b) % 2 == 0) print v, v + b"
#define TORUS(a, b)                                                                                \
    "for (x = 0; x < " #a "; x++) for (y = 0; y < " #b "; y++) { "                                 \
    "print 10 * x + y, 10 * ((x + 1) % " #a ") + y; print 10 * x + y, 10 * x + (y + 1) % " #b " }"

static void expect_same(const char *source_type, const char *pairs, const char *question)
{
    const outcome got = run("tipsy solve %s %s --format json", source_type, question);
    strbuf arguments = {0};
    char *values = string_copy(json_values(got.out, "exact"));
    cr_assert(got.code == 0 && *values != '\0', "%s %s: %s", source_type, question, got.err);
    strbuf_printf(&arguments, "graph:g %s %s", pairs, question);
    expect_exact(strbuf_text(&arguments), values);
    strbuf_clear(&arguments);
    flint_free(values);
}

Test(sources_pursuit, the_short_chains_are_the_games_on_their_graphs)
{
    static const char *const cases[][3] = {
        {"cycle:6 --from 1 --from 2 --from 3", CYCLE(6), "--from 0,1 --from 0,2 --from 1,4"},
        {"cycle:7 --from 1 --from 2 --from 3", CYCLE(7), "--from 0,1 --from 0,2 --from 0,4"},
        {"petersen --from 1 --from 2", PETERSEN, "--from 0,5 --from 5,6"},
        {"friendship:4 --from 2 --from 1cc --from 1rc --from 1e", FRIENDSHIP,
         "--from 1,3 --from 0,2 --from 5,0 --from 7,8"},
        {"complete:5", "for (v = 0; v < 5; v++) for (w = 0; w < v; w++) print v, w", "--from 3,1"},
        {"hypercube:4 --from 1 --from 2 --from 3 --from 4", CUBE(4),
         "--from 0,1 --from 0,3 --from 0,7 --from 0,15"},
        {"torus:5 --ties uniform --from 1,0 --from 1,1 --from 2,0 --from 2,1 --from 2,2",
         TORUS(5, 5), "--from 0,10 --from 0,11 --from 0,20 --from 0,21 --from 0,22"},
        {"torus:4x7 --ties uniform --from 0,1 --from 1,0 --from 1,2 --from 2,3", TORUS(4, 7),
         "--from 0,1 --from 0,10 --from 0,12 --from 0,23"},
    };
    static const char *const questions[] = {
        "c=0.3 r=0.2 tc=0.1 E G_5 Var",   "'t=d/(n+1)' share=0,0.4 E G_4",
        "c=0.3 r=0.4 --call-off 3 E C",   "'t=1/(m+d)' share=1/3 G_6",
        "--together tc=1/4 tr=1/3 E G_3", "--together 'tc=1/(d+1)' tr=1/2 --call-off 3 E C"};
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        write_graph(cases[i][1]);
        for (slong j = 0; j < COUNT_OF(questions); j++) {
            expect_same(cases[i][0], cases[i][2], questions[j]);
        }
    }
}

static void expect_note(const char *line, const char *note)
{
    const outcome got = run("%s", line);
    cr_expect(got.code == 0 && strstr(got.err, note) != NULL, "%s\n%s", line, got.err);
}

Test(sources_pursuit, symmetry_is_found_from_bare_edges)
{
    write_graph(PETERSEN);
    expect_note("tipsy solve graph:g" SPINNER, "90 pairs, in 2 transient classes");
    expect_exact("graph:g c=0.3 r=0.2 'E(0,1)'", "225/49");
    write_graph(FRIENDSHIP);
    expect_note("tipsy solve graph:g" SPINNER, "in 4 transient classes");
    expect_note("tipsy solve graph:g t=1/2 r=0:0.1:0.5", "in 4 transient classes");
    write_graph(CUBE(7));
    expect_note("tipsy solve graph:g --from 0,1" SPINNER, "16256 pairs, in 7 transient classes");
}

Test(sources_pursuit, moving_together_on_a_cycle)
{
    write_graph(CYCLE(6));
    expect_exact("graph:g --together tc=1/4 tr=1/2 --from 0,1 --from 0,2 --from 0,3",
                 "316/63 32/7 1144/189");
}

Test(sources_pursuit, paths_and_complete_bipartite_graphs)
{
    expect_exact("path:2" SPINNER, "5/3 5/3");
    expect_exact("path:4 c=1 r=0 --from 0,3 --from 2,0", "3 2");
    write_graph(CYCLE(4));
    expect_same("bipartite:2,2 --from 0,2 --from 0,1", "--from 0,1 --from 0,2", SPINNER);
    write_graph("print 0, 1; print 1, 2; print 2, 3; print 3, 4");
    expect_same("path:5", "", SPINNER " --call-off 3 C R");
}

Test(sources_pursuit, the_game_between_components_never_ends)
{
    write_file("g", "a b\nb c\nx y\nz z\n");
    expect_exact("graph:g" SPINNER " E C --from a,x --from z,a --from x,y", "inf inf 5/3 0 0 1");
    expect_exact("graph:g 't=(d-1)/n' share=1/2 --call-off 2 E C R --from a,x", "inf 0 0");
    expect_exact("graph:g" SPINNER " H --to x,c --from y,a --from z,a", "1 0");
}

Test(sources_pursuit, named_pairs_are_kept_apart)
{
    write_graph(CYCLE(6));
    expect_exact("graph:g c=1 r=0 H --to 1,3 --from 0,3 --from 2,5", "1/2 0");
    expect_exact("graph:g c=1 r=0 --until 1,3 --from 0,3 --from 2,5", "2 3");
    expect_exact("graph:g c=1 r=0 P_2 --to 0 --from 0,2 --from 0,3", "1 0");
    expect_note("tipsy solve graph:g c=1 r=0 H --to 2,2", "capture on any vertex");
}

Test(sources_pursuit, names_may_hold_commas_spaces_and_accents)
{
    write_file("g", "\"Lee, A\",Zoë\nZoë,New York\nNew York,\"say \"\"hi\"\"\"\n");
    expect_exact("graph:g c=1 r=0 --from 'Lee, A,New York' --from '\"say \"\"hi\"\"\" , Zoë'",
                 "2 2");
    expect_output("tipsy solve graph:g c=1 r=0", 0, "\"Lee, A\",Zoë");
    expect_error("tipsy solve graph:g c=1 r=0 --from Zoë,Newyork", "did you mean 'New York'");
    expect_error("tipsy solve graph:g c=1 r=0 --from Zoë", "cop,robber");
    write_file("g", "a,b\nb,\"c\n\"\n");
    expect_exact("graph:g c=1 r=0 --from 'a,\"c\n\"'", "2");
    write_file("g", "a,\"a,a\"\n");
    expect_error("tipsy solve graph:g c=1 r=0 --from a,a,a", "more than one pair");
    expect_exact("graph:g c=1 r=0 --from '\"a,a\",a'", "1");
}

Test(sources_pursuit, a_stream_gives_a_result_set_for_each_graph)
{
    write_file("g", "@\nA?\nA_\n:An\n");
    expect_exact("graph:- <g 't=(d-1)/n' share=1/2", "inf inf 2 2 2 2");
    const outcome got = run("tipsy solve graph:g --summary --format csv" SPINNER);
    cr_expect(got.code == 0 && strstr(got.out, ":An") != NULL && strstr(got.err, "class") == NULL,
              "%s", got.err);
    expect_error("printf 'A_\\nA_\\nC\\n' | tipsy solve graph:-" SPINNER, "standard input, line 3");
}

Test(sources_pursuit, a_code_names_a_graph)
{
    expect_exact("graph6:IheA@GUAo c=0.3 r=0.2 --from 0,1", "225/49");
    expect_exact("graph6::BcN c=0.3 r=0.4 --from 0,1", "20/9");
    expect_output("tipsy prove 'graph6:C\\' 'C(0,1) = 1'", 0, "proved");
    expect_error("tipsy solve graph6: c=0.3 r=0.4", "the code is missing");
    expect_error("tipsy solve graph6:Ihe c=0.3 r=0.4", "graph6:CODE: ");
    expect_error("tipsy solve graph6:town.g6 c=0.3 r=0.4", "graph6:CODE: ");
}

Test(sources_pursuit, limits_are_checked_first)
{
    expect_error("tipsy solve path:1000000" SPINNER, "more than 4096 vertices");
    expect_error("tipsy solve bipartite:4000,4000" SPINNER, "more than 4096 vertices");
    expect_error("tipsy solve bipartite:300,300 --together tc=0.1 tr=0.1", "the limit is");
}
