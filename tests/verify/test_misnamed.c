/* Columns and rows that fit another measure than their heading names. */
#include "tables.h"

/* Beside the values in tables.h: C = 1 - R, and at p = 1/2 Var is 8 from each start and G_1 is
 * 1/2, 1, 1/2. */
#define BIASED "ruin:4 p=1/4"

static outcome fix(const char *name, const char *table, const char *game)
{
    write_file(name, table);
    const outcome got =
        run("tipsy verify %s %s --fix -o new >&2; code=$?; cat new; exit $code", name, game);
    cr_expect_eq(got.code, 1, "%s%s", table, got.err);
    return got;
}

static void expect_kept(const char *name, const char *table, const char *game, const char *note)
{
    const outcome got = fix(name, table, game);
    cr_expect_str_eq(got.out, table, "%s%s", got.out, got.err);
    cr_expect_not_null(strstr(got.err, note), "%s%s", table, got.err);
}

static void expect_fixed(const char *table, const char *game, const char *after, bool noted)
{
    const outcome got = fix("t.csv", table, game);
    cr_expect_str_eq(got.out, after, "%s%s", got.out, got.err);
    cr_expect_eq(strstr(got.err, " all fit ") != NULL, noted, "%s%s", table, got.err);
}

Test(verify_misnamed, a_column_is_kept_in_any_markup)
{
    expect_kept("t.tex",
                "\\begin{tabular}{ll}\n$d$ & $R(d)$ \\\\\n1 & $0.975$ \\\\\n2 & $\\frac{9}{10}$ "
                "\\\\\n3 & 67.5\\%\n\\end{tabular}\n",
                BIASED, "t.tex, line 3: the 3 cells that begin with R(1) all fit C;");
    expect_kept("t.md", "|d|C (%)|\n|-|-|\n|1|2.5|\n|2|10|\n", BIASED, "C(1) all fit R;");
    expect_kept("t.csv", "d;Var\n1;1,8\n2;3,2\n3;3,4\n", BIASED, "Var(1) all fit E;");
    expect_kept("t.csv", "d,E\n1,8\n2,8\n", FAIR, "E(1) all fit Var;");
    expect_kept("t.csv", "d,R\n1,0.97\n3,0.67\n", BIASED " --strict", "all fit C;");
}

Test(verify_misnamed, the_report_has_hints_and_the_same_verdicts)
{
    write_file("t.csv", "d,R\n1,0.75\n2,0.5\n3,0.25\n");
    expect_verdicts("t.csv " FAIR, "wrong exact wrong");
    expect_output("tipsy verify t.csv " FAIR, 1, "true 0.75 (it fits C(3))");
    expect_output("tipsy verify t.csv " FAIR " 2>&1 | grep -c 'note:'", 0, "1\n");
}

Test(verify_misnamed, a_table_may_run_any_way)
{
    expect_kept("t.csv", "d,1,2,3\nE,3,4,3\nR,0.75,0.5,0.25\n", FAIR, "line 3: the 3 cells");
    expect_kept("t.csv", ",p=0.25,p=0.5\nR(1),0.025,0.25\nR(3),0.675,0.25\n", SWEPT,
                "the 2 cells that begin with R(3) all fit C;");
    expect_kept("t.csv", ",p=0.25,p=0.5\nR(1),0.975,0.25\nR(3),0.675,0.75\n", SWEPT,
                "the 2 cells that begin with R(1) all fit C;");
    expect_kept("t.csv", "measure,state,value\nE,1,3\nR,1,0.75\nE,3,3\nR,3,0.25\n", FAIR,
                "line 3: the 2 cells");
    expect_kept("t.csv", "p,state,R\n0.25,1,0.975\n0.25,3,0.325\n0.5,1,0.75\n0.5,3,0.75\n", SWEPT,
                "the 2 cells that begin with R(1)");
}

Test(verify_misnamed, horizons_and_targets_come_from_the_table)
{
    expect_kept("t.csv", "d,E,G_1\n1,0.5,3\n2,1,4\n", FAIR, "E(1) all fit G_1;");
    expect_kept("t.csv", "d,G_1\n1,0.25\n3,0.75\n", FAIR, "G_1(1) all fit R;");
    expect_kept("t.csv", "d,P_1\n1,0.25\n2,1\n", BIASED " --to 0", "all fit G_1;");
    expect_kept("t.csv", "M,G_M(1)\n1,0.5\n2,0.5\n3,0.625\n4,0.625\n", FAIR " --to 0",
                "the 4 cells that begin with G_1(1) all fit P_M to 0;");
}

Test(verify_misnamed, a_chain_has_a_chance_for_each_end)
{
    write_file("c", "from,to,p\na,b,1/2\na,won,1/2\nb,won,1/5\nb,lost,4/5\n");
    expect_kept("t.csv", "state,H\na,0.4\nb,0.8\n", "chain:c --to won", "all fit H to lost;");
    expect_kept("t.csv", "state,E\na,0.6\nb,0.2\n", "chain:c", "all fit H to won;");
    expect_output("cat c | tipsy verify t.csv chain:-", 1, "it fits H(a -> won)");
}

Test(verify_misnamed, formulas_and_summaries_fit_too)
{
    expect_kept("t.csv", "d,C\n1,p^2/(1-p+p^2)\n2,p/(1-p+p^2)\n", "ruin:3 --symbolic p",
                "all fit R;");
    expect_kept("t.csv", ",value\nleast R,0.675\ngreatest R,0.975\n", BIASED " --summary",
                "all fit C;");
}

Test(verify_misnamed, other_columns_are_still_corrected)
{
    expect_fixed("d,E,R\n1,3,0.75\n2,5,0.5\n3,7,0.25\n", FAIR,
                 "d,E,R\n1,3,0.75\n2,4,0.5\n3,3,0.25\n", true);
    expect_fixed("d,R\n1,0.975\n2,?!\n3,0.675\n", BIASED, "d,R\n1,0.975\n2,?!\n3,0.675\n", true);
}

Test(verify_misnamed, a_coincidence_stops_no_fix)
{
    expect_fixed("d,R\n1,0.75\n", FAIR, "d,R\n1,0.25\n", false);
    expect_fixed("d,R\n1,0.75\n2,0.5\n", FAIR, "d,R\n1,0.25\n2,0.5\n", false);
    expect_fixed("measure,state,exact,decimal\nR,1,3/4,0.75\n", FAIR,
                 "measure,state,exact,decimal\nR,1,1/4,0.25\n", false);
    expect_fixed("d,R\n1,0.975\n2,0.900\n3,0.325\n", BIASED, "d,R\n1,0.025\n2,0.100\n3,0.325\n",
                 false);
    expect_fixed("d,R\n1,0.975\n2,3.200\n", BIASED, "d,R\n1,0.025\n2,0.100\n", false);
    expect_fixed("d,C\n1,0.00\n2,0.00\n", "cycle:4 t=1 r=0", "d,C\n1,1.00\n2,1.00\n", false);
}
