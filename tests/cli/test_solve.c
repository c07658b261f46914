/* tipsy solve, as a user runs it. */
#include "base/memory.h"
#include "support/run.h"

Test(cli_solve, published_and_classical_values)
{
    expect_exact("torus:7 c=0.3 r=0.4 'E(3,2)'", "94549554712/1244829465");
    expect_exact("cycle:6 t=1/2 r=1/2", "34 44 46");
    expect_exact("cycle:6 c=1 r=0", "1 2 3");
    expect_exact("ruin:6 p=1/2 E R", "5 8 9 8 5 1/6 1/3 1/2 2/3 5/6");
    expect_exact("ruin:5 p=1/2 Var", "20 22 22 20"); /* d(n-d)((n-d)^2 + d^2 - 2)/3 */
    expect_exact("complete:5 c=0 r=0 E Var G_0 G_2", "4 12 1 9/16"); /* geometric, with 1/4 */
    expect_exact("hypercube:3 c=0 r=0", "7 9 10");
    expect_exact("ruin:3 p=1/3 P_4 --from 2 --to 0", "44/81");
    expect_exact("ruin:4 p=1/2 H --to 3", "1/3 2/3 1");
    expect_exact("ruin:4 p=1/2 'E(1)' --until 3", "2");
    expect_exact("ruin:3 p=1/2 'E(1)' --terms 3", "7/4");
    expect_exact("ruin:300000 p=1/2 'E(7)'", "2099951");
    expect_exact("cycle:20 c=0 r=0 --call-off 4 E C", "3 4 3 3/4 1/2 1/4");
}

Test(cli_solve, games_that_never_end)
{
    expect_exact("cycle:10 't=(d-1)/n' share=1 E C", "inf inf inf inf inf 0 0 0 0 0");
    expect_exact("cycle:6 'c=max(0,2-d)' t=0 E Var C", "1 inf inf 0 inf inf 1 0 0");
    expect_output("tipsy matrix cycle:4 c=0 r=1 N --format csv", 0, "1,1,inf\n2,0,inf\n");
}

Test(cli_solve, games_that_are_never_called_off)
{
    expect_exact("ruin:inf p=1/3 E Var C R --from 3", "9 72 1 0");
    expect_exact("ruin:inf p=1/2 E C --from 3 --from 0", "inf 0 1 1");
    expect_exact("tree:4,inf c=0.3 r=0.4 'E(2)' 'C(2)'", "inf 9/25");
    expect_exact("ruin:inf p=2/3 'H(2)' --to 1 --to 2 --to 3", "1/2 1 6/7");
    expect_exact("ruin:inf p=0,1 'H(2)' --to 1 --to 3", "1 0 0 1");
    expect_exact("ruin:inf p=1/3 'G_3(1)' 'P_2(1000000000)' --to 1000000000", "5/27 4/9");
}

static void expect_same(const char *first, const char *second)
{
    const outcome got = run(
        "tipsy solve %s --format csv >a && tipsy solve %s --format csv >b && test -s a && cmp a b",
        first, second);
    cr_expect_eq(got.code, 0, "%s against %s: %s%s", first, second, got.out, got.err);
}

Test(cli_solve, every_spelling_of_a_spinner)
{
    static const char *const spellings[] = {
        "c=0.3 t=0.5",           "r=1/5 t=50%",
        "c=3e-1 r=.2 t=1/2",     "t=1/2 share=2/5",
        "c=0.3 r=0.2 tc=0.25",   "c=0.3 tc=1/4 tr=tc",
        "r=0.2 t_c=1/4 t_r=1/4", "c=0.3 r=0.2 tc=1/4 tr=1/4",
        "c=3a r=2a a=0.1",       "t=1/n c=0.3",
    };
    for (slong i = 0; i < COUNT_OF(spellings); i++) {
        char line[80];
        snprintf(line, sizeof line, "friendship:3 %s", spellings[i]);
        expect_same("friendship:3 c=0.3 r=0.2", line);
    }
}

Test(cli_solve, methods_and_threads_change_no_result)
{
    expect_same("torus:21 c=0.3 r=0.4 E Var --method dense",
                "torus:21 c=0.3 r=0.4 E Var --method sparse");
    expect_same("torus:61 c=0.3 r=0.4 E G_200 --threads 1",
                "torus:61 c=0.3 r=0.4 E G_200 --threads 5");
    expect_same("tree:4,40 't=1.2^(1-d)' share=0.4 E R --method dense",
                "tree:4,40 't=1.2^(1-d)' share=0.4 E R --method sparse");
    expect_same("torus:7x7 c=0.3 r=0.4 --from '(2, 3)'", "torus:7 c=0.3 r=0.4 'E(3,2)'");
}

Test(cli_solve, decimals_alone_are_the_same_decimals)
{
    const outcome got =
        run("tipsy solve torus:31 c=0.3 r=0.4 --decimal | awk 'NR>1 {print $2}' >a; tipsy solve "
            "torus:31 c=0.3 r=0.4 --format csv | sed '1d;s/.*,//' >b; cmp a b && wc -l <a");
    cr_assert_not_null(strstr(got.out, "135"), "%s", got.out);
}

Test(cli_solve, sweeps_vary_the_first_name_slowest)
{
    expect_output("tipsy solve complete:2 c=0,1/4 r=0.5:-0.5:0 --format csv", 0,
                  "c,r,measure,state,exact,decimal\n0,1/2,E,1,2,2\n0,0,E,1,1,1\n1/4,1/2,E,1,2,2\n1/"
                  "4,0,E,1,1,1\n");
    expect_exact("ruin:N N=2:1:4 p=1/2 'E(1)'", "1 2 3");
    expect_exact("ruin:5 p=1/2 --summary", "4 5 6");
    expect_exact("cycle:6 'c=max(0,2-d)' t=0 --summary", "1 inf inf");
}

Test(cli_solve, json_has_the_keys_of_the_contract)
{
    expect_output("tipsy solve cycle:6 c=0.3 r=0.2,0.3 --format json", 0,
                  "{\"measure\": \"E\", \"state\": \"1\", \"parameters\": {\"r\": \"1/5\"}, "
                  "\"exact\": \"2005/484\", \"decimal\": \"4.142561983\"}");
    expect_output("tipsy solve ruin:3 p=1/2 P_2 --to 0 --format json | python3 -m json.tool", 0,
                  "\"to\": \"0\"");
}

Test(cli_solve, bad_input_names_the_cause)
{
    static const char *const cases[][2] = {
        {"cycle:6 c=0.3 r=0.4 t=0.4", "sums to 11/10"},
        {"cycle:6 c=0.7 r=0.4", "c + r is 11/10"},
        {"cycle:10 t=d/3 share=1", "at distance 4: t is 4/3"},
        {"cycle:6 c=0.5 r=0:0.2:1", "at r=0.6"},
        {"cycle:6 c=1/0 r=0", "c=1/0: division by zero"},
        {"cycle:6 'c=1/(d-2)^2' r=0", "at distance 2: c: division"},
        {"cycle:2 c=1 r=0", "at least 3"},
        {"cycle:6.5 c=1 r=0", "whole number"},
        {"tree:4 c=1 r=0", "tree:D,N"},
        {"cylce:6", "did you mean 'cycle'"},
        {"friendship:3 c=1 r=0 'E(1cx)'", "did you mean '1cc'"},
        {"cycle:6 t=0.5 shar=0.5", "did you mean 'share'"},
        {"cycle:6 c=a r=0", "--symbolic a"},
        {"cycle:6 c=0.3 r=0.2 z=1", "'z' is given but never used"},
        {"cycle:6 c=0.3", "two of c, r, t"},
        {"cycle:6 c=1 r=0 --digit 5", "did you mean '--digits'"},
        {"cycle:6 c=1 r=0 var", "did you mean 'Var'"},
        {"cycle:6 c=0,3 r=0.2", "write c=0.3"},
        {"cycle:6 c=0.1 c=0.2", "twice"},
        {"cycle:6 c=r r=c", "through itself"},
        {"cycle:6 c=0:0:1 r=0", "never leads"},
        {"cycle:6 c=0:1 r=0", "start:step:end"},
        {"cycle:6 c=1 r=0 P_3", "--to"},
        {"cycle:6 c=1 r=0 --to 1", "--to applies"},
        {"cycle:6 c=1 r=0 --method fast", "auto|dense|sparse"},
        {"cycle:6 c=1 r=0 --digits 0", "whole number"},
        {"cycle:6 c=1 r=0 d=2", "--from"},
        {"ruin:inf p=0.3", "--from"},
        {"ruin:inf p=1/d --from 1", "constant"},
        {"ruin:4 p=0.3 --call-off 2", "does not apply"},
        {"", "game is missing"},
    };
    for (slong i = 0; i < COUNT_OF(cases); i++) {
        char line[120];
        snprintf(line, sizeof line, "tipsy solve %s", cases[i][0]);
        expect_error(line, cases[i][1]);
    }
}

Test(cli_solve, limits_are_refused)
{
    expect_error("tipsy solve torus:1000000 c=0.3 r=0.4", "limit of 2000000");
    expect_error("tipsy solve cycle:6 c=0.3 r=0.4 G_1000000000000", "limit of 10000000 rounds");
    expect_error("tipsy solve torus:101 c=0.3 r=0.4 G_10000000", "limit on work");
    expect_error("tipsy solve cycle:6 'c=1/2^2^2^2^2^2^2' r=0", "limit of 4000000 bits");
    expect_error("tipsy solve cycle:6 r=0 \"c=$(printf '%10000s' | tr ' ' '(')1\"",
                 "nested past the limit");
    expect_error("tipsy solve cycle:6 c=0:1e-9:1 r=0", "limit of 1000000 points");
    expect_error("tipsy solve cycle:6 c=0:1e-5:0.5 r=0:1e-5:0.5", "limit of 1000000 points");
    expect_error("tipsy solve cycle:6 r=0 c=a1 a30=d $(for i in $(seq 29); do echo "
                 "a$i=a$((i+1))+a$((i+1)); done)",
                 "operations");
}

Test(cli_solve, the_portable_path_writes_the_same_bytes)
{
    expect_output("set -- solve torus:71 c=0.3 r=0.4 E G_300 --format json; tipsy \"$@\" >a; "
                  "TIPSY_PORTABLE=1 tipsy \"$@\" >b; cmp a b && grep -c exact a",
                  0, "1330");
}

/* Large enough that the lifters share out their digits and the march uses threads. */
Test(cli_solve, any_number_of_threads_writes_the_same_bytes)
{
    expect_output(
        "set -e; set -- solve torus:91 c=0.3 r=0.4 --format json; tipsy \"$@\" --threads 1 >a; "
        "for k in 2 3 9; do tipsy \"$@\" --threads $k | cmp a -; done; grep -c exact a",
        0, "1080");
}
