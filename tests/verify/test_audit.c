/* Choosing tables, reading their comments, and the report. */
#include "tables.h"

#include "base/memory.h"

static const char paper[] = "\\begin{table}\n"
                            "% tipsy: " FAIR "\n"
                            "\\caption{Fair}\\begin{tabular}{lr}\n"
                            "E(2) & 4.1 \\\\\n"
                            "\\end{tabular}\n"
                            "\\end{table}\n"
                            "\\begin{tabular}{lr} E(2) & 3.2 \\end{tabular}\n";

Test(verify, the_report_reads_like_a_compilers)
{
    write_file("p.tex", paper);
    const outcome got = run("tipsy verify p.tex");
    cr_assert_eq(got.code, 1);
    cr_assert_str_eq(
        got.out, "p.tex:4: wrong: E(2): printed 4.1, true 4 (one digit differs: 1 should be 0)\n"
                 "p.tex:7: skipped: the tabular: it has no comment '% tipsy: GAME NAME=VALUE'\n"
                 "1 cell: 0 exact, 0 rounded, 0 truncated, 1 wrong; 1 skipped\n");
}

Test(verify, json_has_each_cell)
{
    write_tabular("& p=0.25 & p=0.5 \\\\\n$E(1)$ & $\\frac{9}{5}$ & $40^*$");
    expect_output(
        "tipsy verify t.tex " SWEPT " --format json", 1,
        "\"line\": 3, \"measure\": \"E\", \"state\": \"1\", \"parameters\": {\"p\": \"1/2\"}, "
        "\"printed\": \"40\", \"decimal\": \"3\", \"verdict\": \"wrong\"");
    expect_output(
        "tipsy verify t.tex " SWEPT " --format json", 1,
        "\n \"summary\": {\"exact\": 1, \"rounded\": 0, \"truncated\": 0, \"wrong\": 1}}\n");
    expect_output("tipsy verify t.tex " SWEPT " --all", 1, "exact: E(1) at p=0.25: printed 9/5");
}

Test(verify, tables_are_chosen_by_line_or_comment)
{
    write_file("p.tex", paper);
    expect_verdicts("p.tex --line 7 ruin:4 p=1/4", "exact");
    expect_verdicts("p.tex --line 2", "wrong");
    expect_verdicts("- < p.tex", "wrong");
    expect_verdicts("p.tex p.tex", "wrong wrong");
    expect_error("tipsy verify p.tex --line 6 " FAIR, "the nearest begins at line 7");
    expect_error("tipsy verify p.tex --line 7", "line 7: the tabular has no comment");
    expect_error("tipsy verify p.tex " FAIR, "choose one with --line. They begin at lines 3, 7");
    expect_error("tipsy verify p.tex --line x", "--line takes a line number");
    expect_error("tipsy verify p.tex p.tex --line 3", "for one file");
    expect_error("tipsy verify p.tex missing.tex", "missing.tex");
    expect_error("tipsy verify p.tex --line 7 peterson t=1 r=0", "petersen");
    expect_error("tipsy verify " FAIR, "needs a file");
}

Test(verify, it_never_passes_with_no_cell)
{
    write_tabular("E(1) & 3");
    expect_error("tipsy verify t.tex", "no cell was checked");
    expect_error("tipsy verify t.tex --fix -o new.tex", "no cell was checked");
    write_file("t.tex", "\\begin{tabular}{l} \\begin{tabular}{l} E(1)");
    expect_error("tipsy verify t.tex --line 1 " FAIR, "never closed");
    write_file("t.tex", "No table.\n");
    expect_error("tipsy verify t.tex", "no cell was checked");
    expect_error("tipsy verify t.tex " FAIR, "there is no tabular");
    write_file("t.tex", "\n% tipsy: " FAIR "\n");
    expect_error("tipsy verify t.tex", "line 2: this tipsy comment has no tabular");
}

static void write_commented(const char *name, const char *words, const char *rows)
{
    strbuf text = {0};
    strbuf_printf(&text, "%% tipsy: %s\n\\begin{tabular}{lr}%s\\end{tabular}", words, rows);
    write_file(name, strbuf_text(&text));
    strbuf_clear(&text);
}

Test(verify, a_comment_holds_query_options_only)
{
    write_commented("t.tex", FAIR " -o stolen", "E(1) & 3");
    expect_error("tipsy verify t.tex", "t.tex, line 1: ");
    write_commented("t.tex", FAIR " --fix", "E(1) & 3");
    expect_error("tipsy verify t.tex", "t.tex, line 1: ");
    write_commented("t.tex", "ruin:4 'p=1/2", "E(1) & 3");
    expect_error("tipsy verify t.tex", "never closed");
    write_commented("t.tex", FAIR " q=1", "E(1) & 3");
    expect_error("tipsy verify t.tex", "t.tex, line 1: ");
    cr_assert_neq(run("test -e stolen").code, 0);
}

Test(verify, a_file_in_a_comment_is_found_beside_the_table)
{
    run("mkdir paper");
    write_commented("paper/t.tex", "'chain:my chain.csv'", "E(a) & 2");
    write_file("my chain.csv", "from,to,p\na,b,1\n");
    expect_verdicts("paper/t.tex", "wrong");
    write_file("paper/my chain.csv", "from,to,p\na,b,1\nb,c,1\n");
    expect_verdicts("paper/t.tex", "exact");
}

/* Each result must be checked once, or twice where both its forms are shown. */
static void expect_own_table_holds(const char *question, const char *format, const char *name)
{
    const outcome got =
        run("set -f; results=$(($(tipsy solve %s --format csv | wc -l) - 1)); "
            "tipsy solve %s --format %s -o %s && tipsy verify %s %s --strict > report && "
            "cells=$(tail -n 1 report | cut -d ' ' -f 1) && "
            "test $cells -ge $results && test $cells -le $((2 * results))",
            question, question, format, name, name, strcmp(format, "csv") == 0 ? question : "");
    cr_expect_eq(got.code, 0, "%s as %s: %s", question, format, got.err);
}

Test(verify, our_own_tables_verify_as_they_are)
{
    static const char *const questions[] = {
        "petersen t=0.5 r=0.1,0.1,1/3 G_7 E Var",
        "torus:7 c=0.3 r=0.4 G_50 E",
        "friendship:5 tr=0.1,0.4 tc=0.1,0.25,0.4 r=1/2-tr G_10 E",
        "cycle:6 t=0 share=0:0.02:1 E C",
        "cycle:K K=4:1:8 c=0.3 r=0.2 E",
        "ruin:4 p=1/3,1/2 P_4 H E --to 0 --to 4",
        "ruin:inf p=0.3,0.7 E C --from 1000",
        "cycle:6 t=0.1 r=0 G_300 --digits 30",
        "cycle:6 't=4/(m+3)' share=0.2,0.5 G_5 E",
        "path:3 c=0.3 r=0.2 E",
        "ruin:4 --symbolic p E R",
        "cycle:5 --symbolic tc,c r=0.1,0.2 E",
        "chain:c.csv E H",
    };
    write_file("c.csv", "from,to,p\n\"a_b %&#\",=x,1\n=x,E,1/3\n=x,α 中  (z),2/3\nE,start,1\n"
                        "start,d,1\nd,*q*,1\n*q*,a|b\\c$,1\na|b\\c$,0.5,1\n0.5,x=1,1\nx=1,C,1\n");
    for (slong i = 0; i < COUNT_OF(questions); i++) {
        expect_own_table_holds(questions[i], "latex", "t.tex");
        expect_own_table_holds(questions[i], "markdown", "t.md");
        expect_own_table_holds(questions[i], "csv", "t.csv");
    }
}

/* The counts were found by a separate program. */
Test(verify, the_paper_has_352_wrong_cells)
{
    static const struct {
        const char *name;
        int cells, wrong;
    } tables[] = {
        {"tree", 27, 1},
        {"cycle", 36, 0},
        {"petersen", 24, 1},
        {"friendship", 72, 0},
        {"torus", 18, 1},
        {"cycle-round-harmonic", 66, 3},
        {"cycle-round-exponential", 66, 4},
        {"cycle-distance-linear", 110, 79},
        {"cycle-distance-exponential", 110, 69},
        {"tree-distance-linear", 198, 1},
        {"tree-distance-exponential", 198, 193},
    };
    cr_assert_eq(run("tipsy verify \"$SOURCE_DIR\"/tables/printed/*.tex > report").code, 1);
    for (slong i = 0; i < COUNT_OF(tables); i++) {
        cr_expect_eq(run("grep '/%s.tex:4: %d cells: .* %d wrong$' report", tables[i].name,
                         tables[i].cells, tables[i].wrong)
                         .code,
                     0, "%s", tables[i].name);
    }
    cr_assert_eq(run("tail -n 1 report | grep '^925 cells in 11 tables: .* 352 wrong$'").code, 0);
}

Test(verify, the_corrected_tables_hold)
{
    expect_output("cd \"$SOURCE_DIR\"/tables && tipsy verify --strict decimal/*.tex | tail -n 1", 0,
                  "925 cells in ");
    expect_output("cd \"$SOURCE_DIR\"/tables && tipsy verify --strict decimal/*.tex exact/*.csv", 0,
                  " 0 truncated, 0 wrong\n");
}
