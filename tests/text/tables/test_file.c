/* The cells that LaTeX, Markdown and CSV tables are read as. */
#include <criterion/criterion.h>
#include <string.h>

#include "support/bytes.h"
#include "text/tables/file.h"

static void append_grid(strbuf *out, const table_grid *grid)
{
    for (slong row = 0; row < table_grid_rows(grid); row++) {
        for (slong column = 0; column < grid->width; column++) {
            const table_cell *cell = table_grid_at(grid, row, column);
            strbuf_printf(out, "%s%s", column > 0 ? "|" : "", cell == NULL ? "" : cell->text);
        }
        strbuf_add_char(out, ';');
    }
}

/* `expected` has the rows of each table, as "a|b;c|d;", or its error. */
static void expect_tables(const char *name, const char *source, const char *expected)
{
    context ctx = {0};
    text_file text;
    table_file file;
    strbuf found = {0};
    cr_assert_eq(text_from_bytes(&text, name, source, (slong)strlen(source), &ctx), TIPSY_OK);
    table_file_open(&file, &text);
    for (slong i = 0; i < file.count; i++) {
        table_grid grid = {0};
        if (table_file_read(&grid, &file, &file.tables[i], &ctx) == TIPSY_OK) {
            append_grid(&found, &grid);
        } else {
            strbuf_add(&found, strbuf_text(&ctx.error));
        }
        table_grid_clear(&grid);
    }
    cr_expect_str_eq(strbuf_text(&found), expected, "%s\ngave %s", source, strbuf_text(&found));
    strbuf_clear(&found);
    table_file_clear(&file);
    text_clear(&text);
    context_clear(&ctx);
}

#define TABULAR(rows) "\\begin{tabular}[t]{|c|p{2cm}|}" rows "\\end{tabular}"

Test(text_tables, rows_and_rules)
{
    expect_tables("t.tex", TABULAR("\\hline a & b \\\\[2pt] \\cline{1-2} c & d \\\\* \\hline"),
                  "a|b;c|d;");
    expect_tables("t.tex",
                  TABULAR("\\toprule[1pt] a & b \\\\ \\cmidrule(lr){1-2} \\addlinespace & d "
                          "\\tabularnewline & \\\\ \\bottomrule"),
                  "a|b;|d;");
    expect_tables("t.tex", TABULAR("a \\& b & 5\\% % & x \\\\\r & y"), "a & b|5%|y;");
    expect_tables("t.tex", TABULAR("\\multicolumn{2}{c|}{a} & b \\\\ [1] & c"), "a|a|b;[1]|c|;");
    expect_tables("t.tex", TABULAR("\\makecell{a \\\\ b} & \\rowcolor[gray]{.9} c"), "a  b|c;");
    expect_tables("t.tex", "\\begin{tabular*}{\\linewidth}{cc} a & b \\end{tabular*}", "a|b;");
    expect_tables("t", "$\\begin{array}{cc} E (1) & 1 2 \\end{array}$", "E(1)|12;");
    expect_tables("t.tex",
                  "\\begin{longtable}{cc} \\caption{1 \\& 2} \\\\ a & b \\\\ \\endfirsthead "
                  "again & b \\\\ \\endhead more \\\\ \\endfoot \\endlastfoot w & w \\kill c & d "
                  "\\end{longtable}",
                  "a|b;c|d;");
}

Test(text_tables, hidden_tables_are_not_found)
{
    expect_tables("t.tex",
                  "% " TABULAR("a") "\n\\begin{verbatim}" TABULAR(
                      "b") "\\end{verbatim}"
                           "\\verb|\\begin{tabular}| \\iffalse" TABULAR(
                               "c") "\\fi"
                                    "\\newcommand{\\x}{" TABULAR("d") "}" TABULAR("e"),
                  "e;");
    expect_tables("t.tex", "\\newenvironment{x}[1]{\\begin{tabular}{#1}}{\\end{tabular}}", "");
}

Test(text_tables, cells_read_as_they_print)
{
    expect_tables("t.tex", TABULAR("10\\textsuperscript{-5} & 2.10\\textsuperscript{1}"),
                  "10^(-5)|2.10;");
    expect_tables("t.tex",
                  TABULAR("$\\G_{7}(1)$ & $\\mathbb{E}\\left(1\\text{cc}\\right)^\\dagger$ & "
                          "{\\bf 1}\\footnote{2} & \\num[x=y]{6e-5} & $6 \\times 10^{-5}$ & "
                          "\\(\\dfrac{1}{2}\\) & $1{,}044^{**}$ & \\SI{5}{\\percent}"),
                  "G_7(1)|E(1cc)|1|6e-5|6×10^(-5)|(1)/(2)|1,044|5%;");
    expect_tables("t.tex",
                  "\\def\\Ex{\\mathbf{E}}\\newcommand*{\\at}[2][1]{\\Ex(#1,#2)}"
                  "\\newcommand{\\two}[1]{\\multicolumn{2}{c}{#1}}" TABULAR(
                      "$\\at{2}$ & $\\at[3]4$ & \\two{x}") "\\renewcommand\\Ex{F}" TABULAR("\\Ex"),
                  "E(1,2)|E(3,4)|x|x;F;");
}

Test(text_tables, faults_are_located)
{
    expect_tables("t.tex", "\\def\\a{\\a\\a}" TABULAR("1\\a"), "1?;");
    expect_tables("t.tex", "\n\\begin{tabular}{c} a",
                  "t.tex, line 2: this tabular is never closed; add its \\end");
    expect_tables("t.tex", TABULAR("a \\\\\nb & \\textbf{c"),
                  "t.tex, line 2: a cell has a '{' without its '}'; add that");
    expect_tables("t.tex", TABULAR("\\multicolumn{99999999999}{c}{a}"),
                  "t.tex, line 1: the table has more than 5000000 cells; split it");
}

Test(text_tables, markdown_and_csv)
{
    expect_tables("t.md",
                  "```\n|x|\n|-|\n```\na | b\n:-- | --:\n*1* | $\\frac12$ \\| **2**[^n]\n\nc | d",
                  "a|b;1|(1)/(2) | 2;");
    expect_tables("t", "| G<sub>7</sub> | `x` |\r\n|---|---|\r\n| | 1 |\r\n", "G_7|x;|1;");
    expect_tables("t.csv", "\xEF\xBB\xBF# tipsy: a,b\nTitle\n\na;'=b\n;;\n0,5;\"x;y\"\n",
                  "Title|;a|=b;0,5|x;y;");
}
