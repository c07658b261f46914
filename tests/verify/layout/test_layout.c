/* The layouts that tables may have. */
#include "verify/tables.h"

#include "base/memory.h"

/* Every value is right, and differs from the others, so that any mix-up makes one wrong. */
static void expect_exact_cells(const char *rows, const char *model, int cells)
{
    char summary[64];
    write_tabular(rows);
    const outcome got = run("tipsy verify t.tex %s", model);
    snprintf(summary, sizeof summary, "%d cell%s: %d exact,", cells, cells == 1 ? "" : "s", cells);
    cr_expect(got.code == 0 && strstr(got.out, summary) != NULL, "%s\n%s%s", rows, got.out,
              got.err);
}

static void expect_refused(const char *rows, const char *model, const char *part)
{
    write_tabular(rows);
    const outcome got = run("tipsy verify t.tex %s", model);
    cr_expect(got.code == 2 && strstr(got.err, part) != NULL, "%s\n%s%s", rows, got.out, got.err);
}

Test(verify_layout, measures_against_the_sweep)
{
    static const char *const tables[] = {
        "E(1) & 1.8 & 3 \\\\ R(2) & 0.1 & 0.5",
        "& p=0.25 & p=1/2 \\\\ E(1) & 1.8 & 3 \\\\ R(2) & 0.1 & 0.5",
        "$p$ & 0.25 & 0.5 \\\\ E(1) & 1.8 & 3 \\\\ R(2) & 0.1 & 0.5",
        "Chance & 25\\% & 50\\% \\\\ E(1) & 1.8 & 3 \\\\ R(2) & 0.1 & 0.5",
        "$p$ (\\%) & 25 & 50 \\\\ E(1) & 1.8 & 3 \\\\ R(2) & 0.1 & 0.5",
        "& \\multicolumn{2}{c}{Percentage} \\\\ & 25 & 50 \\\\ E(1) & 1.8 & 3 \\\\ R(2) & .1 & .5",
        "& Unfair & Fair \\\\ E(1) & 1.8 & 3 \\\\ R(2) (\\%) & 10 & 50",
        "& 0,25 & 0,5 \\\\ E(1) & 1,8 & 3 \\\\ R(2) & 0,1 & 0,5",
        "E(1) & R(2) \\\\ 1.8 & 0.1 \\\\ 3 & 0.5",
        "p & E(1) & R(2) \\\\ 0.25 & 1.8 & 0.1 \\\\ 0.5 & 3 & 0.5",
        "p=0.25 & p=0.5 & Measure \\\\ 1.8 & 3 & E(1) \\\\ 0.1 & 0.5 & R(2)",
        "p & E(1) & R(2) \\\\ - & - & - \\\\ 0.25 & 1.8 & 0.1 \\\\ 0.5 & 3 & 0.5",
        "E(1) & R(2) & p  \\\\ 1.8 & 0.1 & 0.25 \\\\ 3 & 0.5 & 0.5",
        "& E(1) & R(2) \\\\ p=0.25 & 1.8 & 0.1 \\\\ p = 0.5 & 3 & 0.5",
        "& p & E(1) & R(2) \\\\ 0 & 0.25 & 1.8 & 0.1 \\\\ 1 & 0.5 & 3 & 0.5",
        "& p=0.25 \\\\ E(1) & 1.8 \\\\ R(2) & 0.1 \\\\ & p=0.5 \\\\ E(1) & 3 \\\\ R(2) & 0.5",
        "p=0.25 \\\\ E(1) & 1.8 \\\\ R(2) & 0.1 \\\\ p=0.5 \\\\ E(1) & 3 \\\\ R(2) & 0.5",
    };
    for (slong i = 0; i < COUNT_OF(tables); i++) {
        expect_exact_cells(tables[i], SWEPT, 4);
    }
}

Test(verify_layout, states_against_measures)
{
    static const char *const tables[] = {
        "d & E(d) & R(d) \\\\ 1 & 3 & 0.25 \\\\ 2 & 4 & 0.5",
        "& E & R \\\\ 1 & 3 & 0.25 \\\\ 2 & 4 & 0.5",
        "Distance & \\multicolumn{2}{c}{Measure} \\\\ d & E(d) & R(d) \\\\ 1 & 3 & .25 \\\\ 2 & 4 "
        "& .5",
        "decimal & exact & state & measure \\\\ 3 & 3 & 1.0 & E \\\\ 0.5 & 1/2 & 2.0 & R",
        "state & 1 & 2  \\\\ E & 3 & 4 \\\\ R & 0.25 & 0.5",
        "& d=1 & d=2 \\\\ E(d) & 3 & 4 \\\\ R(d) & 0.25 & 0.5",
        "Measure & \\multicolumn{2}{c}{Initial state $d$} \\\\ & (1) & (2) \\\\ E(d) & 3 & 4 \\\\ "
        "R(d) & 0.25 & 0.5",
        "d & E & d & E \\\\ 0 & 0 & 2 & 4 \\\\ 1 & 3 & 3 & 3",
        "M & G_M(1) & G_M(2) \\\\ 1 & 0.5 & 1 \\\\ 3 & 0.25 & 0.5",
    };
    for (slong i = 0; i < COUNT_OF(tables); i++) {
        expect_exact_cells(tables[i], FAIR, 4);
    }
}

Test(verify_layout, states_and_sweep_together)
{
    static const char *const tables[] = {
        "E(d) & p=0.25 & p=0.5 \\\\ 1 & 1.8 & 3 \\\\ 2 & 3.2 & 4",
        "E(d) & 1 & 2 \\\\ 0.25 & 1.8 & 3.2 \\\\ 0.5 & 3 & 4",
        "\\multicolumn{3}{c}{E(d)} \\\\ d & 0.25 & 0.5 \\\\ 1 & 1.8 & 3 \\\\ 2 & 3.2 & 4",
        "\\multicolumn{3}{c}{E} \\\\ p & 0.25 & 0.5 \\\\ 1 & 1.8 & 3 \\\\ 2 & 3.2 & 4",
        "d & \\multicolumn{2}{c}{E(d)} \\\\ & 0.25 & 0.5 \\\\ 1 & 1.8 & 3 \\\\ 2 & 3.2 & 4",
        "& \\multicolumn{2}{c}{E(d)} \\\\ p & d=1 & d=2 \\\\ 0.25 & 1.8 & 3.2 \\\\ 0.5 & 3 & 4",
        "& d & p=0.25 & p=0.5 \\\\ \\multirow{2}{*}{E} & 1 & 1.8 & 3 \\\\ & 2 & 3.2 & 4",
        "p & d & E \\\\ 0.25 & 1 & 1.8 \\\\ & 2 & 3.2 \\\\ 0.5 & 1 & 3 \\\\ & 2 & 4",
        "d & E \\\\ \\multicolumn{2}{c}{p=0.25} \\\\ 1 & 1.8 \\\\ 2 & 3.2 \\\\ "
        "\\multicolumn{2}{c}{p=0.5} \\\\ 1 & 3 \\\\ 2 & 4",
        "& \\multicolumn{2}{c}{p=0.25} & \\multicolumn{2}{c}{p=0.5} \\\\ d & E & R & E & R \\\\ "
        "1 & 1.8 & 0.025 & 3 & 0.25",
        "p & measure & state & value \\\\ 0.5 & E & 2 & 4 \\\\ 0.25 & E & 1 & 1.8 \\\\ "
        "0.5 & R & 1 & 0.25 \\\\ 0.25 & R & 3 & 0.325",
    };
    for (slong i = 0; i < COUNT_OF(tables); i++) {
        expect_exact_cells(tables[i], SWEPT, 4);
    }
}

Test(verify_layout, the_command_line_completes_the_headings)
{
    expect_exact_cells("d & 0.25 & 0.5 \\\\ 1 & 1.8 & 3 \\\\ 2 & 3.2 & 4", SWEPT " E", 4);
    expect_exact_cells("p & rounds~played \\\\ 0.25 & 3.2 \\\\ 0.5 & 4", SWEPT " 'E(2)'", 2);
    expect_exact_cells("E & 3.2 & 4 \\\\ H & 0.1 & 0.5", SWEPT " --from 2 --to 4", 4);
    expect_exact_cells("$H(2 \\to 4)$ & 0.1 & 0.5 \\\\ $P_2(2 \\to 0)$ & 0.5625 & 0.25", SWEPT, 4);
    expect_exact_cells("E(1) & 1.5 \\\\ G_1(1) & 0.5", FAIR " --terms 2", 2);
    expect_exact_cells("E(1) & 3", FAIR, 1);
}

Test(verify_layout, headings_that_do_not_fit_are_refused)
{
    const char *named = "& p=0.25 & p=0.5 \\\\\nE(1) & 1.8 & 3";
    expect_refused(named, "ruin:4 p=0.25,0.4", "line 2: a heading has p=0.5, which is not in");
    expect_refused(named, "ruin:4 p=0.25,0.5,0.75", "2 of the sweep's 3 points, and lacks p=0.75");
    expect_refused(named, "ruin:4 p=0.5,0.25", "earlier than the sweep");
    expect_refused(named, FAIR, "2 values of E(1), but the sweep has 1 point");
    expect_refused("& p=0.25 \\\\ E(1) & 1.8", FAIR, "a heading has p=0.25, but p is 0.5");
    expect_refused("& 25\\% & 50\\% \\\\ E(1) & 1.8 & 3", "ruin:4 p=0.25,0.4",
                   "'50%' does not fit");
    expect_refused("& 25 & 50 \\\\ E(1) & 1.8 & 3", SWEPT, "'25' does not fit");
    expect_refused("& p=0.2 & p=0.5 \\\\ E(1) & 1.8 & 3", SWEPT, "p=0.2, which is not in");
    expect_refused("E(1) & 1.8 & 3 & 4", SWEPT, "3 values of E(1), but the sweep has 2");
    expect_refused("& p=0.5 & p=0.5 \\\\ E(1) & 3 & 3", SWEPT, "stands twice");
}

Test(verify_layout, remainders_in_headings_are_checked)
{
    const char *model = "complete:2 t=0 c=0.5,1";
    expect_exact_cells(
        "& \\multicolumn{2}{c}{Sober, $c + r = 1$} \\\\ & r=0.5 & r=0 \\\\ E(1) & 2 & 1", model, 2);
    expect_refused("& r=0.5 & r=0.1 \\\\ E(1) & 2 & 1", model, "r=0.1, but r is 0 at c=1");
    expect_refused("& \\multicolumn{2}{c}{$c+r=0.5$} \\\\ E(1) & 2 & 1", model, "c+r is 1");
    expect_refused("& 0.5 & 0 \\\\ E(1) & 2 & 1", model, "'0' does not fit");
    expect_exact_cells("& p=0.333 & p=0.5 \\\\ R(1) & 1/3 & 1/2", "ruin:2 p=1/3,1/2", 2);
}

Test(verify_layout, nothing_is_guessed)
{
    expect_refused("d & Time \\\\ 1 & 3", FAIR, "no heading names a measure");
    expect_refused("E & 3", FAIR, "no heading names the state");
    expect_refused("H(1) & 0.5", FAIR, "no heading names the target");
    expect_refused("G_M(1) & 0.5", FAIR, "number of rounds");
    expect_refused("E(1) & 3 \\\\\nE(7) & 3", FAIR, "line 3: there is no state '7'");
    expect_refused("d & 2 \\\\ E(1) & 3", FAIR, "two states");
    expect_refused("E(1) & -- \\\\ E(2) & n/a", FAIR, "no cell to check");
    expect_refused("", FAIR, "no cell to check");
}

Test(verify_layout, what_is_skipped_is_listed)
{
    write_tabular("& p=0.25 & p=0.5 & Notes \\\\\nE(1) & 1.8 & -- & odd \\\\\n"
                  "Simulated & 1.7 & 3.1 \\\\\n$1-R(2)$ & 0.9 & 0.5 \\\\\n"
                  "\\multicolumn{4}{l}{A footnote}");
    const outcome got = run("tipsy verify t.tex " SWEPT);
    cr_assert_str_eq(got.out,
                     "t.tex:2: skipped: the column 'Notes': it holds no number\n"
                     "t.tex:3: skipped: E(1) at p=0.5: the cell holds no value\n"
                     "t.tex:4: skipped: the row 'Simulated': it names no measure\n"
                     "t.tex:5: skipped: the row '1-R(2)': it names no measure\n"
                     "t.tex:6: skipped: the row 'A footnote': it holds no value\n"
                     "1 cell: 1 exact, 0 rounded, 0 truncated, 0 wrong; 5 skipped\n",
                     "%s%s", got.out, got.err);
}

Test(verify_layout, states_may_be_spelled_otherwise)
{
    cr_assert_eq(run("tipsy solve torus:5 c=0.3 r=0.4 'E(2,1)' --format latex | "
                     "sed 's/E(2,1)/E(1, 2)/' > t.tex")
                     .code,
                 0);
    cr_assert_str_eq(json_values(run("tipsy verify t.tex --format json").out, "state"), "2,1 2,1");
    write_file("c.csv", "from,to,p\nE,C,1\nC,R,1\nR,H,1\n");
    expect_exact_cells("state & E \\\\ E & 3 \\\\ C & 2 \\\\ R & 1", "chain:c.csv", 3);
}
