/* Spinners must be valid in every round, and what is not offered says so. */
#include "support/run.h"

static void expect_refused(const char *tipsiness, const char *part)
{
    char line[200];
    snprintf(line, sizeof line, "tipsy solve cycle:6 't=%s' share=0.7 G_2", tipsiness);
    expect_error(line, part);
}

Test(engines_rounds_schedule, names_the_first_round_outside_the_range)
{
    expect_refused("m/1000000", "t is above 1 in round m=1000001, so outside [0,1]");
    expect_refused("1-m/10^30", "below 0 in round m=1000000000000000000000000000001");
    expect_refused("1.000001^m/100", "above 1 in round m=4605173");
    expect_refused("m^5*0.999^m/10^16", "above 1 in round m=2746");
    expect_refused("max(0,2-(m-123456789)^2)", "above 1 in round m=123456789");
    expect_refused("1/2+(-1)^m*m/1000", "below 0 in round m=501");
    expect_refused("min(1,m*d/300)*(1+max(0,d-2)/10)", "round m=91 at d=3");
    expect_refused("m^m/10^500", "above 1 in round m=215");
    expect_error("tipsy solve cycle:6 c=1/2 r=1/4 't=1/4+max(0,m-10^9)/m^2'",
                 "sum of the spinner is above 1 in round m=1000000001");
    expect_error("tipsy solve cycle:6 c=1/2 'r=m/(m+10^6)'", "c + r is above 1 in round m=1000001");
}

Test(engines_rounds_schedule, names_a_round_with_no_value)
{
    expect_refused("1/(m-10^9)^2", "division by zero in round m=1000000000");
    expect_refused("(m-77)/(m-77)", "division by zero in round m=77");
    expect_refused("1/2+0*(m-9)^(-1)", "division by zero in round m=9");
    expect_refused("min(1,1/(2^m-2^500)^2)", "division by zero in round m=500");
    expect_refused("1/(2+2(-1)^m)", "division by zero in round m=1");
    expect_refused("2^(-max(1,m/10^6))", "no integer in round m=1000001");
}

Test(engines_rounds_schedule, accepts_what_only_touches_the_bounds)
{
    expect_exact("complete:3 't=1/(2m-2001)^2' share=1 G_1", "7992001/7992002");
    expect_exact("complete:3 c=1/m 'r=1-1/m' t=0 G_1", "0");
    expect_exact("complete:3 't=(m/(m+1))^1000' share=1 G_0", "1");
    expect_exact("complete:3 'c=1/m^m' 'r=1-1/m^m' t=0 G_1", "0");
}

Test(engines_rounds_schedule, proves_nothing_of_a_spinner_that_may_be_invalid)
{
    const outcome result = run("tipsy solve cycle:6 't=m/2^(m^2)' share=0.7 E G_2");
    cr_assert_eq(result.code, 3);
    cr_assert_not_null(strstr(result.err, "neither prove nor refute"));
    cr_assert_not_null(strstr(result.out, "undecided"));
}

Test(engines_rounds_schedule, checks_the_rows_of_a_file)
{
    write_file("sum.csv", ",a,b\na,1/2,\"min(1/2,500/m)\"\nb,0,1\n");
    expect_error("tipsy solve chain:sum.csv", "sum of row 'a' is below 1 in round m=1001");
    write_file("entry.csv", ",a,b\na,1-m/50,m/50\nb,0,1\n");
    expect_error("tipsy solve chain:entry.csv", "from 'a' to 'a' is below 0 in round m=51");
}

Test(engines_rounds_schedule, says_what_is_not_offered)
{
    expect_error("tipsy solve cycle:6 t=1/m share=0.5 Var", "Var is not offered");
    expect_error("tipsy matrix cycle:6 t=1/m share=0.5 N", "N is not offered");
    expect_error("tipsy solve ruin:inf p=1/m --from 1", "inf");
}

Test(engines_rounds_schedule, refuses_exact_work_that_would_not_finish)
{
    expect_error("timeout 20 tipsy solve cycle:6 t=2^-m share=0.5 G_100000", "fewer rounds");
    expect_error("timeout 20 tipsy solve torus:41 t=1/m share=0.5 --terms 1000000", "fewer rounds");
}
