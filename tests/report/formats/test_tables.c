/* LaTeX and Markdown tables: their source, their pages, and their way back through verify. */
#include "base/memory.h"
#include "support/pages.h"

/* Queries whose tables differ in shape. */
static const char *const checkable[] = {"cycle:6 c=0.3 r=0.2 E G_7 Var",
                                        "petersen t=1/2 r=0:0.1:0.5 G_7 E",
                                        "petersen t=1/2 r=0:0.1:0.5 G_7 E --decimal --digits 7",
                                        "friendship:5 tr=0.1,0.25,0.4 tc=0.1,0.25,0.4 r=1/2-tr",
                                        "tree:D,N D=3,4 N=2,4 c=0.1,1/3 r=0.2 E R",
                                        "cycle:10 't=(d - 1)/n' share=0.5,0.9,1 E G_200",
                                        "ruin:30 p=1e-7,1/2 R E",
                                        "ruin:3 p=0:0.025:1 R P_2 --to 0 --to 3",
                                        "ruin:N N=2:1:12 p=1/3",
                                        "ruin:5 --symbolic p E R",
                                        "torus:7 c=0.3 r=0.4 --ties uniform --digits 30",
                                        "cycle:6 't=4/(m+3)' share=90% E --digits 50",
                                        "cycle:6 c=0.3 r=0.2 --terms 5",
                                        "cycle:6 c=0.3 r=0.1,0.2 E H --to 3 --summary",
                                        "torus:7 c=0.3 r=0.4 --summary --from 1,0 --from 2,2",
                                        "ruin:5 p=0:0.05:1 'E(1)' 'E(2)' R --summary",
                                        "chain:odd.csv E H --summary",
                                        "graph:two.g6 c=0.3 r=0.4 --input-format graph6",
                                        "graph:two.g6 c=0.3 r=0.2,0.4 --summary",
                                        "chain:odd.csv E H --to '*end*'",
                                        "\"chain:it's -->.csv\""};

static void write_chains(void)
{
    write_odd_chain();
    write_file("two.g6", "Bw\nC\\\n");
    write_file("it's -->.csv", "from,to,probability\na,a,1/3\na,b,2/3\n");
}

Test(report_formats, latex_source)
{
    expect_page("tipsy solve ruin:N N=2,3 p=0.5,1/3 'R(1)' --format latex",
                "% Needs \\usepackage{amsmath,booktabs,longtable}\n"
                "\\begin{center}\n"
                "\\renewcommand{\\arraystretch}{1.5}\n"
                "% tipsy: ruin:N N=2,3 p=0.5,1/3\n"
                "\\begin{tabular}{lcccc}\n"
                "\\toprule\n"
                " & \\multicolumn{2}{c}{$N=2$} & \\multicolumn{2}{c}{$N=3$} \\\\\n"
                "\\cmidrule(lr){2-3}\\cmidrule(lr){4-5}\n"
                " & $p=0.5$ & $p=1/3$ & $p=0.5$ & $p=1/3$ \\\\\n"
                "\\midrule\n"
                "$R(1)$ & $\\frac{1}{2}$ & $\\frac{1}{3}$ & $\\frac{1}{3}$ & $\\frac{1}{7}$ \\\\\n"
                "\\bottomrule\n"
                "\\end{tabular}\n"
                "\\end{center}\n");
}

Test(report_formats, markdown_source)
{
    expect_page("tipsy solve ruin:N N=2,3 'p = 1/2' 'G_1(1)' --format markdown",
                "<!-- tipsy: ruin:N N=2,3 'p = 1/2' -->\n"
                "| measure | N=2 | N=3 |\n"
                "|---------|-----|-----|\n"
                "| G_1(1)  | 0   | 1/2 |\n");
    expect_page("tipsy matrix ruin:3 p=1/3 T --format markdown",
                "| T | 1   | 2   |\n|---|-----|-----|\n| 1 | 0   | 1/3 |\n| 2 | 2/3 | 0   |\n");
}

Test(report_formats, no_word_ends_the_comment)
{
    write_chains();
    expect_output("tipsy solve \"chain:it's -->.csv\" --format markdown", 0,
                  "<!-- tipsy: 'chain:it'\\''s --''>.csv' -->\n");
    expect_output("tipsy solve ruin:3 'p=1\n/2' --format latex", 0, "% tipsy: ruin:3 'p=1 /2'\n");
}

Test(report_formats, long_fractions_become_decimals_with_a_note)
{
    for (slong i = 0; i < 2; i++) {
        const outcome got = run("tipsy solve ruin:3 p=1e-90,0.5 'R(1)' --digits 2 --format %s",
                                i == 0 ? "latex" : "markdown");
        cr_expect(
            strstr(got.out, i == 0 ? "$1.0\\times10^{-180}$ & $\\frac{1}{3}$" : "1.0e-180 | 1/3"),
            "%s", got.out);
        cr_expect(strstr(got.out, "too long for the page") &&
                  strstr(got.err, "too long for the page"));
    }
}

Test(report_formats, every_table_verifies_and_a_changed_digit_does_not)
{
    write_chains();
    for (slong i = 0; i < COUNT_OF(checkable); i++) {
        const outcome got =
            run("set -e\ntipsy solve %s --format latex -o t.tex\n"
                "tipsy solve %s --format markdown -o t.md\n"
                "tipsy verify --strict t.tex > report\ntipsy verify --strict t.md >> report\n"
                "! grep skipped: report | grep -v 'holds no value'",
                checkable[i], checkable[i]);
        cr_expect(got.code == 0, "%s\n%.1500s%.1500s", checkable[i], got.out, got.err);
    }
    expect_output(
        "tipsy solve ruin:3 p=0:0.025:1 R --format latex | sed 's/{1}{3}/{1}{4}/' > t.tex\n"
        "grep -q tipsy-part t.tex && tipsy verify t.tex",
        1, "1/3");
}

/* E is 4 and 6 from the starts 1 and 2, and its mean over all four starts is 5. */
Test(report_formats, a_summary_is_checked_over_its_own_starts)
{
    write_file("t.md", "| measure | value |\n|-|-|\n| least E at 1 | 4 |\n| mean E | 5 |\n");
    expect_output("tipsy verify t.md ruin:5 p=1/2 --summary", 0, "2 cells: 2 exact");
    expect_output("tipsy verify t.md ruin:5 p=1/2 --summary --from 2", 1, "printed 5, true 6");
    expect_output("tipsy verify t.md ruin:5 p=1/2 --summary 'E(1)'", 1, "printed 5, true 4");
    write_file("t.md", "| measure | value |\n|-|-|\n| E(1) | 4 |\n");
    expect_error("tipsy verify t.md ruin:5 p=1/2 --summary", "line 3: --summary gives the least");
}

Test(report_formats, a_partial_sum_says_so)
{
    expect_output("tipsy solve ruin:5 p=1/2 --terms 7 --format latex", 0, "the first 7 terms");
    expect_output("tipsy solve ruin:5 p=1/2 --terms 7 --format markdown", 0, "the first 7 terms");
}

Test(report_formats, every_table_fits_the_page)
{
    write_chains();
    strbuf script = {0};
    strbuf_add(&script, "s() { tipsy solve \"$@\" --format latex; }\n");
    for (slong i = 0; i < COUNT_OF(checkable); i++) {
        strbuf_printf(&script, "s %s\n", checkable[i]);
    }
    strbuf_add(&script, "s cycle:6 c=0.3 r=0.2,0.3 --digits 400 E G_100\n"
                        "s torus:7 --symbolic c,r 'E(3,2)'\n"
                        "printf 'from,to,probability\\n%0300dW,b,1\\n' 0 > long.csv\n"
                        "s chain:long.csv");
    expect_fragments_compile("amsmath,booktabs,longtable", strbuf_text(&script));
    strbuf_clear(&script);
}

Test(report_formats, a_stream_is_one_standalone_document)
{
    write_file("two.g6", "Bw\nBg\n");
    expect_compiles("tipsy solve graph:two.g6 c=0.3 r=0.4 --format latex --standalone");
    expect_page("grep -c 'begin{tabular}' page.tex; grep -c document} page.tex", "2\n2\n");
}
