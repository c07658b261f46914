/* The text format: lists, grids and blocks. */
#include "report/format.h"
#include "support/pages.h"

Test(report_formats_text, one_point_is_a_list)
{
    expect_page("tipsy solve cycle:6 c=0.3 r=0.2 'E(1)' 'P_4(3)' --to 0",
                "measure      decimal      exact\n"
                "E(1)         4.142561983  2005/484\n"
                "P_4(3 -> 0)  0.2904       363/1250\n");
    expect_page("tipsy solve cycle:6 c=0.3 r=0.2 'E(1)' --decimal --digits 3",
                "measure  decimal\nE(1)     4.14\n");
}

Test(report_formats_text, a_sweep_is_a_grid_with_gaps_where_a_state_is_missing)
{
    expect_page("tipsy solve ruin:N N=2,3 p=1/2 R E --digits 2", "decimal  N=2  N=3\n"
                                                                 "R(1)     0.5  0.33\n"
                                                                 "R(2)     --   0.67\n"
                                                                 "E(1)     1    2\n"
                                                                 "E(2)     --   2\n"
                                                                 "\n"
                                                                 "exact  N=2  N=3\n"
                                                                 "R(1)   1/2  1/3\n"
                                                                 "R(2)   --   2/3\n"
                                                                 "E(1)   1    2\n"
                                                                 "E(2)   --   2\n");
}

Test(report_formats_text, each_swept_name_has_a_heading_and_long_sweeps_run_down)
{
    expect_page("tipsy solve ruin:N N=2,3 p=0,1/3 'C(1)' --decimal --digits 2",
                "decimal  N=2  N=2    N=3  N=3\n"
                "         p=0  p=1/3  p=0  p=1/3\n"
                "C(1)     1    0.67   1    0.86\n");
    expect_output("tipsy solve ruin:2 p=0:0.05:1 R C --decimal", 0,
                  "decimal  R(1)  C(1)\np=0      0     1\np=0.05   0.05  0.95\n");
}

Test(report_formats_text, a_summary_names_the_extreme_starts)
{
    expect_page("tipsy solve ruin:4 p=1/2 R --summary", "measure          decimal  exact\n"
                                                        "least R at 1     0.25     1/4\n"
                                                        "mean R           0.5      1/2\n"
                                                        "greatest R at 3  0.75     3/4\n");
}

Test(report_formats_text, long_fractions_match_csv_and_pad_nothing)
{
    const outcome got =
        run("set -e; game='torus:15 c=0.3 r=0.4,0.5 E G_60 G_1'\n"
            "tipsy solve $game --format csv | awk -F, 'NR > 1 { print $(NF - 1) }' > wanted\n"
            "for threads in 1 3; do\n"
            "  tipsy solve $game --threads $threads > page\n"
            "  sed '1,/^r  *measure  *exact$/d' page | awk '{ print $3 }' | cmp - wanted\n"
            "done\n"
            "grep -c '.\\{200\\}' page; ! grep ' \\{20\\}' page");
    cr_expect_eq(got.code, 0, "%s%s", got.out, got.err);
}

Test(report_formats_text, headings_stay_over_long_decimals)
{
    expect_page("tipsy solve ruin:2 p=1/3,1/2 R --digits 200 --decimal |\n"
                "awk '{ print index($0, $3) }'",
                "214\n214\n");
}

Test(report_formats_text, a_terminal_gets_blocks_as_wide_as_it_is)
{
    const char *const words[] = {"ruin:2", "p=0.1:0.1:0.4", "R"};
    context ctx = {0};
    query asked;
    results answers;
    query_init(&asked);
    cr_assert_eq(query_add_arguments(&asked, words, COUNT_OF(words), &ctx), TIPSY_OK);
    cr_assert_eq(query_solve(&answers, &asked, &ctx), TIPSY_OK);
    writer out = {.stream = fopen(scratch_path("page"), "w"),
                  .asked = &asked,
                  .decimal = true,
                  .terminal_width = 28};
    cr_assert_eq(format_find(&out.format, "text", SUBJECT_RESULTS, &ctx), TIPSY_OK);
    cr_assert_eq(writer_add_results(&out, &answers, &ctx), TIPSY_OK);
    fclose(out.stream);
    expect_page("cat page", "decimal  p=0.1  p=0.2  p=0.3\nR(1)     0.1    0.2    0.3\n\n"
                            "decimal  p=0.4\nR(1)     0.4\n");
    results_clear(&answers);
    query_clear(&asked);
    context_clear(&ctx);
}

Test(report_formats_text, small_matrices_are_grids_and_large_ones_lists)
{
    expect_page("tipsy matrix ruin:3 p=1/3 T", "T  1    2\n1  0    1/3\n2  2/3  0\n");
    expect_output("tipsy matrix ruin:200 p=1/4 T --decimal", 0,
                  "from  to   T\n1     2    0.25\n2     1    0.75\n");
}

Test(report_formats_text, wide_letters_stay_aligned)
{
    write_file("c.csv", "from,to,probability\n\u4e2d\u6587\u5b57,b,1\nb,c,1\n");
    expect_page("tipsy solve chain:c.csv --decimal",
                "measure    decimal\nE(\u4e2d\u6587\u5b57)  2\nE(b)       1\n");
}

Test(report_formats_text, each_graph_of_a_stream_has_a_heading)
{
    write_file("two.g6", "Bw\nBg\n");
    expect_output("tipsy solve graph:two.g6 c=1 r=0 --summary | grep -B1 '^graph'", 0,
                  "graph Bw\n--\n\ngraph Bg\n");
}

/* 1,0 and 0,1 name one state. */
Test(report_formats_text, a_sweep_of_one_point_keeps_every_result)
{
    expect_page("tipsy solve torus:5 r=0.4 c=0.3:1:0.3 H --to 1,0 --to 0,1 --summary --decimal |\n"
                "grep -c '^mean'",
                "2\n");
}
