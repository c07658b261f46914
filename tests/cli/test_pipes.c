/* Games that come down a pipe. */
#include "support/run.h"

/* On a triangle each round ends the game with chance c + t/2. */
#define TRIANGLE "c=0.3 r=0.4"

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
    expect_error("cat g | tipsy verify t.tex", "standard input can be read only once");
    expect_error("tipsy verify - graph:- " TRIANGLE " < t.tex", "named twice");
}

Test(cli_pipes, a_named_pipe_is_read_once_or_refused)
{
    write_file("t.csv", "state,E\n0,2\n");
    cr_assert_eq(run("mkfifo f").code, 0);
    expect_error("timeout 20 tipsy prove chain:f 'E(0) = 2'", "f can be read only once");
    expect_error("timeout 20 tipsy verify t.csv chain:f", "f can be read only once");
    expect_output("echo Bw > f & tipsy strategy graph:f c=0.3 r=0.4,0.5", 0, "best");
    expect_output("echo Bw > f & tipsy matrix graph:f " TRIANGLE, 0, "9/20");
}
