/* Chains written for PRISM, and read back. */
#include "support/run.h"

/* The game and its file must give the same text for the matrix, for a file, and for `question`. */
static void expect_round_trip(const char *model, const char *again, const char *question)
{
    const outcome done = run(
        "set -e; tipsy matrix %s --format prism > a.tra;"
        "tipsy matrix chain:a.tra %s --format prism | cmp - a.tra;"
        "tipsy solve %s %s --format csv > a; tipsy solve chain:a.tra %s %s --format csv | cmp - a",
        model, again, model, question, again, question);
    cr_expect_eq(done.code, 0, "%s: %s%s", model, done.out, done.err);
}

Test(report_formats, games_read_back_with_their_names_and_ends)
{
    expect_round_trip("ruin:4 p=1/3", "", "E G_3 H --to 4");
    expect_round_trip("torus:5 c=0.3 r=0.4", "", "E Var");
    expect_round_trip("friendship:3 c=0.3 r=0.4", "", "E H --to 1cc");
    expect_exact("chain:a.tra H --to capture --from 2", "1");
}

Test(report_formats, a_stuck_state_does_not_become_an_end)
{
    expect_round_trip("cycle:6 c=0 r=1", "", "E G_9");
    expect_exact("chain:a.tra", "inf inf inf");
}

Test(report_formats, any_name_and_label_reads_back)
{
    write_file("n.csv", "from,to,probability\n\"a \"\"b\"\"\n%41\",é\xC2\xA0x,1e-30\n"
                        "\"a \"\"b\"\"\n%41\",\"#\",1-1e-30\n\"#\",00,1\n");
    expect_round_trip("chain:n.csv", "", "E");
    expect_round_trip("chain:n.csv --until '#'", "", "E");
    write_file("l.tra", "3 2\n0 1 1/3\n0 2 2/3\n");
    write_file("l.lab", "0=\"init\" 1=\"won\"\n0: 0\n2: 1\n");
    expect_round_trip("chain:l.tra", "", "H --from init --to won");
}

Test(report_formats, formulas_read_back)
{
    expect_round_trip("ruin:4 --symbolic p", "--symbolic p", "E");
    expect_round_trip("cycle:6 --symbolic c,r", "--symbolic c,r", "E");
    expect_exact("chain:a.tra c=0 r=1", "inf inf inf");
}

Test(report_formats, only_a_whole_chain_is_written)
{
    expect_error("tipsy matrix ruin:3 p=1/2 T --format prism", "ask for P");
}
