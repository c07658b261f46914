/* Matrices among their names, row numbers, totals and gaps. */
#include "support/saved.h"

Test(sources_chainfile_table, exports_of_r_and_pandas)
{
    expect_saved("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0.25,0.5,0.25\n\"2\",0.5,0,0.5\n\"3\",0,0,1\n",
                 "", FROM_1, NULL);
    expect_saved("\"V1\" \"V2\" \"V3\"\n\"a\" .25 .5 .25\n\"b\" .5 0 .5\n\"end\" 0 0 1\n", "",
                 BY_NAME, "the columns are only numbered");
    expect_saved(",a,b,end\n0,0.25,0.5,0.25\n1,0.5,0.0,0.5\n2,0.0,0.0,1.0\n", "", BY_NAME,
                 "the rows are only numbered");
    expect_saved(",state,a,b,end\n0,b,.5,0,.5\n1,a,.25,.5,.25\n2,end,0,0,1\n", "", BY_NAME, NULL);
    expect_saved("0,.25,.5,.25\n1,.5,0,.5\n2,0,0,1\n", "", FROM_0,
                 "first column was read as the states' names");
    expect_saved("\"\",\"X1\",\"X2\",\"X3\"\n\"2\",.5,0,.5\n\"1\",.25,.5,.25\n\"3\",0,0,1\n", "",
                 FROM_1, "taken for one state");
    expect_saved("state,to_a,to_b,to_end\nb,.5,0,.5\na,.25,.5,.25\nend,0,0,1\n", "", BY_NAME,
                 "taken for one state");
}

Test(sources_chainfile_table, names_that_do_not_pair_are_refused)
{
    expect_refused("from,1,2\n0,.5,.5\n1,0,1\n", "", "line 2: row '0' has no column of that name");
    expect_refused(",A+,B\nA-,.5,.5\nB,0,1\n", "", "row 'A-' has no column");
    expect_refused(",a,b,end\n0,.25,.5,.25\n1,.5,0,.5\n", "", "row '0' has no column");
}

Test(sources_chainfile_table, the_names_may_stand_in_any_column)
{
    expect_saved("a,b,end,state\n.5,0,.5,b\n.25,.5,.25,a\n0,0,1,end\n", "", BY_NAME, NULL);
    expect_saved("a,name,b,end\n.25,a,.5,.25\n.5,b,0,.5\n0,end,0,1\n", "", BY_NAME, NULL);
    expect_saved(".25,.5,.25,a\n.5,0,.5,b\n0,0,1,end\n", "", BY_NAME, NULL);
    expect_saved(",,To,,\n,,a,b,end\nFrom,a,.25,.5,.25\n,b,.5,0,.5\n,end,0,0,1\n", "", BY_NAME,
                 NULL);
}

Test(sources_chainfile_table, gaps_dashes_and_remarks)
{
    expect_saved(",a,b,end,Notes\na,.25,.5,.25,checked\nb,.5,0,.5,\nend,0,0,1,see above\n", "",
                 BY_NAME, "the column 'Notes' was passed over");
    expect_saved("1/4,,1/2,1/4\n1/2,,0,1/2\n0,,0,1\n", "", FROM_0, NULL);
    expect_saved(",,a,b,,end\na,,¼,½,,¼\nb,,1/2,–,,1/2\nend,,-,.,,1\n", "", BY_NAME, NULL);
    expect_saved(",a,b,end\na,.25,.5,.25\nb,.5,0,.5\n", "", BY_NAME, "no line leaves them: end");
    expect_saved(",a,b,end\na,.25,.5,.25\nb,.5,0,.5\nend,0,0,1\nSource: my notes\n", "", BY_NAME,
                 "line 5: passed over");
    expect_refused(",a,b,the end\na,.25,.5,.25\nb,.5,0,.5\nthe end\n", "",
                   "line 4: the row has 0 entries");
}

Test(sources_chainfile_table, per_cent_needs_a_sign_or_a_heading)
{
    expect_saved("From/To (%),a,b,end\na,25,50,25\nb,50,–,50\n", "", BY_NAME, "read as per cent");
    expect_saved("In per cent\n;a;b;end\na;25;50 %;25\nb;50;0;50\nend;0;0;100\n", "", BY_NAME,
                 "read as per cent");
    expect_saved("%,a,b,end\na,.25,.5,.25\nb,.5,0,.5\nend,0,0,1\n", "", BY_NAME, NULL);
    expect_saved("25 % 50 % 25 %\n50 % 0 % 50 %\n0 % 0 % 100 %\n", "", FROM_0, NULL);
    expect_refused(",a,b\na,50,50\nb,0,100\n", "", "row a sums to 100");
    write_file("g", "(%),A,B,C,lost,paid\nA,80,10,2,.5,7.5\nB,10,70,10,4,6\nC,-,15,60,20,5\n");
    expect_exact("chain:g E H --from A --to lost", "1640/167 1089/3340");
}

Test(sources_chainfile_table, totals_are_no_state)
{
    expect_saved(",a,b,end,Total\na,.25,.5,.25,1\nb,.5,0,.5,1\nend,0,0,1,1\n", "", BY_NAME,
                 "column 'Total' was passed");
    expect_saved(",a,b,end\na,.25,.5,.25\nb,.5,0,.5\nend,0,0,1\nSum,.75,.5,1.75\n", "", BY_NAME,
                 "row 'Sum' was passed");
    expect_saved("from,a,b,end,All\na,1,2,1,4\nb,3,0,3,6\nAll,4,2,4,10\n", "--normalize", BY_NAME,
                 "row 'All' was passed");
    expect_saved(",a,b,end,n\na,1,2,1,4\nb,3,0,3,6\nend,0,0,5,5\n", "--normalize", BY_NAME,
                 "column 'n' was passed");
    expect_saved(".25,.5,.25,1\n.5,0,.5,1\n0,0,1,1\n", "", FROM_0,
                 "the last column was passed over");
    expect_saved("1,2,1,4\n3,0,3,6\n0,0,2,2\n4,2,6,12\n", "--normalize", FROM_0,
                 "the last row was passed over");
    expect_refused(",a,b,Total\na,1,2,4\nb,0,3,3\n", "--normalize",
                   "line 2: an entry of 'Total' is not the sum");
}

Test(sources_chainfile_table, a_state_may_be_called_total)
{
    expect_saved(",a,Total\na,1/2,1/2\nTotal,1/2,1/2\n", "",
                 "a>a=1/2 a>Total=1/2 Total>a=1/2 Total>Total=1/2", NULL);
    expect_saved(",a,Total\na,1,3\nTotal,0,2\n", "--normalize", "a>a=1/4 a>Total=3/4 Total>Total=1",
                 "read as a state");
}

Test(sources_chainfile_table, rest_is_what_the_row_lacks)
{
    expect_saved(",a,b,end\na,rest,.5,.25\nb,.5,0,REST\nend,0,0,rest\n", "", BY_NAME, NULL);
    expect_saved("from,to,p\na,a,rest\na,b,p\nb,b,1\n", "--symbolic p", "a>a=1-p a>b=p b>b=1",
                 NULL);
    expect_saved("1/4,rest\n0,1\n", "rest=3/4", "0>0=1/4 0>1=3/4 1>1=1", NULL);
    expect_refused("1/4,rest\n0,1\n", "rest=1/2", "row 0 sums to 0.75");
    expect_refused("rest,rest\n0,1\n", "", "line 1: row 0 has 'rest' twice");
    expect_refused("rest,1.5\n0,1\n", "", "the chance of going to 0 is -0.5");
    write_file("g", ",ok,ill,gone\nok,rest,.1,.02\nill,.3,rest,.2\n");
    expect_exact("chain:g --from ok", "20");
}

Test(sources_chainfile_table, columns_may_be_the_states_that_are_left)
{
    expect_saved("1/4,1/2,0\n1/2,0,0\n1/4,1/2,1\n", "--transpose", FROM_0, NULL);
    expect_saved(",a,b\na,rest,.5\nb,.5,0\nend,.25,.5\n", "--transpose", BY_NAME,
                 "no line leaves them: end");
    expect_refused("1/4,1/2,0\n1/2,0,0\n1/4,1/2,1\n", "", "so give --transpose");
    expect_refused(",a,b\na,.25,.5\nb,.5,0\nend,.25,.5\n", "", "so give --transpose");
    expect_refused("1/4,3/4\n0,1\n", "--transpose", "so leave out --transpose");
    expect_refused("p,0\n1-p,1\n", "--symbolic p", "so give --transpose");
    expect_refused("to\\from,a,b\na,1,3\nb,2,1\n", "--normalize",
                   "line 1: by the headings, the columns");
    expect_refused("   from\nto a b\n a 1 3\n b 2 1\n", "--normalize",
                   "by the headings, the columns");
    expect_saved("to/from,a,b\na,1/4,3/4\nb,0,1\n", "", "a>a=1/4 a>b=3/4 b>b=1",
                 "read by rows, which sum to 1");
    expect_error("tipsy solve cycle:6 c=.3 r=.3 --transpose", "--transpose does not apply");
}

Test(sources_chainfile_table, what_could_pass_for_counts_is_not_guessed)
{
    expect_saved(",a,b,Overall\na,1,3,4\nb,0,2,2\nOverall,1,5,6\n", "--normalize",
                 "a>a=1/4 a>b=3/4 b>b=1", "'Overall' was passed over");
    expect_refused(",a,b\na,12 (40%),18 (60%)\nb,0,1\n", "--normalize",
                   "line 2: '12 (40%)' holds two numbers");
    expect_refused(",from a,from b\nto a,1,3\nto b,2,1\n", "--normalize",
                   "by the headings, the columns");
    expect_saved("next,a,b\na,1,3\nb,0,1\n", "--normalize", "a>a=1/4 a>b=3/4 b>b=1",
                 "--transpose is the other way");
    expect_refused("\"\",\"2\",\"3\"\n\"1\",1,3\n\"2\",0,1\n", "--normalize",
                   "pair rows and columns by place");
    expect_saved("\"\",\"2\",\"3\"\n\"1\",1,3\n\"2\",0,1\n", "--normalize --input-format matrix",
                 "2>2=1/4 2>3=3/4 3>3=1", "only numbered");
    expect_refused("Sum,x\n", "--normalize", "not square");
}

Test(sources_chainfile_table, a_title_with_brackets_is_no_program)
{
    expect_saved("Transition matrix (rows: from; sums: 1)\n,a,b\na,.25,.75\nb,0,1\n", "",
                 "a>a=1/4 a>b=3/4 b>b=1", NULL);
    expect_saved("P = [1 year; 2020]\n,a,b\na,.25,.75\nb,0,1\n", "", "a>a=1/4 a>b=3/4 b>b=1", NULL);
}
