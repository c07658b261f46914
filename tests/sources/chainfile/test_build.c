/* Chain files through the command: their ends, labels, formulas and row sums. */
#include "support/run.h"

Test(sources_chainfile, the_drunkards_walk_in_each_format)
{
    write_file("m.csv", "1,0,0,0\n.5,0,.5,0\n0,.5,0,.5\n0,0,0,0\n");
    write_file("l.csv", "from,to,probability\n2,3,1/2\n2,1,1/2\n1,0,50%\n1,2,50%\n");
    write_file("p.tra", "4 5\n0 0 1\n1 0 .5\n1 2 .5\n2 1 .5\n2 3 .5\n");
    write_file("d.drn", "@type: DTMC\n@nr_states\n4\n@model\nstate 0\naction 0\n0 : 1\n"
                        "state 1\naction 0\n0 : 1/2\n2 : 1/2\nstate 2\naction 0\n1 : 1/2\n3 : 1/2\n"
                        "state 3\naction 0\n3 : 1\n");
    expect_exact("chain:m.csv E H --to 0", "2 2 2/3 1/3");
    expect_exact("chain:l.csv E H --to 0", "2 2 2/3 1/3");
    expect_exact("chain:p.tra E H --to 0", "2 2 2/3 1/3");
    expect_exact("chain:d.drn E H --to 0", "2 2 2/3 1/3");
    expect_exact("chain:- E H --to 0 < p.tra", "2 2 2/3 1/3");
}

Test(sources_chainfile, a_row_is_never_rescaled_unasked)
{
    write_file("a.csv", "1/3,1/3\n0,1\n");
    expect_error("tipsy solve chain:a.csv", "a.csv, line 1: row 0 sums to 2/3, not 1; correct it");
    expect_error("tipsy solve chain:a.csv --until 0", "row 0 sums to 2/3");
    expect_exact("chain:a.csv --normalize", "2");
    write_file("b.csv", ",x,y,z\nx,1,0,0\ny,0.333333,0.333333,0.333333\nz,0,0,1\n");
    expect_error("tipsy solve chain:b.csv", "line 3: row y sums to 0.999999, not 1; correct it, "
                                            "or give --normalize");
    expect_exact("chain:b.csv --normalize", "3/2");
    write_file("c.csv", "1e-500,1\n0,1\n");
    expect_error("tipsy solve chain:c.csv", "sums to about 1 + 1e-500");
}

Test(sources_chainfile, formulas_are_checked_at_each_point)
{
    write_file("a.csv", "0,1,0\n0,p,1/2\n0,0,1\n");
    expect_exact("chain:a.csv p=1/2", "3 2");
    expect_error("tipsy solve chain:a.csv p=1/2,1/4", "line 2: row 1 sums to 0.75");
    expect_error("tipsy solve chain:a.csv", "a.csv, line 2");
    write_file("b.csv", "p,1-p\n0,1\n");
    expect_error("tipsy solve chain:b.csv p=2", "the chance of going to 1 is -1");
    expect_error("tipsy solve chain:b.csv p=1,2.0", "the chance of going to 1 is -1");
    write_file("c.csv", "1,0\n1/(p-1),0\n");
    expect_error("tipsy solve chain:c.csv p=1", "line 2: in the chance '1/(p-1)': division by");
    expect_error("tipsy solve chain:c.csv p=1,2", "c.csv, line 2: row 1: division by");
}

Test(sources_chainfile, normalizing_divides_formulas_too)
{
    write_file("a.csv", "w,2,0\n0,w,w^2\n0,0,7\n");
    expect_exact("chain:a.csv w=2 --normalize", "7/2 3/2");
    expect_exact("chain:a.csv w=2,1 --normalize", "7/2 3/2 7/2 2");
    write_file("b.csv", "-1,-1\n0,1\n");
    expect_error("tipsy solve chain:b.csv --normalize", "a chance must lie in [0,1]");
    write_file("c.csv", "w,w\n0,1\n");
    cr_assert_eq(run("tipsy solve chain:c.csv w=1,-1 --normalize").code, 2);
}

Test(sources_chainfile, a_transposed_matrix_is_named_as_such)
{
    write_file("loops.csv", "1,1/2,0,0\n0,0,1/2,0\n0,1/2,0,0\n0,0,1/2,1\n");
    write_file("empty.csv", "0,p,0,0\n0,0,p,0\n0,1-p,0,0\n0,0,1-p,0\n");
    write_file("lone.csv", "1/2,0\n1/2,1\n");
    write_file("upright.csv", "1,0,0\n1/2,0,0\n1/2,0,0\n");
    expect_error("tipsy solve chain:loops.csv", "looks transposed");
    expect_error("tipsy solve chain:empty.csv p=1/3,1/2", "looks transposed");
    expect_error("tipsy solve chain:lone.csv", "row 0 sums to 0.5, not 1; by its columns the");
    expect_error("tipsy solve chain:upright.csv", "row 1 sums to 0.5, not 1; correct it");
}

Test(sources_chainfile, normalizing_a_transposed_matrix_gives_a_note)
{
    write_file("turned.csv", "1,1/2,0,0\n0,0,1/2,0\n0,1/2,0,0\n0,0,1/2,1\n");
    write_file("both.csv", "1/2,1/2\n1/2,1/2\n");
    write_file("counts.csv", "1,3\n0,2\n");
    const outcome got = run("tipsy solve chain:turned.csv --normalize");
    cr_expect(got.code == 0 && strstr(got.err, "looks transposed"), "%s", got.err);
    cr_expect_null(strstr(run("tipsy solve chain:both.csv --normalize").err, "transposed"));
    cr_expect_null(strstr(run("tipsy solve chain:counts.csv --normalize").err, "transposed"));
}

Test(sources_chainfile, a_lone_loop_is_an_end_only_with_chance_one)
{
    write_file("a.csv", "0,1\n0,p\n");
    expect_exact("chain:a.csv p=1", "1");
    expect_exact("chain:a.csv p=0", "1");
    expect_error("tipsy solve chain:a.csv p=1/2", "row 1 sums to 0.5");
    expect_error("tipsy solve chain:a.csv p=1,2", "row 1 sums to 2");
}

Test(sources_chainfile, a_tiny_exit_is_reached_surely)
{
    write_file("a.csv", "1-1e-30,1e-30\n0,0\n");
    expect_exact("chain:a.csv H E --to 1", "1 1000000000000000000000000000000");
}

Test(sources_chainfile, a_closed_cycle_is_no_end)
{
    write_file("a.csv", "from,to,probability\nend,end,1\nrisk,end,1/3\nrisk,ping,2/3\n"
                        "ping,pong,1\npong,ping,1\nsafe,safe,1/2\nsafe,end,1/2\n");
    expect_exact("chain:a.csv E H --to end", "inf inf inf 2 1/3 0 0 1");
    expect_exact("chain:a.csv E --until pong", "5/3 1 2");
}

Test(sources_chainfile, labels_stand_for_their_states)
{
    const char *const transitions = "0 1 1/2\n0 2 1/3\n0 3 1/6\n";
    run("(echo 4 3; printf '%s') > p.tra; (echo dtmc; printf '%s') > s.tra", transitions,
        transitions);
    write_file("p.lab", "# Labels\n0=\"init\" 1=\"none\" 2=\"odd\"\n0: 0\n1: 2\n3: 2\n");
    write_file("s.lab", "#DECLARATION\ninit odd\n#END\n0 init\n1 odd\n3 odd\n");
    expect_exact("chain:p.tra H --from init --to odd", "2/3");
    expect_exact("chain:s.tra H --from init --to odd", "2/3");
    expect_error("tipsy solve chain:p.tra H --to none", "no state has the label 'none'");
    expect_error("tipsy solve chain:p.tra H --to even", "the labels are init, none, odd");
    write_file("p.lab", "0=\"init\"\n4: 0\n");
    expect_error("tipsy solve chain:p.tra", "p.lab, line 2: there is no state 4");
    write_file("s.lab", "#DECLARATION\ninit\n#END\n0 start\n");
    expect_error("tipsy solve chain:s.tra", "s.lab, line 4: label start is not declared");
}

Test(sources_chainfile, accents_survive_any_encoding)
{
    write_file("a.csv", ";Début;Arrivée\r\nDébut;0,75;0,25\r\nArrivée;0;1\r\n");
    run("iconv -f UTF-8 -t UTF-16 a.csv > b.csv; iconv -f UTF-8 -t CP1252 a.csv > c.csv");
    expect_exact("chain:a.csv --from Début", "4");
    expect_exact("chain:b.csv --from Début", "4");
    expect_exact("chain:c.csv --from Début", "4");
}

Test(sources_chainfile, huge_numbers_are_refused_before_they_fill_memory)
{
    run("(echo dtmc; seq 0 9999 | sed 's/$/ 0 1e-999999/') > a.tra");
    expect_error("tipsy solve chain:a.tra", "the entries together are past the limit");
}

Test(sources_chainfile, a_true_value_that_misleads_gets_a_note)
{
    write_file("two.csv", ",play,won,lost\nplay,.5,.3,.2\nwon,0,1,0\nlost,0,0,1\n");
    write_file("none.csv", ",dry,wet\ndry,.75,.25\nwet,.5,.5\n");
    expect_exact("chain:two.csv --until won", "2");
    cr_expect(strstr(run("tipsy solve chain:two.csv --until won").err, "count too, such as lost"));
    cr_expect_str_empty(run("tipsy solve chain:two.csv --until won --until lost").err);
    expect_exact("chain:none.csv", "inf inf");
    cr_expect(strstr(run("tipsy solve chain:none.csv").err, "the chain has no end"));
    cr_expect_str_empty(run("tipsy solve chain:none.csv --until wet").err);
}
