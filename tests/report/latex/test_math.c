/* Math-mode source, and the bounds on its width. */
#include "report/latex/width.h"
#include "report/printer.h"
#include "support/pages.h"

static void expect_math(const char *text, const char *wanted)
{
    strbuf out = {0};
    notation_append_text(&out, text, NOTATION_LATEX_LINE);
    cr_expect_str_eq(strbuf_text(&out), wanted);
    strbuf_clear(&out);
}

Test(report_latex, expressions_keep_their_meaning)
{
    expect_math("1.5e-7", "1.5\\times10^{-7}");
    expect_math("2*p^10*(1-p)^(n-d)", "2\\,p^{10}\\,(1-p)^{n-d}");
    expect_math("1/2*p+3*q", "1/2\\cdot p+3\\,q");
    expect_math("2*3^d", "2\\cdot 3^{d}");
    expect_math("t_max-1 != 0", "\\mathit{t\\_max}-1\\neq 0");
}

static void add_width_check(strbuf *page, const char *math)
{
    const slong bound = latex_width(math);
    strbuf_printf(page, "\\hbox to %ld.%02ldem{$%s$\\hfil}\n", bound / 100, bound % 100, math);
}

/* Each sample is set in a box of the estimated width, so TeX itself reports one that is short. */
Test(report_latex, widths_are_bounds_and_every_letter_compiles)
{
    strbuf page = {0}, math = {0};
    strbuf_add(&page, "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n"
                      "\\thinmuskip=3mu \\medmuskip=4mu \\thickmuskip=5mu\n");
    for (ulong code = ' '; code < 0x3D0; code = code == 0x180 ? 0x390 : code + 1) {
        const char one[] = {(char)code, '\0'};
        const char two[] = {(char)(0xC0 | code >> 6), (char)(0x80 | (code & 0x3F)), '\0'};
        strbuf_truncate(&math, 0);
        print_state(&math, code < 0x80 ? one : two, NOTATION_LATEX);
        add_width_check(&page, strbuf_text(&math));
    }
    add_width_check(&page, "\\frac{12345678901234567890}{7}");
    add_width_check(&page, "\\displaystyle \\frac{p^{12}\\left(1-m w\\right)^{2}}{1-2 p+p^{2}}");
    add_width_check(&page, "P_{100}(3,2 \\to 0)");
    add_width_check(&page, "\\mathit{share}=1.5\\times10^{-7}");
    add_width_check(&page, "\\geq 12.5");
    strbuf_add(&page, "\\end{document}\n");
    write_file("widths.tex", strbuf_text(&page));
    expect_compiles("cat widths.tex");
    strbuf_clear(&page);
    strbuf_clear(&math);
}

/* Asserts that the line's output has `part`, and no "lambda" without its backslash outside the
 * comment for verify and a proof's quoted game. */
static void expect_lambda(const char *line, const char *part)
{
    expect_output(line, 0, part);
    const outcome got = run("%s | grep -v -e '^%%' -e texttt | grep '[^\\]lambda'", line);
    cr_expect_str_empty(got.out, "%s\n%s", line, got.out);
}

Test(report_latex, lambda_has_one_spelling)
{
    expect_lambda("tipsy solve ruin:3 p=lambda lambda=0.1,0.2 --format latex", "$\\lambda=0.1$");
    expect_lambda(
        "tipsy solve ruin:3 p=lambda lambda=0.1,0.2 --digits 200 --decimal --format latex",
        "$\\lambda=0.1$: $E(1)");
    expect_lambda("tipsy solve ruin:3 p=lambda --symbolic lambda --format latex",
                  "\\frac{1 + \\lambda}");
    expect_lambda("tipsy solve ruin:30 p=lambda --symbolic lambda --format latex", "\\lambda^{28}");
    expect_lambda("tipsy solve complete:3 c=lambda t=0 --symbolic lambda --format latex",
                  "where $\\lambda\\neq 0$");
    expect_lambda("tipsy matrix ruin:3 p=lambda --symbolic lambda --format tikz", "1 - \\lambda");
    expect_lambda("tipsy solve ruin:3 p=lambda lambda=0.1,0.2 --format pgfplots",
                  "xlabel={$\\lambda$}");
    expect_lambda("tipsy solve ruin:N p=lambda lambda=0.1,0.2 N=2,3,4 --format pgfplots",
                  "E(1),\\ \\lambda=0.1");
    expect_lambda("tipsy prove ruin:2 p=lambda 'R(1) = lambda' --steps --format latex",
                  "R(1)=\\lambda");
    expect_lambda("tipsy derive ruin:n p=lambda R --steps --format latex", "\\lambda");
}
