/* The headings of lists of transitions. */
#include "support/saved.h"

Test(sources_chainfile_table, the_usual_words_in_any_order_and_case)
{
    expect_saved("next,current,prob\na,a,1/4\nb,a,3/4\nb,b,1\n", "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("TO,FROM,P\na,a,1/4\nb,a,3/4\nb,b,1\n", "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("nextState,state,Probability\na,a,1/4\nb,a,3/4\nb,b,1\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("current,previous,share\na,a,1/4\nb,a,3/4\nb,b,1\n", "", "a>a=1/4 a>b=3/4 b>b=1",
                 NULL);
    expect_saved("j,i,value\na,a,1/4\nb,a,3/4\nb,b,1\n", "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("state_to,state_from,transition probability\na,a,1/4\nb,a,3/4\nb,b,1\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("\"\",\"from\",\"to\",\"prob\"\n\"1\",\"a\",\"a\",0.25\n\"2\",\"a\",\"b\",0."
                 "75\n\"3\",\"b\",\"b\",1\n",
                 "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("  to from prob\n0  a    a 0.25\n1  b    a 0.75\n2  b    b 1.00\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("from,to,percent\na,a,25\na,b,75\nb,b,100\n", "", "a>a=1/4 a>b=3/4 b>b=1",
                 "read as per cent");
    expect_saved("# to from p\n0 0 .25\n1 0 .75\n1 1 1\n", "", "0>0=1/4 0>1=3/4 1>1=1",
                 "comment above the list");
    write_file("g", "next,current,prob\nb,a,.5\na,a,.5\na,b,.5\nb,b,.25\nc,b,.25\n");
    expect_exact("chain:g --from a", "10");
}

Test(sources_chainfile_table, headings_that_do_not_say_are_refused)
{
    expect_refused("Var1,Var2,Freq\na,a,1/4\na,b,1/2\na,end,1/4\nb,a,1/2\nb,end,1/2\nend,end,1\n",
                   "", "line 1: the headings 'Var1' and 'Var2' do not say which state is left");
    expect_refused("state1,state2,p\na,a,1/4\na,b,1/2\na,end,1/4\nb,a,1/2\nb,end,1/2\nend,end,1\n",
                   "", "or give --input-format list");
    expect_saved("x,y,z\na,a,1/4\na,b,1/2\na,end,1/4\nb,a,1/2\nb,end,1/2\nend,end,1\n",
                 "--input-format list", BY_NAME, "read as a header");
    expect_saved("from,to,odds\na,a,1/4\na,b,1/2\na,end,1/4\nb,a,1/2\nb,end,1/2\nend,end,1\n", "",
                 BY_NAME, "the column 'odds' was read as the chances");
    expect_refused("from,to,odds\na,a,1/4\na,b,1/2\na,end,1/4\nb,a,1/2\nb,end,1/2\nend,end,1\n",
                   "--normalize", "the heading 'odds' does not say");
}

Test(sources_chainfile_table, states_may_have_the_names_of_headings)
{
    expect_saved("start,end,p\nstart,start,1-p\nend,end,1\n", "p=1/4",
                 "start>start=3/4 start>end=1/4 end>end=1", NULL);
    expect_saved("old,new,lost\n0,1,0\n0,0,1\n0,0,1\n", "", "old>new=1 new>lost=1 lost>lost=1",
                 NULL);
    expect_saved("P,old,new\nold,0,1\nnew,0,1\n", "", "old>new=1 new>new=1", NULL);
    expect_saved(",from,to,p\nfrom,0,1,0\nto,0,0,1\np,0,0,1\n", "", "from>to=1 to>p=1 p>p=1", NULL);
}

Test(sources_chainfile_table, a_size_line_is_no_transition)
{
    expect_saved("2 2 3\n1 1 .25\n1 2 .75\n2 2 1\n", "", "1>1=1/4 1>2=3/4 2>2=1",
                 "line 1: read as the matrix's size");
    expect_refused("3 3 4\n1 1 1\n1 2 3\n2 2 1\n2 3 1\n", "--normalize",
                   "line 1: this could be the matrix's size");
}

Test(sources_chainfile_table, the_plainest_heading_wins_and_the_others_are_named)
{
    expect_saved("from,to,cum_prob,prob\na,a,.25,.25\na,b,1,.75\nb,b,1,1\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", "and not by 'cum_prob'");
    expect_saved("from_total,from,to,n_total,n\n4,a,a,4,1\n4,a,b,4,3\n2,b,b,2,2\n", "--normalize",
                 "a>a=1/4 a>b=3/4 b>b=1", "not by 'from_total', 'n_total'");
    expect_saved("i,current,next,count\n1,a,a,1\n2,a,b,3\n3,b,b,2\n", "--normalize",
                 "a>a=1/4 a>b=3/4 b>b=1", "and not by 'i'");
    expect_saved("from,to,rate_se,rate\na,b,.1,2\n", "", "a>a=-2 a>b=2 b>b=0",
                 "and not by 'rate_se'");
    expect_refused("rank_end_2019,rank_2020,count\na,b,1\nb,b,1\nb,a,1\n", "--normalize",
                   "do not say which state is left");
    expect_saved("from,to,n\na,b,1\na,All,1\n", "--normalize", "a>b=1/2 a>All=1/2 b>b=1 All>All=1",
                 "'All' was read as a state");
}

Test(sources_chainfile_table, a_matrix_may_be_headed_like_a_list)
{
    expect_saved("from,to_a,to_b\na,.25,.75\nb,0,1\n", "", "a>a=1/4 a>b=3/4 b>b=1",
                 "taken for one state");
    expect_saved("From/To,Origin,Target\nOrigin,0,1\nTarget,0,1\n", "",
                 "Origin>Target=1 Target>Target=1", NULL);
}

Test(sources_chainfile_table, a_likely_slip_in_a_name_is_noted)
{
    expect_saved("from,to,p\nworn,Worn.,1\n", "", "worn>Worn.=1 Worn.>Worn.=1",
                 "'worn' and 'Worn.' were read as two states");
}
