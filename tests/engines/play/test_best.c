/* Best play through tipsy solve and tipsy matrix. */
#include "support/run.h"

#define BOTH " --cop best --robber best"

Test(engines_play, meets_the_values_of_an_independent_value_iteration)
{
    expect_output("tipsy solve torus:7 c=0.3 r=0.4 'E(1,0)'" BOTH, 0, "34.62392090");
    expect_output("tipsy solve grid:10 c=0.3 r=0.3 'C(1,0)'" BOTH, 0, "0.7859945583");
    expect_exact("petersen c=0.3 r=0.2 'E(1)'" BOTH, "225/49");
}

Test(engines_play, staying_for_ever_is_not_taken_for_capture)
{
    expect_exact("tree:3,4 c=1 r=0 C" BOTH, "1 1 1");
    expect_exact("tree:3,4 c=1/2 r=1/2 C" BOTH, "3/4 1/2 1/4");
    expect_exact("tree:3,4 t=0 'c=max(0,d-2)' C" BOTH, "0 0 0");
}

Test(engines_play, infinite_values_come_state_by_state)
{
    expect_exact("cycle:6 t=0 'c=min(1,3-d)'" BOTH, "1 2 inf");
    write_file("apart.edges", "a b\nc d\n");
    expect_exact("graph:apart.edges c=1/2 r=1/2 'E(a,b)' 'E(a,c)'" BOTH, "2 inf");
}

Test(engines_play, sweeps_values_and_sizes)
{
    expect_exact("tree:3,N N=2,3 t=0 c=1/2,1 'C(1)'" BOTH, "1/2 1 2/3 1");
}

Test(engines_play, gives_other_measures_where_ties_cannot_change_them)
{
    expect_exact("tree:3,4 c=1/2 r=1/2 E R G_1" BOTH, "3 4 3 1/4 1/2 3/4 1/2 1 1/2");
    expect_exact("path:4 c=0.3 r=0.4 'C(0,3)' 'R(0,3)'" BOTH, "1 0");
    expect_output("tipsy solve grid:6 c=0.3 r=0.3 E Var G_9 R" BOTH, 0, "Var(1,0)");
    expect_output("tipsy matrix tree:3,3 c=1/2 r=1/2 N" BOTH, 0, "4/3");
}

Test(engines_play, refuses_what_a_tie_may_change)
{
    expect_error("tipsy solve tree:3,4 c=1 r=0 E" BOTH, "several best moves at state 1");
    expect_error("tipsy solve tree:3,4 c=1 r=0 G_2" BOTH, "ask for C");
    expect_error("tipsy solve grid:4 c=0.3 r=0.3 H --to 4,0" BOTH, "the robber has several");
    expect_error("tipsy matrix grid:4 c=0.3 r=0.3 P" BOTH, "P is not offered");
}
