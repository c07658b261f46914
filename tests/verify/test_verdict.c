/* Verdicts, corrections and hints. */
#include "tables.h"

#include "base/memory.h"
#include "verify/verdict.h"

/* Returns whether the verdict is settled. */
static bool judge_text(report_cell *cell, const char *printed, value_kind kind, const char *low,
                       const char *high)
{
    value actual;
    value_init(&actual);
    actual.kind = kind;
    fmpq_set_str(actual.number, low, 10);
    fmpq_set_str(actual.upper, high, 10);
    cell->text = string_copy(printed);
    cr_assert(printed_scan(&cell->number, printed, '.'), "%s", printed);
    const bool settled = verdict_judge(cell, &actual, 10);
    value_clear(&actual);
    return settled;
}

typedef struct {
    const char *printed, *actual;
    cell_verdict verdict;
    const char *corrected, *hint;
} example;

Test(verify, at_the_printed_precision)
{
    static const example examples[] = {
        {"0.25", "1/4", VERDICT_EXACT, NULL, NULL},
        {"0.25", "50/200", VERDICT_EXACT, NULL, NULL},
        {"0.12", "1/8", VERDICT_ROUNDED, NULL, NULL},
        {"0.13", "1/8", VERDICT_ROUNDED, NULL, NULL},
        {"0.13", "124999999999999999999/1000000000000000000000", VERDICT_WRONG, "0.12",
         "3 should be 2"},
        {"0.66", "2/3", VERDICT_TRUNCATED, "0.67", NULL},
        {"0.660", "2/3", VERDICT_WRONG, "0.667", "one digit"},
        {"0.24", "1/4", VERDICT_WRONG, "0.25", "one digit"},
        {"40", "36", VERDICT_WRONG, "36", NULL},
        {"0", "1/3", VERDICT_ROUNDED, NULL, NULL},
        {"6E-5", "1/16000", VERDICT_ROUNDED, NULL, NULL},
        {"6.3E-4", "1/15900", VERDICT_WRONG, "6.3e-5", "too large by a factor of 10"},
        {"0.004", "2/5000", VERDICT_WRONG, "0.000", "too large by a factor of 10"},
        {"1.25", "125", VERDICT_WRONG, "125.00", "too small by a factor of 100"},
        {"12.43", "617/50", VERDICT_WRONG, "12.34", "swapped"},
        {"66.5%", "5/8", VERDICT_WRONG, "62.5", "6 should be 2"},
        {"2/6", "1/3", VERDICT_EXACT, NULL, NULL},
        {"333/1000", "1/3", VERDICT_WRONG, "1/3", NULL},
        {"inf", "100/3", VERDICT_WRONG, "33.33", NULL},
        {"-0.5", "1/2", VERDICT_WRONG, "0.5", NULL},
    };
    for (slong i = 0; i < COUNT_OF(examples); i++) {
        const example *e = &examples[i];
        table_report report = {.cells = NEW_ARRAY(report_cell, 1), .count = 1};
        report_cell *cell = report.cells;
        cr_expect(judge_text(cell, e->printed, VALUE_EXACT, e->actual, "0"));
        cr_expect_eq(cell->verdict, e->verdict, "%s", e->printed);
        cr_expect_str_eq(cell->corrected ? cell->corrected : "", e->corrected ? e->corrected : "");
        cr_expect(e->hint ? cell->hint && strstr(cell->hint, e->hint) : !cell->hint, "%s",
                  e->printed);
        report_clear(&report);
    }
}

static void expect_enclosed(const char *printed, value_kind kind, const char *low, const char *high,
                            cell_verdict verdict, bool settled)
{
    table_report report = {.cells = NEW_ARRAY(report_cell, 1), .count = 1};
    report_cell *cell = report.cells;
    cr_expect_eq(judge_text(cell, printed, kind, low, high), settled, "%s in %s %s", printed, low,
                 high);
    cr_expect_eq(cell->verdict, verdict, "%s in %s %s", printed, low, high);
    report_clear(&report);
}

Test(verify, holds_on_the_whole_enclosure)
{
    expect_enclosed("2.5", VALUE_ENCLOSED, "251/100", "252/100", VERDICT_ROUNDED, true);
    expect_enclosed("2.5", VALUE_ENCLOSED, "249/100", "251/100", VERDICT_ROUNDED, false);
    expect_enclosed("2.5", VALUE_ENCLOSED, "254/100", "256/100", VERDICT_UNDECIDED, false);
    expect_enclosed("2.5", VALUE_ENCLOSED, "1", "4", VERDICT_UNDECIDED, false);
    expect_enclosed("2.5", VALUE_ENCLOSED, "256/100", "257/100", VERDICT_TRUNCATED, true);
    expect_enclosed("2.5", VALUE_ENCLOSED, "3", "4", VERDICT_WRONG, false);
    expect_enclosed("5/2", VALUE_ENCLOSED, "249/100", "251/100", VERDICT_UNDECIDED, false);
    expect_enclosed("2.5", VALUE_UNDECIDED, "3", "0", VERDICT_WRONG, true);
    expect_enclosed("2.5", VALUE_UNDECIDED, "5/2", "0", VERDICT_UNDECIDED, true);
    expect_enclosed("inf", VALUE_UNDECIDED, "3", "0", VERDICT_UNDECIDED, true);
    expect_enclosed("inf", VALUE_ENCLOSED, "3", "3", VERDICT_WRONG, true);
    expect_enclosed("inf", VALUE_INFINITE, "0", "0", VERDICT_EXACT, true);
    expect_enclosed("1e99", VALUE_INFINITE, "0", "0", VERDICT_WRONG, true);
}

/* The definitions, in machine integers: n/d against m hundredths. */
Test(verify, agrees_with_the_definitions)
{
    fmpq_t x;
    fmpq_init(x);
    for (slong d = 1; d <= 40; d++) {
        for (slong n = 0; n <= d; n++) {
            fmpq_set_si(x, n, (ulong)d);
            for (slong m = 0; m <= 101; m++) {
                char text[16];
                number_parts number;
                snprintf(text, sizeof text, "%ld.%02ld", m / 100, m % 100);
                const slong gap = 100 * n - m * d;
                const cell_verdict expected = gap == 0                  ? VERDICT_EXACT
                                              : 2 * FLINT_ABS(gap) <= d ? VERDICT_ROUNDED
                                              : 100 * n / d == m        ? VERDICT_TRUNCATED
                                                                        : VERDICT_WRONG;
                if (!printed_scan(&number, text, '.') || verdict_at(&number, text, x) != expected) {
                    cr_assert_fail("%s against %ld/%ld", text, n, d);
                }
            }
        }
    }
    fmpq_clear(x);
}

Test(verify, a_cell_that_cannot_be_read_does_not_pass)
{
    write_tabular("E(1) & 3 \\\\ E(2) & 4.0.0 \\\\ E(3) & $2\\frac{1}{1}$ \\\\ R(1) & $0.25^2$");
    expect_verdicts("t.tex " FAIR, "exact undecided undecided undecided");
}

Test(verify, a_comma_is_read_as_the_table_has_it)
{
    write_tabular("E(29) & $1{,}044$ \\\\ R(13) & 0.2");
    expect_verdicts("t.tex ruin:65 p=1/2", "exact exact");
    write_tabular("E(29) & $1{,}044$ \\\\ R(13) & $0{,}2$");
    expect_verdicts("t.tex ruin:65 p=1/2", "undecided exact");
    write_tabular("E(1) & $3{,}000$ \\\\ R(1) & $0{,}25$");
    expect_verdicts("t.tex " FAIR, "exact exact");
    write_tabular("E(1) & $3{,}000$ \\\\ R(1) & 0.25");
    expect_verdicts("t.tex " FAIR, "wrong exact");
    write_tabular("E(1) & $3{,}000$");
    expect_verdicts("t.tex " FAIR, "undecided");
    expect_verdicts("t.tex --decimal-mark comma " FAIR, "exact");
    expect_verdicts("t.tex --decimal-mark point " FAIR, "wrong");
}

Test(verify, a_whole_number_headed_exact_must_be_so)
{
    write_file("t.csv", "measure,state,exact,decimal\nE,1,2,2\n");
    expect_verdicts("t.csv ruin:4 p=1/4", "wrong rounded");
}

/* G_1(1) = p and R(1) = p^2/(1 - p + p^2) on ruin:3. */
Test(verify, formulas_are_compared_as_functions)
{
    write_tabular("R(1) & $\\frac{p^2}{1 - p(1-p)}$ \\\\ R(2) & $\\frac{p^2}{1-p+p^2}$ \\\\ "
                  "G_1(1) & $p$ \\\\ G_0(1) & 1 \\\\ G_1(2) & $1-z$");
    expect_verdicts("t.tex ruin:3 --symbolic p", "exact wrong exact exact undecided");
}

/* The second cell shows one digit, but its correction takes 31, so the enclosure is refined. */
Test(verify, a_series_is_summed_to_the_digits_that_a_cell_needs)
{
    const char *model = "cycle:4 't=4/(m+3)' share=0.3";
    const outcome got = run("tipsy solve %s 'E(1)' --digits 40 --format csv | tail -n 1 | "
                            "sed 's/.*,/E(1),/' | cut -c 1-36 > t.csv && "
                            "tipsy verify t.csv %s",
                            model, model);
    cr_assert(got.code == 0 && strstr(got.out, "1 cell: 0 exact"), "%s%s", got.out, got.err);
    write_file("t.csv", "E(1),0.000000000000000000000000000001\n");
    const outcome fixed = run("tipsy verify t.csv %s --fix -o new.csv > report; "
                              "tipsy verify new.csv %s --strict",
                              model, model);
    cr_assert(fixed.code == 0 && strstr(fixed.out, "1 rounded"), "%s%s", fixed.out, fixed.err);
}
