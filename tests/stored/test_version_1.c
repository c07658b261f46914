/* Users have stored files like those in version_1/, so every release must open them. Release 0.1.0
 * wrote them all but walks.claims, which it accepted. Never write them again: a new form of a file
 * gets a folder of its own.
 *
 * Most are of gambler's ruin on 0, ..., n. With p = 1/3 and n = 4 it has
 *     R(d) = (2^d - 1)/15,    E(d) = 3d - 12 R(d),
 * and with p = 1/2 it has R(d) = d/n and E(d) = d(n - d). */
#include "support/run.h"

#define STORED "\"$SOURCE_DIR\"/tests/stored/version_1/"
#define RUIN_E "11/5 18/5 17/5"
#define RUIN_R "1/15 1/5 7/15"

/* `values` are the true ones, as decimals, and `summary` counts the verdicts. */
static void expect_verified(const char *arguments, const char *values, const char *summary)
{
    outcome got = run("tipsy verify " STORED "%s", arguments);
    cr_expect_eq(got.code, 0, "%s", got.err);
    cr_expect_str_eq(got.out, summary);
    if (values != NULL) {
        got = run("tipsy verify " STORED "%s --format json", arguments);
        cr_expect_str_eq(json_values(got.out, "decimal"), values);
    }
}

Test(stored, tables_verify_by_their_comments)
{
    expect_verified("sweep.tex", "2.2 3 3.6 4 3.4 3 0.06666666667 0.25 0.2 0.5 0.4666666667 0.75",
                    "12 cells: 12 exact, 0 rounded, 0 truncated, 0 wrong\n");
    expect_verified("sweep.md", "2.2 3 3.6 4 3.4 3",
                    "6 cells: 6 exact, 0 rounded, 0 truncated, 0 wrong\n");
}

Test(stored, formulas_verify_and_a_changed_one_does_not)
{
    expect_verified("symbolic.tex", NULL, "2 cells: 2 exact, 0 rounded, 0 truncated, 0 wrong\n");
    expect_verified("symbolic.md", NULL, "2 cells: 2 exact, 0 rounded, 0 truncated, 0 wrong\n");
    expect_output("sed 's/2 - p/3 - p/' " STORED "symbolic.tex > t.tex; tipsy verify t.tex", 1,
                  "1 exact, 0 rounded, 0 truncated, 1 wrong");
}

Test(stored, results_in_csv_verify)
{
    expect_verified("results.csv ruin:4 p=1/3",
                    "2.2 2.2 3.6 3.6 3.4 3.4 0.06666666667 0.06666666667 0.2 0.2 0.4666666667 "
                    "0.4666666667",
                    "12 cells: 10 exact, 2 rounded, 0 truncated, 0 wrong\n");
}

Test(stored, chains_keep_their_entries_and_labels)
{
    expect_exact("chain:" STORED "chain.csv E H --to 4", RUIN_E " " RUIN_R);
    expect_exact("chain:" STORED "symbolic.tra p=1/3 E H --to escape", RUIN_E " " RUIN_R);
}

Test(stored, chains_keep_their_names_and_ends)
{
    /* It stays with chance 1/2, and wins with 3/10. */
    expect_exact("chain:" STORED "named.tra E H --from 'on the way' --to '50% won'", "2 3/5");
    /* State 2 is absorbing, but it is no end. */
    expect_exact("chain:" STORED "ends.tra E", "inf inf");
}

Test(stored, claims_get_their_verdicts)
{
    const outcome got = run("tipsy prove --file " STORED "walks.claims --format json");
    cr_expect_eq(got.code, 0, "%s", got.err);
    /* The first is that of the whole file. */
    cr_expect_str_eq(json_values(got.out, "verdict"), "proved proved proved refuted");
}

Test(stored, a_matrix_with_odd_names_opens_whole)
{
    expect_exact("chain:" STORED "odd_names.csv --from '#1' --from=-1 --from 'a('", "5 3 1");
}
