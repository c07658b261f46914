/* Checks of printed pages, some of them by pdflatex. */
#include "support/pages.h"

void write_odd_chain(void)
{
    write_file("odd.csv", "from,to,probability\n"
                          "a_b%c,a_b%c,1/2\n"
                          "a_b%c,R&D #1,1/2\n"
                          "R&D #1,\\input{x}$^~,1\n"
                          "\\input{x}$^~,\"<b>\"\"q\"\"|'s\",1\n"
                          "\"<b>\"\"q\"\"|'s\",Zo\u00eb \u03b1\u4e2d,1\n"
                          "Zo\u00eb \u03b1\u4e2d,*end*,1\n");
}

void expect_page(const char *line, const char *text)
{
    const outcome got = run("%s", line);
    cr_expect(got.code == 0 && strcmp(got.out, text) == 0, "%s\nwanted:\n%sgot exit %d:\n%.3000s%s",
              line, text, got.code, got.out, got.err);
}

void expect_compiles(const char *script)
{
    const outcome got = run("set -e\n{\n%s\n} > page.tex\n"
                            "pdflatex -interaction=batchmode -halt-on-error page.tex >&2 ||\n"
                            "  { grep -A8 '^!' page.log; exit 1; }\n"
                            "test -s page.pdf\n"
                            "! grep -A2 -E '^(Overfull|Missing character)' page.log",
                            script);
    cr_expect_eq(got.code, 0, "%.3000s\n%.3000s", got.out, got.err);
}

void expect_fragments_compile(const char *packages, const char *script)
{
    strbuf whole = {0};
    strbuf_printf(&whole,
                  "printf '%%s\\n' '\\documentclass[12pt]{article}\\usepackage{%s}"
                  "\\begin{document}'\n%s\nprintf '%%s\\n' '\\end{document}'",
                  packages, script);
    expect_compiles(strbuf_text(&whole));
    strbuf_clear(&whole);
}
