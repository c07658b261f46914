/* Chains in continuous time. */
#include "support/saved.h"

#define MACHINE "up>up=-1/5 up>worn=1/5 worn>up=1/10 worn>worn=-1/2 worn>down=2/5 down>down=0"

Test(sources_chainfile, rates_in_each_format)
{
    expect_saved("from,to,rate\nup,worn,0.2\nworn,up,0.1\nworn,down,0.4\n", "", MACHINE,
                 "so time is continuous");
    expect_saved("from,to,Rate per hour\nup,worn,0.2\nworn,up,0.1\nworn,down,0.4\n", "--normalize",
                 MACHINE, "--normalize divided nothing");
    expect_saved("up,worn,0.2\nworn,up,0.1\nworn,down,0.4\nup,up,7\n", "--rates", MACHINE,
                 "taken as ends");
    expect_saved(",up,worn,down\nup,-.2,.2,0\nworn,.1,rest,.4\ndown,0,0,0\n", "--rates", MACHINE,
                 NULL);
    expect_saved("digraph { up -> worn [rate=.2]; worn -> up [rate=.1]; worn -> down [rate=.4] }",
                 "", MACHINE, "continuous");
    expect_saved("# Transitions (CTMC)\n2 1\n0 1 3\n", "", "0>0=-3 0>1=3 1>1=0", NULL);
    expect_saved("ctmc\n0 1 3\n1 1 1\n", "", "0>0=-3 0>1=3 1>1=0", NULL);
    expect_saved("@type: CTMC\n@nr_states\n2\n@model\nstate 0 !3\naction 0\n1 : 3\nstate 1 "
                 "!1\naction 0\n1 : 1\n",
                 "", "0>0=-3 0>1=3 1>1=0", NULL);
}

Test(sources_chainfile, lengths_are_times)
{
    write_file("g", "from,to,rate\nup,worn,0.2\nworn,up,0.1\nworn,down,0.4\n");
    expect_exact("chain:g E", "35/4 15/4");
    /* Stays at rates 2 and 3 have the mean 1/2 + 1/3, and the variance 1/4 + 1/9. */
    write_file("h", "from,to,rate\na,b,2\nb,x,1\nb,y,2\n");
    expect_exact("chain:h E Var H --from a --to y", "5/6 13/36 2/3");
    expect_error("tipsy solve chain:h G_3", "G_3 counts rounds");
    write_file("s", "from,to,rate\na,b,m\nb,x,k\n");
    expect_exact("chain:s E --from a m=2 k=4,0", "3/4 1/2");
    expect_error("tipsy solve chain:s k=1", "'m' has no value");
    run("sed s/,m$/,l/ s > t");
    expect_output("tipsy prove chain:t 'E(a) = 1/l + 1/k' 'l>0' 'k>0'", 0, "proved");
    expect_output("tipsy prove chain:t 'Var(a) = 1/l^2 + 1/k^2' 'l>0' 'k>0'", 0, "proved");
    expect_output("tipsy prove chain:t 'E(a) = 2' 'l>0' 'k>0'", 1, "refuted");
}

Test(sources_chainfile, a_generator_must_say_so_and_hold)
{
    expect_refused("-1,1\n0,0\n", "", "so give --rates");
    expect_refused("-p,p\n0,0\n", "p=1,2", "so give --rates");
    expect_refused("-1,0\n1,0\n", "", "give --transpose; and this looks like a generator");
    expect_refused("1/2,1/2\n0,1\n", "--rates", "these are chances, so leave out --rates");
    expect_refused("-1,2\n0,0\n", "--rates", "line 1: row 0 of the generator does not sum to 0");
    expect_refused("-p,2p\n0,0\n", "--rates --symbolic p",
                   "row 0 of the generator does not sum to 0");
    expect_refused("from,to,rate\na,b,-1\n", "", "a rate must not be negative");
    expect_refused("dtmc\n0 1 1\n", "--rates", "leave out --rates");
}

Test(sources_chainfile, no_sum_checks_rates_so_their_spelling_must_be_plain)
{
    expect_refused("from,to,rate\na,b,\"1,500\"\n", "", "could be a decimal or thousands");
    expect_saved("from,to,rate at 80% load\na,b,2\n", "", "a>a=-2 a>b=2 b>b=0", "continuous");
    expect_saved("from,to,rate (%)\na,b,2\n", "", "a>a=-1/50 a>b=1/50 b>b=0", "read as per cent");
    expect_refused("\"-min(a,1)\",a\n0,0\n", "--rates a=1,2", "does not sum to 0");
    expect_exact("chain:f --rates a=1/2,1", "2 1");
}
