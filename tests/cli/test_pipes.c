/* Games and documents that come down a pipe. */
#include "support/run.h"

/* On a triangle each round ends the game with chance c + t/2. */
#define TRIANGLE "c=0.3 r=0.4"
/* A named pipe that is opened a second time waits for ever. */
#define TIPSY "timeout 20 tipsy "

Test(cli_pipes, prove_reads_standard_input)
{
    write_file("g", "a b\nb c\nc a\n");
    write_file("m", "1-p,p\n0,1\n");
    expect_output("tipsy prove graph:- " TRIANGLE " 'E(a,b) = 20/9' < g", 0, "roved");
    expect_output("cat g | tipsy prove graph:- " TRIANGLE " 'E(a,b) = 20/9'", 0, "roved");
    expect_output("cat g | tipsy prove graph:- " TRIANGLE " 'E(a,b) = 2'", 1, "20/9");
    expect_output("cat m | tipsy prove chain:- p=1/2,1/3 'E(0) = 1/p'", 0, "roved");
    expect_output("cat m | tipsy prove chain:/dev/fd/3 p=1/2 'E(0) = 2' 3<&0 < g", 0, "roved");
}

Test(cli_pipes, verify_reads_standard_input_for_each_table)
{
    cr_assert_eq(run("echo 'a b' > g; echo 'b c' >> g; "
                     "tipsy solve graph:- " TRIANGLE " --format latex -o t.tex < g")
                     .code,
                 0);
    expect_output("tipsy verify t.tex t.tex < g", 0, "24 cells in 2 tables");
    expect_output("cat g | tipsy verify t.tex t.tex graph:- " TRIANGLE, 0, "24 cells in 2 tables");
    expect_output("cat g | tipsy verify t.tex t.tex", 0, "24 cells in 2 tables");
    expect_error("tipsy verify - graph:- " TRIANGLE " < t.tex", "named twice");
}

Test(cli_pipes, a_named_pipe_is_read_once)
{
    write_file("t.csv", "state,E\n0,2\n");
    write_file("m", "1-p,p\n0,1\n");
    cr_assert_eq(run("mkfifo f").code, 0);
    expect_output("cat m > f & " TIPSY "prove chain:f p=1/2,1/3 'E(0) = 1/p'", 0, "roved");
    expect_output("cat m > f & " TIPSY "prove chain:f 'E(0) = 1/p'", 0, "roved");
    expect_output("cat m > f & " TIPSY "prove chain:f 'E(0) = 2'", 1, "efuted");
    expect_output("cat m > f & " TIPSY "verify t.csv t.csv chain:f p=1/2", 0, "2 exact");
    expect_output("echo Bw > f & " TIPSY "prove graph:f " TRIANGLE " 'E(0,1) = 20/9'", 0, "roved");
    expect_output("echo Bw > f & tipsy strategy graph:f c=0.3 r=0.4,0.5", 0, "best");
    expect_output("echo Bw > f & tipsy matrix graph:f " TRIANGLE, 0, "9/20");
}

Test(cli_pipes, a_document_names_a_pipe)
{
    write_file("m", "1-p,p\n0,1\n");
    cr_assert_eq(run("mkdir in; mkfifo in/f").code, 0);
    write_file("in/t.md", "<!-- tipsy: chain:f p=1/2 -->\n|state|E|\n|-|-|\n|0|2|\n\n"
                          "<!-- tipsy: chain:./f p=1/4 -->\n|state|E|\n|-|-|\n|0|4|\n");
    expect_output("cat m > in/f & " TIPSY "verify in/t.md", 0, "2 exact");
    write_file("in/c", "chain:- p=1/2 'E(0) = 2'\nchain:/dev/stdin 'E(0) = 1/p'\n");
    expect_output("cat m | tipsy prove --file in/c", 0, "2 proved");
    expect_output("tipsy prove --file in/c < m", 0, "2 proved");
}

Test(cli_pipes, a_document_comes_down_a_pipe)
{
    write_file("m", "1-p,p\n0,1\n");
    write_file("t", "# tipsy: chain:m p=1/2\nstate,E\n0,3\n");
    write_file("c", "chain:m 'E(0) = 1/p'\n");
    cr_assert_eq(run("mkfifo f").code, 0);
    expect_output("cat t | tipsy verify -", 1, "standard input:3: wrong");
    expect_output("cat t | tipsy verify - --fix -o new > report; cat new", 0, "\n0,2\n");
    expect_output("cat t > f & cat m | " TIPSY "verify f chain:- p=1/3", 0, "1 exact");
    expect_output("cat c | tipsy prove --file -", 0, "proved");
    expect_output("cat c | tipsy prove --file /dev/fd/3 3<&0", 0, "proved");
    expect_output("cat c > f & " TIPSY "prove --file f", 0, "proved");
}

Test(cli_pipes, a_document_and_its_game_share_no_pipe)
{
    write_file("t", "# tipsy: chain:- p=1/2\nstate,E\n0,2\n");
    write_file("c", "ruin:2 p=1/2 'E(1) = 1'\nchain:- 'E(0) = 2'\n");
    cr_assert_eq(run("mkfifo f").code, 0);
    expect_error("cat t | tipsy verify -", "standard input, line 1: standard input is named twice");
    expect_error("tipsy verify - < t", "named twice");
    expect_error("cat t | tipsy verify t /dev/stdin", "t, line 1: standard input is named twice");
    expect_error("cat c | tipsy prove --file -", "line 2: standard input is named twice");
    expect_error(TIPSY "verify f chain:./f", "./f is named twice");
}

Test(cli_pipes, errors_name_the_pipe_as_solve_does)
{
    write_file("t.csv", "state,E\n0,2\n");
    write_file("m", "0.5,0.5\n0,1)\n");
    cr_assert_eq(run("mkfifo f").code, 0);
    expect_error("cat m | tipsy solve chain:-", "standard input, line 2");
    expect_error("cat m | tipsy prove chain:- 'E(0) = 2'", "standard input, line 2");
    expect_error("cat m > f & " TIPSY "verify t.csv chain:f", "f, line 2");
    expect_error(": > f & " TIPSY "prove graph:f " TRIANGLE " 'E(0,1) = 2'", "no graph here");
    expect_error("printf 'Bw\\nBo\\n' | tipsy prove graph:- " TRIANGLE " 'E(0,1) = 2'", "several");
}
