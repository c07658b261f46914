/* A claim is decided as its author means it, or refused; never decided as another claim. */
#include "support/run.h"

#define BIASED "'R(d) = (1-((1-p)/p)^d)/(1-((1-p)/p)^n)'"
#define ENDLESS "'E(d) = d D/((2c-1)D + 2(1-c) - 2r)'"

Test(prove_problem, a_value_for_p_narrows_the_spinner)
{
    expect_output("tipsy prove tree:D,n p=1/2 'E(d) = d(n-d)'", 0, "with r = ");
    expect_output("tipsy prove tree:D,n p=1/3 'E(d) = d(n-d)'", 1, "the true value is 12/7");
    expect_output("tipsy prove tree:D,n p=1/n " BIASED, 0, "proved");
    expect_output("tipsy prove cycle:6 p=1/2 'G_1(1) = p'", 0, "with r = c");
    expect_output("tipsy derive tree:D,n p=1/2 R", 0, "R(d) = d/n");
}

Test(prove_problem, p_may_be_the_users_own_name)
{
    expect_output("tipsy prove tree:D,n 'p=c+t/D' 'R(d) = (1-(p/(1-p))^d)/(1-(p/(1-p))^n)'", 0,
                  "proved");
    expect_output("tipsy prove cycle:6 c=p r=p 'G_1(1) = 1/2'", 0, "proved");
    expect_output("tipsy prove cycle:6 p=0.3 c=p r=p 'G_1(1) = p+0.2'", 0, "proved");
    expect_output("tipsy prove tree:4,D D=10 'R(d) + C(d) = D/10'", 0, "proved");
}

Test(prove_problem, p_and_the_degree_stay_tied_to_the_game)
{
    expect_error("tipsy prove tree:D,n --symbolic p " BIASED, "cannot range apart");
    expect_error("tipsy prove tree:4,inf --symbolic D " ENDLESS, "cannot range apart");
    expect_error("tipsy prove tree:Delta,inf D=4 " ENDLESS, "D is Delta");
    expect_error("tipsy prove tree:D,n p=c 'R(d) = d/n'", "does not change");
    expect_error("tipsy prove cycle:6 c=0.3 r=0.4 p=1/2 'G_1(1) = p'", "does not change");
    expect_error("tipsy prove cycle:12 --call-off 5 p=1/2 'R(d) = d/5'", "does not change");
}

Test(prove_problem, refuses_what_would_be_another_claim)
{
    expect_error("tipsy prove ruin:n p=1/2 --from 2 'E = d(n-d)'", "no measure is taken at d");
    expect_error("tipsy prove ruin:n p=1/2 'E = d' 'E < 2'", "holds a measure");
    expect_error("tipsy prove ruin:3 p=1/2 'R(1) = 0.333...'", "ends in dots");
}

Test(prove_problem, takes_a_value_after_the_claim)
{
    expect_output("tipsy prove ruin:n 'E(d) = d(n-d) for p = 1/2.'", 0, "proved");
    expect_output("tipsy prove tree:D,n '$R(d) = d/\\R$ when $p=\\frac{1}{2}$'", 0, "proved");
}

Test(prove_problem, completes_and_states_the_spinner)
{
    expect_output("tipsy prove cycle:n r=1 'C(d) = 1'", 1, "the true value is 0");
    expect_output("tipsy prove cycle:n t=1 'E(d) = d(n-d)'", 0, "proved");
    expect_output("tipsy prove friendship:k 'G_1(1cc) = 1-c-t/(4k)-t/4'", 0, "with tc = tr");
}

Test(prove_problem, introduces_each_name_in_a_condition)
{
    expect_output("tipsy prove cycle:K c=0 r=0 'E(5) = 5(K-5)'", 0,
                  "where k-5 >= 0 and 2*k <= K <= 2*k+1");
}
